// Integer programming with HiGHS, from the package highs.
import type { Highs } from "highs";
import { encodeProgram } from "../encodings/program.js";
import { BackendError } from "./errors.js";
import { limitReached, type Solver } from "./solver.js";
import { stopwatch } from "./stopwatch.js";

/** HiGHS keeps its own clock, and must not give up before ours reaches the deadline. */
const CLOCK_SLACK_MS = 2;

/** Takes the loaded package, since only the caller knows where its WebAssembly file is served. */
export function highsSolver(highs: Highs): Solver {
  const { modelStatus, variableType } = highs.constants;
  return {
    name: "highs",
    async open(problem) {
      const program = encodeProgram(problem);
      const { variables, starts, indices } = program;
      const sums = Float64Array.from(program.sums);
      const size = { numCols: variables, numRows: sums.length };
      const watch = stopwatch();
      const statistics = () => ({ variables, equations: sums.length, engineMs: watch.total() });
      // HiGHS calls a model without variables empty, whatever its equations say.
      if (variables === 0) return { solve: async () => ({ status: "unsat" }), statistics, close() {} };

      const model = highs.createModel({
        ...size,
        colCost: new Float64Array(variables),
        colLower: new Float64Array(variables),
        colUpper: new Float64Array(variables).fill(1),
        rowLower: sums,
        rowUpper: sums,
        matrix: { ...size, format: "csr", starts, indices, values: Float64Array.from(program.coefficients) },
        integrality: new Int32Array(variables).fill(variableType.integer),
      });
      model.options.set({ output_flag: false });
      return {
        async solve(fixed, limits) {
          const reason = limitReached(limits);
          if (reason) return { status: "unknown", reason };
          const ones = fixed.map(program.variableOf);
          const seconds = ((limits?.deadline ?? Infinity) + CLOCK_SLACK_MS - Date.now()) / 1000;
          model.options.set("time_limit", Math.min(1e9, Math.max(0, seconds)));
          model.zeroAllClocks();
          for (const variable of ones) model.changeColBounds(variable, 1, 1);
          try {
            const status = await watch.time(() => model.run().modelStatus);
            if (status === modelStatus.infeasible) return { status: "unsat" };
            if (status === modelStatus.timeLimit) return { status: "unknown", reason: "time limit reached" };
            if (status !== modelStatus.optimal) throw new BackendError(`solver highs failed with status ${status}`);
            return { status: "sat", tiling: program.decode(model.getSolution().colValue) };
          } finally {
            for (const variable of ones) model.changeColBounds(variable, 0, 1);
            model.clearSolver();
          }
        },
        statistics,
        close: () => model.dispose(),
      };
    },
  };
}
