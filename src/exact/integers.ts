// Arithmetic on BigInt.
import type { Fraction, Sign } from "./real.js";

export function signOf(n: bigint): Sign {
  return n > 0n ? 1 : n < 0n ? -1 : 0;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a < 0n ? -a : a;
}

/** The least common multiple of the denominators. */
export function commonDenominator(fractions: readonly Fraction[]): bigint {
  return fractions.reduce((multiple, [, denominator]) => (multiple / gcd(multiple, denominator)) * denominator, 1n);
}

/** ⌊a / b⌋ for b > 0. */
export function floorDivide(a: bigint, b: bigint): bigint {
  return a >= 0n ? a / b : -((b - 1n - a) / b);
}

/** The number of bits of n, rounded up to a multiple of four. */
export function bitLength(n: bigint): number {
  return (n < 0n ? -n : n).toString(16).length * 4;
}

/** ⌊√n⌋ by Newton's method, from above. */
export function squareRoot(n: bigint): bigint {
  if (n < 2n) return n;
  let root = 1n << BigInt(bitLength(n) / 2);
  for (let next = (root + n / root) >> 1n; next < root; next = (root + n / root) >> 1n) root = next;
  return root;
}

/** Writes `[[-2, 1], "phi"], [[1, 2], ""]` as `-2*phi + 1/2`. */
export function termsText(terms: readonly (readonly [coefficient: Fraction, name: string])[]): string {
  let text = "";
  for (const [[numerator, denominator], name] of terms) {
    if (numerator === 0n) continue;
    const size = `${numerator < 0n ? -numerator : numerator}${denominator === 1n ? "" : `/${denominator}`}`;
    if (text !== "") text += numerator < 0n ? " - " : " + ";
    else if (numerator < 0n) text = "-";
    text += name === "" ? size : size === "1" ? name : `${size}*${name}`;
  }
  return text || "0";
}
