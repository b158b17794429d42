// 2-dimensional words and morphisms.
export { analyzeMorphism, type MorphismAnalysis, morphismMarkers, type ShapeCounts } from "./analysis.js";
export { type Growth, type GrowthRate, incidenceMatrix, morphismGrowth } from "./growth.js";
export { morphismDominoes, morphismLanguage } from "./language.js";
export { markersFromDominoes, substitutionFromDominoes } from "./markers.js";
export { type MinimalityVerdict, minimalityCriterion, type SmallPatterns } from "./minimality.js";
export { applyMorphism, composeMorphisms, invertPermutation, iterateMorphism, letterMorphism } from "./morphism.js";
export { interiorLetters, isExpansive, isPrimitive } from "./properties.js";
export {
  type GraphShape,
  prolongableSeeds,
  type RecurrenceGraph,
  recurrenceGraph,
  recurrentVertices,
} from "./recurrence.js";
export type { Direction, Domino, Morphism, Shape, Side, Word } from "./types.js";
export { compareWords, concatenateWords, subwordsOf, wordShape } from "./word.js";
