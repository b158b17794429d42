// wangkit solvers: the backends, with their encodings and whether they can run here.
import { listSolvers } from "../../../solvers/registry.js";
import type { Command } from "../command.js";
import { table } from "../text.js";

export default {
  summary: "List the solvers, their encodings, and the SAT programs found on PATH",
  operands: [],
  options: {},
  examples: ["solvers"],
  async run() {
    const solvers = await listSolvers();
    const rows = solvers.map(({ name, available, encodings, description, path }) => [
      name,
      available ? "yes" : "not installed",
      encodings.join(", ") || "-",
      path ? `${description} (${path})` : description,
    ]);
    return {
      json: { solvers },
      text: () =>
        `${table([["solver", "available", "encodings", "method"], ...rows])}\n\n` +
        "The first encoding is the default. --solver also takes dimacs:COMMAND for any SAT program,\n" +
        "and the path of a module whose default export is a Solver.",
    };
  },
} satisfies Command;
