// Tile sets, and their translation to the integers that solvers see.
import type { IntegerTile } from "../../encodings/problem.js";
import { InputError } from "../errors.js";
import { requireWithin } from "../limits.js";

/** Colours are text. The vertical edges and the horizontal edges each have their own colours. */
export type Tile = readonly [right: string, top: string, left: string, bottom: string];

/** Tiles are numbered from 0 in the order given. Two tiles may have the same four colours. */
export type TileSet = readonly Tile[];

/** Numbers the colours of each axis in order of first appearance. */
export function toIntegerTiles(tiles: TileSet): IntegerTile[] {
  if (!Array.isArray(tiles)) throw new InputError("a tile set is a list of tiles [right, top, left, bottom]");
  requireWithin("tiles", tiles.length, "the number of tiles");
  const axes = [new Map<string, number>(), new Map<string, number>()];
  const number = (axis: number, colour: string): number => {
    const known = axes[axis].get(colour);
    if (known !== undefined) return known;
    axes[axis].set(colour, axes[axis].size);
    return axes[axis].size - 1;
  };
  return tiles.map((tile, i) => {
    if (!Array.isArray(tile) || tile.length !== 4 || tile.some((colour) => typeof colour !== "string")) {
      throw new InputError(`tile ${i} must be four strings: [right, top, left, bottom]`);
    }
    return [number(0, tile[0]), number(1, tile[1]), number(0, tile[2]), number(1, tile[3])];
  });
}

/** Throws unless `tile` is the number of a tile. `what` names it in the error. */
export function requireTile(tiles: TileSet, tile: number, what: string): void {
  if (Number.isInteger(tile) && tile >= 0 && tile < tiles.length) return;
  const range = tiles.length === 0 ? "the set has no tiles" : `the tiles are numbered 0 to ${tiles.length - 1}`;
  throw new InputError(`${what} ${tile} is out of range: ${range}`);
}
