import { expect, test } from "vitest";
import { catalogSystem } from "../../src/catalog/systems.js";
import * as torus from "../../src/torus/index.js";
import { generatedLattice, inLattice } from "../../src/torus/lattice.js";
import { complement, cross, halfPlane, minus, plus, samePoint, scaling } from "../../src/torus/plane.js";
import { convexHull, innerPoint, placeIn, polygonsOverlap } from "../../src/torus/polygon.js";
import { applyMorphism, subwordsOf } from "../../src/words/index.js";
import { seeded } from "../support.js";
import { field, isValid, point, points, zTorus } from "./support.js";

const range = (n) => [...Array(n).keys()];
const random = seeded(21);
// Few values, so that vertices often fall on lines.
const number = () =>
  field.rational(random(7) - 3, 1 + random(2)).add(field.generator.mul(field.rational(random(3) - 1)));
const vector = () => [number(), number()];
const shape = () => convexHull(range(5).map(vector)) ?? shape();
const basis = () => ((pair) => (cross(...pair).sign() === 0 ? basis() : pair))([vector(), vector()]);
const half = () => halfPlane(...basis()[0], number());
const area = (polygon) => (polygon ? torus.polygonArea(polygon) : field.zero);
const areas = (partition) => torus.atomAreas(partition).map(String);
const generic = () => [field.rational(1 + random(600), 1009), field.rational(1 + random(300), 1013)];
const jeandelRao = catalogSystem("jeandel-rao-torus");

test("clipping, intersecting and mapping polygons keep areas", () => {
  for (const _ of range(200)) {
    const [p, q, h, linear] = [shape(), shape(), half(), basis()];
    const parts = [h, complement(h)].map((side) => torus.clipPolygon(p, side));
    expect(area(parts[0]).add(area(parts[1])).equals(area(p))).toBe(true);
    for (const part of parts.filter(Boolean))
      expect(convexHull(part.vertices).vertices).toHaveLength(part.vertices.length);
    const both = torus.intersectPolygons(p, q);
    expect([area(both).equals(area(torus.intersectPolygons(q, p))), polygonsOverlap(p, q)]).toEqual([true, !!both]);
    const probe = plus(vector(), generic());
    expect(!!both && placeIn(both, probe) < 0).toBe(placeIn(p, probe) < 0 && placeIn(q, probe) < 0);
    const [mapped] = torus.mapPartition([{ label: 0, polygon: p }], { linear, translation: vector() });
    const factor = cross(...linear);
    expect(area(mapped.polygon).equals(area(p).mul(factor.sign() > 0 ? factor : factor.neg()))).toBe(true);
  }
});

test("cutting, refining, merging and exchanging partitions keep areas", () => {
  for (const _ of range(15)) {
    const exchange = torus.rotationExchange(zTorus.lattice, vector());
    const moved = torus.exchangePartition(exchange, zTorus.partition);
    expect(areas(moved)).toEqual(areas(zTorus.partition));
    const { partition, pairs } = torus.refinePartitions(zTorus.partition, moved);
    for (const [side, original] of [zTorus.partition, moved].entries()) {
      const merged = torus.mergeAtoms(
        partition,
        pairs.map((pair) => pair[side]),
      );
      expect([...torus.findRelabelling(merged, original)].every(([a, b]) => a === b)).toBe(true);
    }
    const h = half();
    const parts = [h, complement(h)].flatMap((side) => torus.cutPartition(moved, side));
    expect(areas(parts)).toEqual(areas(moved));
  }
});

test("rotations on any lattice are exchanges, with the expected inverse and product", () => {
  for (const _ of range(30)) {
    const [lattice, u, v] = [basis(), vector(), vector()];
    const [first, second, both] = [u, v, plus(u, v)].map((step) => torus.rotationExchange(lattice, step));
    const moves = (exchange) => exchange.map(({ translation, polygon }) => `${translation}: ${area(polygon)}`);
    expect(first.length).toBeLessThanOrEqual(4);
    expect(moves(torus.composeExchanges(first, second))).toEqual(moves(both));
    expect(moves(torus.composeExchanges(torus.invertExchange(first), first))).toEqual([
      `0,0: ${torus.partitionArea(first)}`,
    ]);
    const start = innerPoint(first[0].polygon);
    expect(inLattice(lattice, minus(torus.exchangePoint(first, start), plus(start, u)))).toBe(true);
  }
});

/** Step by step, through the exchanges: nothing of `orbitWord` is in it. */
function walk({ partition, exchanges }, start, [width, height]) {
  const run = (from, exchange, n) =>
    range(n - 1).reduce((all) => [...all, torus.exchangePoint(exchange, all.at(-1))], [from]);
  return run(start, exchanges[0], width).map((foot) =>
    run(foot, exchanges[1], height).map((p) => torus.codePoint(partition, p)),
  );
}

test.each([
  ["z-torus", "y <= phi^-1"],
  ["z-torus", "x <= 0.7"],
  ["z-torus", "y <= 1/3"],
  ["jeandel-rao-torus", "y <= 1"],
  ["metallic-3-torus", "y <= 1/beta"],
])("in %s on %s, an orbit's word is the image of the induced orbit's word", (name, text) => {
  const start = catalogSystem(name);
  const { coding, substitution } = torus.induce(start, torus.parseWindow(text, start.field));
  for (const _ of range(4)) {
    const origin = generic();
    const image = applyMorphism(substitution, walk(coding, origin, [7, 7]));
    expect(torus.orbitWord(start, origin, [image.length, image[0].length])).toEqual(image);
  }
  const covered = torus.atomAreas(coding.partition).map((a, b) => a.mul(field.rational(substitution[b].flat().length)));
  expect(String(covered.reduce((a, b) => a.add(b)))).toBe(String(torus.partitionArea(start.partition)));
});

test("a long orbit is a valid tiling that shows the whole language", () => {
  const word = torus.orbitWord(jeandelRao, point("-1000.1, 10^30/7"), [200, 200]);
  expect(isValid(torus.codingTiles(jeandelRao), word)).toBe(true);
  expect(subwordsOf([word], [3, 2])).toEqual(torus.codingLanguage(jeandelRao, [3, 2]));
});

test("an orbit that passes within 10^-40 of a boundary is coded exactly", () => {
  for (const [sign, label] of [
    ["-", 13],
    ["+", 14],
  ]) {
    const start = point(`phi^-2/2 - 70*phi^-2, phi^-2/2 ${sign} 10^-40`);
    expect(torus.orbitWord(zTorus, start, [71, 1])[70]).toEqual([label]);
  }
  expect(() => torus.orbitWord(zTorus, point("phi^-2/2, phi^-2/2"), [1, 1])).toThrow("boundary of the atoms 13, 14");
  expect(() => torus.orbitWord(zTorus, point("-3*phi^-2, 1/7"), [9, 2])).toThrow(/at step \(2, 0\).*no code/);
  expect(() => torus.orbitWord(zTorus, point("0, 1/7"), [1, 1])).toThrow("no code");
});

test("a change of basis shears the orbits, and a rescaling keeps them", () => {
  const origin = generic();
  const word = torus.orbitWord(jeandelRao, origin, [12, 6]);
  const sheared = walk(
    torus.changeBasis(jeandelRao, [
      [1, 0],
      [1, 1],
    ]),
    origin,
    [6, 6],
  );
  expect(sheared).toEqual(range(6).map((x) => range(6).map((y) => word[x + y][y])));
  const rescaled = torus.rescaleCoding(jeandelRao, scaling(field.rational(-2), point("1,1")));
  expect(walk(rescaled, minus(point("1,1"), plus(origin, origin)), [12, 6])).toEqual(word);
});

test("the map back is found for any scaling, translation and relabelling", () => {
  for (const start of [zTorus, jeandelRao]) {
    for (const _ of range(4)) {
      const map = scaling(cross(...basis()), vector());
      const labels = range(16).map((a) => (a * 7 + 3) % 16);
      // A turn of the torus cuts the atoms into other pieces.
      const domain = start.exchanges[0].map(({ polygon }) => polygon);
      const turned = torus.exchangePartition(torus.rotationExchange(start.lattice, vector(), domain), start.partition);
      const other = torus.asSystem(torus.rescaleCoding({ ...start, partition: torus.mergeAtoms(turned, labels) }, map));
      expect([...torus.findSimilarity(other, start).labels.values()]).toEqual(
        labels.slice(0, start === zTorus ? 16 : 11),
      );
    }
  }
});

test("the lattice that vectors generate", () => {
  const lattice = generatedLattice(points("6,0; 0,0; 4,2*phi; 10,0; 0,3*phi"));
  expect(["2,0", "0,phi", "1,0"].map((text) => inLattice(lattice, point(text)))).toEqual([true, true, false]);
  expect(samePoint([cross(...lattice).mul(cross(...lattice)), field.zero], point("4*phi^2,0"))).toBe(true);
  expect([generatedLattice(points("1,0; phi,0; 0,1")), generatedLattice(points("1,1; 2,2"))]).toEqual([null, null]);
});
