// The public part of the searches that end in a certificate.

export { type ConjugacyResult, findConjugacy } from "./conjugate.js";
export { refutationCnf, refutationDrat } from "./drat.js";
export { type Exploration, type ExploredEdge, type ExploreOptions, exploreTiles } from "./explore.js";
export type { ConjugacyOptions } from "./inverse.js";
export { decideMarkers, type MarkerClaimOptions, type MarkerClaimResult } from "./marker-claim.js";
export { type ProofProgress, type ProofResult, type ProofThreads, type ProveOptions, prove } from "./prove.js";
export { findPeriodicTiling, findUntileableSquare, type RegionSearch } from "./regions.js";
export { type Simplification, type SimplifyOptions, type SimplifyProgress, simplifyTiles } from "./simplify.js";
export { tileSetsAlong } from "./steps.js";
