import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { openChecked } from "../../solvers/checked.js";
import { nativeSolver } from "../../solvers/native/index.js";
import { pooledSolver } from "../../solvers/node/pool.js";
import { resolveSolver } from "../../solvers/registry.js";
import { dominoesWithSurrounding } from "../../src/wang/patterns.js";
import { tilingProblem } from "../../src/wang/question.js";
import { ROOT, reference } from "../support.js";
import { solverFile } from "./backends.js";

const z = reference("z");
const expected = z.dominoes["direction 2, radius 2"];
const eager = { jobs: 3, aloneMs: 0 };

/** Counts the questions put to the solver on this thread, and dawdles over them so that the helpers get a share. */
function dawdling(solver) {
  const counts = { opened: 0, asked: 0 };
  const open = async (problem) => {
    counts.opened++;
    const instance = await solver.open(problem);
    const solve = async (fixed, limits) => {
      counts.asked++;
      await new Promise((resolve) => setTimeout(resolve, 500));
      return instance.solve(fixed, limits);
    };
    return { solve, close: () => instance.close() };
  };
  return { counts, solver: { name: solver.name, open } };
}

test.concurrent.each([["native"], ["dancing-links", "unary"]])(
  "threads of %s take a share, with the same results",
  async (spec, encoding) => {
    const { counts, solver } = dawdling(await resolveSolver(spec, { encoding }));
    const pooled = pooledSolver(solver, spec, { ...eager, encoding });
    for (const direction of [2, 1]) {
      const dominoes = await dominoesWithSurrounding(z.tiles, direction, 2, { solver: pooled });
      expect(dominoes).toEqual(z.dominoes[`direction ${direction}, radius 2`]);
    }
    expect(counts.opened).toBe(2);
    expect(counts.asked).toBeLessThan(expected.length);
  },
);

test("a backend in a child process gets more instances instead of threads", async () => {
  const solver = await resolveSolver("dancing-links");
  let opened = 0;
  const counting = { name: solver.name, open: (problem) => ++opened && solver.open(problem) };
  const search = { solver: pooledSolver(counting, "dancing-links", eager), limits: { deadline: Date.now() + 100_000 } };
  expect(await dominoesWithSurrounding(z.tiles, 2, 2, search)).toEqual(expected);
  expect(opened).toBe(3);
});

test("a helper's crash is a failure", async () => {
  const spec = solverFile(`if (fixed[0].tile === 9) process.exit(1); return { status: "unsat" }`);
  const solver = pooledSolver(await resolveSolver(spec), spec, eager);
  await expect(dominoesWithSurrounding(z.tiles, 2, 1, { solver })).rejects.toThrow(/exited with code 1/);
});

test.each([
  ["deadline", () => ({ deadline: Date.now() + 700 })],
  ["signal", () => ({ signal: AbortSignal.timeout(700), conflicts: 1e9 })],
])("a %s stops the threads, and leaves every question unknown", async (_, limits) => {
  const waiting = {
    name: "native",
    open: async () => ({
      solve: () => new Promise((resolve) => setTimeout(resolve, 700, { status: "unknown", reason: "" })),
      close() {},
    }),
  };
  const problem = tilingProblem(reference("jeandel-rao").tiles, { width: 233, height: 233, torus: true });
  const instance = await openChecked(pooledSolver(waiting, "native", eager), problem);
  onTestFinished(() => instance.close());
  const outcomes = await instance.solveAll([[], [], []], limits());
  expect(outcomes.map(({ status }) => status)).toEqual(["unknown", "unknown", "unknown"]);
});

test("one job is the solver itself", () => {
  expect(pooledSolver(nativeSolver, "native", { jobs: 1 })).toBe(nativeSolver);
});

test("threads start only once the work is long, and let the process end", () => {
  const script = (aloneMs) => `
    import { pooledSolver, resolveSolver } from "./dist/solvers/node/index.js";
    let threads = 0;
    process.on("worker", () => threads++).on("exit", () => console.log(threads));
    const solver = pooledSolver(await resolveSolver("native"), "native", { jobs: 3, aloneMs: ${aloneMs} });
    const instance = await solver.open({ tiles: [[0, 0, 0, 0]], width: 2, height: 2, torus: false });
    await instance.solveAll([[], [], [], []]);
    await new Promise((resolve) => setImmediate(resolve));`;
  const threads = (aloneMs) =>
    execFileSync(process.execPath, ["--input-type=module", "-e", script(aloneMs)], { cwd: ROOT, encoding: "utf8" });
  expect([threads(undefined), threads(0)]).toEqual(["0\n", "2\n"]);
});
