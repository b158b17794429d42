// The values that sections 2 and 3 of the paper and their solutions print.
import { expect, test } from "vitest";
import { catalogMorphism } from "../../src/catalog/entries.js";
import * as words from "../../src/words/index.js";
import { reference } from "../support.js";

const z = reference("z");
const phi = catalogMorphism("phi");
/** From a matrix as the paper prints it, such as "6 1 / 11 8". */
const matrix = (text) => {
  const rows = text
    .split("/")
    .map((row) => row.trim().split(/\s+/).map(Number))
    .reverse();
  return rows[0].map((_, x) => rows.map((row) => row[x]));
};
const pairs = (text) =>
  text
    .trim()
    .split(/\s+/)
    .map((pair) => pair.split(",").map(Number));

test("concatenation", () => {
  const [u, v] = [matrix("4 5 / 10 5"), matrix("3 10 / 9 9 / 0 0")];
  const tall = words.concatenateWords(u, v, 2);
  expect(tall).toEqual(matrix("3 10 / 9 9 / 0 0 / 4 5 / 10 5"));
  expect(words.concatenateWords(v, u, 2)).toEqual(matrix("4 5 / 10 5 / 3 10 / 9 9 / 0 0"));
  expect(words.concatenateWords(matrix("2 8 7 / 7 3 9 / 1 1 0 / 6 6 7 / 7 4 3"), tall, 1)).toEqual(
    matrix("2 8 7 3 10 / 7 3 9 9 9 / 1 1 0 0 0 / 6 6 7 4 5 / 7 4 3 10 5"),
  );
  expect(() => words.concatenateWords(u, v, 1)).toThrow("heights 2 and 3");
});

test("the Fibonacci word of the introduction", () => {
  const fibonacci = [[[0], [1]], [[0]]];
  const spell = (word) => word.map(([letter]) => "ab"[letter]).join("");
  expect(spell(words.iterateMorphism(fibonacci, [[0]], 5))).toBe("abaababaabaab");
  expect(words.morphismLanguage(fibonacci, [3, 1]).map(spell)).toEqual(["aab", "aba", "baa", "bab"]);
  for (const n of [1, 2, 9, 40]) expect(words.morphismLanguage(fibonacci, [n, 1])).toHaveLength(n + 1);
  expect(words.isExpansive(fibonacci)).toBe(false);
});

test("the chequerboard has two patterns of each shape", () => {
  const board = matrix("0 1 0 / 1 0 1 / 0 1 0");
  const morphism = [board, board.map((column) => column.map((letter) => 1 - letter))];
  for (const shape of [
    [1, 1],
    [2, 3],
    [7, 6],
  ])
    expect(words.morphismLanguage(morphism, shape)).toHaveLength(2);
});

test("images under Φ, and one that is undefined", () => {
  expect(phi).toEqual(z.phi);
  expect(words.applyMorphism(phi, [[11]])).toEqual(matrix("6 1 / 12 10"));
  expect(words.applyMorphism(phi, matrix("13 7"))).toEqual(matrix("5 1 6 / 15 9 12"));
  expect(words.applyMorphism(phi, matrix("6 1 / 11 8"))).toEqual(matrix("12 7 13 / 6 1 3 / 12 10 14"));
  expect(() => words.applyMorphism(phi, matrix("6 / 10"))).toThrow(/of 6 has width 2 and that of 10 has width 1/);
  expect(() => words.applyMorphism(phi, matrix("0 7"))).toThrow(/of 7 has height 2 and that of 0 has height 1/);
});

test("Φ⁴(12), and the fixed points of Φ²", () => {
  expect(words.iterateMorphism(phi, [[12]], 4)).toEqual(
    pairs(`12,6,12,11,6,12,6,12 10,1,7,8,1,10,1,7 14,3,13,12,6,14,3,13 11,6,12,15,5,11,6,12
      8,1,10,9,1,8,1,7 12,6,14,12,6,12,2,13 10,1,7,10,1,7,0,7 14,3,13,14,3,13,3,13`),
  );
  expect(words.iterateMorphism(phi, [[12]], 2)[0][0]).toBe(12);
  const seed = matrix("8 12 / 1 6");
  const [x, y] = words.wordShape(words.iterateMorphism(phi, [[1]], 4));
  const grown = words.iterateMorphism(phi, seed, 4);
  expect(grown.slice(x - 1, x + 1).map((column) => column.slice(y - 1, y + 1))).toEqual(seed);
});

test("Φ is expansive and primitive", () => {
  expect(Math.min(...words.composeMorphisms(phi, phi).flatMap(words.wordShape))).toBe(2);
  expect([words.isExpansive(phi), words.isPrimitive(phi)]).toEqual([true, true]);
});

test("the 27 and 31 dominoes and the 45 patterns", () => {
  expect(words.morphismDominoes(phi, 1)).toEqual(z.dominoes["direction 1, radius 2"]);
  expect(words.morphismDominoes(phi, 2)).toEqual(z.dominoes["direction 2, radius 2"]);
  expect(
    [
      [2, 1],
      [1, 2],
      [3, 3],
    ].map((shape) => words.morphismLanguage(phi, shape).length),
  ).toEqual([27, 31, 86]);
  expect(words.morphismLanguage(phi, [2, 2])).toEqual(z.patterns2x2);
  expect(words.morphismLanguage(phi, [2, 2])).not.toContainEqual(matrix("1 2 / 9 12"));
});

test("the 96 seeds, and the 8 in the language", () => {
  const seeds = words.prolongableSeeds(phi);
  expect(seeds).toHaveLength(96);
  const rowsFromTheTop = (word) => [[word[0][1], word[1][1], word[0][0], word[1][0]]];
  const first = seeds.toSorted((a, b) => words.compareWords(rowsFromTheTop(a), rowsFromTheTop(b)))[0];
  expect(first).toEqual(matrix("8 11 / 1 4"));
  expect(z.patterns2x2).not.toContainEqual(matrix("8 11 / 1 4"));
  const printed = "8 12/1 6, 8 12/7 13, 9 11/8 12, 9 12/10 14, 13 11/2 4, 13 12/3 6, 14 11/6 5, 14 11/13 12";
  expect(words.analyzeMorphism(phi).seeds).toEqual(printed.split(",").map(matrix).sort(words.compareWords));
});

test("the printed recurrent vertices are those reachable from a cycle", () => {
  const reachable = (shape) => words.recurrentVertices(phi, shape, "from-cycle");
  expect(reachable("2x1").map((word) => word.flat())).toEqual(
    pairs(`1,2 1,4 1,5 1,6 2,4 2,5 2,6 3,2 3,4 3,5 3,6 6,4 6,5 6,6 7,12 7,13 7,14 8,11 8,12 8,13 8,14 9,11 9,12 9,15
      10,12 10,13 10,14 12,11 12,15 13,11 13,12 13,13 13,14 14,11 14,12 14,15`),
  );
  expect(reachable("1x2").map((word) => word.flat())).toEqual(
    pairs(`1,7 1,8 1,9 1,10 2,13 2,14 3,13 3,14 4,11 4,12 5,11 5,12 5,15 6,11 6,12 6,13 6,14 7,7 7,8 7,9 7,10 8,8 8,9
      10,8 10,9 11,11 11,15 12,11 12,12 12,15 13,11 13,12 13,13 13,14 14,11 14,12`),
  );
  expect(reachable("2x2")).toHaveLength(96);
  expect(["2x1", "1x2", "2x2"].map((shape) => words.recurrentVertices(phi, shape).length)).toEqual([30, 30, 96]);
});

test("markers and desubstitution from the dominoes of Φ: α and ξ", () => {
  const [columns, rows] = [1, 2].map((direction) => words.morphismMarkers(phi, direction));
  expect([columns, rows]).toEqual([[[0, 1, 7, 8, 9, 10]], [[0, 1, 2, 3, 4, 5, 6]]]);
  const fuse = (markers, d) => words.substitutionFromDominoes(words.morphismDominoes(phi, d), markers, d, "right");
  expect(fuse(rows[0], 2)).toEqual(z.chain[0].substitution);
  const xi = "2, 3, 6, 12, 13, 14, 2 0, 4 1, 5 1, 6 1, 11 8, 12 7, 12 10, 13 7, 14 7, 15 9";
  expect(fuse(columns[0], 1)).toEqual(xi.split(",").map(matrix));
});

test("α0·α1·α2 = Φ, and α2 has an inverse", () => {
  const [alpha0, alpha1] = z.chain.map((step) => step.substitution);
  expect(words.composeMorphisms(alpha0, alpha1, z.alpha2)).toEqual(phi);
  expect(words.composeMorphisms(phi, words.invertPermutation(z.alpha2))).toEqual(
    words.composeMorphisms(alpha0, alpha1),
  );
});
