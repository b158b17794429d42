// The baseline CNF: a variable for each placement, and a clause for each two placements that cannot go together.
import { ClauseList, type Cnf } from "./clauses.js";
import { AXES, cellCount, neighbour, restrictedCells } from "./grid.js";
import type { TilingProblem } from "./problem.js";

export function pairwiseClauses(problem: TilingProblem): Cnf {
  const { tiles } = problem;
  const count = tiles.length;
  const cells = cellCount(problem);
  const list = new ClauseList("pairwise", cells * (1 + 3 * count + 7.5 * count * count));
  const first = (cell: number) => cell * count + 1;
  for (let cell = 0; cell < cells; cell++) {
    list.atLeastOne(first(cell), count);
    list.atMostOne(first(cell), count);
    for (const axis of AXES) {
      const other = neighbour(problem, cell, axis);
      if (other < 0) continue;
      for (let u = 0; u < count; u++) {
        for (let v = 0; v < count; v++) {
          if (tiles[u][axis] !== tiles[v][axis + 2]) list.pair(-(first(cell) + u), -(first(other) + v));
        }
      }
    }
  }
  list.restrict(restrictedCells(problem), count);
  return list.finish(cells * count);
}
