// The derivation of the paper's main theorem.
export { deriveTheorem } from "./theorem.js";
export type { TheoremInputs, TheoremObjects, TheoremOptions, TheoremResult, TheoremStep } from "./types.js";
