// A tiling to show. Near its border a rectangle can hold what no tiling of the plane does, so the border is cut off.
import type { Outcome } from "../../solvers/solver.js";
import { findTiling, type SearchOptions } from "../wang/question.js";
import type { TileSet } from "../wang/tiles.js";
import type { Shape } from "../words/types.js";
import { subword } from "../words/word.js";

/** A tiling of this shape that has a surrounding of radius `margin`. */
export async function sampleTiling(
  tiles: TileSet,
  shape: Shape,
  margin: number,
  search: SearchOptions,
): Promise<Outcome> {
  const outcome = await findTiling(tiles, { width: shape[0] + 2 * margin, height: shape[1] + 2 * margin }, search);
  return outcome.status === "sat" ? { status: "sat", tiling: subword(outcome.tiling, margin, margin, shape) } : outcome;
}
