// Keeps two runs from writing one results file, without getting in the way after a kill.
import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { InputError } from "../errors.js";
import { fileError } from "./lines.js";

/** The holder touches the lock this often, in milliseconds. That is the only sign of life that another machine sees. */
const HEARTBEAT = 5000;
const STALE = 6 * HEARTBEAT;
/** A lock is written just after it is made, so one that stays empty for this long has lost its holder. */
const UNWRITTEN = 1000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isHeld(path: string): boolean {
  const age = Date.now() - statSync(path).mtimeMs;
  const text = readFileSync(path, "utf8");
  if (text === "") return age < UNWRITTEN;
  const [, pid, host] = /^wangkit batch (\d+) (.*)\n$/.exec(text) ?? [];
  if (pid === undefined) throw new InputError(`${path} is in the way of the lock; move it, or choose another --out`);
  return age < STALE && (host !== hostname() || (Number(pid) !== process.pid && isRunning(Number(pid))));
}

/** Takes the lock on a file, and returns the function that gives it back. */
export function lockFile(file: string): () => void {
  const path = `${file}.lock`;
  const busy = `another run is writing ${file}; give each shard its own --out, or wait ${STALE / 1000} s if that run was killed`;
  try {
    if (statSync(path, { throwIfNoEntry: false }) && !isHeld(path)) rmSync(path, { force: true });
    writeFileSync(path, `wangkit batch ${process.pid} ${hostname()}\n`, { flag: "wx" });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "EEXIST"
      ? new InputError(busy)
      : fileError(`cannot write ${file}`, error);
  }
  const heartbeat = setInterval(() => {
    try {
      utimesSync(path, new Date(), new Date());
    } catch {
      // Someone has removed the lock, which is no reason to stop the work.
    }
  }, HEARTBEAT).unref();
  return () => {
    clearInterval(heartbeat);
    rmSync(path, { force: true });
  };
}
