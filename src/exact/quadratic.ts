// The rationals and the real quadratic fields, on BigInt.
import { InputError } from "../errors.js";
import { bitLength, floorDivide, gcd, signOf, squareRoot, termsText } from "./integers.js";
import { ESTIMATE_ERROR, type Field, type FieldDefinition, type Fraction, type Real, type Sign } from "./real.js";

/**
 * Numbers are written in ω = (trace + branch·√discriminant) / 2, for which ω² = trace·ω − norm. It is the generator
 * times its leading coefficient: an algebraic integer, so that most denominators are 1 and need no gcd.
 */
class QuadraticField implements Field {
  readonly degree: number;
  readonly generator: Real | null;
  readonly zero: Real;
  readonly one: Real;
  readonly discriminant: bigint;
  readonly root: number;

  constructor(
    readonly definition: FieldDefinition | null,
    readonly leading: bigint,
    readonly trace: bigint,
    readonly norm: bigint,
    readonly branch: bigint,
  ) {
    this.degree = definition ? 2 : 1;
    this.discriminant = trace * trace - 4n * norm;
    this.root = Math.sqrt(Number(this.discriminant));
    this.generator = definition && reduced(this, 0n, 1n, leading);
    this.zero = this.rational(0);
    this.one = this.rational(1);
  }

  rational(numerator: bigint | number, denominator: bigint | number = 1n): Real {
    return reduced(this, BigInt(numerator), 0n, BigInt(denominator));
  }
}

function reduced(field: QuadraticField, a: bigint, b: bigint, c: bigint): Quadratic {
  if (c === 1n) return new Quadratic(field, a, b, c);
  if (c === 0n) throw new InputError("division by zero");
  const size = gcd(gcd(c, a), b);
  const divisor = c < 0n ? -size : size;
  return new Quadratic(field, a / divisor, b / divisor, c / divisor);
}

/** The field that holds both numbers. */
function common(x: Quadratic, y: Quadratic): QuadraticField {
  const f = x.field;
  const g = y.field;
  if (f === g || g.degree === 1) return f;
  if (f.degree === 1 || x.b === 0n) return g;
  if (y.b === 0n || (f.leading === g.leading && f.trace === g.trace && f.norm === g.norm && f.branch === g.branch)) {
    return f;
  }
  throw new InputError(`${x} and ${y} belong to different fields`);
}

const ESTIMATE_RANGE = 2 ** 150;

/** (a + bω) / c in lowest terms, with c > 0. */
class Quadratic implements Real {
  #estimate: number | undefined;

  constructor(
    readonly field: QuadraticField,
    readonly a: bigint,
    readonly b: bigint,
    readonly c: bigint,
  ) {}

  add(other: Quadratic): Real {
    const { a, b, c } = other;
    if (a === 0n && b === 0n) return this;
    const field = common(this, other);
    if (c === this.c) return reduced(field, this.a + a, this.b + b, c);
    return reduced(field, this.a * c + a * this.c, this.b * c + b * this.c, this.c * c);
  }

  sub(other: Quadratic): Real {
    const { a, b, c } = other;
    if (a === 0n && b === 0n) return this;
    const field = common(this, other);
    if (c === this.c) return reduced(field, this.a - a, this.b - b, c);
    return reduced(field, this.a * c - a * this.c, this.b * c - b * this.c, this.c * c);
  }

  mul(other: Quadratic): Real {
    const { a, b, c } = other;
    const field = common(this, other);
    if (this.b === 0n) {
      if (this.a === 0n) return field.zero;
      return this.a === this.c ? other : reduced(field, this.a * a, this.a * b, this.c * c);
    }
    if (b === 0n) return other.mul(this);
    const square = this.b * b;
    return reduced(field, this.a * a - square * field.norm, this.a * b + this.b * a + square * field.trace, this.c * c);
  }

  div(other: Quadratic): Real {
    const { field, a, b, c } = other;
    if (b === 0n) return this.mul(reduced(field, c, 0n, a));
    const conjugate = a + b * field.trace;
    return this.mul(reduced(field, conjugate * c, -b * c, a * conjugate + b * b * field.norm));
  }

  neg(): Real {
    return new Quadratic(this.field, -this.a, -this.b, this.c);
  }

  /** p and q such that the number is (p + q√discriminant) / 2c. */
  private surd(): [bigint, bigint] {
    return [2n * this.a + this.b * this.field.trace, this.b * this.field.branch];
  }

  sign(): Sign {
    if (this.b === 0n) return signOf(this.a);
    const [p, q] = this.surd();
    return p * p > q * q * this.field.discriminant ? signOf(p) : signOf(q);
  }

  compare(other: Quadratic): Sign {
    const x = this.estimate();
    const y = other.estimate();
    if (Math.abs(x - y) > 2 * ESTIMATE_ERROR * (Math.abs(x) + Math.abs(y))) return x < y ? -1 : 1;
    return this.equals(other) ? 0 : this.sub(other).sign();
  }

  equals(other: Quadratic): boolean {
    common(this, other);
    return this.a === other.a && this.b === other.b && this.c === other.c;
  }

  floor(): bigint {
    if (this.b === 0n) return floorDivide(this.a, this.c);
    const x = this.estimate();
    const slack = 2 * ESTIMATE_ERROR * Math.abs(x);
    if (Math.floor(x - slack) === Math.floor(x + slack)) return BigInt(Math.floor(x));
    const [p, q] = this.surd();
    const root = squareRoot(q * q * this.field.discriminant);
    return floorDivide(q > 0n ? p + root : p - root - 1n, 2n * this.c);
  }

  toFraction(): Fraction | null {
    return this.b === 0n ? [this.a, this.c] : null;
  }

  coefficients(): Real[] {
    const { field, a, b, c } = this;
    return [field.rational(a, c), field.rational(b * field.leading, c)].slice(0, field.degree);
  }

  bits(): number {
    return Math.max(bitLength(this.a), bitLength(this.b * this.field.discriminant), bitLength(this.c));
  }

  estimate(): number {
    this.#estimate ??= this.computeEstimate();
    return this.#estimate;
  }

  /** At most ten roundings of 2⁻⁵³ each, and no cancellation: terms of opposite signs go through the conjugate. */
  private computeEstimate(): number {
    const denominator = 2 * Number(this.c);
    const whole = 2n * this.a + this.b * this.field.trace;
    const p = Number(whole);
    const q = this.b === 0n ? 0 : Number(this.b * this.field.branch) * this.field.root;
    if (!(Math.abs(p) + Math.abs(q) + denominator < ESTIMATE_RANGE)) return Number.NaN;
    if (p * q >= 0) return (p + q) / denominator;
    return Number(whole * whole - this.b * this.b * this.field.discriminant) / (p - q) / denominator;
  }

  toNumber(): number {
    if (!Number.isNaN(this.estimate())) return this.estimate();
    // 2⁻¹²⁰⁰ is below the least double, so the whole part of this multiple holds every bit that matters.
    const scaled = this.mul(new Quadratic(this.field, 1n << 1200n, 0n, 1n)).floor();
    const dropped = Math.max(0, bitLength(scaled) - 64);
    return Number(scaled >> BigInt(dropped)) * 2 ** ((dropped - 1200) / 2) * 2 ** ((dropped - 1200) / 2);
  }

  toString(): string {
    const names = ["", this.field.definition?.generator ?? ""];
    const terms = this.coefficients().map((value, i) => [value.toFraction() as Fraction, names[i]] as const);
    return termsText(terms.reverse());
  }

  toJSON(): string {
    return this.toString();
  }
}

export const RATIONALS: Field = new QuadraticField(null, 1n, 0n, 0n, 1n);

/** The field of the larger or the smaller root of ax² + bx + c. */
export function quadraticField(
  generator: string,
  coefficients: readonly [a: bigint, b: bigint, c: bigint],
  which: "larger" | "smaller" = "larger",
): Field {
  if (coefficients[0] === 0n) throw new InputError("the polynomial must have degree 2");
  const divisor = coefficients.reduce(gcd) * BigInt(signOf(coefficients[0]));
  const [a, b, c] = coefficients.map((coefficient) => coefficient / divisor);
  const polynomial = termsText([a, b, c].map((coefficient, i) => [[coefficient, 1n], ["x^2", "x", ""][i]]));
  const discriminant = b * b - 4n * a * c;
  if (discriminant < 0n) throw new InputError(`${polynomial} has no real root`);
  if (squareRoot(discriminant) ** 2n === discriminant) {
    throw new InputError(`${polynomial} has rational roots; for rational numbers leave the field out`);
  }
  const branch = which === "larger" ? 1n : -1n;
  const near = new QuadraticField({ generator, polynomial, near: 0 }, a, -b, a * c, branch).generator?.toNumber() ?? 0;
  return new QuadraticField({ generator, polynomial, near }, a, -b, a * c, branch);
}
