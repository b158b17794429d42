import { expect, test } from "vitest";
import { numberField, parseReal } from "../../src/exact/index.js";
import { affineMapText, parseInductionStep, parsePoint, parseWindow } from "../../src/torus/steps.js";
import { seeded } from "../support.js";

const field = numberField({ generator: "phi", polynomial: "x^2 - x - 1", near: 1.6 });
const RUNS = Number(process.env.WANGKIT_FUZZ_RUNS ?? 2000);

test.each([
  ["phi^-2", "-phi + 2"],
  ["0.1357", "1357/10000"],
  ["1.5e-3 + .5 + 2.", "5003/2000"],
  ["-phi^2", "-phi - 1"],
  ["2^3^2", "512"],
  ["1 - 2 - 3", "-4"],
  ["1/2/3*phi", "1/6*phi"],
  ["(2·phi − 1)**2", "5"],
  ["0^0 - - 1", "2"],
])("%s is %s", (text, value) => expect(String(parseReal(text, field))).toBe(value));

test.each([
  ["", "expected a number at the end"],
  ["2 phi", 'before "phi"'],
  ["(1", 'expected ")"'],
  ["1/(phi^2 - phi - 1)", "division by zero"],
  ["0^-1", "division by zero"],
  ["beta", 'unknown name "beta"; use phi'],
  ["process.exit(1)", "unknown name"],
  ["2^phi", "whole number"],
  ["2^10001", "past the limit"],
  ["1e99999", "past the limit"],
  ["(9^9999)^9999", "bits"],
  [`${"(".repeat(5000)}1`, "nesting"],
  [`${"-".repeat(5000)}1`, "nesting"],
  [`${"1^".repeat(5000)}1`, "nesting"],
  ["1".repeat(40_000), "characters"],
])("bad expression %#", (text, message) => expect(() => parseReal(text, field)).toThrow(message));

test("windows, points, rescalings and changes of basis", () => {
  const window = (text) => Object.values(parseWindow(text, field)).join();
  for (const text of ["y <= phi^-1", "phi*y < 1", "1 ≥ phi*y + x - x"]) expect(window(text)).toBe("0,1,phi - 1");
  expect(window("2*x >= 1")).toBe("-1,0,-1/2");
  for (const text of ["1/2,phi", " (1/2, phi) ", "(1)/2, (phi)", "((1)/2, (phi))"]) {
    expect(parsePoint(text, field).join()).toBe("1/2,phi");
  }
  const rescale = (text) => affineMapText(parseInductionStep(text, field).rescale);
  expect(rescale("p -> -phi*p + (1,1)")).toBe("p -> -phi*p + (1, 1)");
  expect(rescale("p ↦ p/(phi) - ((1 + 1)/2, 0)")).toBe("p -> (phi - 1)*p + (-1, 0)");
  expect(parseInductionStep("e2 := e1 + e2", field)).toEqual({
    changeOfBasis: [
      [1, 0],
      [1, 1],
    ],
  });
  expect(parseInductionStep("e1 := e2, e2 := -e1", field)).toEqual({
    changeOfBasis: [
      [0, 1],
      [-1, 0],
    ],
  });
});

test.each([
  ["x*y <= 1", "not linear"],
  ["1/x <= 1", "only a number can divide"],
  ["0 <= x <= 1", "exactly one"],
  ["x = 1", "exactly one"],
  ["1 <= 2", "depend on x or on y"],
  ["p -> p + 1", "a rescaling looks like"],
  ["e2 := e1/2", "whole coefficients"],
])("the step %s is refused", (text, message) => expect(() => parseInductionStep(text, field)).toThrow(message));

test("random expressions have the value that their tree has", () => {
  const random = seeded(11);
  const tree = (depth) => {
    const n = 1 + random(9);
    if (depth === 0) return n > 6 ? ["phi", field.generator] : [String(n), field.rational(n)];
    const [[a, x], [b, y]] = [tree(random(depth)), tree(random(depth))];
    const operator = random(y.sign() === 0 ? 3 : 4);
    return [`(${a} ${"+-*/"[operator]} ${b})`, x[["add", "sub", "mul", "div"][operator]](y)];
  };
  for (let run = 0; run < RUNS / 4; run++) {
    const [text, value] = tree(5);
    expect(String(parseReal(text, field)), text).toBe(String(value));
  }
});

test("fuzz: any text is read, or refused in one line", () => {
  const random = seeded(12);
  const tokens =
    "0 1 2 9999 0.5 1e3 . phi x y p e1 e2 ( ( ) ) + + - - * * / ^ , <= > := -> \n é \u0000 __proto__".split(" ");
  const starts = ["", "x <= ", "p -> p * ", "e2 := e2 + ", "1, "];
  let read = 0;
  for (let run = 0; run < RUNS; run++) {
    const text =
      starts[random(5)] + Array.from({ length: 1 + random(6) }, () => tokens[random(tokens.length)]).join("");
    for (const parse of [parseReal, parsePoint, parseInductionStep]) {
      try {
        parse(text, field);
        read++;
      } catch (error) {
        expect([error.name, error.message.includes("\n")], text).toEqual(["InputError", false]);
      }
    }
  }
  expect(read).toBeGreaterThan(RUNS / 100);
});
