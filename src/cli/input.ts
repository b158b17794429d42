// Turns an operand (a catalog name, a file or -) into a tile set or a morphism.
import { readFileSync } from "node:fs";
import { CULIK, JEANDEL_RAO, JEANDEL_RAO_5, U, Z } from "../catalog/tile-sets.js";
import { InputError } from "../errors.js";
import { type TileSet, toIntegerTiles } from "../wang/tiles.js";
import type { Morphism } from "../words/types.js";
import type { Args } from "./args.js";
import type { Options } from "./command.js";

export const INPUT_OPTIONS: Options = {
  order: { value: "SIDES", help: "the order of a tile's sides in the file, such as nesw (default: rtlb)" },
};

const SETS = new Map(
  Object.entries({ z: Z, u: U, "jeandel-rao": JEANDEL_RAO, "jeandel-rao-5": JEANDEL_RAO_5, culik: CULIK }),
);

export async function readSource(operand: string): Promise<string> {
  try {
    return readFileSync(operand === "-" ? 0 : operand, "utf8");
  } catch (error) {
    throw new InputError(`cannot read ${operand}: ${(error as Error).message}`);
  }
}

export async function loadTileSet(
  _args: Args,
  operand: string,
): Promise<{ readonly tiles: TileSet; readonly names?: readonly string[] }> {
  const known = SETS.get(operand);
  if (known) return { tiles: known };
  const { tiles } = JSON.parse(await readSource(operand));
  toIntegerTiles(tiles);
  return { tiles };
}

export async function loadMorphism(operand: string): Promise<Morphism> {
  return JSON.parse(await readSource(operand)).substitution;
}
