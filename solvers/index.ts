// What the public library takes from solvers/. None of it uses a Node API.
export {
  type CoverAnswer,
  type ExactCoverEngine,
  exactCoverSolver,
  type SatAnswer,
  type SatEngine,
  type SatSession,
  satSolver,
} from "./adapters.js";
export { type ConformanceOptions, type ConformanceReport, checkConformance } from "./conformance/kit.js";
export { dancingLinksSolver } from "./dancing-links.js";
export { highsSolver } from "./highs.js";
export { logicSolver } from "./logic-solver.js";
export { nativeSolver } from "./native/index.js";
export {
  type Instance,
  type Lemma,
  type Limits,
  limitReached,
  type Outcome,
  type ProvedOutcome,
  type Refutation,
  type Solver,
} from "./solver.js";
