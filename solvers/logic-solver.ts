// MiniSat, as the package logic-solver compiles it. Clauses go straight to its heap, past the package's formula layer.
import type { MiniSat } from "logic-solver/minisat_wrapper.js";
import type { Cnf } from "../encodings/clauses.js";
import type { CnfEncoding } from "../encodings/names.js";
import { type SatAnswer, type SatSession, satSolver } from "./adapters.js";
import { BackendError } from "./errors.js";
import type { Solver } from "./solver.js";

/** Each question leaves a variable behind, which every later one pays for. After this many the formula is loaded anew. */
const QUESTIONS_PER_LOAD = 5000;

/** When its heap is full MiniSat calls console.log and throws a string. */
function quietly<T>(call: () => T): T {
  const { log } = console;
  console.log = () => {};
  try {
    return call();
  } catch (error) {
    if (typeof error !== "string") throw error;
    throw new BackendError(
      "solver logic-solver failed: its fixed 64 MB heap is full; use a smaller size, native or dimacs:COMMAND",
    );
  } finally {
    console.log = log;
  }
}

function load(minisat: MiniSat, { variables, literals }: Cnf): (assumptions: readonly number[]) => SatAnswer {
  const heap = minisat.HEAP32;
  let longest = 2;
  for (let i = 0, start = 0; i < literals.length; i++) {
    longest = Math.max(longest, i - start);
    if (literals[i] === 0) start = i + 1;
  }
  const address = minisat._malloc(4 * (longest + 1));
  const slot = address >> 2;
  minisat._ensureVar(variables);
  let consistent = true;
  for (let i = 0, length = 0; i < literals.length && consistent; i++) {
    heap[slot + length++] = literals[i];
    if (literals[i] !== 0) continue;
    consistent = minisat._addClause(address) !== 0;
    length = 0;
  }
  const add = (a: number, b: number) => {
    heap[slot] = a;
    heap[slot + 1] = b;
    heap[slot + 2] = 0;
    minisat._addClause(address);
  };

  // This build assumes one variable at a time, so a fresh one implies all the assumptions and is then made false.
  let selector = variables;
  return (assumptions) => {
    if (!consistent) return { status: "unsat" };
    minisat._ensureVar(++selector);
    for (const literal of assumptions) add(-selector, literal);
    let answer: SatAnswer = { status: "unsat" };
    if (minisat._solveAssuming(selector)) {
      const values = minisat.HEAPU8.subarray(minisat._getSolution());
      const model = new Uint8Array(variables + 1);
      for (let v = 1; v <= variables; v++) model[v] = values[v - 1] === 0 ? 1 : 0;
      answer = { status: "sat", model };
    }
    add(-selector, 0);
    return answer;
  };
}

async function openSession(cnf: Cnf): Promise<SatSession> {
  // Importing minisat.js itself would have Node scan all of it for exports, which takes longer than most jobs.
  const { default: Wrapper } = await import("logic-solver/minisat_wrapper.js");
  let loaded: ReturnType<typeof load> | undefined;
  let asked = 0;
  return {
    solve: (assumptions) =>
      quietly(() => {
        const solve = loaded && ++asked % QUESTIONS_PER_LOAD !== 0 ? loaded : load(new Wrapper()._C, cnf);
        // A heap that overflowed is never asked again.
        loaded = undefined;
        const answer = solve(assumptions);
        loaded = solve;
        return answer;
      }),
  };
}

/** Runs on the calling thread, and looks at its limits only between questions. */
export function logicSolver(encoding?: CnfEncoding): Solver {
  return satSolver({ name: "logic-solver", load: openSession }, encoding);
}
