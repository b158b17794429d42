// Lattices of the plane, each given by a basis.
import { InputError } from "../errors.js";
import { commonDenominator, gcd } from "../exact/integers.js";
import { absolute, ceiling, type Fraction, greatest, isInteger, least, type Real } from "../exact/real.js";
import {
  type Basis,
  combine,
  combineIntegers,
  cross,
  dot,
  inverseBasis,
  isOrigin,
  minus,
  originOf,
  type Point,
  plus,
  times,
} from "./plane.js";
import { convexPolygon, type Polygon } from "./polygon.js";

/** How many lattice translations of one region may have to be tried against another. */
export const MOST_TRANSLATIONS = 10_000;

export function covolume(lattice: Basis): Real {
  return absolute(cross(...lattice));
}

export function requireLattice(lattice: Basis): void {
  if (covolume(lattice).sign() === 0) throw new InputError("the two vectors of the lattice must not be parallel");
}

export function parallelogram([u, v]: Basis): Polygon {
  return convexPolygon([originOf(u), u, plus(u, v), v]);
}

export function inLattice(lattice: Basis, vector: Point): boolean {
  return combine(inverseBasis(lattice), vector).every(isInteger);
}

/** The point of the basis's half-open parallelogram that differs from `point` by a vector of the lattice. */
export function reduceModulo(lattice: Basis, point: Point): Point {
  const [s, t] = combine(inverseBasis(lattice), point);
  return minus(point, combineIntegers(lattice, s.floor(), t.floor()));
}

/** A basis of two shortest vectors (Lagrange's reduction). A basis that is one already stays as it is. */
export function shortBasis(lattice: Basis): Basis {
  const shorten = (v: Point, by: Point): Point => {
    const ratio = dot(v, by).div(dot(by, by));
    const half = ratio.field.rational(1, 2);
    return absolute(ratio).compare(half) <= 0 ? v : minus(v, times(ratio.field.rational(ratio.add(half).floor()), by));
  };
  let [u, v] = lattice;
  for (;;) {
    const second = shorten(v, u);
    const first = shorten(u, second);
    if (first === u && second === v) return [u, v];
    [u, v] = [first, second];
  }
}

/**
 * Returns a function that lists vectors of the lattice, among them all that move the convex hull of its argument
 * to touch the convex hull of `target`.
 */
export function translationsOnto(lattice: Basis, target: readonly Point[]): (points: readonly Point[]) => Point[] {
  const basis = shortBasis(lattice);
  const inverse = inverseBasis(basis);
  const extents = (points: readonly Point[]) => {
    const coordinates = points.map((point) => combine(inverse, point));
    return [0, 1].map((axis) => coordinates.map((p) => p[axis])).map((values) => [least(values), greatest(values)]);
  };
  const goal = extents(target);
  return (points) => {
    const [[left, right], [bottom, top]] = extents(points).map(([low, high], axis) => [
      ceiling(goal[axis][0].sub(high)),
      goal[axis][1].sub(low).floor(),
    ]);
    const vectors: Point[] = [];
    for (let i = left; i <= right && bottom <= top; i++) {
      for (let j = bottom; j <= top; j++) {
        if (vectors.push(combineIntegers(basis, i, j)) <= MOST_TRANSLATIONS) continue;
        throw new InputError(`the figure spreads over more than ${MOST_TRANSLATIONS} cells of the lattice`);
      }
    }
    return vectors;
  };
}

/** A short basis of the group that the vectors generate, when that group is a lattice. */
export function generatedLattice(vectors: readonly Point[]): Basis | null {
  const u = vectors.find((vector) => !isOrigin(vector));
  const v = u && vectors.find((vector) => cross(u, vector).sign() !== 0);
  if (!u || !v) return null;
  const inverse = inverseBasis([u, v]);
  const fractions = vectors.map((vector) => combine(inverse, vector).map((value) => value.toFraction()));
  if (fractions.flat().includes(null)) return null;
  const scale = commonDenominator(fractions.flat() as Fraction[]);
  // Hermite's form: Euclid's algorithm on first coordinates leaves one vector (p, q), and others of the form (0, r).
  let [p, q, r] = [0n, 0n, 0n];
  for (const pair of fractions as Fraction[][]) {
    let [s, t] = pair.map(([numerator, denominator]) => (numerator * scale) / denominator);
    while (s !== 0n) [p, q, s, t] = [s, t, p % s, q - (p / s) * t];
    r = gcd(r, t);
  }
  const unit = u[0].field.rational(1, scale);
  return shortBasis([times(unit, combineIntegers([u, v], p, q)), times(unit, combineIntegers([u, v], 0, r))]);
}
