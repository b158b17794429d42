import { expect, test } from "vitest";
import { resolveSolver } from "../../solvers/registry.js";
import { InputError } from "../../src/errors.js";
import { scratch, wangkit } from "../support.js";
import { scriptFile, solverFile } from "./backends.js";

test.each([
  ["glucose", undefined, /unknown solver "glucose"; use native, /],
  ["constructor", undefined, /unknown solver/],
  ["dimacs:", undefined, /needs a SAT program/],
  ["dimacs:no-such-program -q", undefined, /"no-such-program" is not on PATH/],
  ["dimacs:./solvers", undefined, /not an executable file/],
  ["dimacs:sh 'open", undefined, /quote that is not closed/],
  ["./missing.mjs", undefined, /no solver module at \.\/missing\.mjs/],
  ["native", "edges", /takes no encoding/],
  ["dancing-links", "edges", /no encoding "edges"; use binary or unary/],
  ["dimacs:sh", "unary", /use edges or pairwise/],
  ["highs", "pairwise", /use balance/],
])("%s with the encoding %s is refused", async (spec, encoding, message) => {
  const refusal = await resolveSolver(spec, { encoding }).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.message).toMatch(message);
});

test.each(["dancing-links", "logic-solver", "highs"])("%s refuses a fixed cell out of range", async (name) => {
  const instance = await (await resolveSolver(name)).open({ tiles: [[0, 0, 0, 0]], width: 2, height: 2, torus: false });
  await expect(instance.solve([{ x: 0, y: 2, tile: 0 }])).rejects.toThrow(/outside/);
  await expect(instance.solve([{ x: 0, y: 0, tile: 1 }])).rejects.toThrow(/out of range/);
  instance.close();
});

test("wangkit solvers finds programs on PATH, and only there", () => {
  const available = (PATH) =>
    wangkit("solvers --json", { env: { PATH } })
      .json.solvers.filter((entry) => entry.available)
      .map(({ name }) => name);
  const builtIn = ["native", "dancing-links", "logic-solver", "highs"];
  expect(available(scratch())).toEqual(builtIn);
  expect(available(scriptFile("", "picosat").replace(/picosat$/, ""))).toEqual([...builtIn, "dimacs:picosat"]);
});

test("wangkit solvers --check says yes or no", () => {
  expect(wangkit("solvers --check dancing-links --encoding unary --json")).toMatchObject({
    code: 0,
    json: { passed: true },
  });
  const { code, stdout } = wangkit(["solvers", "--check", solverFile(`return { status: "unsat" }`)]);
  expect(code).toBe(1);
  expect(stdout).toMatch(/ok +no tiles\nFAILED +one tile: it answered unsat, and the answer is sat; problem \{"tiles"/);
});
