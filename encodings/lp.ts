// The CPLEX LP format, which HiGHS, GLPK, SCIP and Gurobi read.
import { inPieces } from "./pieces.js";
import type { Placement } from "./problem.js";
import type { TilingProgram } from "./program.js";

/** Some readers limit the length of a line. */
const TERMS_PER_LINE = 8;

/** The file, in pieces. The variable `p_X_Y_T` is 1 when tile T stands at (X, Y). */
export function writeLp(
  program: TilingProgram,
  fixed: readonly Placement[] = [],
  comments: readonly string[] = [],
): Generator<string> {
  const { variables, starts, indices, coefficients, sums } = program;
  const name = (variable: number) => {
    const { x, y, tile } = program.placementOf(variable);
    return `p_${x}_${y}_${tile}`;
  };
  const gap = (position: number) => (position > 0 && position % TERMS_PER_LINE === 0 ? "\n  " : " ");
  // The format has no empty sum, and a set without tiles has no variable.
  const nothing = ` 0 ${variables > 0 ? name(0) : "none"}`;
  const ones = fixed.map(program.variableOf);

  function* parts() {
    for (const line of comments) yield `\\ ${line}\n`;
    yield `Minimize\n obj:${nothing}\nSubject To\n`;
    for (let row = 0; row < sums.length; row++) {
      yield ` c${row}:${starts[row] === starts[row + 1] ? nothing : ""}`;
      for (let term = starts[row]; term < starts[row + 1]; term++) {
        yield `${gap(term - starts[row])}${coefficients[term] > 0 ? "+" : "-"} ${name(indices[term])}`;
      }
      yield ` = ${sums[row]}\n`;
    }
    for (const [i, variable] of ones.entries()) yield ` fix${i}: ${name(variable)} = 1\n`;
    yield variables > 0 ? "Binary\n" : "Binary\n none";
    for (let variable = 0; variable < variables; variable++) yield gap(variable) + name(variable);
    yield "\nEnd\n";
  }
  return inPieces(parts());
}
