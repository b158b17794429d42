// A tiling question as an exact cover: a row per placement, a column per cell, and columns that make colours match.
import {
  AXES,
  cellCount,
  colorClasses,
  neighbour,
  requireEncodable,
  requireProblem,
  restrictedCells,
  wordOf,
} from "./grid.js";
import { COVER_ENCODINGS, type CoverEncoding, chooseEncoding } from "./names.js";
import type { Placement, TilingProblem, Word } from "./problem.js";

/** Choose rows so that each of the columns, numbered from 0, lies in exactly one. */
export interface ExactCover {
  readonly columns: number;
  readonly rows: readonly (readonly number[])[];
}

export interface TilingCover extends ExactCover {
  /** What each row stands for. */
  readonly placements: readonly Placement[];
  /** The tiling that these rows, given by their indices, make. */
  decode(chosen: readonly number[]): Word;
}

/** The columns of one edge. The two sides cover each once exactly when they show the same colour. */
interface EdgeCode {
  readonly columns: number;
  before(color: number): number[];
  after(color: number): number[];
}

const upTo = (count: number) => Array.from({ length: count }, (_, i) => i);

const CODES = {
  /** Two columns a bit, so that a wrong bit is a collision at once and not a column left bare. */
  binary(colors: number): EdgeCode {
    const bits = upTo(colors > 1 ? 32 - Math.clz32(colors - 1) : 0);
    return {
      columns: 2 * bits.length,
      before: (color) => bits.map((bit) => 2 * bit + ((color >> bit) & 1)),
      after: (color) => bits.map((bit) => 2 * bit + 1 - ((color >> bit) & 1)),
    };
  },
  /** A column a colour: one side covers its own, and the other side all the rest. */
  unary: (colors: number): EdgeCode => ({
    columns: colors,
    before: (color) => [color],
    after: (color) => upTo(colors).filter((other) => other !== color),
  }),
};

const MOST_ENTRIES = 60_000_000;
/** What a row costs beyond its columns, in entries. */
const ROW_OVERHEAD = 12;

/** Builds the rows once, and returns the function that keeps those that agree with some fixed cells. */
export function coverEncoder(
  problem: TilingProblem,
  encoding: CoverEncoding,
): (fixed: readonly Placement[]) => TilingCover {
  requireProblem(problem);
  const { tiles, height } = problem;
  const cells = cellCount(problem);
  const classes = colorClasses(problem);
  const codes = classes.map((colors) => CODES[encoding](colors.length));
  const entries = cells * tiles.length * (ROW_OVERHEAD + codes[0].columns + codes[1].columns);
  requireEncodable(`${encoding} exact cover`, entries, MOST_ENTRIES);

  const options = Array.from({ length: cells }, (_, cell) => tiles.map(() => [cell]));
  const mismatched = new Set<number>();
  let columns = cells;
  for (const axis of AXES) {
    const sides = classes[axis].flatMap(({ before, after }, color) => [
      { shown: before, next: false, offsets: codes[axis].before(color) },
      { shown: after, next: true, offsets: codes[axis].after(color) },
    ]);
    for (let cell = 0; cell < cells; cell++) {
      const other = neighbour(problem, cell, axis);
      if (other === cell) for (const [t, tile] of tiles.entries()) if (tile[axis] !== tile[axis + 2]) mismatched.add(t);
      if (other < 0 || other === cell) continue;
      for (const { shown, next, offsets } of sides) {
        for (const tile of shown)
          for (const offset of offsets) options[next ? other : cell][tile].push(columns + offset);
      }
      columns += codes[axis].columns;
    }
  }
  const usable = upTo(tiles.length).filter((tile) => !mismatched.has(tile));
  const meanings = options.map((_, cell) =>
    usable.map((tile) => ({ x: Math.floor(cell / height), y: cell % height, tile })),
  );

  return (fixed) => {
    const restricted = restrictedCells(problem, fixed);
    const rows: number[][] = [];
    const placements: Placement[] = [];
    for (let cell = 0; cell < cells; cell++) {
      const left = restricted.get(cell);
      for (const placement of meanings[cell]) {
        if (left && !left.has(placement.tile)) continue;
        rows.push(options[cell][placement.tile]);
        placements.push(placement);
      }
    }
    const decode = (chosen: readonly number[]) => {
      const tileAt = new Int32Array(cells).fill(-1);
      for (const row of chosen) tileAt[rows[row][0]] = placements[row].tile;
      return wordOf(problem, (cell) => tileAt[cell]);
    };
    return { columns, rows, placements, decode };
  };
}

export function encodeExactCover(
  problem: TilingProblem,
  encoding: CoverEncoding = COVER_ENCODINGS[0],
  fixed: readonly Placement[] = [],
): TilingCover {
  return coverEncoder(problem, chooseEncoding("an exact cover", COVER_ENCODINGS, encoding))(fixed);
}
