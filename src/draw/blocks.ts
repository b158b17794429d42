// The blocks of a desubstitution: where the images of the letters lie in a tiling, and their outlines.
import type { Direction, Morphism, Side, Word } from "../words/types.js";
import { wordKey } from "../words/word.js";
import { borders } from "./grid.js";
import { INK, PAPER } from "./palette.js";
import { label, type Mark, sizeToFit } from "./picture.js";

/** A rectangle of cells that is the image of one letter. It may stick out of the tiling. */
export interface TilingBlock {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Left out where the part in view does not tell. */
  readonly letter?: number;
}

export interface MarkerStep {
  readonly markers: readonly number[];
  readonly direction: Direction;
  readonly side: Side;
  readonly substitution: Morphism;
}

/** Joins each marker to the tile that it is fused with. */
export function markerBlocks(tiling: Word, { markers, direction, side, substitution }: MarkerStep): TilingBlock[] {
  const letters = new Map(substitution.map((image, letter) => [wordKey(image), letter]));
  const marked = new Set(markers);
  const [dx, dy] = direction === 1 ? [1, 0] : [0, 1];
  const step = side === "right" ? 1 : -1;
  return tiling.flatMap((column, x) =>
    column.flatMap((tile, y): TilingBlock[] => {
      const cell = { x, y, width: 1, height: 1 };
      const [ahead, behind] = [step, -step].map((k): number | undefined => tiling[x + k * dx]?.[y + k * dy]);
      if (marked.has(tile)) return behind === undefined || marked.has(behind) ? [cell] : [];
      if (ahead === undefined) return [cell];
      if (!marked.has(ahead)) return [{ ...cell, letter: letters.get(wordKey([[tile]])) }];
      const [u, v] = side === "right" ? [tile, ahead] : [ahead, tile];
      const letter = letters.get(wordKey(direction === 1 ? [[u], [v]] : [[u, v]]));
      const back = side === "right" ? 0 : 1;
      return [{ x: x - back * dx, y: y - back * dy, width: 1 + dx, height: 1 + dy, letter }];
    }),
  );
}

/** The image of each letter of `word`, inside the image of the whole word. */
export function imageBlocks(morphism: Morphism, word: Word): TilingBlock[] {
  const blocks: TilingBlock[] = [];
  let x = 0;
  for (const column of word) {
    const width = morphism[column[0]].length;
    let y = 0;
    for (const letter of column) {
      const height = morphism[letter][0].length;
      blocks.push({ x, y, width, height, letter });
      y += height;
    }
    x += width;
  }
  return blocks;
}

/** A heavy outline around each block, and its letter in the top left corner. */
export function blockMarks(blocks: readonly TilingBlock[], width: number, height: number): Mark[] {
  const owners = new Int32Array(width * height).fill(-2);
  const corners = new Map<number, [number, number][]>();
  for (const [i, block] of blocks.entries()) {
    const [left, right] = [Math.max(0, block.x), Math.min(width, block.x + block.width)];
    const [bottom, top] = [Math.max(0, block.y), Math.min(height, block.y + block.height)];
    if (left >= right || bottom >= top) continue;
    for (let x = left; x < right; x++) owners.fill(i, x * height + bottom, x * height + top);
    if (block.letter === undefined) continue;
    if (!corners.has(block.letter)) corners.set(block.letter, []);
    corners.get(block.letter)?.push([left, top]);
  }
  const at = [0.19, -0.19] as const;
  const badge = (letter: number): Mark[] => [
    { kind: "dot", at, radius: 0.16, fill: INK },
    label(at, letter, sizeToFit(letter, 0.19, 0.29), { fill: PAPER, bold: true }),
  ];
  return [
    { kind: "lines", paths: borders(width, height, (x, y) => owners[x * height + y]), stroke: INK, width: 0.055 },
    ...Array.from(corners, ([letter, places]): Mark => ({ kind: "copies", marks: badge(letter), places })),
  ];
}
