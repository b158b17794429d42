// What pictures of words and of tilings share: cells repeated over a grid, and outlines along the grid.
import { InputError } from "../errors.js";
import { requireWithin } from "../limits.js";
import type { Word } from "../words/types.js";
import type { Mark, XY } from "./picture.js";

/** The width and the height of a word that can be drawn. */
export function drawableShape(word: Word): [number, number] {
  const height = word[0]?.length ?? 0;
  if (height === 0 || word.some((column) => column.length !== height)) {
    throw new InputError("a word to draw needs one or more columns, all of the same height");
  }
  requireWithin("drawnCells", word.length * height, "the number of cells to draw");
  return [word.length, height];
}

/** Each letter's marks, written once and copied to its cells. */
export function cellsOf(word: Word, marksOf: (letter: number) => readonly Mark[]): Mark[] {
  const places = new Map<number, XY[]>();
  for (const [x, column] of word.entries()) {
    for (const [y, letter] of column.entries()) {
      if (!places.has(letter)) places.set(letter, []);
      places.get(letter)?.push([x, y]);
    }
  }
  return [...places].map(([letter, cells]) => ({ kind: "copies", marks: marksOf(letter), places: cells }));
}

/** The longest segments of the grid that separate cells of different regions. The outside is region -1. */
export function borders(width: number, height: number, regionOf: (x: number, y: number) => number): XY[][] {
  const region = ([x, y]: XY) => (x < 0 || y < 0 || x >= width || y >= height ? -1 : regionOf(x, y));
  const segments: XY[][] = [];
  const scan = (lines: number, length: number, at: (line: number, along: number) => XY) => {
    for (let line = 0; line <= lines; line++) {
      let start = -1;
      for (let along = 0; along <= length; along++) {
        const separates = region(at(line - 1, along)) !== region(at(line, along));
        if (separates && start < 0) start = along;
        if (separates || start < 0) continue;
        segments.push([at(line, start), at(line, along)]);
        start = -1;
      }
    }
  };
  scan(width, height, (line, along) => [line, along]);
  scan(height, width, (line, along) => [along, line]);
  return segments;
}
