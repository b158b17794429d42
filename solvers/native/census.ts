// A counting argument for tori, of a kind that learned clauses express badly.
// The census of a row's edge is how often each colour occurs along it. Each closed row leads from the census of its bottom
// to that of its top, and the rows of a torus come back to where they began. So if no chain of censuses is a cycle, the
// torus has no tiling. The same holds for columns. It is not unit propagation, so a search that logs a proof goes without.
import type { IntegerTile, TilingProblem } from "../../encodings/problem.js";

/** Steps between two pauses: a fraction of the time that a conflict takes. */
const SLICE = 32;
/** Partial rows of one length, past which there are too many censuses to list. */
const MOST_ROWS = 400_000;

/** Pauses often, and returns true if the rows of this length cannot be stacked in a cycle. */
function* rowsNeverCycle(tiles: readonly IntegerTile[], length: number): Generator<void, boolean> {
  // A census is a number with a digit for each colour but the first, and a row is a pair of them in one number.
  const colours = [...new Set(tiles.flatMap((tile) => [tile[1], tile[3]]))];
  const digits = new Map<number, number>([[colours[0], 0]]);
  let censuses = 1;
  for (const colour of colours.slice(1)) {
    digits.set(colour, censuses);
    censuses *= length + 1;
  }
  if (censuses * censuses > Number.MAX_SAFE_INTEGER) return false;

  const closed = new Set<number>();
  let steps = 0;
  for (const start of new Set(tiles.map((tile) => tile[2]))) {
    let rows = new Map([[start, new Set([0])]]);
    for (let placed = 0; placed < length; placed++) {
      const longer = new Map<number, Set<number>>();
      let count = closed.size;
      for (const [right, top, left, bottom] of tiles) {
        const added = (digits.get(bottom) as number) * censuses + (digits.get(top) as number);
        const ending = longer.get(right) ?? new Set();
        longer.set(right, ending);
        count -= ending.size;
        for (const row of rows.get(left) ?? []) {
          ending.add(row + added);
          if (++steps % SLICE === 0) yield;
        }
        count += ending.size;
        if (count > MOST_ROWS) return false;
      }
      rows = longer;
    }
    for (const row of rows.get(start) ?? []) closed.add(row);
  }
  return isAcyclic([...closed].map((row) => [(row - (row % censuses)) / censuses, row % censuses]));
}

/** Removes the vertices that nothing leads to, until none is left or the rest hold a cycle. */
function isAcyclic(edges: readonly (readonly number[])[]): boolean {
  const successors = new Map<number, number[]>();
  const entering = new Map<number, number>();
  for (const [from, to] of edges) {
    if (!successors.get(from)?.push(to)) successors.set(from, [to]);
    entering.set(to, (entering.get(to) ?? 0) + 1);
  }
  const sources = [...successors.keys()].filter((vertex) => !entering.has(vertex));
  let removed = 0;
  for (const vertex of sources) {
    for (const to of successors.get(vertex) ?? []) {
      removed++;
      entering.set(to, (entering.get(to) as number) - 1);
      if (entering.get(to) === 0) sources.push(to);
    }
  }
  return removed === edges.length;
}

/** Does a slice of the argument on rows and on columns at each call, and says whether either has refuted the torus. */
export function censusArgument({ tiles, width, height }: TilingProblem): () => boolean {
  const transposed = tiles.map(([right, top, left, bottom]): IntegerTile => [top, right, bottom, left]);
  const attempts = [rowsNeverCycle(tiles, width), rowsNeverCycle(transposed, height)];
  return () => attempts.some((attempt) => attempt.next().value === true);
}
