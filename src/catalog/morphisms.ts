// Published morphisms. Their citations are in entries.ts.
import type { Morphism } from "../words/types.js";

// biome-ignore format: one shape a line
export const PHI: Morphism = [
  [[14]], [[13]],
  [[12], [10]], [[11], [8]], [[14], [7]], [[13], [7]], [[12], [7]],
  [[12, 6]], [[14, 3]], [[13, 3]], [[12, 2]],
  [[12, 6], [10, 1]], [[11, 6], [8, 1]], [[15, 5], [9, 1]], [[11, 4], [8, 1]], [[12, 2], [7, 0]],
];
