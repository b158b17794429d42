// Worker threads for `prove`. Nothing is loaded or started until a job has proved long.
import { builtFile } from "../../../solvers/node/built.js";
import type { ProofThreads } from "../prove.js";
import type { RegionJob, RegionMessage } from "./worker.js";

/** The `threads` option of `prove`, for this many threads in all, the caller's among them. */
export function proofThreads(jobs: number): ProofThreads {
  return {
    count: jobs - 1,
    async run(task, tiles, { signal, ...limits }, passed) {
      const { Worker } = await import("node:worker_threads");
      if (signal?.aborted) return null;
      const workerData: RegionJob = { task, tiles, limits };
      const worker = new Worker(builtFile("src/prove/node/worker.js"), { workerData, execArgv: [] });
      const stop = () => void worker.terminate();
      signal?.addEventListener("abort", stop);
      return new Promise((resolve, reject) => {
        worker.on("message", (message: RegionMessage) => {
          if ("passed" in message) passed(message.passed);
          else resolve(message.finding);
        });
        worker.on("error", reject);
        worker.on("exit", () => {
          signal?.removeEventListener("abort", stop);
          resolve(null);
        });
      });
    },
  };
}
