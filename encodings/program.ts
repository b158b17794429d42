// A tiling question as a 0/1 program: one tile a cell, and as much of each colour on one side of an edge as on the other.
import {
  AXES,
  cellCount,
  cellOf,
  colorClasses,
  firstTiles,
  neighbour,
  requireEncodable,
  requireProblem,
  restrictedCells,
} from "./grid.js";
import type { Placement, TilingProblem, Word } from "./problem.js";

/** Equations in variables that are 0 or 1, numbered from 0, as a matrix in compressed sparse rows. */
export interface TilingProgram {
  readonly variables: number;
  /** Equation `i` has the terms from `starts[i]` up to `starts[i + 1]`. */
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly coefficients: Int8Array;
  /** The right-hand side of each equation. */
  readonly sums: Int8Array;
  /** The variable that is 1 when this tile stands there. */
  variableOf(placement: Placement): number;
  placementOf(variable: number): Placement;
  decode(values: ArrayLike<number>): Word;
}

const MOST_TERMS = 100_000_000;

export function encodeProgram(problem: TilingProblem): TilingProgram {
  requireProblem(problem);
  const count = problem.tiles.length;
  const cells = cellCount(problem);
  const classes = colorClasses(problem);
  const restricted = restrictedCells(problem);
  const mostTerms = (5 * cells + restricted.size) * count;
  const mostEquations = cells * (1 + classes[0].length + classes[1].length) + restricted.size;
  requireEncodable("0/1 program", mostTerms + mostEquations, MOST_TERMS);

  const starts = new Int32Array(mostEquations + 1);
  const sums = new Int8Array(mostEquations);
  const indices = new Int32Array(mostTerms);
  const coefficients = new Int8Array(mostTerms);
  let terms = 0;
  let equations = 0;
  const add = (coefficient: number, cell: number, tiles: Iterable<number>) => {
    for (const tile of tiles) {
      indices[terms] = cell * count + tile;
      coefficients[terms++] = coefficient;
    }
  };
  const equals = (sum: number) => {
    if (sum === 0 && terms === starts[equations]) return;
    sums[equations++] = sum;
    starts[equations] = terms;
  };

  for (let cell = 0; cell < cells; cell++) {
    add(1, cell, problem.tiles.keys());
    equals(1);
    for (const axis of AXES) {
      const other = neighbour(problem, cell, axis);
      if (other < 0) continue;
      // A tile that is its own neighbour and matches itself would appear twice, and cancel.
      const kept = (tiles: number[]) =>
        other === cell ? tiles.filter((t) => problem.tiles[t][axis] !== problem.tiles[t][axis + 2]) : tiles;
      for (const { before, after } of classes[axis]) {
        add(1, cell, kept(before));
        add(-1, other, kept(after));
        equals(0);
      }
    }
  }
  for (const [cell, tiles] of restricted) {
    add(1, cell, tiles);
    equals(1);
  }

  return {
    variables: cells * count,
    starts: starts.subarray(0, equations + 1),
    indices: indices.subarray(0, terms),
    coefficients: coefficients.subarray(0, terms),
    sums: sums.subarray(0, equations),
    variableOf: ({ x, y, tile }) => cellOf(problem, x, y, [tile]) * count + tile,
    placementOf(variable) {
      const cell = Math.floor(variable / count);
      return { x: Math.floor(cell / problem.height), y: cell % problem.height, tile: variable % count };
    },
    decode: (values) => firstTiles(problem, (cell, tile) => values[cell * count + tile] > 0.5),
  };
}
