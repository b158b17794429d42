// The calling thread's handle on one thread of the pool.
import { Worker } from "node:worker_threads";
import type { TilingProblem } from "../../encodings/problem.js";
import type { Backend } from "../backends.js";
import { BackendError } from "../errors.js";
import type { Limits } from "../solver.js";
import { builtFile } from "./built.js";
import { reviveFailure } from "./messages.js";
import type { ThreadReply, ThreadRequest } from "./pool-worker.js";
import type { Answers, SharedWork } from "./shared-work.js";

export interface PoolThread {
  /** `instance` tells apart the caller's instances, each of which has one problem. */
  help(instance: number, problem: TilingProblem, work: SharedWork, limits?: Limits): Promise<Answers>;
  close(instance: number): void;
  /** Ends the thread. What it was working on fails. */
  stop(): void;
  readonly running: boolean;
}

/** The thread does not keep the process alive: whoever waits for it must. */
export function startThread(backend: Backend): PoolThread {
  // Of the caller's flags, those such as --input-type would stop a thread from starting.
  const worker = new Worker(builtFile("solvers/node/pool-worker.js"), { workerData: backend, execArgv: [] });
  const name = `a thread of solver ${backend.spec}`;
  const waiting = new Map<number, { resolve(answers: Answers): void; reject(error: Error): void }>();
  const told = new Set<number>();
  let requests = 0;
  let running = true;
  const post = (request: ThreadRequest) => worker.postMessage(request);
  const fail = (cause: string) => {
    running = false;
    for (const { reject } of waiting.values()) reject(new BackendError(`${name} failed: ${cause}`));
    waiting.clear();
  };
  worker.on("error", (error) => fail(error.message));
  worker.on("exit", (code) => fail(`it exited with code ${code}`));
  worker.on("message", ({ id, answers, failure }: ThreadReply) => {
    if (failure) waiting.get(id)?.reject(reviveFailure(failure, name));
    else waiting.get(id)?.resolve(answers);
    waiting.delete(id);
  });
  worker.unref();

  return {
    help: (instance, problem, work, limits) =>
      new Promise((resolve, reject) => {
        if (!told.has(instance)) post({ instance, problem });
        told.add(instance);
        waiting.set(++requests, { resolve, reject });
        post({ instance, work, id: requests, limits: { deadline: limits?.deadline, conflicts: limits?.conflicts } });
      }),
    close(instance) {
      if (told.delete(instance)) post({ instance, close: true });
    },
    stop() {
      running = false;
      void worker.terminate();
    },
    get running() {
      return running;
    },
  };
}
