// Random tile sets, and random copies of a given one.
import type { Tile, TileSet } from "../src/wang/tiles.js";

/** From 1 to 10 tiles, with 2 to 5 colours on each axis. */
export function randomTileSet(random: (below: number) => number): TileSet {
  const [vertical, horizontal] = [2 + random(4), 2 + random(4)];
  const tile = (): Tile => [
    `${random(vertical)}`,
    `${random(horizontal)}`,
    `${random(vertical)}`,
    `${random(horizontal)}`,
  ];
  return Array.from({ length: 1 + random(10) }, tile);
}

export function shuffledAndRenamed(tiles: TileSet, random: (below: number) => number): string[][] {
  const names = new Map(tiles.flat().map((colour) => [colour, `c${random(2 ** 30)}`]));
  const drawn = tiles.map((tile) => ({ tile, place: random(2 ** 30) })).sort((a, b) => a.place - b.place);
  return drawn.map(({ tile }) => tile.map((colour) => names.get(colour) ?? colour));
}
