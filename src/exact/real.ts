// What the geometry asks of numbers. quadratic.ts implements it; a field of higher degree would be a second file.

/** An exact element of a real number field. Rationals mix with the numbers of any field. */
export interface Real {
  readonly field: Field;
  add(other: Real): Real;
  sub(other: Real): Real;
  mul(other: Real): Real;
  /** Throws an InputError on division by zero. */
  div(other: Real): Real;
  neg(): Real;
  sign(): Sign;
  compare(other: Real): Sign;
  equals(other: Real): boolean;
  floor(): bigint;
  /** The number in lowest terms, or null when it is irrational. */
  toFraction(): Fraction | null;
  /** Its rational coefficients in 1, g, g², …, where g is the generator: as many as the field's degree. */
  coefficients(): Real[];
  /** About how many bits its largest integer takes. */
  bits(): number;
  /**
   * For filters: a double with a relative error below `ESTIMATE_ERROR` that is 0 or between 2⁻⁴⁰⁰ and 2⁴⁰⁰ in size.
   * It is NaN when the number is too large for that promise, so that every comparison with it fails.
   */
  estimate(): number;
  /** For drawing and printing. */
  toNumber(): number;
  /** An expression that `parseReal` reads back. Equal numbers give equal text. */
  toString(): string;
  toJSON(): string;
}

export const ESTIMATE_ERROR = 2 ** -49;

export type Sign = -1 | 0 | 1;

export type Fraction = readonly [numerator: bigint, denominator: bigint];

/** A field as a system file gives it: its generator is the root of `polynomial` that is nearest to `near`. */
export interface FieldDefinition {
  readonly generator: string;
  readonly polynomial: string;
  readonly near: number;
}

export interface Field {
  readonly degree: number;
  /** Null for the rationals, as is `generator`. */
  readonly definition: FieldDefinition | null;
  readonly generator: Real | null;
  readonly zero: Real;
  readonly one: Real;
  rational(numerator: bigint | number, denominator?: bigint | number): Real;
}

export function absolute(value: Real): Real {
  return value.sign() < 0 ? value.neg() : value;
}

export function least(values: readonly Real[]): Real {
  return values.reduce((best, value) => (value.compare(best) < 0 ? value : best));
}

export function greatest(values: readonly Real[]): Real {
  return values.reduce((best, value) => (value.compare(best) > 0 ? value : best));
}

export function sum(values: readonly Real[]): Real {
  return values.reduce((total, value) => total.add(value));
}

export function ceiling(value: Real): bigint {
  return -value.neg().floor();
}

export function isInteger(value: Real): boolean {
  return value.toFraction()?.[1] === 1n;
}

export function power(base: Real, exponent: number): Real {
  if (exponent < 0) return power(base.field.one.div(base), -exponent);
  if (exponent === 0) return base.field.one;
  const half = power(base, Math.floor(exponent / 2));
  return exponent % 2 === 0 ? half.mul(half) : half.mul(half).mul(base);
}
