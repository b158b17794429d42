// The interface between the algorithms and the backends.
import type { Placement, Restriction, TilingProblem, Word } from "../encodings/problem.js";

export interface Solver {
  readonly name: string;
  open(problem: TilingProblem): Promise<Instance>;
}

/** Answers many questions on one rectangle, one at a time, and may keep what it learns. */
export interface Instance {
  solve(fixed: readonly Placement[], limits?: Limits): Promise<Outcome>;
  /** Optional: answers independent questions in order, perhaps on several threads. */
  solveAll?(questions: readonly (readonly Placement[])[], limits?: Limits): Promise<Outcome[]>;
  /** Optional: as `solve`, and an `unsat` comes with a refutation that depends on no earlier question. */
  refute?(fixed: readonly Placement[], limits?: Limits): Promise<ProvedOutcome>;
  /** Optional: counters since `open`, such as `decisions` and `conflicts`, or `variables` and `clauses`. */
  statistics?(): Readonly<Record<string, number>>;
  close(): void;
}

export interface Limits {
  /** Give up at this time, in the milliseconds of `Date.now()`. */
  readonly deadline?: number;
  /** Give up once this is aborted. */
  readonly signal?: AbortSignal;
  /** Give up on a question after this many conflicts. Backends that count none ignore it. */
  readonly conflicts?: number;
}

export type Outcome =
  | { readonly status: "sat"; readonly tiling: Word }
  | { readonly status: "unsat" }
  | { readonly status: "unknown"; readonly reason: string };

/** In every solution, at least one of these restrictions holds. Each names a different cell. */
export type Lemma = readonly Restriction[];

/**
 * Lemmas that unit propagation can replay. Propagation removes a tile that matches nothing left in a neighbouring cell,
 * and applies the last restriction of an earlier lemma once its others cannot hold. Starting from the fixed cells,
 * denying each lemma in turn empties a cell or breaks an earlier lemma; after the last one, propagation alone does.
 */
export type Refutation = readonly Lemma[];

export type ProvedOutcome =
  Exclude<Outcome, { status: "unsat" }> | { readonly status: "unsat"; readonly refutation: Refutation };

/** Why the limits say to stop now, or null. */
export function limitReached(limits: Limits | undefined): string | null {
  if (limits?.signal?.aborted) return "interrupted";
  if (limits?.deadline !== undefined && Date.now() >= limits.deadline) return "time limit reached";
  return null;
}
