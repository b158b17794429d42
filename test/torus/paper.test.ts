// The values that section 5 of the paper and its solutions print, and those of the reference files.
import { expect, test } from "vitest";
import { JEANDEL_RAO_STEPS } from "../../src/bench/induction-cases.js";
import { catalogSystem, catalogTileSet } from "../../src/catalog/index.js";
import * as torus from "../../src/torus/index.js";
import { pointText } from "../../src/torus/plane.js";
import { affineMapText } from "../../src/torus/steps.js";
import { findEquivalence } from "../../src/wang/equivalence.js";
import { applyMorphism, isExpansive, isPrimitive, morphismLanguage } from "../../src/words/index.js";
import { reference } from "../support.js";
import { field, GOLDEN, HALVES, isValid, partitionOf, point, points, system, zTorus } from "./support.js";

const z = reference("z");
const window = (text) => torus.parseWindow(text, field);
const areas = (partition) => torus.atomAreas(partition).map(String);
const translations = (exchange) => exchange.map(({ translation }) => pointText(translation));
const isIdentity = (map) => map !== null && [...map].every(([a, b]) => a === b);

test.each(["z", "u", "jeandel-rao"])("the partition of %s, and the tiles that its dominoes define", (name) => {
  const found = catalogSystem(`${name}-torus`);
  expect(isIdentity(torus.findRelabelling(found.partition, partitionOf(reference(name).partition)))).toBe(true);
  const tiles = catalogTileSet(name);
  const dominoes = [
    [2, 1],
    [1, 2],
  ].flatMap((shape) => torus.codingLanguage(found, shape));
  const derived = torus.codingTiles(found);
  expect(dominoes.filter((word) => !isValid(tiles, word) || !isValid(derived, word))).toEqual([]);
  // Only 15 ever stands on U's tile 7, and only 7 under 15, so the derived tiles have a colour that U lacks.
  if (name === "u")
    expect([0, 1].map((side) => derived.filter((t) => t[1 + 2 * side] === derived[7][1]).length)).toEqual([1, 1]);
  else expect(findEquivalence(derived, tiles).tileMap).toEqual([...tiles.keys()]);
  expect(torus.analyzeSystem(found)).toMatchObject({ minimal: true, free: true, symbolicRepresentation: true });
});

test("seven segments define P_Z, and an eighth P_U", () => {
  const path = (text) => points(text).flatMap((p, i, all) => (i > 0 ? [[all[i - 1], p]] : []));
  const seven = ["1,phi^2; 0,phi^2; phi,0; phi,1", "1,1; 0,1; 1,0; 1,1", "phi^-2,2; 1+phi^-2,1"].flatMap(path);
  expect(seven).toHaveLength(7);
  const made = torus.partitionFromSegments(zTorus.lattice, seven);
  expect([made.length, torus.findRelabelling(made, zTorus.partition).size]).toEqual([16, 16]);
  const finer = torus.partitionFromSegments(zTorus.lattice, [...seven, ...path("phi^-2,0; phi^-2,1")]);
  expect(torus.findRelabelling(finer, catalogSystem("u-torus").partition).size).toBe(19);
});

test("areas and slopes", () => {
  const { areas, slopes } = torus.analyzeSystem(zTorus);
  expect(areas.map(String)).toEqual(z.areas);
  expect(slopes.map(String)).toEqual(["-phi", "-1", "0", "null"]);
  expect(torus.analyzeSystem(catalogSystem("jeandel-rao-torus")).slopes.map(String)).toEqual([
    "0",
    "phi",
    "phi + 1",
    "null",
  ]);
});

test("the 6×8 and 8×10 words", () => {
  expect(torus.orbitWord(zTorus, point(z.orbit.point.join()), [6, 8])).toEqual(z.orbit.word);
  expect(torus.orbitWord(zTorus, point(z.orbit8x10.point.join()), [8, 10])).toEqual(z.orbit8x10.word);
});

test("the language of the coding is that of Φ", () => {
  expect(torus.codingDominoes(zTorus, 1)).toEqual(z.dominoes["direction 1, radius 2"]);
  expect(torus.codingDominoes(zTorus, 2)).toEqual(z.dominoes["direction 2, radius 2"]);
  expect(torus.codingLanguage(zTorus, [2, 2])).toEqual(z.patterns2x2);
  for (const shape of [
    [1, 1],
    [3, 3],
    [7, 1],
    [5, 6],
  ]) {
    expect(torus.codingLanguage(zTorus, shape)).toEqual(morphismLanguage(z.phi, shape));
  }
});

test("the rotation and its first induction as exchanges of two rectangles", () => {
  expect(zTorus.exchanges.map(translations)).toEqual([
    ["(-phi + 2, 0)", "(-phi + 1, 0)"],
    ["(0, -phi + 2)", "(0, -phi + 1)"],
  ]);
  const { coding } = torus.induce(zTorus, window("y <= phi^-1"));
  expect(coding.exchanges.map(translations)).toEqual([
    ["(-phi + 2, 0)", "(-phi + 1, 0)"],
    ["(0, -phi + 2)", "(0, -2*phi + 3)"],
  ]);
  const rotation = { ...zTorus, lattice: points("1,0; 0,1/phi"), rotation: points("phi^-2,0; 0,-phi^-3") };
  const printed = torus.createSystem({ ...rotation, partition: coding.partition });
  expect(printed.exchanges.map(translations)).toEqual(coding.exchanges.map(translations));
  expect(affineMapText(torus.findSimilarity(torus.asSystem(coding), printed).map)).toBe("p -> p");
});

test("β0, β1 and β2, whose product is Φ", () => {
  const chain = torus.induceChain(zTorus, ["y <= phi^-1", "x <= phi^-1"]);
  expect(chain.substitutions).toEqual([z.induction.beta0, z.induction.beta1]);
  expect(chain.codings.map(({ partition }) => areas(partition))).toEqual([z.induction.areas1, z.induction.areas2]);
  expect(affineMapText(chain.mapBack.map)).toBe("p -> -phi*p + (1, 1)");
  expect(chain.mapBack.relabelling).toEqual(z.induction.beta2.flat(2));
  expect(chain.selfSimilarity).toEqual(z.phi);
  // The induced codings are the Wang shifts of V and W.
  for (const [i, coding] of chain.codings.entries()) {
    expect(isValid(z.chain[i].tiles, torus.orbitWord(torus.asSystem(coding), point("1/7,1/11"), [30, 30]))).toBe(true);
  }
});

test("both inductions on the triangle", () => {
  const exchange = torus.rotationExchange(zTorus.lattice, point("1/3,1/2"));
  const spelled = ({ words }) => words.map((word) => word.join("")).join(" ");
  const own = torus.induceExchange(exchange, window("x + y <= 1"));
  expect(spelled(own)).toBe("0 1 2 01 03 012 0121 012103");
  expect([own.exchange, torus.imagePartition(own.exchange)].map((p) => String(torus.partitionArea(p)))).toEqual([
    "1/2",
    "1/2",
  ]);
  const halves = system(GOLDEN, HALVES).partition;
  expect(spelled(torus.induceExchange(exchange, window("x + y <= 1"), halves))).toBe(
    "0 1 00 01 11 000 010 110 0101 1101 110100 110101",
  );
});

test("the Jeandel–Rao inductions, which end in U", () => {
  const steps = reference("jeandel-rao").induction;
  const texts = steps.map((step) => step.window ?? step.rescale ?? step.changeOfBasis);
  expect(JEANDEL_RAO_STEPS.map((text) => text.replace(", ", ","))).toEqual(texts);
  const chain = torus.induceChain(catalogSystem("jeandel-rao-torus"), texts);
  expect(chain.substitutions).toEqual(steps.flatMap((step) => (step.window ? [step.substitution] : [])));
  const next = torus.asSystem(chain.codings[texts.length - 3]);
  expect(
    torus.findSimilarity(torus.asSystem(chain.codings[texts.length - 4]), catalogSystem("u-torus")).labels.size,
  ).toBe(19);
  expect(torus.findSimilarity(next, catalogSystem("u-torus"))).toBeNull();
  expect(chain.selfSimilarity).toBeNull();
});

test("U is self-induced by the product of its chain", () => {
  const chain = torus.induceChain(catalogSystem("u-torus"), ["y <= phi^-1", "x <= phi^-1"]);
  expect(chain.substitutions).toEqual(reference("u").chain.map((step) => step.substitution));
  expect(isPrimitive(chain.selfSimilarity)).toBe(true);
});

test.each([1, 2, 3, 4, 5, 6])("metallic-%i-torus is self-induced, and valid patterns stay valid", (n) => {
  const [start, tiles] = [catalogSystem(`metallic-${n}-torus`), catalogTileSet(`metallic-${n}`)];
  expect(findEquivalence(torus.codingTiles(start), tiles).tileMap).toEqual([...tiles.keys()]);
  const { selfSimilarity, mapBack } = torus.induceChain(start, ["x <= 1/beta", "y <= 1/beta"]);
  expect(affineMapText(mapBack.map)).toMatch("p -> -beta*p");
  expect([isExpansive(selfSimilarity), isPrimitive(selfSimilarity)]).toEqual([true, true]);
  // A pattern is valid when its dominoes are, so every valid domino is enough.
  const dominoes = [...tiles.keys()].flatMap((u) => [...tiles.keys()].flatMap((v) => [[[u], [v]], [[u, v]]]));
  const valid = dominoes.filter((word) => isValid(tiles, word));
  expect(valid.length).toBeGreaterThan(2 * tiles.length);
  expect(valid.filter((word) => !isValid(tiles, applyMorphism(selfSimilarity, word)))).toEqual([]);
});
