// A CNF with a variable for each placement and for each colour of each edge. Unit propagation on it is arc consistency.
// It does not say that a cell has at most one tile, or an edge at least one colour: a tiling can be read from a model
// without either, and Kissat and CaDiCaL are slower with them.
import { ClauseList, type Cnf } from "./clauses.js";
import { AXES, cellCount, colorClasses, neighbour, restrictedCells } from "./grid.js";
import type { TilingProblem } from "./problem.js";

/** Past this many colours, a clause for each pair would outweigh the rest of the formula. */
const MOST_PAIRED_COLORS = 24;

/** Sinz's sequential counter: the `i`-th variable from `helper` on says that one of the first `i + 1` is true. */
function atMostOneInSequence(list: ClauseList, first: number, count: number, helper: number): void {
  for (let i = 0; i + 1 < count; i++) {
    list.pair(-(first + i), helper + i);
    list.pair(-(helper + i), -(first + i + 1));
    if (i > 0) list.pair(-(helper + i - 1), helper + i);
  }
}

/** The tiles with the fewest neighbours come first, since each is refuted soonest and then drops out everywhere. */
function byNeighbours(problem: TilingProblem): number[] {
  const choices = problem.tiles.map(() => 1);
  for (const { before, after } of colorClasses(problem).flat()) {
    for (const tile of before) choices[tile] *= after.length;
    for (const tile of after) choices[tile] *= before.length;
  }
  return [...choices.keys()].sort((a, b) => choices[a] - choices[b]);
}

/**
 * A tiling of a torus can be moved so that the first tile that it uses, in some order, stands in cell 0.
 * The variable `anchor` asks for that. The `i`-th one after it says that cell 0 holds one of the first `i + 1` tiles.
 */
function breakTranslations(list: ClauseList, problem: TilingProblem, anchor: number): void {
  const count = problem.tiles.length;
  for (const [i, tile] of byNeighbours(problem).entries()) {
    const reached = anchor + 1 + i;
    for (const literal of [-anchor, -reached, ...(i > 0 ? [reached - 1] : []), tile + 1]) list.push(literal);
    list.end();
    for (let cell = 0; cell < cellCount(problem); cell++) list.pair(-(cell * count + tile + 1), reached);
  }
}

/** `anchor` may be assumed for a question with no fixed cell. */
export function edgeClauses(problem: TilingProblem): Cnf & { readonly anchor?: number } {
  const count = problem.tiles.length;
  const cells = cellCount(problem);
  const classes = colorClasses(problem);
  const restricted = restrictedCells(problem);
  const anchored = problem.torus && restricted.size === 0;
  const [across, up] = classes.map(
    ({ length }) => 8 * count + length * (4 + (length > MOST_PAIRED_COLORS ? 9 : 1.5 * length)),
  );
  const extra = anchored ? (3 * cells + 5) * count : 2 * restricted.size * count;
  const list = new ClauseList("edges", cells * (1 + count + across + up) + extra);

  const first = (cell: number) => cell * count + 1;
  const link = (color: number, cell: number, shownBy: readonly number[]) => {
    for (const tile of shownBy) list.pair(-(first(cell) + tile), color);
    list.push(-color);
    for (const tile of shownBy) list.push(first(cell) + tile);
    list.end();
  };
  let variables = cells * count;
  for (let cell = 0; cell < cells; cell++) {
    list.atLeastOne(first(cell), count);
    for (const axis of AXES) {
      const other = neighbour(problem, cell, axis);
      if (other < 0) continue;
      const colors = classes[axis].length;
      if (colors > MOST_PAIRED_COLORS) {
        atMostOneInSequence(list, variables + colors, colors, variables + 1);
        variables += colors - 1;
      } else {
        list.atMostOne(variables + 1, colors);
      }
      for (const { before, after } of classes[axis]) {
        link(++variables, cell, before);
        link(variables, other, after);
      }
    }
  }
  list.restrict(restricted, count);
  if (!anchored) return list.finish(variables);
  const anchor = variables + 1;
  breakTranslations(list, problem, anchor);
  return { ...list.finish(anchor + count), anchor };
}
