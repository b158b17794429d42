// The table of backends: what each is called, which encodings it reads, and how it loads. A new one is a row.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../encodings/errors.js";
import {
  CNF_ENCODINGS,
  type CnfEncoding,
  COVER_ENCODINGS,
  type CoverEncoding,
  chooseEncoding,
  PROGRAM_ENCODINGS,
} from "../encodings/names.js";
import type { Solver } from "./solver.js";

/** A backend with its encoding, as plain data that another process or thread can load. */
export interface Backend {
  /** As `--solver` names it. */
  readonly spec: string;
  readonly encoding?: string;
  /** The absolute path of a user's module. */
  readonly file?: string;
}

export interface Family {
  readonly description: string;
  /** The default comes first. */
  readonly encodings: readonly string[];
  /** The npm package that it needs. */
  readonly package?: string;
  /** Where it runs: on the calling thread, in a child process when something may have to stop it, or always in one. */
  readonly isolation: "never" | "when limited" | "always";
  load(backend: Backend): Promise<Solver>;
}

export const BUILT_IN: Readonly<Record<string, Family>> = {
  native: {
    description: "propagation and learning on the grid",
    encodings: [],
    isolation: "never",
    load: async () => (await import("./native/index.js")).nativeSolver,
  },
  "dancing-links": {
    description: "exact cover, by Knuth's Algorithm X",
    encodings: COVER_ENCODINGS,
    package: "dancing-links",
    isolation: "when limited",
    load: async ({ encoding }) => (await import("./dancing-links.js")).dancingLinksSolver(encoding as CoverEncoding),
  },
  "logic-solver": {
    description: "SAT, by MiniSat compiled to JavaScript",
    encodings: CNF_ENCODINGS,
    package: "logic-solver",
    isolation: "when limited",
    load: async ({ encoding }) => (await import("./logic-solver.js")).logicSolver(encoding as CnfEncoding),
  },
  highs: {
    description: "integer programming, by HiGHS",
    encodings: PROGRAM_ENCODINGS,
    package: "highs",
    isolation: "when limited",
    async load() {
      const [{ highsSolver }, { default: loadHighs }] = await Promise.all([import("./highs.js"), import("highs")]);
      // The package's types describe its CommonJS build, in which the loader lies one level deeper.
      return highsSolver(await (loadHighs as unknown as typeof loadHighs.default)());
    },
  },
};

export const DIMACS_PREFIX = "dimacs:";

export const DIMACS: Family = {
  description: "SAT, by an outside program",
  encodings: CNF_ENCODINGS,
  isolation: "always",
  async load({ spec, encoding }) {
    const [{ satSolver }, { dimacsEngine }] = await Promise.all([import("./adapters.js"), import("./node/dimacs.js")]);
    return satSolver(dimacsEngine(spec.slice(DIMACS_PREFIX.length)), encoding as CnfEncoding);
  },
};

const MODULE: Family = {
  description: "a module whose default export is a Solver",
  encodings: [],
  isolation: "always",
  async load({ spec, file = spec }) {
    const { pathToFileURL } = await import("node:url");
    const solver: Partial<Solver> | undefined = (await import(pathToFileURL(file).href)).default;
    if (typeof solver?.open !== "function") {
      throw new InputError(`${spec} must have a Solver as its default export: an object with a name and open(problem)`);
    }
    return { name: spec, open: solver.open.bind(solver) };
  },
};

export function familyOf(spec: string): Family {
  if (Object.hasOwn(BUILT_IN, spec)) return BUILT_IN[spec];
  if (spec.startsWith(DIMACS_PREFIX)) return DIMACS;
  if (/[\\/]|\.[cm]?js$/.test(spec)) return MODULE;
  const choices = `${Object.keys(BUILT_IN).join(", ")}, dimacs:COMMAND or the path of a module`;
  throw new InputError(`unknown solver ${JSON.stringify(spec)}; use ${choices}`);
}

/** Checks all that can be checked without running the backend. */
export async function describeBackend(spec: string, encoding?: string): Promise<Backend> {
  const family = familyOf(spec);
  if (family === DIMACS) (await import("./node/programs.js")).parseProgramCall(spec.slice(DIMACS_PREFIX.length));
  if (family.encodings.length > 0) {
    return { spec, encoding: chooseEncoding(`solver ${spec}`, family.encodings, encoding) };
  }
  if (encoding !== undefined) {
    throw new InputError(`solver ${spec} takes no encoding; leave it out, or pick a solver from wangkit solvers`);
  }
  if (family !== MODULE) return { spec };
  if (!isFile(spec)) throw new InputError(`there is no solver module at ${spec}; check the path`);
  return { spec, file: resolve(spec) };
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The backend itself, on the calling thread, with nothing around it that could stop it. */
export function loadBackend(backend: Backend): Promise<Solver> {
  return familyOf(backend.spec).load(backend);
}
