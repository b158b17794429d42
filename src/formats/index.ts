// Reading and writing tile sets and morphisms.
export { type DecodedText, decodeText } from "./decode.js";
export { morphismFromText } from "./morphism.js";
export { type ReadTileSet, type TileSetReading, tileSetFromText } from "./tile-set.js";
export { morphismToText, type TextFormat, tileSetToText } from "./write.js";
