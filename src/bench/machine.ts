// The hardware and the versions that a benchmark ran on.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg, machine, release, totalmem, type } from "node:os";
import { basename } from "node:path";
import { type Backend, DIMACS, DIMACS_PREFIX, familyOf } from "../../solvers/backends.js";
import { builtFile } from "../../solvers/node/built.js";
import { KNOWN_PROGRAMS, packageVersion, parseProgramCall } from "../../solvers/node/programs.js";
import type { Machine } from "./results.js";

/** Only the well-known programs are asked: there is no telling what another would make of `--version`. */
function versionOf(spec: string): string | undefined {
  const family = familyOf(spec);
  if (family.package) return packageVersion(family.package);
  if (family !== DIMACS) return undefined;
  const { path } = parseProgramCall(spec.slice(DIMACS_PREFIX.length));
  if (!KNOWN_PROGRAMS.includes(basename(path))) return "unknown";
  const { status, stdout } = spawnSync(path, ["--version"], { encoding: "utf8", timeout: 2000, killSignal: "SIGKILL" });
  return (status === 0 && /\S*\d\S*/.exec(stdout)?.[0]) || "unknown";
}

export function describeMachine(backends: readonly Backend[]): Machine {
  const specs = [...new Set(backends.map(({ spec }) => spec))];
  const solvers = specs.map((spec) => [spec, versionOf(spec)]).filter(([, version]) => version !== undefined);
  return {
    cpu: cpus()[0]?.model.trim() ?? "unknown",
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    system: `${type()} ${release()} ${machine()}`,
    load: loadavg()[0],
    versions: {
      wangkit: JSON.parse(readFileSync(builtFile("../package.json"), "utf8")).version,
      node: process.versions.node,
      ...Object.fromEntries(solvers),
    },
  };
}
