// Pictures of tilings: plain, with markers highlighted, or cut into the blocks of a desubstitution.
import { requireTile, type TileSet } from "../wang/tiles.js";
import type { Word } from "../words/types.js";
import { borders, cellsOf, drawableShape } from "./grid.js";
import { INK, PAPER } from "./palette.js";
import { label, type Mark, type Picture, sizeToFit } from "./picture.js";
import { HEAVY, tileMarks } from "./tiles.js";

/** A rectangle of cells that is the image of one letter. It may stick out of the tiling. */
export interface TilingBlock {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
  /** Left out where the part in view does not tell. */
  readonly letter?: number;
}

export interface TilingDrawing {
  /** These tiles keep their full colours, inside a heavy outline. The others fade. */
  readonly markers?: readonly number[];
  readonly blocks?: readonly TilingBlock[];
}

/** Past this many cells the names of the colours could not be read, and would only slow the viewer down. */
const LABELLED_CELLS = 2500;

function blockMarks(blocks: readonly TilingBlock[], width: number, height: number): Mark[] {
  const owners = new Int32Array(width * height).fill(-2);
  const badges: Mark[] = [];
  for (const [i, block] of blocks.entries()) {
    const [left, right] = [Math.max(0, block.x), Math.min(width, block.x + block.width)];
    const [bottom, top] = [Math.max(0, block.y), Math.min(height, block.y + block.height)];
    for (let x = left; x < right; x++) owners.fill(i, x * height + bottom, x * height + top);
    if (block.letter === undefined || left >= right || bottom >= top) continue;
    const at = [left + 0.21, top - 0.21] as const;
    badges.push(
      { kind: "dot", at, radius: 0.16, fill: INK },
      label(at, block.letter, sizeToFit(block.letter, 0.19, 0.28), { fill: PAPER, bold: true }),
    );
  }
  const paths = borders(width, height, (x, y) => owners[x * height + y]);
  return [{ kind: "lines", paths, stroke: INK, width: 1.3 * HEAVY }, ...badges];
}

/** Neighbours that do not match are drawn as they are. */
export function drawTiling(tiles: TileSet, tiling: Word, { markers = [], blocks }: TilingDrawing = {}): Picture {
  const [width, height] = drawableShape(tiling);
  const marksOf = tileMarks(tiles, markers, width * height <= LABELLED_CELLS);
  const marks = cellsOf(tiling, (tile) => {
    requireTile(tiles, tile, "the tiling's tile");
    return marksOf(tile);
  });
  const title = `A ${width}×${height} tiling by ${tiles.length} Wang tiles`;
  if (blocks)
    return { title: `${title}, in blocks`, width, height, marks: marks.concat(blockMarks(blocks, width, height)) };
  if (markers.length === 0) return { title, width, height, marks };
  const marked = new Set(markers);
  const paths = borders(width, height, (x, y) => (marked.has(tiling[x][y]) ? 0 : -1));
  marks.push({ kind: "lines", paths, stroke: INK, width: HEAVY });
  return { title: `${title}, with markers highlighted`, width, height, marks };
}
