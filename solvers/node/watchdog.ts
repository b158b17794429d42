// A thread in each supervised child. When the parent is gone it clears up, however busy the child's own thread is.
import { rmSync } from "node:fs";
import { Socket } from "node:net";
import { workerData as folder } from "node:worker_threads";

/** The pipe that only the parent holds open. */
const LIFELINE = 4;

new Socket({ fd: LIFELINE, readable: true, writable: false })
  .on("error", () => {})
  .on("close", () => {
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3, retryDelay: 10 });
    } finally {
      process.kill(process.platform === "win32" ? process.pid : -process.pid, "SIGKILL");
    }
  })
  .resume();
