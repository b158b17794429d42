// Finding outside programs and packages, and reading the COMMAND of `dimacs:COMMAND`.
import { accessSync, constants, existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, delimiter, join, resolve } from "node:path";
import { InputError } from "../../encodings/errors.js";

/** SAT programs that are looked for on PATH. Any other one works when it is named. */
export const KNOWN_PROGRAMS = ["kissat", "cadical", "cryptominisat5", "minisat", "picosat"];

/** Stand for the CNF file, and for the file in which the program leaves its answer. */
export const [INPUT, OUTPUT] = ["{input}", "{output}"];

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export function findProgram(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const places = basename(name) === name ? folders.map((folder) => join(folder, name)) : [name];
  const found = places
    .flatMap((place) => (process.platform === "win32" ? [place, `${place}.exe`] : place))
    .find(isExecutable);
  if (found) return resolve(found);
  // The package cryptominisat installs its program under this name.
  return name === "cryptominisat" ? findProgram("cryptominisat5") : undefined;
}

/** The version of an installed dependency. Not every package exports its package.json, so this looks in the folders. */
export function packageVersion(name: string): string | undefined {
  const folders = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const file = folders.map((folder) => join(folder, name, "package.json")).find(existsSync);
  return file && JSON.parse(readFileSync(file, "utf8")).version;
}

/** Splits at spaces, except within quotes. No shell is involved, so nothing else is special. */
function splitWords(command: string): string[] {
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(command.replace(quoted, "")))
    throw new InputError(`dimacs:${command} has a quote that is not closed`);
  return (command.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []).map((word) => word.replace(quoted, "$1$2"));
}

export interface ProgramCall {
  readonly path: string;
  /** With the placeholders still in them. */
  readonly args: readonly string[];
}

export function parseProgramCall(command: string): ProgramCall {
  const [name, ...args] = findProgram(command) ? [command] : splitWords(command);
  if (!name) throw new InputError("dimacs: needs a SAT program after the colon, such as dimacs:cadical");
  const path = findProgram(name);
  if (path === undefined) {
    const missing = basename(name) === name ? "is not on PATH" : "is not an executable file";
    throw new InputError(
      `the program ${JSON.stringify(name)} ${missing}; install it, or pick one from wangkit solvers`,
    );
  }
  const mentions = (placeholder: string) => args.some((arg) => arg.includes(placeholder));
  if (!mentions(INPUT)) args.push(INPUT);
  if (!mentions(OUTPUT) && basename(path).startsWith("minisat")) args.push(OUTPUT);
  return { path, args };
}
