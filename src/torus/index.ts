// Polygons, partitions, polygon exchanges, and codings of rotations of the torus.
export { analyzeSystem, type Dynamics, type SystemAnalysis } from "./analysis.js";
export { type InductionChain, induceChain } from "./chain.js";
export type { Slope } from "./edges.js";
export {
  composeExchanges,
  type Exchange,
  type ExchangePiece,
  exchangePartition,
  exchangePoint,
  imagePartition,
  invertExchange,
  rotationExchange,
} from "./exchange.js";
export { type Induction, type InductionOptions, induce, induceExchange } from "./induction.js";
export { codingDominoes, codingLanguage, codingTiles, patternPartition } from "./language.js";
export { orbitPoint, orbitWord } from "./orbit.js";
export {
  atomAreas,
  codePoint,
  cutPartition,
  findRelabelling,
  mapPartition,
  mergeAtoms,
  type Partition,
  type Piece,
  partitionArea,
  refinePartitions,
} from "./partition.js";
export type { AffineMap, Basis, HalfPlane, Point } from "./plane.js";
export { clipPolygon, convexPolygon, intersectPolygons, type Polygon, polygonArea } from "./polygon.js";
export { partitionFromSegments, type Segment } from "./segments.js";
export { findSimilarity, type Similarity } from "./similarity.js";
export { type InductionStep, parseInductionStep, parsePoint, parseWindow } from "./steps.js";
export {
  asSystem,
  type BasisChange,
  type Coding,
  changeBasis,
  createSystem,
  rescaleCoding,
  type System,
  type SystemDefinition,
} from "./system.js";
