// The workloads of the induction suite. Each is prepared once, outside the timing, and then run any number of times.
import { catalogSystem } from "../catalog/systems.js";
import { induceChain } from "../torus/chain.js";
import { codingLanguage } from "../torus/language.js";
import type { System } from "../torus/system.js";

export interface InductionCase {
  readonly name: string;
  /** What SageMath 9.5 with slabbe 0.6.1 was reported to take. It is not measured here. */
  readonly sageSeconds: number;
  /** Returns the work to time. That returns the size of its result, as text. */
  prepare(): () => string;
}

const RESCALE = "p -> -phi*p + (1, 1)";
const ROUND = ["x <= phi - 1", "y <= phi - 1", RESCALE];

/** From arXiv:1906.01104: nine windows, with a change of basis and three rescalings between them. */
export const JEANDEL_RAO_STEPS = ["y <= 1", "e2 := e1 + e2", "x <= 1", ...ROUND, ...ROUND, ...ROUND, "x <= phi - 1"];

function onSystem(name: string, work: (system: System) => string): InductionCase["prepare"] {
  return () => {
    const system = catalogSystem(name) as System;
    return () => work(system);
  };
}

/** The chain includes the search for the map back. */
const inducing = (steps: readonly string[]) => (system: System) =>
  `${induceChain(system, steps)
    .substitutions.map((substitution) => substitution.length)
    .join(", ")} atoms`;

export const INDUCTION_CASES: readonly InductionCase[] = [
  {
    name: "Z: two inductions",
    sageSeconds: 1.9,
    prepare: onSystem("z-torus", inducing(["y <= phi^-1", "x <= phi^-1"])),
  },
  {
    name: "Jeandel–Rao: the inductions",
    sageSeconds: 14,
    prepare: onSystem("jeandel-rao-torus", inducing(JEANDEL_RAO_STEPS)),
  },
  {
    name: "Z: the 3×3 patterns",
    sageSeconds: 23,
    prepare: onSystem("z-torus", (system) => `${codingLanguage(system, [3, 3]).length} patterns`),
  },
];
