// Putting a tiling question to a solver.
import type { Placement, TilingProblem } from "../../encodings/problem.js";
import { openChecked } from "../../solvers/checked.js";
import { nativeSolver } from "../../solvers/native/index.js";
import type { Instance, Limits, Outcome, Solver } from "../../solvers/solver.js";
import { InputError } from "../errors.js";
import { requireWithin } from "../limits.js";
import { requireTile, type TileSet, toIntegerTiles } from "./tiles.js";

export interface SearchOptions {
  /** `native` by default. */
  readonly solver?: Solver;
  readonly limits?: Limits;
}

export interface Region {
  readonly width: number;
  readonly height: number;
  readonly torus?: boolean;
  readonly fixed?: readonly Placement[];
}

/** The problem of a region, whose fixed cells are checked and left for `solve`. */
export function tilingProblem(tiles: TileSet, { width, height, torus = false, fixed = [] }: Region): TilingProblem {
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new InputError(`the width and the height must be whole numbers, 1 or more, not ${width} and ${height}`);
  }
  const integerTiles = toIntegerTiles(tiles);
  requireWithin("cells", width * height, `the number of cells in ${width}×${height}`);
  requireWithin("placements", width * height * tiles.length, "the number of cells times the number of tiles");
  for (const { x, y, tile } of fixed) {
    if (!(Number.isInteger(x) && Number.isInteger(y) && x >= 0 && x < width && y >= 0 && y < height)) {
      throw new InputError(`fixed cell ${x},${y} is outside: x runs from 0 to ${width - 1}, y from 0 to ${height - 1}`);
    }
    requireTile(tiles, tile, "fixed tile");
  }
  return { tiles: integerTiles, width, height, torus };
}

/** Opens the problem on the chosen solver, with every answer checked, and closes it after `use`. */
export async function withInstance<T>(
  problem: TilingProblem,
  search: SearchOptions,
  use: (instance: Instance) => Promise<T>,
): Promise<T> {
  const instance = await openChecked(search.solver ?? nativeSolver, problem);
  try {
    return await use(instance);
  } finally {
    instance.close();
  }
}

/** One tiling of a rectangle or a torus. */
export async function findTiling(tiles: TileSet, region: Region, search: SearchOptions = {}): Promise<Outcome> {
  return withInstance(tilingProblem(tiles, region), search, (instance) =>
    instance.solve(region.fixed ?? [], search.limits),
  );
}
