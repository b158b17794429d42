// The encodings and their files, read back by plain code that shares nothing with them.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import loadHighs from "highs";
import { describe, expect, test } from "vitest";
import { encodeCnf, encodeExactCover, encodeProgram, writeDimacs, writeDlx, writeLp } from "../../encodings/index.js";
import { findFault } from "../../encodings/problem.js";
import { hasTiling } from "../../solvers/conformance/brute-force.js";
import { CORNER_TRIALS, randomTrials } from "../../solvers/conformance/trials.js";
import { logicSolver } from "../../solvers/logic-solver.js";
import { countTilings } from "../../src/wang/count.js";
import { tilingProblem } from "../../src/wang/question.js";
import { lacks, reference, scratch, seeded, wangkit } from "../support.js";

const z = reference("z").tiles;
const text = (pieces) => [...pieces].join("");
const range = (count) => [...Array(count).keys()];

function readClauses(file) {
  const [header, ...lines] = file
    .trim()
    .split("\n")
    .filter((line) => !line.startsWith("c "));
  const clauses = lines.map((line) => line.split(" ").map(Number).slice(0, -1));
  const [variables, count] = header.split(" ").slice(2).map(Number);
  expect(clauses).toHaveLength(count);
  expect(clauses.flat().every((literal) => literal !== 0 && Math.abs(literal) <= variables)).toBe(true);
  return clauses;
}

/** The literals that unit propagation sets, or null at a conflict. */
function propagate(clauses) {
  const set = new Set();
  for (let size = -1; size < set.size; ) {
    size = set.size;
    for (const clause of clauses) {
      const open = clause.filter((literal) => !set.has(-literal));
      if (open.length === 0) return null;
      if (open.length === 1) set.add(open[0]);
    }
  }
  return set;
}

/** The tiles that arc consistency leaves to each cell of a rectangle, or null if it empties one. */
function arcConsistent({ tiles, width, height }, fixed) {
  const left = range(width).map((x) =>
    range(height).map((y) =>
      range(tiles.length).filter((t) => fixed.every((f) => f.x !== x || f.y !== y || f.tile === t)),
    ),
  );
  const steps = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ];
  for (let size = Infinity; size > left.flat(2).length; ) {
    size = left.flat(2).length;
    for (const x of range(width)) {
      for (const y of range(height)) {
        left[x][y] = left[x][y].filter((t) =>
          steps.every(
            ([dx, dy], side) => left[x + dx]?.[y + dy]?.some((u) => tiles[u][side ^ 2] === tiles[t][side]) ?? true,
          ),
        );
      }
    }
  }
  return left.flat().some((cell) => cell.length === 0) ? null : left.flat();
}

function randomProblem(random, count, colors, width, height, torus = false) {
  return { tiles: range(count).map(() => range(4).map(() => random(colors))), width, height, torus };
}

describe("the edge CNF", () => {
  test("propagates exactly as arc consistency does, with few colours and with many", () => {
    const random = seeded(5);
    let consistent = 0;
    for (let round = 0; round < 60; round++) {
      const problem = round % 6 === 0 ? randomProblem(random, 90, 30, 2, 2) : randomProblem(random, 9, 3, 4, 3);
      const count = problem.tiles.length;
      const fixed = [{ x: 1, y: 1, tile: random(count) }];
      const cnf = encodeCnf(problem, "edges");
      const set = propagate(readClauses(text(writeDimacs(cnf, cnf.assumptions(fixed)))));
      const cells = range(problem.width * problem.height);
      const left = set && cells.map((cell) => range(count).filter((t) => !set.has(-(cell * count + t + 1))));
      expect(left).toEqual(arcConsistent(problem, fixed));
      if (left) consistent++;
    }
    expect(consistent).toBeGreaterThan(15);
  });

  test("agrees with brute force when there are too many colours for a clause a pair", async () => {
    const random = seeded(6);
    const seen = new Set();
    for (let round = 0; round < 4; round++) {
      const problem = randomProblem(random, 250, 26, 2, 2, round % 2 === 0);
      const instance = await logicSolver("edges").open(problem);
      for (const fixed of [[], ...range(4).map(() => [{ x: 0, y: 1, tile: random(250) }])]) {
        const { status, tiling } = await instance.solve(fixed);
        expect(status).toBe(hasTiling(problem, fixed) ? "sat" : "unsat");
        if (tiling) expect(findFault(problem, fixed, tiling)).toBeNull();
        seen.add(status);
      }
    }
    expect(seen.size).toBe(2);
  });
});

test("DIMACS longer than one piece reads back to the same literals", () => {
  const cnf = encodeCnf(tilingProblem(z, { width: 20, height: 20, torus: true }));
  const pieces = [...writeDimacs(cnf)];
  expect(pieces.length).toBeGreaterThan(4);
  expect(
    readClauses(pieces.join(""))
      .map((clause) => [...clause, 0])
      .join(),
  ).toBe(cnf.literals.join());
});

test.each(["binary", "unary"])("the DLX file of the %s encoding has one cover for each tiling", (encoding) => {
  const covers = (items, options) =>
    items.length === 0
      ? 1
      : options
          .filter((option) => option.includes(items[0]))
          .map((chosen) => {
            const free = (item) => !chosen.includes(item);
            return covers(
              items.filter(free),
              options.filter((option) => option.every(free)),
            );
          })
          .reduce((a, b) => a + b, 0);
  const stripes = ["aaaa", "abab", "baab", "aaba", "bbbb", "bbaa"].map((tile) => [...tile]);
  for (const [tiles, region] of [
    [z, { width: 3, height: 2 }],
    [z, { width: 3, height: 3, fixed: [{ x: 1, y: 1, tile: 12 }] }],
    [stripes, { width: 1, height: 3, torus: true }],
    [stripes, { width: 2, height: 2, torus: true }],
  ]) {
    const file = text(writeDlx(encodeExactCover(tilingProblem(tiles, region), encoding, region.fixed), ["a comment"]));
    const [items, ...options] = file
      .trim()
      .split("\n")
      .filter((line) => line[0] !== "|")
      .map((line) => line.split(" "));
    expect(covers(items, options)).toBe(Number(countTilings(tiles, region)));
  }
});

test("HiGHS reads each LP file, and finds it feasible exactly when there is a tiling", async () => {
  const highs = await loadHighs();
  for (const { problem, questions } of Object.values({
    ...CORNER_TRIALS,
    "random tori": randomTrials(3, 8)["random tori"],
  }).flat()) {
    for (const fixed of questions.slice(0, 2)) {
      const { Status } = highs.solve(text(writeLp(encodeProgram(problem), fixed, ["a comment"])), {
        output_flag: false,
      });
      expect(Status).toBe(hasTiling(problem, fixed) ? "Optimal" : "Infeasible");
    }
  }
});

describe("wangkit encode", () => {
  test.skipIf(lacks("cadical"))("writes a CNF whose model is a tiling, by the rule in its comment", () => {
    const file = join(scratch(), "z.cnf");
    expect(wangkit(`encode z --size 4x3 --fix 2,1=12 --format dimacs --out ${file} --json`).json).toMatchObject({
      file,
    });
    expect(readFileSync(file, "utf8")).toContain("(X*3 + Y)*16 + T + 1");
    const model = spawnSync("cadical", ["-q", file], { encoding: "utf8" }).stdout.split(/\s+/).map(Number);
    const tileAt = (x, y) => range(16).find((t) => model.includes((x * 3 + y) * 16 + t + 1));
    const tiling = range(4).map((x) => range(3).map((y) => tileAt(x, y)));
    expect(findFault(tilingProblem(z, { width: 4, height: 3 }), [{ x: 2, y: 1, tile: 12 }], tiling)).toBeNull();
  });

  test.each(["dimacs", "dlx", "lp"])("prints %s, or puts it in the JSON", (format) => {
    const { stdout } = wangkit(`encode z --size 2x2 --torus --format ${format}`);
    expect(stdout).toMatch(/^. wangkit formatVersion: 1\n/);
    expect(wangkit(`encode z --size 2x2 --torus --format ${format} --json`).json.content).toBe(stdout);
  });

  test.each([
    ["--size 2x2 --format dlx --encoding edges", /use binary or unary/],
    ["--size 2x2 --format lp --fix 2,0=1", /outside/],
    ["--size 4000x4000 --format dimacs", /past the limit/],
    ["--size 4000x4000 --format dlx", /past the limit/],
    ["--size 4000x4000 --format lp", /past the limit/],
  ])("refuses %s", (options, message) => {
    expect(wangkit(`encode z ${options}`)).toMatchObject({
      code: 2,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });
});
