// The public part of the searches that end in a certificate.
export { refutationCnf, refutationDrat } from "./drat.js";
export { decideMarkers, type MarkerClaimOptions, type MarkerClaimResult } from "./marker-claim.js";
export { type ProofProgress, type ProofResult, type ProofThreads, type ProveOptions, prove } from "./prove.js";
export { findPeriodicTiling, findUntileableSquare, type RegionSearch } from "./regions.js";
export { tileSetsAlong } from "./steps.js";
