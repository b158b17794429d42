// A tiling in colour for a terminal: each tile is its number on its own colour.
import type { Word } from "../words/types.js";
import { channels, colourOf, inkOn, tint } from "./palette.js";

const CUBE = [0, 95, 135, 175, 215, 255];

/** The nearest colour in the 6×6×6 cube of a 256-colour terminal. */
function cubeIndex(colour: string): number {
  const level = (value: number) => CUBE.findLastIndex((step, i) => i === 0 || value > (step + CUBE[i - 1]) / 2);
  return 16 + channels(colour).reduce((index, value) => 6 * index + level(value), 0);
}

/** Top row first. With markers, those are bold and the other tiles fade. */
export function colouredTiling(tiling: Word, markers: readonly number[], trueColour: boolean): string {
  const code = (colour: string) => (trueColour ? `2;${channels(colour).join(";")}` : `5;${cubeIndex(colour)}`);
  const largest = tiling.reduce((most, column) => column.reduce((m, tile) => Math.max(m, tile), most), 0);
  const cells = new Map<number, string>();
  const cell = (tile: number) => {
    if (!cells.has(tile)) {
      const isMarker = markers.includes(tile);
      const paint = tint(colourOf(tile), markers.length === 0 || isMarker ? 1 : 0.25);
      const text = String(tile).padStart(String(largest).length);
      cells.set(tile, `\x1b[${isMarker ? 1 : 22};38;${code(inkOn(paint))};48;${code(paint)}m${text} `);
    }
    return cells.get(tile);
  };
  const height = tiling[0]?.length ?? 0;
  const row = (y: number) => `${tiling.map((column) => cell(column[y])).join("")}\x1b[0m`;
  return Array.from({ length: height }, (_, i) => row(height - 1 - i)).join("\n");
}
