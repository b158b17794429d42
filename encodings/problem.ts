// A tiling question as plain integers: what every encoding translates and every backend answers.

/** A list of columns, each from the bottom up: `word[x][y]`. */
export type Word = readonly (readonly number[])[];

/** `[right, top, left, bottom]`. Each axis numbers its own colours from 0. */
export type IntegerTile = readonly [right: number, top: number, left: number, bottom: number];

/** The tile that stands at column `x` and row `y`, counted from the bottom left. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly tile: number;
}

/** The cell at (`x`, `y`) holds one of `tiles`. */
export interface Restriction {
  readonly x: number;
  readonly y: number;
  readonly tiles: readonly number[];
}

export interface TilingProblem {
  readonly tiles: readonly IntegerTile[];
  readonly width: number;
  readonly height: number;
  /** Opposite sides are glued. On a torus of width or height 1 a tile is its own neighbour. */
  readonly torus: boolean;
  /** All of these hold together. A cell that none names may hold any tile. */
  readonly allowed?: readonly Restriction[];
}

/** Says why `tiling` does not solve the problem with these fixed cells, or returns null when it does. */
export function findFault(problem: TilingProblem, fixed: readonly Placement[], tiling: Word): string | null {
  const { tiles, width, height, torus } = problem;
  if (!Array.isArray(tiling) || tiling.length !== width) return `it does not have ${width} columns`;
  for (let x = 0; x < width; x++) {
    const column: unknown = tiling[x];
    if (!Array.isArray(column) || column.length !== height) return `column ${x} does not have ${height} cells`;
    for (let y = 0; y < height; y++) {
      const tile = column[y];
      if (!Number.isInteger(tile) || tile < 0 || tile >= tiles.length) return `cell (${x}, ${y}) holds no tile`;
    }
  }
  for (let x = 0; x < width; x++) {
    const column = tiling[x];
    const next = x + 1 < width ? tiling[x + 1] : torus ? tiling[0] : null;
    for (let y = 0; y < height; y++) {
      const tile = tiles[column[y]];
      if (next && tile[0] !== tiles[next[y]][2]) return `the colours right of cell (${x}, ${y}) differ`;
      const above = y + 1 < height ? column[y + 1] : torus ? column[0] : -1;
      if (above >= 0 && tile[1] !== tiles[above][3]) return `the colours above cell (${x}, ${y}) differ`;
    }
  }
  for (const { x, y, tile } of fixed) {
    if (tiling[x][y] !== tile) return `cell (${x}, ${y}) does not hold its fixed tile ${tile}`;
  }
  for (const { x, y, tiles: allowed } of problem.allowed ?? []) {
    if (!allowed.includes(tiling[x][y])) return `cell (${x}, ${y}) holds a tile that is not allowed there`;
  }
  return null;
}
