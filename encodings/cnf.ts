// A tiling question as a CNF, with the way back. In each encoding the placements are the first variables.
import type { Cnf } from "./clauses.js";
import { edgeClauses } from "./cnf-edges.js";
import { pairwiseClauses } from "./cnf-pairwise.js";
import { cellOf, firstTiles } from "./grid.js";
import { CNF_ENCODINGS, type CnfEncoding } from "./names.js";
import type { Placement, TilingProblem, Word } from "./problem.js";

export interface TilingCnf extends Cnf {
  /** The literals that hold when these cells are fixed. */
  assumptions(fixed: readonly Placement[]): number[];
  /** `model[v]` is true, or 1, when the variable `v` is true. */
  decode(model: ArrayLike<boolean | number>): Word;
}

export function encodeCnf(problem: TilingProblem, encoding: CnfEncoding = CNF_ENCODINGS[0]): TilingCnf {
  const count = problem.tiles.length;
  return {
    ...(encoding === "edges" ? edgeClauses(problem) : pairwiseClauses(problem)),
    assumptions: (fixed) =>
      fixed.flatMap(({ x, y, tile }) => {
        const first = cellOf(problem, x, y, [tile]) * count + 1;
        return problem.tiles.map((_, t) => (t === tile ? first + t : -(first + t)));
      }),
    decode: (model) => firstTiles(problem, (cell, tile) => Number(model[cell * count + tile + 1]) > 0),
  };
}
