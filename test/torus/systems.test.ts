import { expect, test } from "vitest";
import * as torus from "../../src/torus/index.js";
import { GOLDEN, HALVES, point, points, polygon, system, zTorus } from "./support.js";

const box = (x0, y0, x1, y1) => `${x0},${y0}; ${x1},${y0}; ${x1},${y1}; ${x0},${y1}`;
const BANDS = [
  [0, box(0, 0, 1, "1/3")],
  [1, box(0, "1/3", 1, 1)],
];
const CHEQUERS = [
  [0, box(0, 0, 0.5, 0.5)],
  [0, box(0.5, 0.5, 1, 1)],
  [1, box(0.5, 0, 1, 0.5)],
  [1, box(0, 0.5, 0.5, 1)],
];

test.each([
  [GOLDEN, HALVES, true, true, true],
  ["phi,phi; 1/2,0", HALVES, false, false, null],
  ["phi,0; 0,1/2", HALVES, false, false, null],
  ["1/3,0; 0,1/2", HALVES, false, false, false],
  ["phi,2*phi; 3*phi,1/2", HALVES, true, true, true],
  [GOLDEN, BANDS, true, true, false],
  [GOLDEN, CHEQUERS, true, true, false],
  [GOLDEN, CHEQUERS.with(0, [2, CHEQUERS[0][1]]), true, true, true],
  [GOLDEN, [[0, box(0, 0, 1, 1)]], true, true, false],
])("minimal, free, symbolic representation: case %#", (rotation, pieces, minimal, free, symbolicRepresentation) => {
  expect(torus.analyzeSystem(system(rotation, pieces))).toMatchObject({ minimal, free, symbolicRepresentation });
});

test("a seam inside an atom has no slope, and a point on it has a code", () => {
  const bands = system(GOLDEN, [[0, "0,0; 1,0; 1,1/3"], [0, "0,0; 1,1/3; 0,1/3"], BANDS[1]]);
  expect(torus.analyzeSystem(bands).slopes.map(String)).toEqual(["0"]);
  expect(["1/2,1/6", "0,1/2"].map((text) => torus.orbitWord(bands, point(text), [1, 1]))).toEqual([[[0]], [[1]]]);
});

test("the domain need not be convex, nor in one piece, nor the basis short", () => {
  const scattered = system(GOLDEN, [HALVES[0], [1, "5,-3; 6,-2; 5,-2"]], "1,0; 1000000,1");
  const plain = system(GOLDEN, HALVES);
  expect(torus.codingLanguage(scattered, [3, 3])).toEqual(torus.codingLanguage(plain, [3, 3]));
  expect(torus.orbitWord(scattered, point("1/7,1/3"), [9, 9])).toEqual(
    torus.orbitWord(plain, point("1/7,1/3"), [9, 9]),
  );
  expect(torus.findSimilarity(scattered, plain).labels.size).toBe(2);
});

test("segments: a region wraps around the torus, and a loose end cuts nothing", () => {
  const atoms = (...texts) =>
    torus.atomAreas(torus.partitionFromSegments(zTorus.lattice, texts.map(points))).map(String);
  expect(atoms("0,0; 1/2,1/2")).toEqual(["1"]);
  expect(atoms("0,1/4; 1,1/4", "0,1/2; 1,1/2").sort()).toEqual(["1/4", "3/4"]);
  expect(atoms("0,1/4; 1,1/4", "0,1/2; 0.9,1/2")).toEqual(["1"]);
  expect(atoms("-1/4,-1/4; 1/4,-1/4", "1/4,-1/4; 0,1/4", "0,1/4; -1/4,-1/4").sort()).toEqual(["1/8", "7/8"]);
});

test("labels need not start at 0", () => {
  const shifted = torus.createSystem({
    ...zTorus,
    partition: zTorus.partition.map((p) => ({ ...p, label: p.label + 1 })),
  });
  expect(torus.codingLanguage(shifted, [1, 1]).flat(2)).toEqual(zTorus.partition.map(({ label }) => label + 1));
  const { selfSimilarity } = torus.induceChain(shifted, ["y <= 1/phi", "x <= 1/phi"]);
  expect(selfSimilarity.slice(0, 4)).toEqual([[[0]], [[15]], [[14]], [[13], [11]]]);
});

test("no map back when there is none, and no self-similarity through a shear", () => {
  expect(torus.induceChain(zTorus, ["y <= 1/phi"])).toMatchObject({ mapBack: null, selfSimilarity: null });
  expect(torus.induceChain(zTorus, ["y <= 1/2"]).system).toBeNull();
  expect(torus.findSimilarity(system(GOLDEN, HALVES), system(GOLDEN, CHEQUERS))).toBeNull();
  expect(torus.findSimilarity(system(GOLDEN, HALVES), system("phi^-2,0; 0,phi/2", HALVES))).toBeNull();
  const sheared = torus.induceChain(zTorus, ["e2 := e1 + e2", "e2 := e2 - e1"]);
  expect([sheared.mapBack !== null, sheared.selfSimilarity]).toEqual([true, null]);
});

test("partitions that differ are told apart", () => {
  const [halves, chequers] = [HALVES, CHEQUERS].map((pieces) => system(GOLDEN, pieces).partition);
  expect(torus.findRelabelling(halves, chequers)).toBeNull();
  expect(torus.findRelabelling(halves.slice(1), halves)).toBeNull();
  expect(torus.findRelabelling(halves, torus.mergeAtoms(halves, [0, 0]))).toBeNull();
});

const inducing = (start, text, options) => () => torus.induceChain(start, [text], options);

test.each([
  [() => system(GOLDEN, [HALVES[0]]), "gap of area 1/2"],
  [() => system(GOLDEN, [HALVES[0], [1, "0,0; 1,0; 0,1"]]), "the atoms 0 and 1 overlap"],
  [() => system(GOLDEN, [HALVES[0], HALVES[0]]), "atom 0 overlaps itself"],
  [() => system(GOLDEN, [HALVES[0], [1, "1,0; 2,0; 2,1"]]), "the atoms 0 and 1 overlap on the torus"],
  [() => system(GOLDEN, [[0, box(0, 0, 2, 0.5)]]), "overlaps itself on the torus"],
  [() => system(GOLDEN, HALVES, "1,1; 2,2"), "parallel"],
  [() => system(GOLDEN, [HALVES[0], [1, "900,900; 901,901; 900,901"]]), "spreads over"],
  [() => polygon("0,0; 2,0; 1,1/2; 1,2"), "not convex at (1, 1/2)"],
  [() => polygon("0,0; 1,1; 2,2"), "not on one line"],
  [inducing(zTorus, "x + y <= 1"), "not Cartesian"],
  [inducing(zTorus, "y <= 1/2 + x/100"), "not Cartesian"],
  [inducing(system("phi,phi; 0,phi", HALVES), "y <= 1/2"), "not Cartesian"],
  [inducing(system("0,1/2; 1/3,1/2", HALVES), "y <= 1/2"), "returns at (1, 1)"],
  [inducing(system("phi,0; 0,1/2", HALVES), "y <= 1/4"), "area 1/2 never reach it"],
  [inducing(zTorus, "y <= 1/5000"), "past the limit of 1000"],
  [inducing(zTorus, "y <= 1/3", { maxReturn: 2 }), "past the limit of 2"],
  [inducing(zTorus, "y <= 0"), "no part of the domain"],
  [inducing(zTorus, "e2 := 2*e2"), "determinant"],
])("a clear error %#", (run, message) => expect(run).toThrow(message));
