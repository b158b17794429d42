// The conformance kit: puts small questions to a solver and compares its answers with brute force.
import { InputError } from "../../encodings/errors.js";
import type { Placement } from "../../encodings/problem.js";
import { openChecked } from "../checked.js";
import type { Instance, Limits, Outcome, Solver } from "../solver.js";
import { hasTiling } from "./brute-force.js";
import { ALTERNATION, CORNER_TRIALS, randomTrials, type Trial } from "./trials.js";

export interface ConformanceOptions {
  readonly seed?: number;
  /** How many random rectangles are tried, and as many tori. */
  readonly rounds?: number;
  /** The time allowed for each call. */
  readonly timeoutMs?: number;
}

export interface ConformanceReport {
  readonly passed: boolean;
  /** A failure gives the first question that went wrong, in full. */
  readonly checks: readonly { readonly name: string; readonly failure: string | null }[];
}

/** The solver gets its own copy of each input, which it cannot change. */
function frozen<T>(value: T): T {
  return JSON.parse(JSON.stringify(value), (_, part) => Object.freeze(part));
}

/** The solver may take this long past its deadline to say that it gave up. */
const GRACE_MS = 500;

function inTime<T>(ms: number, call: (limits: Limits) => Promise<T>): Promise<T> {
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<T>((resolve, reject) => {
    timer = setTimeout(() => reject(new Error(`no answer within ${ms} ms`)), Math.min(ms + GRACE_MS, 2 ** 31 - 1));
    call({ deadline: Date.now() + ms }).then(resolve, reject);
  }).finally(() => clearTimeout(timer));
}

type Ask = (instance: Instance, fixed: readonly Placement[], limits: Limits) => Promise<Outcome | undefined>;

/** Checks a solver against the contract of `Solver`. It runs on the calling thread, like the solver that it is given. */
export async function checkConformance(solver: Solver, options: ConformanceOptions = {}): Promise<ConformanceReport> {
  const { seed = 1, rounds = 16, timeoutMs = 10_000 } = options;
  const solve: Ask = (instance, fixed, limits) => instance.solve(fixed, limits);

  /** `ask` returns undefined when it has nothing to be judged. */
  async function run({ problem, questions }: Trial, ask = solve): Promise<void> {
    let fixed: readonly Placement[] = [];
    try {
      const instance = await inTime(timeoutMs, () => openChecked(solver, frozen(problem)));
      try {
        for (fixed of questions) {
          const outcome = await inTime(timeoutMs, (limits) => ask(instance, frozen(fixed), limits));
          const right = hasTiling(problem, fixed) ? "sat" : "unsat";
          if (outcome === undefined || outcome.status === right) continue;
          const said = outcome.status === "unknown" ? `unknown (${outcome.reason})` : outcome.status;
          throw new Error(`it answered ${said}, and the answer is ${right}`);
        }
      } finally {
        instance.close();
      }
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new Error(
        `${(error as Error).message}; problem ${JSON.stringify(problem)}, fixed ${JSON.stringify(fixed)}`,
      );
    }
  }

  /** Under a limit it may give up or be right. Either way the next question has to be answered. */
  const limited =
    (limit: Limits): Ask =>
    async (instance, fixed, limits) => {
      const outcome = await instance.solve(fixed, { ...limits, ...limit });
      return outcome.status === "unknown" ? instance.solve(fixed, limits) : outcome;
    };
  const random = randomTrials(seed, rounds);
  const sample = [ALTERNATION, ...random["random rectangles"].slice(0, 2)];
  const other = CORNER_TRIALS["one tile"][1];
  const plan: [name: string, trials: readonly Trial[], ask?: Ask][] = [
    ...Object.entries({ ...CORNER_TRIALS, ...random }),
    ["two instances at once", [ALTERNATION], (...call) => run(other).then(() => solve(...call))],
    ["a deadline that has passed", [ALTERNATION], limited({ deadline: 1 })],
    ["a signal that has aborted", [ALTERNATION], limited({ signal: AbortSignal.abort() })],
    ["a limit on conflicts", sample, limited({ conflicts: 1 })],
    ["solveAll, if there is one", sample, async (i, fixed, limits) => (await i.solveAll?.([[], fixed], limits))?.[1]],
    ["refute, if there is one", sample, async (i, fixed, limits) => i.refute?.(fixed, limits)],
  ];

  const checks: ConformanceReport["checks"][number][] = [];
  for (const [name, trials, ask] of plan) {
    try {
      for (const trial of trials) await run(trial, ask);
      checks.push({ name, failure: null });
    } catch (error) {
      if (error instanceof InputError) throw error;
      checks.push({ name, failure: (error as Error).message });
    }
  }
  return { passed: checks.every(({ failure }) => failure === null), checks };
}
