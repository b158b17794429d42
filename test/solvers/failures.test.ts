// A backend that lies, crashes or hangs gives no verdict, and leaves nothing behind.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { openChecked } from "../../solvers/checked.js";
import { logicSolver } from "../../solvers/logic-solver.js";
import { dimacsEngine } from "../../solvers/node/dimacs.js";
import { resolveSolver } from "../../solvers/registry.js";
import { findTiling, tilingProblem } from "../../src/wang/question.js";
import { BIN, lacks, reference, scratch, wangkit } from "../support.js";
import { moduleFile, processesUnder, scriptFile, solverFile } from "./backends.js";

const z = reference("z").tiles;
const jeandelRao = reference("jeandel-rao").tiles;
const onLinux = process.platform === "linux";
const tile = (solver, ...more) => ["tile", "z", "--size", "3x3", "--json", "--solver", solver, ...more];
const nothingLeftIn = (folder) =>
  expect.poll(() => [...readdirSync(folder), ...processesUnder(folder)], { timeout: 20_000 }).toEqual([]);

describe("a SAT program", () => {
  const cnf = { variables: 2, clauses: 1, literals: Int32Array.of(1, 2, 0) };
  async function ask(command, times = 1) {
    const session = await dimacsEngine(command).load(cnf);
    try {
      for (let i = 1; i < times; i++) await session.solve([]);
      return await session.solve([]);
    } finally {
      session.close();
    }
  }

  test.each([
    ["echo s UNSATISFIABLE; exit 10", /answered unsat but exited with code 10/],
    ["echo s UNSATISFIABLE; exit 0", /code 0, not 20/],
    ["echo s UNSATISFIABLE; echo out of memory >&2; exit 1", /code 1, not 20 \(out of memory\)/],
    ["echo s UNSATISFIABLE; kill -9 $$", /ended by SIGKILL/],
    ["echo s UNSATISFIABLE; echo v 1 2 0; exit 20", /a model after UNSATISFIABLE/],
    ["echo s SATISFIABLE; echo s UNSATISFIABLE; exit 20", /contradict/],
    ["echo c s UNSATISFIABLE; exit 20", /no s line/],
    ["echo s UNSATISF; exit 20", /the line "s UNSATISF"/],
    ["echo s UNKNOWN; exit 20", /answered unknown but exited with code 20/],
    ["echo s SATISFIABLE; echo v 1 2 0; exit 20", /answered sat but exited with code 20/],
    ["echo s SATISFIABLE; echo v 1 2; exit 10", /cut short/],
    ["echo s SATISFIABLE; exit 10", /missing/],
    ["echo s SATISFIABLE; echo v 1 3 0; exit 10", /stray entry "3"/],
    ["exec yes", /printed more than/],
  ])("fails when it does: %s", async (body, message) => {
    await expect(ask(scriptFile(body))).rejects.toThrow(message);
  });

  test("may give up, and may spread its model over lines that end in CR LF", async () => {
    expect((await ask(scriptFile("echo s UNKNOWN"))).status).toBe("unknown");
    const answer = await ask(scriptFile(String.raw`printf 'c hi\r\ns SATISFIABLE\r\nv -1\r\nv 2 0\r\n'; exit 10`));
    expect(answer).toEqual({ status: "sat", model: Uint8Array.of(0, 0, 1) });
  });

  test("gets its arguments as typed, with no shell", async () => {
    const program = scriptFile(
      `[ "$1|$2" = 'a b|$HOME;' ] && [ -f "$3" ] && echo s UNSATISFIABLE && exit 20`,
      "my solver",
    );
    expect(await ask(`"${program}" 'a b' $HOME;`)).toEqual({ status: "unsat" });
  });

  test("is not credited with the answer file of the question before", async () => {
    const program = scriptFile(`[ -f "$0.ran" ] || echo UNSAT > "$2"; touch "$0.ran"; exit 20`);
    await expect(ask(`${program} {input} {output}`, 2)).rejects.toThrow(/no s line/);
  });

  test("whose model is no tiling gives exit code 4", () => {
    const { code, json } = wangkit(tile(`dimacs:${scriptFile("echo s SATISFIABLE; echo v 1 0; exit 10")}`));
    expect([code, json.status]).toEqual([4, undefined]);
    expect(json.error).toMatch(/wrong tiling/);
  });
});

describe("a user's module", () => {
  test.each([
    ["a wrong tiling", `return { status: "sat", tiling: [[0, 0, 0], [0, 0, 0], [0, 0, 0]] }`, /wrong tiling/],
    ["no answer", "return", /no status/],
    ["a throw", `throw "boom"`, /boom/],
    ["a throw from a timer", `await new Promise(() => setTimeout(() => { throw new Error("late") }))`, /late/],
    ["process.exit(0)", "process.exit(0)", /exited with code 0/],
    ["a kill", `process.kill(process.pid, "SIGKILL")`, /SIGKILL/],
    ["a promise that never settles", "await new Promise(() => {})", /never settle/],
  ])("gives exit code 4 for %s", (_, body, message) => {
    const { code, json, stderr } = wangkit(tile(solverFile(body)));
    expect([code, json.status]).toEqual([4, undefined]);
    expect(stderr).toMatch(message);
    expect(stderr.trim().split("\n")).toHaveLength(1);
  });

  test("gives exit code 4 when it fills the heap", () => {
    const hog = solverFile("for (const kept = []; ; ) kept.push(new Array(1e5).fill(0));");
    const { code, json } = wangkit(tile(hog), {
      cwd: scratch(),
      env: { ...process.env, NODE_OPTIONS: "--max-old-space-size=64" },
    });
    expect([code, json.error]).toEqual([4, expect.stringMatching(/out of memory/)]);
  });

  test("is not started without a temporary folder", () => {
    const { code, stderr } = wangkit(tile(solverFile("")), {
      env: { ...process.env, TMPDIR: join(scratch(), "missing") },
    });
    expect([code, stderr]).toEqual([2, expect.stringMatching(/^wangkit: cannot write in .*set TMPDIR.*\n$/)]);
  });

  test("prints to standard error only, and is closed before the command ends", () => {
    const path = moduleFile(`import { writeSync } from "node:fs";
      const solve = async () => (console.log("chatter"), writeSync(1, "raw\\n"), { status: "unknown", reason: "no idea" });
      export default { name: "noisy", open: async () => ({ solve, close: () => writeSync(1, "closed") }) };`);
    const { code, json, stderr } = wangkit(tile(path));
    expect([code, json.status, json.reason]).toEqual([3, "unknown", "no idea"]);
    expect(stderr).toBe("chatter\nraw\nclosed");
  });

  test("without a Solver is bad input", () => {
    const { code, stderr } = wangkit(tile(moduleFile("export const solver = {};")));
    expect(code).toBe(2);
    expect(stderr).toMatch(/default export/);
  });
});

describe.skipIf(!onLinux)("nothing is left behind", () => {
  /** Each makes a file and a process of its own, says so, and then hangs. */
  const HANGS = {
    "a module that spins": (ready) =>
      solverFile(
        `fs.writeFileSync(os.tmpdir() + "/junk", ""); spawn("sleep", ["600"]); fs.writeFileSync("${ready}", ""); for (;;);`,
        `import fs from "node:fs"; import os from "node:os"; import { spawn } from "node:child_process";`,
      ),
    "a program that ignores signals": (ready) =>
      `dimacs:${scriptFile(`trap "" INT TERM; sleep 600 & touch ${ready}; wait`)}`,
  };
  const start = (args, folder) => spawn(process.execPath, [BIN, ...args], { env: { ...process.env, TMPDIR: folder } });

  for (const [name, make] of Object.entries(HANGS)) {
    test.each(["SIGINT", "SIGKILL"])(`by ${name}, after %s`, async (signal) => {
      const [folder, ready] = [scratch(), join(scratch(), "ready")];
      const run = start(tile(make(ready)), folder);
      await expect.poll(() => existsSync(ready), { timeout: 60_000 }).toBe(true);
      expect(readdirSync(folder)).toHaveLength(1);
      expect(processesUnder(folder).length).toBeGreaterThanOrEqual(3);
      run.kill(signal);
      expect((await once(run, "exit"))[1]).toBe(signal);
      await nothingLeftIn(folder);
    });
  }

  test.each([
    ...Object.entries(HANGS),
    ["a module that spins as it loads", () => moduleFile("for (;;);")],
    ["a module that never answers", () => solverFile("await new Promise(() => {})")],
  ])("by %s, after --timeout", async (_, make) => {
    const folder = scratch();
    const args = tile(make(join(scratch(), "ready")), "--timeout", "0.5");
    const { code, json } = wangkit(args, { env: { ...process.env, TMPDIR: folder } });
    expect([code, json.status]).toEqual([3, "unknown"]);
    await nothingLeftIn(folder);
  });

  test.skipIf(lacks("cadical"))("by a run that succeeds", async () => {
    const folder = scratch();
    expect(wangkit(tile("dimacs:cadical"), { env: { ...process.env, TMPDIR: folder } }).json.status).toBe("sat");
    await nothingLeftIn(folder);
  });
});

describe("a built-in backend", () => {
  const endless = { width: 89, height: 89, torus: true };

  test.concurrent.each(["native", "dancing-links", "logic-solver", "highs"])(
    "%s stops at the deadline",
    async (name) => {
      const search = { solver: await resolveSolver(name), limits: { deadline: Date.now() + 400 } };
      expect(await findTiling(jeandelRao, endless, search)).toEqual({
        status: "unknown",
        reason: "time limit reached",
      });
    },
  );

  test("stops at a signal, and the instance then answers again", async () => {
    const instance = await openChecked(await resolveSolver("dancing-links"), tilingProblem(jeandelRao, endless));
    expect(await instance.solve([], { signal: AbortSignal.timeout(300) })).toEqual({
      status: "unknown",
      reason: "interrupted",
    });
    const clash = [0, 1].map((tile) => ({ x: 0, y: 0, tile }));
    expect(await instance.solve(clash, { deadline: Date.now() + 60_000 })).toEqual({ status: "unsat" });
    instance.close();
  });

  test("logic-solver fails, silently and every time, when its heap is full", async () => {
    const log = vi.spyOn(console, "log");
    const instance = await logicSolver("pairwise").open(tilingProblem(z, { width: 70, height: 70 }));
    for (let i = 0; i < 2; i++) await expect(instance.solve([])).rejects.toThrow(/heap is full/);
    expect(log).not.toHaveBeenCalled();
  });

  test("logic-solver keeps answering after it has loaded its formula anew", async () => {
    const instance = await logicSolver().open({
      tiles: [
        [0, 0, 1, 0],
        [1, 0, 0, 0],
      ],
      width: 2,
      height: 1,
      torus: false,
    });
    for (let i = 0; i < 5010; i++) {
      const { status } = await instance.solve([
        { x: 0, y: 0, tile: 0 },
        { x: 1, y: 0, tile: i % 2 },
      ]);
      expect(status).toBe(i % 2 ? "sat" : "unsat");
    }
  });
});
