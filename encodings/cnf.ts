// A tiling question as a CNF, with the way back. In each encoding the placements are the first variables.
import type { Cnf } from "./clauses.js";
import { edgeClauses } from "./cnf-edges.js";
import { pairwiseClauses } from "./cnf-pairwise.js";
import { cellOf, firstTiles, requireProblem } from "./grid.js";
import { CNF_ENCODINGS, type CnfEncoding, chooseEncoding } from "./names.js";
import type { Placement, TilingProblem, Word } from "./problem.js";

export interface TilingCnf extends Cnf {
  /** The literals to assume for these fixed cells. For none, on a torus, `edges` rules out most translates of a tiling. */
  assumptions(fixed: readonly Placement[]): number[];
  /** `model[v]` is true, or 1, when the variable `v` is true. */
  decode(model: ArrayLike<boolean | number>): Word;
}

export function encodeCnf(problem: TilingProblem, encoding: CnfEncoding = CNF_ENCODINGS[0]): TilingCnf {
  chooseEncoding("a CNF", CNF_ENCODINGS, encoding);
  requireProblem(problem);
  const count = problem.tiles.length;
  const { anchor, ...cnf }: ReturnType<typeof edgeClauses> =
    encoding === "edges" ? edgeClauses(problem) : pairwiseClauses(problem);
  // Two tiles that agree on every inner edge can both be true in a cell, so fixing one denies all the others.
  const fix = ({ x, y, tile }: Placement) => {
    const first = cellOf(problem, x, y, [tile]) * count + 1;
    return problem.tiles.map((_, t) => (t === tile ? first + t : -(first + t)));
  };
  return {
    ...cnf,
    assumptions: (fixed) => [...fixed.flatMap(fix), ...(anchor ? [fixed.length === 0 ? anchor : -anchor] : [])],
    decode: (model) => firstTiles(problem, (cell, tile) => Number(model[cell * count + tile + 1]) > 0),
  };
}
