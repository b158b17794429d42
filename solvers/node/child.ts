// A child process that answers requests and can be stopped at any moment, with all that it started or wrote.
// It leads a process group and has a temporary folder of its own. No signal handler is needed: if this process
// dies, by Ctrl-C or otherwise, the child's watchdog clears up.
import { spawn } from "node:child_process";
import { rmSync } from "node:fs";
import type { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { BackendError } from "../errors.js";
import { type Limits, limitReached } from "../solver.js";
import { builtFile } from "./built.js";
import { type Failure, onLimit, reviveFailure } from "./messages.js";

export type Reply<T> = { readonly value: T } | { readonly stopped: string };

export interface Child {
  /** One request at a time. When a limit is reached the child is stopped, and the reply says why. */
  ask<T>(request: object, limits?: Limits): Promise<Reply<T>>;
  stop(): void;
  readonly running: boolean;
}

const stops = new Set<() => void>();
const stopAll = () => {
  for (const stop of stops) stop();
};

/** `file` is a module that calls `serve`. `name` starts the message when the child dies. */
export function startChild(file: string, name: string): Child {
  const folder = resolve(join(tmpdir(), `wangkit-${process.pid}-${Math.random().toString(36).slice(2)}`));
  const child = spawn(process.execPath, [builtFile(file), folder], {
    detached: true,
    windowsHide: true,
    // What the child prints goes to standard error. The last pipe is the watchdog's.
    stdio: ["ignore", 2, 2, "ipc", "pipe"],
  });
  let ended: string | undefined;
  let pending: { id: number; settle(result: Reply<unknown> | Error): void } | undefined;
  let requests = 0;

  const end = (cause: string) => {
    if (ended !== undefined) return;
    ended = cause;
    stops.delete(stop);
    if (stops.size === 0) process.off("exit", stopAll);
    try {
      if (child.pid !== undefined) process.kill(-child.pid, "SIGKILL");
    } catch {
      child.kill("SIGKILL");
    }
    rmSync(folder, { recursive: true, force: true, maxRetries: 3, retryDelay: 10 });
    pending?.settle(new BackendError(`${name} failed: ${cause}`));
  };
  const stop = () => end("it was closed");
  if (stops.size === 0) process.on("exit", stopAll);
  stops.add(stop);

  child.on("error", (error) => end(error.message));
  child.on("exit", (code, signal) => {
    const hint = signal === "SIGKILL" || signal === "SIGABRT" ? ", perhaps out of memory" : "";
    end(signal ? `its process was ended by ${signal}${hint}` : `its process exited with code ${code}`);
  });
  child.on("message", (message: { id?: number; value?: unknown; failure?: Failure } | null) => {
    if (!pending || message?.id !== pending.id) return;
    pending.settle(message.failure ? reviveFailure(message.failure, name) : { value: message.value });
  });
  // Only a child that owes an answer keeps this process alive.
  child.unref();
  child.channel?.unref();
  (child.stdio?.[4] as Socket | undefined)?.on("error", () => {}).unref();

  return {
    get running() {
      return ended === undefined;
    },
    stop,
    ask: <T>(request: object, limits?: Limits) =>
      new Promise<Reply<T>>((fulfil, reject) => {
        if (ended !== undefined) return reject(new BackendError(`${name} failed: ${ended}`));
        if (pending) return reject(new BackendError(`${name} was asked a question before it had answered the last`));
        const reason = limitReached(limits);
        if (reason) return fulfil({ stopped: reason });
        const cancel = onLimit(limits, (stopped) => {
          pending?.settle({ stopped });
          stop();
        });
        pending = {
          id: ++requests,
          settle(result) {
            pending = undefined;
            cancel();
            child.unref();
            if (result instanceof Error) reject(result);
            else fulfil(result as Reply<T>);
          },
        };
        child.ref();
        // A failed send means that the child is gone, which its exit reports.
        child.send({ id: requests, request, limited: limits?.deadline !== undefined }, () => {});
      }),
  };
}
