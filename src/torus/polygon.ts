// Convex polygons of positive area. An operation that would leave a segment, a point or nothing gives null.
import { InputError } from "../errors.js";
import { ESTIMATE_ERROR, type Real, type Sign, sum } from "../exact/real.js";
import { areApart, type Box, boxOf, estimatesOf } from "./boxes.js";
import {
  type AffineMap,
  comparePoints,
  cross,
  crossing,
  type HalfPlane,
  isOrigin,
  leftOf,
  mapPoint,
  minus,
  type Point,
  plus,
  pointText,
  sideOf,
  times,
  translateHalfPlane,
} from "./plane.js";

export interface Polygon {
  /** Anticlockwise, with no three on a line. */
  readonly vertices: readonly Point[];
  /** The polygon is the intersection of these. Side i runs from vertex i to the next. */
  readonly sides: readonly HalfPlane[];
  /** For filters: the estimates x, y, x, y, … of the vertices. */
  readonly estimates: readonly number[];
  readonly box: Box;
}

function polygonOf(vertices: readonly Point[], sides: readonly HalfPlane[]): Polygon {
  const estimates = estimatesOf(vertices);
  return { vertices, sides, estimates, box: boxOf(vertices, estimates) };
}

function fromVertices(vertices: readonly Point[]): Polygon {
  const sides = vertices.map((vertex, i) => leftOf(vertex, vertices[(i + 1) % vertices.length]));
  return polygonOf(vertices, sides);
}

/** Andrew's monotone chain. */
export function convexHull(points: readonly Point[]): Polygon | null {
  const chain = (ordered: readonly Point[]) => {
    const kept: Point[] = [];
    for (const point of ordered) {
      for (let n = kept.length; n >= 2; n--) {
        if (cross(minus(kept[n - 1], kept[n - 2]), minus(point, kept[n - 2])).sign() > 0) break;
        kept.pop();
      }
      kept.push(point);
    }
    return kept.slice(0, -1);
  };
  const sorted = points.toSorted(comparePoints).filter((p, i, all) => i === 0 || comparePoints(p, all[i - 1]) !== 0);
  const vertices = [...chain(sorted), ...chain(sorted.toReversed())];
  return vertices.length >= 3 ? fromVertices(vertices) : null;
}

/** The polygon with these vertices, in any order. Throws when it is flat or not convex. */
export function convexPolygon(vertices: readonly Point[]): Polygon {
  const hull = convexHull(vertices);
  if (!hull) throw new InputError("a polygon needs three vertices that are not on one line");
  const dent = vertices.length > hull.vertices.length && vertices.find((vertex) => placeIn(hull, vertex) < 0);
  if (dent) {
    throw new InputError(`the polygon is not convex at ${pointText(dent)}; cut it into convex pieces with one label`);
  }
  return hull;
}

export function polygonArea({ vertices }: Polygon): Real {
  const twice = sum(vertices.map((vertex, i) => cross(vertex, vertices[(i + 1) % vertices.length])));
  return twice.mul(twice.field.rational(1, 2));
}

/** The mean of the vertices, which lies strictly inside. */
export function innerPoint({ vertices }: Polygon): Point {
  return times(vertices[0][0].field.rational(1, vertices.length), vertices.reduce(plus));
}

/** −1 strictly inside the polygon, 0 on its boundary, 1 outside. */
export function placeIn(polygon: Polygon, point: Point): Sign {
  let place: Sign = -1;
  for (const side of polygon.sides) {
    const sign = sideOf(side, point);
    if (sign > 0) return 1;
    if (sign === 0) place = 0;
  }
  return place;
}

export function translatePolygon(polygon: Polygon, by: Point): Polygon {
  if (isOrigin(by)) return polygon;
  const vertices = polygon.vertices.map((vertex) => plus(vertex, by));
  return polygonOf(
    vertices,
    polygon.sides.map((side) => translateHalfPlane(side, by)),
  );
}

export function mapPolygon(polygon: Polygon, map: AffineMap): Polygon {
  const orientation = cross(...map.linear).sign();
  if (orientation === 0) throw new InputError("the map flattens the plane; it must be invertible");
  const vertices = polygon.vertices.map((vertex) => mapPoint(map, vertex));
  return fromVertices(orientation > 0 ? vertices : vertices.reverse());
}

/** For each vertex: −1 surely inside the half-plane, 1 surely outside, and 0 when the estimates cannot tell. */
function roughSides({ estimates, box }: Polygon, half: HalfPlane): Sign[] {
  const a = half.a.estimate();
  const b = half.b.estimate();
  const c = half.c.estimate();
  // Each product is off by two estimates and a rounding, and the sum by two more roundings: under three estimates.
  const size = Math.abs(a) * Math.max(-box.left, box.right) + Math.max(-box.bottom, box.top) + Math.abs(c);
  const error = 4 * ESTIMATE_ERROR * size;
  const signs: Sign[] = [];
  for (let i = 0; i < estimates.length; i += 2) {
    const excess = a * estimates[i] + b * estimates[i + 1] - c;
    signs.push(excess > error ? 1 : excess < -error ? -1 : 0);
  }
  return signs;
}

function settle(signs: Sign[], { vertices }: Polygon, half: HalfPlane): Sign[] {
  for (let i = 0; i < signs.length; i++) signs[i] ||= sideOf(half, vertices[i]);
  return signs;
}

/** The part of the polygon in the half-plane. */
export function clipPolygon(polygon: Polygon, half: HalfPlane): Polygon | null {
  const signs = settle(roughSides(polygon, half), polygon, half);
  if (!signs.includes(-1)) return null;
  if (!signs.includes(1)) return polygon;
  const vertices: Point[] = [];
  const sides: HalfPlane[] = [];
  for (let i = 0; i < signs.length; i++) {
    const here = signs[i];
    const next = signs[(i + 1) % signs.length];
    if (here <= 0) {
      vertices.push(polygon.vertices[i]);
      sides.push(here === 0 && next > 0 ? half : polygon.sides[i]);
    }
    if (here * next < 0) {
      vertices.push(crossing(polygon.sides[i], half));
      sides.push(next > 0 ? half : polygon.sides[i]);
    }
  }
  return polygonOf(vertices, sides);
}

/** Whether every side of `p` has a vertex of `q` strictly within it. */
function reaches(q: Polygon, p: Polygon): boolean {
  for (let i = 0; i < p.sides.length; i++) {
    const signs = roughSides(q, p.sides[i]);
    if (!signs.includes(-1) && !settle(signs, q, p.sides[i]).includes(-1)) return false;
  }
  return true;
}

/** Whether the interiors meet. Those of two convex polygons do unless a side of one of them separates them. */
export function polygonsOverlap(p: Polygon, q: Polygon): boolean {
  return !areApart(p.box, q.box) && reaches(p, q) && reaches(q, p);
}

export function intersectPolygons(p: Polygon, q: Polygon): Polygon | null {
  let part = areApart(p.box, q.box) || !reaches(q, p) ? null : p;
  for (let i = 0; part && i < q.sides.length; i++) part = clipPolygon(part, q.sides[i]);
  return part;
}

/** The union of polygons that do not overlap, when it is convex. */
export function convexUnion(polygons: readonly Polygon[]): Polygon | null {
  const hull = convexHull(polygons.flatMap((polygon) => polygon.vertices));
  return hull && polygonArea(hull).equals(sum(polygons.map(polygonArea))) ? hull : null;
}

/** The same region in fewer polygons: one when it is convex, and otherwise what joining them in pairs leaves. */
export function joinPolygons(polygons: readonly Polygon[]): Polygon[] {
  if (polygons.length < 2) return [...polygons];
  const whole = convexUnion(polygons);
  if (whole) return [whole];
  const joined: Polygon[] = [];
  for (let polygon of polygons) {
    for (let i = joined.length - 1; i >= 0; i--) {
      const union = areApart(joined[i].box, polygon.box) ? null : convexUnion([joined[i], polygon]);
      if (!union) continue;
      polygon = union;
      joined.splice(i, 1);
      i = joined.length;
    }
    joined.push(polygon);
  }
  return joined;
}
