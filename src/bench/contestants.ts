// Which backends, with which encodings, a benchmark runs.
import { type Backend, describeBackend, familyOf } from "../../solvers/backends.js";
import { listSolvers } from "../../solvers/registry.js";
import { InputError } from "../errors.js";
import type { Suite } from "./suites.js";

const PEERS = ["dimacs:kissat", "dimacs:cadical"];

async function chooseSolvers(field: Suite["field"], asked: readonly string[]): Promise<string[]> {
  const available = (await listSolvers()).filter((entry) => entry.available);
  const names = available.map(({ name }) => name);
  if (asked.length > 0) return [...new Set(asked.flatMap((spec) => (spec === "all" ? names : spec)))];
  const programs = available.filter(({ path }) => path !== undefined).map(({ name }) => name);
  const peers = PEERS.filter((name) => programs.includes(name));
  if (field === "peers") return ["native", ...(peers.length > 0 ? peers : programs)];
  return [...names.filter((name) => !programs.includes(name)), ...programs.slice(0, 1)];
}

/** Each solver runs with each of `encodings` that fits it, or with its default if none does. Both lists know "all". */
export async function chooseContestants(
  field: Suite["field"],
  solvers: readonly string[],
  encodings: readonly string[],
): Promise<Backend[]> {
  const backends: Backend[] = [];
  for (const spec of await chooseSolvers(field, solvers)) {
    const fitting = familyOf(spec).encodings.filter((name) => encodings.includes(name) || encodings.includes("all"));
    for (const encoding of fitting.length > 0 ? fitting : [undefined])
      backends.push(await describeBackend(spec, encoding));
  }
  const unused = encodings.find((name) => name !== "all" && !backends.some(({ encoding }) => encoding === name));
  if (unused !== undefined) {
    throw new InputError(
      `none of these solvers has the encoding ${JSON.stringify(unused)}; wangkit solvers lists them`,
    );
  }
  return backends;
}
