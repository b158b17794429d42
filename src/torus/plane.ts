// Points, affine maps and half-planes, with exact coordinates.
import { InputError } from "../errors.js";
import { absolute, type Real, type Sign } from "../exact/real.js";

export type Point = readonly [x: Real, y: Real];

/** Two vectors. As a linear map, they are the images of (1, 0) and (0, 1). */
export type Basis = readonly [Point, Point];

export interface AffineMap {
  readonly linear: Basis;
  readonly translation: Point;
}

export const plus = (p: Point, q: Point): Point => [p[0].add(q[0]), p[1].add(q[1])];
export const minus = (p: Point, q: Point): Point => [p[0].sub(q[0]), p[1].sub(q[1])];
export const opposite = (p: Point): Point => [p[0].neg(), p[1].neg()];
export const times = (factor: Real, p: Point): Point => [factor.mul(p[0]), factor.mul(p[1])];
export const dot = (p: Point, q: Point): Real => p[0].mul(q[0]).add(p[1].mul(q[1]));
export const cross = (p: Point, q: Point): Real => p[0].mul(q[1]).sub(p[1].mul(q[0]));
export const samePoint = (p: Point, q: Point): boolean => p[0].equals(q[0]) && p[1].equals(q[1]);
export const isOrigin = (p: Point): boolean => p[0].sign() === 0 && p[1].sign() === 0;
export const originOf = (p: Point): Point => [p[0].field.zero, p[0].field.zero];
export const comparePoints = (p: Point, q: Point): Sign => p[0].compare(q[0]) || p[1].compare(q[1]);
export const pointText = (p: Point): string => `(${p[0]}, ${p[1]})`;

/** The vector with these coordinates in the basis. */
export function combine([u, v]: Basis, [s, t]: Point): Point {
  return plus(times(s, u), times(t, v));
}

export function combineIntegers(basis: Basis, i: bigint | number, j: bigint | number): Point {
  const { field } = basis[0][0];
  return combine(basis, [field.rational(i), field.rational(j)]);
}

/** The linear map that takes a vector to its coordinates in the basis. */
export function inverseBasis([u, v]: Basis): Basis {
  const factor = u[0].field.one.div(cross(u, v));
  return [times(factor, [v[1], u[1].neg()]), times(factor, [v[0].neg(), u[0]])];
}

export function mapBasis(linear: Basis, [u, v]: Basis): Basis {
  return [combine(linear, u), combine(linear, v)];
}

export function mapPoint({ linear, translation }: AffineMap, p: Point): Point {
  return plus(combine(linear, p), translation);
}

/** The map p ↦ factor·p + translation. */
export function scaling(factor: Real, translation: Point): AffineMap {
  const { zero } = factor.field;
  // biome-ignore format: a matrix reads best on one line
  return { linear: [[factor, zero], [zero, factor]], translation };
}

/** The points with a·x + b·y ≤ c. Either b is ±1, or b is 0 and a is ±1, so equal half-planes have equal numbers. */
export interface HalfPlane {
  readonly a: Real;
  readonly b: Real;
  readonly c: Real;
}

/** The points with a·x + b·y ≤ c. */
export function halfPlane(a: Real, b: Real, c: Real): HalfPlane {
  const size = absolute(b.sign() === 0 ? a : b);
  if (size.sign() === 0) throw new InputError("a half-plane must depend on x or on y");
  const factor = size.field.one.div(size);
  return { a: factor.mul(a), b: factor.mul(b), c: factor.mul(c) };
}

/** What lies to the left on the way from p to q. */
export function leftOf(p: Point, q: Point): HalfPlane {
  const normal: Point = [q[1].sub(p[1]), p[0].sub(q[0])];
  return halfPlane(normal[0], normal[1], dot(normal, p));
}

export function complement({ a, b, c }: HalfPlane): HalfPlane {
  return { a: a.neg(), b: b.neg(), c: c.neg() };
}

export function translateHalfPlane({ a, b, c }: HalfPlane, by: Point): HalfPlane {
  return { a, b, c: c.add(a.mul(by[0])).add(b.mul(by[1])) };
}

/** −1 inside the half-plane, 0 on its line, 1 outside. */
export function sideOf({ a, b, c }: HalfPlane, p: Point): Sign {
  return a.mul(p[0]).add(b.mul(p[1])).sub(c).sign();
}

/** Where the lines of two half-planes cross. They must not be parallel. */
export function crossing(g: HalfPlane, h: HalfPlane): Point {
  const determinant = g.a.mul(h.b).sub(h.a.mul(g.b));
  return [g.b.mul(h.c).sub(h.b.mul(g.c)).neg().div(determinant), g.a.mul(h.c).sub(h.a.mul(g.c)).div(determinant)];
}
