import { expect, test } from "vitest";
import { PHI } from "../../src/catalog/morphisms.js";
import { strongComponents } from "../../src/words/digraph.js";
import * as words from "../../src/words/index.js";
import { smallLanguage } from "../../src/words/minimality.js";
import { reference, seeded } from "../support.js";

const range = (n) => [...Array(n).keys()];

/** A product of two random 1-dimensional substitutions, with a random third coordinate: its powers are defined. */
function randomMorphism(random) {
  const line = (n) => range(n).map(() => range(1 + random(2)).map(() => random(n)));
  const [rows, columns, extra] = [line(1 + random(2)), line(1 + random(2)), 1 + random(2)];
  const letter = (a, b) => (a * columns.length + b) * extra + random(extra);
  return rows.flatMap((row) =>
    columns.flatMap((column) => range(extra).map(() => row.map((a) => column.map((b) => letter(a, b))))),
  );
}

const SAMPLES = range(120).map((seed) => randomMorphism(seeded(seed)));

function powers(morphism, count) {
  const found = [morphism.map((_, a) => [[a]])];
  while (found.length <= count) found.push(found.at(-1).map((word) => words.applyMorphism(morphism, word)));
  return found;
}

test("the language holds the subwords of the powers, and is closed under taking images", () => {
  for (const morphism of SAMPLES.slice(0, 60)) {
    const images = powers(morphism, 5).flat();
    for (const shape of [
      [1, 1],
      [2, 2],
      [3, 2],
      [1, 4],
      [5, 4],
    ]) {
      const language = words.morphismLanguage(morphism, shape);
      const keys = new Set(language.map(String));
      const next = language.map((word) => words.applyMorphism(morphism, word));
      expect(words.subwordsOf([...images, ...next], shape).filter((word) => !keys.has(String(word)))).toEqual([]);
    }
    const small = smallLanguage(morphism);
    expect(Object.values(small)).toEqual(
      [
        [2, 1],
        [1, 2],
        [2, 2],
      ].map((s) => words.morphismLanguage(morphism, s)),
    );
  }
});

test("the language of Φ holds nothing but the subwords of a large power", () => {
  const large = words.iterateMorphism(PHI, [[12]], 11);
  for (const shape of [
    [4, 3],
    [1, 7],
    [5, 5],
  ]) {
    expect(words.morphismLanguage(PHI, shape)).toEqual(words.subwordsOf([large], shape));
  }
});

test("expansive, primitive and interior letters agree with their definitions", () => {
  const seen = new Set();
  for (const morphism of SAMPLES) {
    const all = powers(morphism, 6);
    const expansive = all[6].every((word) => Math.min(...words.wordShape(word)) >= 2);
    let reached = morphism.map((_, a) => new Set([a]));
    for (const _ of range(64)) reached = reached.map((set) => new Set([...set].flatMap((a) => morphism[a].flat())));
    const primitive = reached.every((set) => set.size === morphism.length);
    expect([words.isExpansive(morphism), words.isPrimitive(morphism)]).toEqual([expansive, primitive]);
    seen.add(`${expansive} ${primitive}`);
    const inside = (word, b) => word.slice(1, -1).some((column) => column.slice(1, -1).includes(b));
    const interior = range(morphism.length).filter((b) => all.some((power) => inside(power[b], b)));
    expect(words.interiorLetters(morphism)).toEqual(expect.arrayContaining(interior));
  }
  expect(seen.size).toBe(4);
});

test("a letter that stays in a corner or on a side is not interior", () => {
  const plain = [
    [1, 1],
    [1, 1],
  ];
  for (const image of [
    [
      [0, 1],
      [1, 1],
    ],
    [
      [0, 1],
      [0, 1],
    ],
  ])
    expect(words.interiorLetters([image, plain])).toEqual([1]);
  expect(
    words.interiorLetters([
      [
        [0, 1],
        [1, 0],
      ],
      plain,
    ]),
  ).toEqual([0, 1]);
  expect(
    words.morphismLanguage(
      [
        [
          [0, 1],
          [1, 1],
        ],
        plain,
      ],
      [2, 2],
      [1],
    ),
  ).toEqual([plain]);
});

test("growing in both directions somewhere is not expansive, nor is a morphism whose square is undefined", () => {
  expect(words.isExpansive([...PHI, [[16]]])).toBe(false);
  const broken = [
    [
      [0, 1],
      [1, 0],
    ],
    [
      [0, 0],
      [0, 0],
      [0, 0],
    ],
  ];
  expect([words.isExpansive(broken), words.isPrimitive(broken), words.isExpansive([])]).toEqual([false, false, false]);
  expect(() => words.morphismLanguage(broken, [1, 1])).toThrow(/undefined: . stands above/);
});

test("strong components are the classes of mutual reachability", () => {
  const random = seeded(5);
  for (const _ of range(200)) {
    const graph = range(8).map(() => range(random(3)).map(() => random(8)));
    const reach = graph.map((_, v) => new Set([v]));
    for (const set of reach) for (const v of set) for (const w of graph[v]) set.add(w);
    const expected = range(8).map((v) =>
      range(8)
        .filter((w) => reach[v].has(w) && reach[w].has(v))
        .join(),
    );
    expect(
      strongComponents(graph)
        .map((c) => c.sort().join())
        .sort(),
    ).toEqual([...new Set(expected)].sort());
  }
});

test("the seeds are the vertices on the cycles of the whole 2×2 graph", () => {
  for (const morphism of [PHI, ...SAMPLES.slice(0, 30)]) {
    const { vertices, successors } = words.recurrenceGraph(morphism, "2x2");
    let alive = range(vertices.length);
    for (const _ of range(20)) alive = [...new Set(alive.map((v) => successors[v][0]))];
    expect(words.prolongableSeeds(morphism)).toEqual(alive.sort((a, b) => a - b).map((v) => vertices[v]));
  }
});

test("the criterion passes on the language and on patterns that die out, and not on a foreign seed", () => {
  const language = smallLanguage(PHI);
  const verdict = (shape, word) => words.minimalityCriterion(PHI, { ...language, [shape]: [...language[shape], word] });
  expect(words.minimalityCriterion(PHI, language)).toEqual({ verdict: "minimal" });
  expect(verdict("1x2", [[1, 0]]).verdict).toBe("minimal");
  expect(
    verdict("2x2", [
      [1, 8],
      [4, 11],
    ]),
  ).toMatchObject({
    verdict: "unknown",
    obstacles: [
      [
        [1, 8],
        [4, 11],
      ],
    ],
  });
  expect(verdict("2x1", [[6], [6]]).verdict).toBe("unknown");
  expect(
    words.minimalityCriterion(
      [
        ...PHI,
        [
          [16, 16],
          [16, 16],
        ],
      ],
      language,
    ).reason,
  ).toMatch("not primitive");
  expect(() => verdict("2x1", [[1, 7]])).toThrow("is not 2x1");
});

test("a fault line that is no vertex of the graph stops the criterion", () => {
  const stripes = [
    [
      [0, 1],
      [0, 1],
    ],
    [
      [1, 0],
      [1, 0],
    ],
  ];
  const language = smallLanguage(stripes);
  const faulty = { ...language, "2x1": [...language["2x1"], [[0], [1]], [[1], [0]]] };
  expect(words.minimalityCriterion(stripes, language).verdict).toBe("minimal");
  expect(words.minimalityCriterion(stripes, faulty).reason).toMatch("not a vertex");
});

test("Φ grows by the golden mean, and its frequencies are the areas of the atoms", () => {
  const { rates, exactFrequencies } = words.morphismGrowth(PHI);
  expect(Object.values(rates).map((rate) => rate.polynomial)).toEqual(["x^2 - x - 1", "x^2 - x - 1", "x^2 - 3*x + 1"]);
  // lambda = phi + 1
  const inPhi = exactFrequencies.map((value) => {
    const [, b] = value.coefficients();
    return String(value.add(b)).replace("lambda", "phi");
  });
  expect(inPhi).toEqual(reference("z").areas);
  expect(words.incidenceMatrix(PHI)[1]).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 0]);
});

test("rational, cubic and reducible growth", () => {
  const row = (...letters) => letters.map((letter) => [letter]);
  const doubling = words.morphismGrowth([row(0, 1), row(0, 0)]);
  expect([doubling.rates.area.polynomial, doubling.exactFrequencies.join()]).toEqual(["x - 2", "2/3,1/3"]);
  const tribonacci = words.morphismGrowth([row(0, 1), row(0, 2), row(0)]);
  expect(tribonacci.rates.horizontal.value).toBeCloseTo(1.839286755214, 10);
  expect(tribonacci.frequencies[0]).toBeCloseTo(1 / 1.839286755214, 10);
  expect([tribonacci.rates.area.polynomial, tribonacci.exactFrequencies]).toEqual([null, null]);
  expect(words.morphismGrowth([row(0, 1), row(1, 1, 1)])).toMatchObject({
    rates: { area: { value: 3 } },
    frequencies: null,
  });
});

test.each([
  [() => words.applyMorphism(PHI, [[16]]), "letters are 0 to 15"],
  [() => words.applyMorphism(PHI, [[1], [1, 2]]), "same height"],
  [() => words.applyMorphism(PHI, []), "list of columns"],
  [() => words.applyMorphism(PHI, [[0.5]]), "whole numbers"],
  [() => words.iterateMorphism(PHI, [[12]], 100), "after 18 steps"],
  [() => words.iterateMorphism([[[1]]], [[0]], 2), "holds the letter 1"],
  [() => words.invertPermutation(PHI), "not a single letter"],
  [() => words.invertPermutation([[[0]], [[0]]]), "0 and 1 both"],
  [() => words.morphismLanguage(PHI, [0, 1]), "a shape is"],
  [() => words.morphismLanguage(PHI, [9000, 9000]), "past the limit"],
])("bad input %#", (run, message) => expect(run).toThrow(message));
