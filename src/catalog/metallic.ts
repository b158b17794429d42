// The metallic mean tile sets of "Metallic mean Wang tiles I" (arXiv:2312.03652).
import type { Tile, TileSet } from "../wang/tiles.js";

/** A colour is three whole numbers. The first two are 0 or 1, so their digits can be joined whatever the third is. */
export type MetallicColour = readonly [number, number, number];

type Sides = readonly [right: MetallicColour, top: MetallicColour, left: MetallicColour, bottom: MetallicColour];

function compareSides(a: Sides, b: Sides): number {
  for (let side = 0; side < 4; side++) {
    for (let i = 0; i < 3; i++) if (a[side][i] !== b[side][i]) return a[side][i] - b[side][i];
  }
  return 0;
}

/** The (n + 3)² tiles, in lexicographic order. */
export function metallicTiles(n: number): TileSet {
  const tiles: Sides[] = [];
  const add = (...sides: Sides) => tiles.push(sides);
  const addWithMirror = (...[right, top, left, bottom]: Sides) => {
    add(right, top, left, bottom);
    add(top, right, bottom, left);
  };
  for (let i = 0; i <= n; i++) {
    // Blue, green and yellow stripes, then white tiles.
    if (i < n) addWithMirror([0, 0, i + 1], [1, 1, 1], [0, 0, i], [1, 1, n]);
    addWithMirror([0, 1, i + 1], [1, 1, 1], [0, 0, i], [1, 1, n + 1]);
    if (i === 0) continue;
    addWithMirror([0, 1, i + 1], [1, 1, 2], [0, 1, i], [1, 1, n + 1]);
    for (let j = 1; j <= n; j++) add([1, 1, i + 1], [1, 1, j + 1], [1, 1, i], [1, 1, j]);
  }
  // The seven junction tiles: p and q count the ones in the right and the top colour.
  for (let p = 0; p <= 2; p++) {
    for (let q = Math.max(0, p - 1); q <= Math.min(2, p + 1); q++) {
      const [k, l, r, s] = [p > 1, p > 0, q > 1, q > 0].map(Number);
      add([0, k, l], [0, r, s], [0, s, r + n], [0, l, k + n]);
    }
  }
  return tiles
    .sort(compareSides)
    .map(([right, top, left, bottom]): Tile => [right.join(""), top.join(""), left.join(""), bottom.join("")]);
}
