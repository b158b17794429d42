import { catalogSystem } from "../../src/catalog/systems.js";
import { parseReal } from "../../src/exact/index.js";
import { systemFromJson } from "../../src/formats/system.js";
import { convexPolygon, parsePoint } from "../../src/torus/index.js";

export const zTorus = catalogSystem("z-torus");
export const { field } = zTorus;

export const point = (text) => parsePoint(text, field);
/** From "0,0; 1,0; 0,1". */
export const points = (text) => text.split(";").map(point);
export const polygon = (text) => convexPolygon(points(text));

export const partitionOf = (pieces) =>
  pieces.map(({ label, vertices }) => ({
    label,
    polygon: convexPolygon(vertices.map((vertex) => vertex.map((text) => parseReal(text, field)))),
  }));

const pairs = (text) => text.split(";").map((pair) => pair.split(",").map((number) => number.trim()));

/** A system file in the golden field. Each piece is `[label, vertices]`. */
export const systemFile = (rotation, pieces, lattice = "1,0; 0,1") => ({
  field: field.definition,
  lattice: pairs(lattice),
  rotation: pairs(rotation),
  partition: pieces.map(([label, vertices]) => ({ label, vertices: pairs(vertices) })),
});

export const system = (...args) => systemFromJson(systemFile(...args));

export const GOLDEN = "phi^-2,0; 0,phi^-2";
export const HALVES = [
  [0, "0,0; 1,0; 1,1"],
  [1, "0,0; 1,1; 0,1"],
];

export const isValid = (tiles, word) =>
  word.every((column, x) =>
    column.every(
      (tile, y) =>
        (x === 0 || tiles[word[x - 1][y]][0] === tiles[tile][2]) &&
        (y === 0 || tiles[column[y - 1]][1] === tiles[tile][3]),
    ),
  );
