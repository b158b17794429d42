import { expect, test } from "vitest";
import { morphismFromText, morphismToText } from "../../src/formats/index.js";
import { kindOfText } from "../../src/formats/kind.js";
import { wordFromText } from "../../src/formats/morphism.js";
import { reference } from "../support.js";

const { phi } = reference("z");
const rules = (arrow, join) => phi.map((image, letter) => `${letter}${arrow}${JSON.stringify(image)}`).join(join);

test.each([
  ["a dictionary", `{${rules(": ", ", ")}}`],
  ["what SageMath prints", `Substitution 2d: {${rules(": ", ",\n ")}}`],
  [
    "a SageMath session",
    `sage: from slabbe import Substitution2d\nsage: Phi = Substitution2d({${rules(": ", ",\n....: ")},})`,
  ],
  ["Mathematica", `phi = {${rules(" -> ", ", ").replaceAll("[", "{").replaceAll("]", "}")}}`],
  ["a JSON list", JSON.stringify(phi)],
  ["a JSON object", JSON.stringify({ substitution: phi })],
  ["the output of induce", JSON.stringify({ substitutions: [], selfSimilarity: phi })],
  ["keys out of order", `{${rules(": ", "\n").split("\n").reverse()}}`],
])("reads Φ from %s", (_, text) => {
  expect(morphismFromText(text)).toEqual(phi);
  expect(kindOfText(text)).toBe("morphism");
});

test("text has the top row first, and CSV counts from the bottom left", () => {
  const morphism = [
    [
      [1, 2],
      [3, 4],
    ],
  ];
  expect(morphismToText(morphism, "text")).toContain("0 -> 2 4 / 1 3");
  expect(morphismToText(morphism, "csv")).toContain("0,0,1,2,1\n0,1,0,3,1");
  expect(morphismToText(phi, "sage")).toContain("{0: [[14]],\n 1: [[13]],\n 2: [[12], [10]],");
});

test.each([
  ["{0: [[1]],\n 2: [[0]]}", /line 2: the letter 1 has no image/],
  ["{0: [[1]],\n 00: [[0]]}", /line 2: the letter 0 has two images/],
  ["{0: [[1]],\n 1: [[0], [0, 1]]}", /line 2: the image of 1 is not a rectangle/],
  ["{0: [1]}", /line 1: the image of 0 must be a list of columns/],
  ["{0: [[]]}", /is empty/],
  ["{0: [[-1]]}", /whole number/],
  ["{0: [[99999999999]]}", /from 0 to 9999/],
  ["inverse({0: [[0]]})", /not evaluated/],
  ["0 -> 1 2 / 3", /line 1: .*not a rectangle/],
  ["letter,x,y,value\n0,0,0,1\n0,0,2,1", /line 3: .*follows a gap/],
  ['{"tiles": []}', /no "substitution" key/],
  ['{"formatVersion": 2, "substitution": [[[0]]]}', /newer/],
  ["[]", /no letters/],
])("refuses %j", (text, message) => expect(() => morphismFromText(text)).toThrow(message));

test("a tiling is read bare, or from the output of tile", () => {
  for (const text of ["[[1, 2], [3, 4]]", '{"status": "sat", "tiling": [[1, 2], [3, 4]]}']) {
    expect(String(wordFromText(text).join(";"))).toBe("1,2;3,4");
  }
  expect(() => wordFromText('{"status": "unsat", "tiling": null}')).toThrow(/expected a tiling/);
});
