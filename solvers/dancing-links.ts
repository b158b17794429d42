// Knuth's Algorithm X, from the package dancing-links.
import type { CoverEncoding } from "../encodings/names.js";
import { exactCoverSolver } from "./adapters.js";
import type { Solver } from "./solver.js";

let library: Promise<typeof import("dancing-links")> | undefined;

/** Runs on the calling thread, and looks at its limits only between questions. */
export function dancingLinksSolver(encoding?: CoverEncoding): Solver {
  return exactCoverSolver(
    {
      name: "dancing-links",
      async solve({ columns, rows }) {
        library ??= import("dancing-links");
        const search = new (await library).DancingLinks<number>().createSolver({ columns });
        // The package reads the rows and never writes to them.
        for (let i = 0; i < rows.length; i++) search.addRow({ coveredColumns: rows[i] as number[], data: i });
        const [cover] = search.findOne();
        return cover ? { status: "sat", rows: cover.map((row) => row.data) } : { status: "unsat" };
      },
    },
    encoding,
  );
}
