// Surroundings of the patterns of one shape. A pattern with none is forbidden; having one proves nothing.
import type { Placement } from "../../encodings/problem.js";
import { nativeSolver } from "../../solvers/native/index.js";
import type { Instance, Outcome, Refutation } from "../../solvers/solver.js";
import { BackendError, InputError, UndecidedError } from "../errors.js";
import { requireWithin } from "../limits.js";
import type { Shape, Word } from "../words/types.js";
import { type SearchOptions, tilingProblem, withInstance } from "./question.js";
import type { TileSet } from "./tiles.js";

/** How far a surrounding reaches: the same on all sides, or horizontally and vertically. */
export type Radius = number | readonly [x: number, y: number];

/** Each method throws UndecidedError when the solver gives up. */
export interface Surroundings {
  /** A tiling with the pattern in its middle, or null if there is none. */
  find(pattern: Word): Promise<Word | null>;
  has(pattern: Word): Promise<boolean>;
  /** Those that have a surrounding, in order. */
  filter(patterns: readonly Word[]): Promise<Word[]>;
  /** The proof that the pattern has no surrounding, or null if it has one. */
  refute(pattern: Word): Promise<Refutation | null>;
}

/** The cells of all the questions in one call of `solveAll`, whose tilings are in memory together. */
const BATCH_CELLS = 200_000;

export function radiusPair(radius: Radius): readonly [number, number] {
  const pair = Array.isArray(radius) ? radius : [radius, radius];
  if (pair.length !== 2 || !pair.every((r) => Number.isInteger(r) && r >= 0)) {
    throw new InputError(`the radius must be a whole number, 0 or more, or a pair of them, not ${radius}`);
  }
  requireWithin("radius", Math.max(...pair), "the radius");
  return [pair[0], pair[1]];
}

function decided<T extends Outcome>(outcome: T): Exclude<T, { status: "unknown" }> {
  if (outcome.status === "unknown") throw new UndecidedError(outcome.reason);
  return outcome as Exclude<T, { status: "unknown" }>;
}

/** Answers every question about patterns of this shape on one instance of the solver. */
export async function withSurroundings<T>(
  tiles: TileSet,
  [width, height]: Shape,
  radius: Radius,
  search: SearchOptions,
  use: (surroundings: Surroundings) => Promise<T>,
): Promise<T> {
  const [rx, ry] = radiusPair(radius);
  const problem = tilingProblem(tiles, { width: width + 2 * rx, height: height + 2 * ry });
  const { limits } = search;
  const centred = (pattern: Word): Placement[] => {
    const fixed: Placement[] = [];
    for (let x = 0; x < width; x++) {
      for (let y = 0; y < height; y++) fixed.push({ x: x + rx, y: y + ry, tile: pattern[x][y] });
    }
    return fixed;
  };

  return withInstance(problem, search, (instance) => {
    const find = async (pattern: Word): Promise<Word | null> => {
      const outcome = decided(await instance.solve(centred(pattern), limits));
      return outcome.status === "sat" ? outcome.tiling : null;
    };
    const has = async (pattern: Word) => (await find(pattern)) !== null;

    const filter = async (patterns: readonly Word[]): Promise<Word[]> => {
      const kept: Word[] = [];
      if (!instance.solveAll) {
        for (const pattern of patterns) if (await has(pattern)) kept.push(pattern);
        return kept;
      }
      const size = Math.max(16, Math.min(1024, Math.floor(BATCH_CELLS / (problem.width * problem.height))));
      for (let at = 0; at < patterns.length; at += size) {
        const batch = patterns.slice(at, at + size);
        const outcomes = await instance.solveAll(batch.map(centred), limits);
        kept.push(...batch.filter((_, i) => decided(outcomes[i]).status === "sat"));
      }
      return kept;
    };

    const refuteOn = async (prover: Instance, pattern: Word): Promise<Refutation | null> => {
      if (!prover.refute) throw new BackendError("this solver logs no proofs");
      const outcome = decided(await prover.refute(centred(pattern), limits));
      return outcome.status === "unsat" ? outcome.refutation : null;
    };
    const refute = async (pattern: Word): Promise<Refutation | null> =>
      instance.refute
        ? refuteOn(instance, pattern)
        : withInstance(problem, { solver: nativeSolver }, (prover) => refuteOn(prover, pattern));

    return use({ find, has, filter, refute });
  });
}
