// What talking to another process or thread needs: errors that travel as data, and limits that call back.
import { InputError } from "../../encodings/errors.js";
import { BackendError } from "../errors.js";
import { type Limits, limitReached } from "../solver.js";

export interface Failure {
  readonly name: string;
  readonly message: string;
}

export function describeFailure(error: unknown): Failure {
  return error instanceof Error ? { name: error.name, message: error.message } : { name: "", message: String(error) };
}

export function reviveFailure({ name, message }: Failure, source: string): Error {
  if (name === "InputError") return new InputError(message);
  return new BackendError(name === "BackendError" ? message : `${source} failed: ${message}`);
}

const LONGEST_TIMER = 2 ** 31 - 1;

/** Calls back once, later, when the deadline passes or the signal aborts. Returns the function that cancels this. */
export function onLimit(limits: Limits | undefined, reached: (reason: string) => void): () => void {
  let timer: NodeJS.Timeout | undefined;
  const cancel = () => {
    clearTimeout(timer);
    limits?.signal?.removeEventListener("abort", look);
  };
  const wait = () => {
    if (limits?.signal?.aborted) timer = setTimeout(look);
    else if (limits?.deadline !== undefined) {
      timer = setTimeout(look, Math.max(1, Math.min(LONGEST_TIMER, limits.deadline - Date.now())));
    }
  };
  const look = () => {
    const reason = limitReached(limits);
    if (reason === null) return wait();
    cancel();
    reached(reason);
  };
  limits?.signal?.addEventListener("abort", look);
  wait();
  return cancel;
}
