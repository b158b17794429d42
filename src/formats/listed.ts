// Tiles in JSON, or in a list pasted from Python, SageMath or Mathematica.
import { InputError } from "../errors.js";
import { type Literal, readLiterals, unwrapped, valueAt } from "./literal.js";
import { excerpt, lineError, type Warn } from "./messages.js";
import { tileOfWord, tilesOfPlain } from "./plain.js";
import { orderOf, type TileRow } from "./sides.js";

function colourOf(literal: Literal): string {
  if (literal.kind === "atom") {
    if (literal.quoted || !/^(null|None|true|false|undefined|\.\.\.|…)$/.test(literal.text)) return literal.text;
    throw lineError(literal.line, `${literal.text} is not a colour; quote it if you mean it as one`);
  }
  // The metallic mean tiles have tuples for colours.
  if (literal.kind === "list" && literal.isTuple && literal.items.length > 1) {
    const parts = literal.items.map(colourOf);
    if (!parts.some((part) => /[(),]/.test(part))) return `(${parts.join(",")})`;
  }
  throw lineError(literal.line, "a colour must be a string, a number or a name; is a comma missing?");
}

function tileOf(item: Literal, warn: Warn): TileRow {
  const tile = unwrapped(item, warn);
  const { line } = tile;
  if (tile.kind === "atom") {
    const colours = colourOf(tile)
      .trim()
      .split(/[\s,]+/);
    return colours.length === 4 ? { colours, line } : tileOfWord(tile.text, line);
  }
  if (tile.kind === "list") {
    const colours = tile.items.map(colourOf);
    if (colours.length === 4) return { colours, line };
    throw lineError(line, `a tile needs 4 colours, and ${excerpt(colours.join(" "))} has ${colours.length}`);
  }
  const order = orderOf([...tile.entries.keys()]);
  if (!order) throw lineError(line, "a tile with keys needs right, top, left and bottom, once each");
  const values = [...tile.entries.values()];
  const name = tile.entries.get("name");
  return { colours: order.map((i) => colourOf(values[i])), name: name && colourOf(name), line, isOrdered: true };
}

function withNames(rows: TileRow[], names: Literal | undefined): TileRow[] {
  if (!names) return rows;
  if (names.kind !== "list" || names.items.length !== rows.length) {
    throw lineError(names.line, `"names" must be a list of ${rows.length} names, one for each tile`);
  }
  return rows.map((row, i) => ({ ...row, name: colourOf(names.items[i]) }));
}

function tilesOf(literal: Literal, layout: string | undefined, warn: Warn): TileRow[] {
  const value = unwrapped(literal, warn);
  if (value.kind === "list" && value.items.length === 1) {
    const [only] = value.items;
    if (only.kind === "atom" && only.quoted) return tilesOfPlain(only.text, layout, warn, only.line);
  }
  if (value.kind === "list") return value.items.map((item) => tileOf(item, warn));
  if (value.kind === "atom") {
    if (value.quoted) return tilesOfPlain(value.text, layout, warn, value.line);
    throw lineError(value.line, `expected a list of tiles, not ${excerpt(value.text)}`);
  }
  const tiles = valueAt(value.entries, ["tiles", "Tiles"]);
  if (tiles) return withNames(tilesOf(tiles, layout, warn), value.entries.get("names"));
  const isMorphism = value.entries.has("substitution") || value.entries.has("0");
  throw lineError(value.line, `the object has no "tiles" key${isMorphism ? "; it looks like a morphism" : ""}`);
}

/** Whether this is one tile, as on a line of its own, rather than a list of tiles or of words. */
function isOneTile(literal: Literal, isAlone: boolean): boolean {
  if (literal.kind === "map") return orderOf([...literal.entries.keys()]) !== undefined;
  if (literal.kind !== "list" || literal.items.length === 0) return false;
  const isColour = (item: Literal) => item.kind === "atom" && (!isAlone || item.text.length < 4);
  return literal.items.every(isColour) && (isAlone ? literal.items.length === 4 : literal.items.length <= 5);
}

export function tilesOfCode(text: string, layout: string | undefined, warn: Warn): TileRow[] {
  const literals = readLiterals(text, warn);
  if (literals.length === 0) throw new InputError("no list of tiles is written out here, and nothing is evaluated");
  if (literals.every((each) => isOneTile(each, literals.length === 1)))
    return literals.map((each) => tileOf(each, warn));
  const [first, second] = literals;
  if (second) throw lineError(second.line, `a second list follows the one on line ${first.line}; keep only the tiles`);
  return tilesOf(first, layout, warn);
}
