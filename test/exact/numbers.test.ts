import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { numberField, parseReal } from "../../src/exact/index.js";
import { squareRoot } from "../../src/exact/integers.js";
import { ESTIMATE_ERROR, power } from "../../src/exact/real.js";

const BITS = 2000n;
const golden = numberField({ generator: "phi", polynomial: "x^2 - x - 1", near: 1.6 });

/** The root of ax² + bx + c next to `near`, times 2^BITS, by bisection: it shares nothing with the code under test. */
function scaledRoot([a, b, c], near) {
  const value = (x) => a * x * x + ((b * x) << BITS) + (c << (2n * BITS));
  let [low, high] = [-1, 1].map((side) => BigInt(Math.round((near + side / 8) * 64)) << (BITS - 6n));
  while (high - low > 1n) {
    const middle = (low + high) >> 1n;
    if (value(middle) > 0n === value(high) > 0n) high = middle;
    else low = middle;
  }
  return low;
}

describe.each([
  ["x^2 - x - 1", [1n, -1n, -1n], 1.6],
  ["x^2 - x - 1", [1n, -1n, -1n], -0.6],
  ["x^2 - 2", [1n, 0n, -2n], 1.4],
  ["-3/2*x^2 - 5/2*x + 1/2", [3n, 5n, -1n], -1.85],
])("the root of %s, %s, near %s", (polynomial, coefficients, near) => {
  const field = numberField({ generator: "g", polynomial, near });
  const root = scaledRoot(coefficients, near);
  const size = fc.oneof(fc.bigInt(-9n, 9n), fc.bigInt(-(2n ** 60n), 2n ** 60n), fc.bigInt(-(2n ** 300n), 2n ** 300n));
  // With `cancel`, a + b·g is below 10 in size however large b is.
  const sample = fc.tuple(size, size, size, fc.boolean()).map(([a0, b, c0, cancel]) => {
    const [a, c] = [cancel ? (a0 % 9n) - ((b * root) >> BITS) : a0, c0 * c0 + 1n];
    const value = field.rational(a, c).add(field.generator.mul(field.rational(b, c)));
    return { value, scaled: ((a << BITS) + b * root) / c };
  });
  const check = (...args) => fc.assert(fc.property(...args), { seed: 3, numRuns: 80 });
  const signOf = (n) => (n > 0n ? 1 : n < 0n ? -1 : 0);

  test("the field axioms hold", () => {
    check(sample, sample, sample, ({ value: x }, { value: y }, { value: z }) => {
      const laws = [
        [x.add(y).add(z), x.add(z.add(y))],
        [x.mul(y).mul(z), x.mul(z.mul(y))],
        [x.mul(y.add(z)), x.mul(y).add(z.mul(x))],
        [x.sub(y), y.neg().add(x)],
        [x.add(x.neg()), field.zero],
        [x.mul(field.one), x],
        y.sign() === 0 ? [x.mul(y), y] : [x.div(y).mul(y), x],
      ];
      return laws.every(([left, right]) => left.equals(right) && String(left) === String(right));
    });
  });

  test("signs, floors, comparisons and estimates agree with 2000-bit integers", () => {
    check(sample, sample, (x, y) => {
      expect(x.value.sign()).toBe(signOf(x.scaled));
      expect(x.value.floor()).toBe(x.scaled >> BITS);
      expect(x.value.compare(y.value)).toBe(signOf(x.scaled - y.scaled));
      const product = x.value
        .mul(y.value)
        .mul(field.rational(1n << 500n))
        .floor();
      expect(Math.abs(Number(product - ((x.scaled * y.scaled) >> (2n * BITS - 500n))))).toBeLessThanOrEqual(1);
      const shift = BigInt(Math.max(0, x.scaled.toString(2).length - 100));
      const truth = Number(x.scaled >> shift) * 2 ** Number(shift - BITS);
      expect(Math.abs(x.value.toNumber() - truth)).toBeLessThanOrEqual((ESTIMATE_ERROR / 2) * Math.abs(truth));
    });
  });

  test("a number's text reads back as it", () => {
    check(sample, ({ value }) => parseReal(String(value), field).equals(value));
  });
});

test("numbers that no double tells apart", () => {
  for (const n of [40, 100, 101, 3000]) {
    const tiny = power(golden.generator, -n);
    expect([golden.one.add(tiny).compare(golden.one), golden.one.sub(tiny).floor()]).toEqual([1, 0n]);
    // phi^n is within phi^-n of the Lucas number, below it for even n.
    const lucas = n % 2 === 0 ? power(golden.generator, n).add(tiny) : power(golden.generator, n).sub(tiny);
    expect(power(golden.generator, n).floor()).toBe(lucas.toFraction()[0] - (n % 2 === 0 ? 1n : 0n));
  }
});

test("integer square roots", () => {
  const brackets = (n) => squareRoot(n) ** 2n <= n && (squareRoot(n) + 1n) ** 2n > n;
  fc.assert(
    fc.property(fc.bigInt(1n, 2n ** 200n), (n) => [n, n * n, n * n - 1n].every(brackets)),
    { seed: 1 },
  );
});

test("rationals mix with any field, and two fields do not mix", () => {
  const root2 = numberField({ generator: "r", polynomial: "x^2 - 2", near: 1 });
  expect(String(numberField().rational(1, 2).add(golden.generator))).toBe("phi + 1/2");
  expect(numberField(golden.definition).generator.equals(golden.generator)).toBe(true);
  expect(() => root2.generator.add(golden.generator)).toThrow("different fields");
});

test.each([
  [{ polynomial: "x^2 + 1" }, "no real root"],
  [{ polynomial: "x^2 - 4" }, "rational roots"],
  [{ polynomial: "x^3 - x^2 - 1" }, "degree 2"],
  [{ polynomial: "x - 1" }, "degree 2"],
  [{ near: 0.5 }, "equally near"],
  [{ near: "1.6" }, '"near"'],
  [{ generator: "y" }, '"generator"'],
])("the field %j is refused", (change, message) => {
  expect(() => numberField({ ...golden.definition, ...change })).toThrow(message);
});
