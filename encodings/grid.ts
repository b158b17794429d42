// The numbering of cells, edges and placements that all encodings share.
import { InputError } from "./errors.js";
import type { Placement, TilingProblem, Word } from "./problem.js";

/** 0 for the edge right of a cell, 1 for the edge above it. A tile shows `tile[axis]` there, its neighbour `tile[axis + 2]`. */
export type Axis = 0 | 1;

export const AXES: readonly Axis[] = [0, 1];

/** Cells are numbered column by column, each from the bottom up. */
export function cellCount(problem: TilingProblem): number {
  return problem.width * problem.height;
}

/** The cell right of, or above, this one; -1 past the border of a rectangle. */
export function neighbour({ width, height, torus }: TilingProblem, cell: number, axis: Axis): number {
  if (axis === 0) return cell + height < width * height ? cell + height : torus ? cell % height : -1;
  return (cell + 1) % height !== 0 ? cell + 1 : torus ? cell + 1 - height : -1;
}

/** For each axis, the colours that it uses, each with the tiles that show it before and after the edge. */
export function colorClasses(problem: TilingProblem): { before: number[]; after: number[] }[][] {
  return AXES.map((axis) => {
    const classes = new Map<number, { before: number[]; after: number[] }>();
    const classOf = (color: number) => {
      const found = classes.get(color) ?? { before: [], after: [] };
      classes.set(color, found);
      return found;
    };
    for (const [t, tile] of problem.tiles.entries()) {
      classOf(tile[axis]).before.push(t);
      classOf(tile[axis + 2]).after.push(t);
    }
    return [...classes.values()];
  });
}

const below = (value: number, bound: number) => Number.isInteger(value) && value >= 0 && value < bound;

/** Refuses sizes and colours that are no whole numbers, to which each backend would give a meaning of its own. */
export function requireProblem({ tiles, width, height }: TilingProblem): void {
  if (![width, height].every((side) => Number.isInteger(side) && side >= 1)) {
    throw new InputError(`the width and the height must be whole numbers, 1 or more, not ${width} and ${height}`);
  }
  const bad = tiles.findIndex((tile) => tile?.length !== 4 || !tile.every((colour) => below(colour, 2 ** 31)));
  if (bad >= 0) throw new InputError(`tile ${bad} must be four whole numbers; tilingProblem numbers the colours`);
}

/** A placement out of range would name another one, and so change the question: it is refused. */
export function cellOf(problem: TilingProblem, x: number, y: number, tiles: readonly number[]): number {
  if (!below(x, problem.width) || !below(y, problem.height)) {
    throw new InputError(`cell (${x}, ${y}) is outside the ${problem.width}x${problem.height} rectangle`);
  }
  for (const tile of tiles) {
    if (!below(tile, problem.tiles.length)) {
      throw new InputError(`tile ${tile} is out of range: there are ${problem.tiles.length} tiles, numbered from 0`);
    }
  }
  return x * problem.height + y;
}

/** The tiles left to each cell that `problem.allowed` or `fixed` names. */
export function restrictedCells(problem: TilingProblem, fixed: readonly Placement[] = []): Map<number, Set<number>> {
  const cells = new Map<number, Set<number>>();
  const restrict = (x: number, y: number, tiles: readonly number[]) => {
    const cell = cellOf(problem, x, y, tiles);
    const earlier = cells.get(cell);
    cells.set(cell, new Set(earlier ? tiles.filter((tile) => earlier.has(tile)) : tiles));
  };
  for (const { x, y, tiles } of problem.allowed ?? []) restrict(x, y, tiles);
  for (const { x, y, tile } of fixed) restrict(x, y, [tile]);
  return cells;
}

export function wordOf({ width, height }: TilingProblem, tileAt: (cell: number) => number): Word {
  const word: number[][] = [];
  for (let x = 0; x < width; x++) {
    const column: number[] = [];
    for (let y = 0; y < height; y++) column.push(tileAt(x * height + y));
    word.push(column);
  }
  return word;
}

/** Each cell's first tile that `holds`, or -1, which no check of a tiling lets through. */
export function firstTiles(problem: TilingProblem, holds: (cell: number, tile: number) => boolean): Word {
  return wordOf(problem, (cell) => {
    for (let tile = 0; tile < problem.tiles.length; tile++) if (holds(cell, tile)) return tile;
    return -1;
  });
}

/** Refuses an encoding of up to `entries` numbers before anything is allocated. */
export function requireEncodable(what: string, entries: number, limit: number): void {
  if (entries <= limit) return;
  throw new InputError(
    `the ${what} would have about ${Math.round(entries)} entries, past the limit of ${limit}; ` +
      "use a smaller size, another encoding or the native solver",
  );
}
