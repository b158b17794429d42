// Every backend with every encoding, and what the tests of backends share.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeBackend, loadBackend } from "../../solvers/backends.js";
import { listSolvers, resolveSolver } from "../../solvers/registry.js";
import { lacks, scratch } from "../support.js";

/** Debian has no Kissat, so it joins the list only where it is found. The other programs must be there in CI. */
const entries = (await listSolvers()).filter(({ name, available }) => available || name !== "dimacs:kissat");

export const BACKENDS = entries.flatMap((entry) => {
  const skip = entry.name.startsWith("dimacs:") && lacks(entry.name.slice("dimacs:".length));
  return (entry.encodings.length > 0 ? entry.encodings : [undefined]).map((encoding) => ({
    label: [entry.name, encoding ?? []].flat().join(" "),
    outside: entry.name.startsWith("dimacs:"),
    skip,
    resolved: () => resolveSolver(entry.name, { encoding }),
    /** On this thread, as in a browser. */
    direct: async () => loadBackend(await describeBackend(entry.name, encoding)),
  }));
});

export function moduleFile(source) {
  const path = join(scratch(), "solver.mjs");
  writeFileSync(path, source);
  return path;
}

/** A module whose `solve(fixed, limits)` has this body. */
export const solverFile = (body, prelude = "") =>
  moduleFile(`${prelude}
    export default { name: "mine", open: async (problem) => ({ async solve(fixed, limits) { ${body} }, close() {} }) };`);

export function scriptFile(body, name = "program") {
  const path = join(scratch(), name);
  writeFileSync(path, `#!/bin/sh\n${body}\n`);
  chmodSync(path, 0o755);
  return path;
}

/** The live processes that were started with this folder, or one inside it, as their temporary folder. Linux only. */
export function processesUnder(folder) {
  return readdirSync("/proc").filter((pid) => {
    try {
      return /^\d+$/.test(pid) && readFileSync(`/proc/${pid}/environ`, "utf8").includes(`TMPDIR=${folder}`);
    } catch {
      return false;
    }
  });
}
