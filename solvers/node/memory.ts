import { readFileSync } from "node:fs";

/** The most memory that a running process has held, or 0 where the system does not tell. */
export function peakBytesOf(pid: number | undefined): number {
  try {
    return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0);
  } catch {
    return 0;
  }
}
