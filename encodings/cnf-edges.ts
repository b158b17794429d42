// A CNF with a variable for each placement and for each colour of each edge. Unit propagation on it is arc consistency.
import { ClauseList, type Cnf } from "./clauses.js";
import { AXES, cellCount, colorClasses, neighbour, restrictedCells } from "./grid.js";
import type { TilingProblem } from "./problem.js";

export function edgeClauses(problem: TilingProblem): Cnf {
  const count = problem.tiles.length;
  const cells = cellCount(problem);
  const classes = colorClasses(problem);
  const perEdge = classes.map((colors) => 8 * count + 4 * colors.length + 1.5 * colors.length ** 2);
  const list = new ClauseList("edges", cells * (1 + 3 * count + perEdge[0] + perEdge[1]));
  const first = (cell: number) => cell * count + 1;
  let variables = cells * count;
  const link = (color: number, cell: number, shownBy: readonly number[]) => {
    for (const tile of shownBy) list.pair(-(first(cell) + tile), color);
    list.push(-color);
    for (const tile of shownBy) list.push(first(cell) + tile);
    list.end();
  };
  for (let cell = 0; cell < cells; cell++) {
    list.atLeastOne(first(cell), count);
    for (const axis of AXES) {
      const other = neighbour(problem, cell, axis);
      if (other < 0) continue;
      list.atMostOne(variables + 1, classes[axis].length);
      for (const { before, after } of classes[axis]) {
        link(++variables, cell, before);
        link(variables, other, after);
      }
    }
  }
  for (const [cell, allowed] of restrictedCells(problem)) {
    for (let tile = 0; tile < count; tile++) if (!allowed.has(tile)) list.unit(-(first(cell) + tile));
  }
  return list.finish(variables);
}
