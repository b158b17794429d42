// The DIMACS format: writing a CNF, and reading what a SAT program says about it.
import type { Cnf } from "./clauses.js";

const PIECE_BYTES = 1 << 18;
const [NEWLINE, SPACE, MINUS, ZERO] = [10, 32, 45, 48];

/** The file, in pieces, with a unit clause for each of `assumptions`. */
export function* writeDimacs(
  cnf: Cnf,
  assumptions: readonly number[] = [],
  comments: readonly string[] = [],
): Generator<string> {
  yield `${comments.map((line) => `c ${line}\n`).join("")}p cnf ${cnf.variables} ${cnf.clauses + assumptions.length}\n`;
  const { literals } = cnf;
  const decoder = new TextDecoder();
  // The digits go straight into bytes, since a string for each of millions of literals takes longer than solving.
  const bytes = new Uint8Array(Math.min(PIECE_BYTES, 12 * literals.length) + 12);
  for (let next = 0; next < literals.length; ) {
    let length = 0;
    while (length < PIECE_BYTES && next < literals.length) {
      const literal = literals[next++];
      if (literal < 0) bytes[length++] = MINUS;
      let rest = Math.abs(literal);
      for (let bound = 10; bound <= rest; bound *= 10) length++;
      let at = length++;
      do {
        bytes[at--] = ZERO + (rest % 10);
        rest = (rest / 10) | 0;
      } while (rest > 0);
      bytes[length++] = literal === 0 ? NEWLINE : SPACE;
    }
    yield decoder.decode(bytes.subarray(0, length));
  }
  yield assumptions.map((literal) => `${literal} 0\n`).join("");
}

export type DimacsAnswer =
  /** `model[v]` is 1 when the variable `v` is true. */
  | { readonly status: "sat"; readonly model: Uint8Array }
  | { readonly status: "unsat" | "unknown" }
  | { readonly status: "unreadable"; readonly fault: string };

const VERDICTS: Readonly<Record<string, "sat" | "unsat" | "unknown">> = {
  "s SATISFIABLE": "sat",
  "s UNSATISFIABLE": "unsat",
  "s UNKNOWN": "unknown",
  "s INDETERMINATE": "unknown",
  "c UNKNOWN": "unknown",
  // MiniSat's result file has one of these as its first line, and then the model without a `v`.
  SAT: "sat",
  UNSAT: "unsat",
  INDET: "unknown",
};

/** Reads the `s` and `v` lines of the SAT competition's format, or MiniSat's result file. */
export function readDimacsAnswer(text: string, variables: number): DimacsAnswer {
  const unreadable = (fault: string): DimacsAnswer => ({ status: "unreadable", fault });
  const lines = text.split("\n").map((line) => line.trim());
  const minisat = /^(SAT|UNSAT|INDET)$/.test(lines[0]);
  const said = new Set(minisat ? [lines[0]] : lines.filter((line) => /^(s\s|c UNKNOWN$)/.test(line)));
  if (said.size === 0) return unreadable("no s line");
  if (said.size > 1) return unreadable("s lines that contradict each other");
  const status = VERDICTS[[...said][0].replace(/\s+/, " ")];
  if (status === undefined) return unreadable(`the line ${JSON.stringify([...said][0].slice(0, 40))}`);

  const values = minisat ? lines.slice(1) : lines.filter((line) => /^v(\s|$)/.test(line)).map((line) => line.slice(1));
  if (status !== "sat") {
    return status === "unsat" && values.some(Boolean) ? unreadable("a model after UNSATISFIABLE") : { status };
  }
  const model = new Uint8Array(variables + 1);
  let ended = false;
  for (const line of values) {
    for (const [token] of line.matchAll(/\S+/g)) {
      const literal = Number(token);
      if (ended || !Number.isInteger(literal) || Math.abs(literal) > variables) {
        return unreadable(`a model with the stray entry ${JSON.stringify(token.slice(0, 20))}`);
      }
      if (literal > 0) model[literal] = 1;
      ended = literal === 0;
    }
  }
  return ended ? { status, model } : unreadable("a model that is missing or cut short");
}
