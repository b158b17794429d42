// A thread of the pool. It keeps one instance for each of the caller's that it has helped.
import { parentPort, workerData } from "node:worker_threads";
import type { TilingProblem } from "../../encodings/problem.js";
import { loadBackend } from "../backends.js";
import type { Instance, Limits } from "../solver.js";
import { describeFailure, type Failure } from "./messages.js";
import { type Answers, type SharedWork, takeWork, workIsLeft } from "./shared-work.js";

export type ThreadRequest = { readonly instance: number } & (
  | { readonly problem: TilingProblem }
  | { readonly work: SharedWork; readonly limits: Omit<Limits, "signal">; readonly id: number }
  | { readonly close: true }
);

export interface ThreadReply {
  readonly id: number;
  readonly answers: Answers;
  readonly failure?: Failure;
}

const solver = await loadBackend(workerData);
const held = new Map<number, { problem: TilingProblem; opened?: Instance }>();

async function handle(request: ThreadRequest): Promise<void> {
  if ("problem" in request) return void held.set(request.instance, { problem: request.problem });
  const entry = held.get(request.instance);
  if ("close" in request) {
    held.delete(request.instance);
    return entry?.opened?.close();
  }
  const reply = (fields: Omit<ThreadReply, "id">) => parentPort?.postMessage({ id: request.id, ...fields });
  // A thread that starts late finds requests that the others have long finished.
  if (!entry || !workIsLeft(request.work)) return reply({ answers: [] });
  try {
    entry.opened ??= await solver.open(entry.problem);
    reply({ answers: await takeWork(entry.opened, request.work, request.limits) });
  } catch (error) {
    reply({ answers: [], failure: describeFailure(error) });
  }
}

let queue = Promise.resolve();
parentPort?.on("message", (request: ThreadRequest) => {
  queue = queue.then(() => handle(request));
});
