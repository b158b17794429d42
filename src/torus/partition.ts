// Labelled partitions of a region of the plane. An atom is all the pieces with one label.
import { InputError } from "../errors.js";
import { RATIONALS } from "../exact/quadratic.js";
import type { Real } from "../exact/real.js";
import { requireWithin } from "../limits.js";
import { type Box, boxIndex, boxOf } from "./boxes.js";
import { type AffineMap, type HalfPlane, type Point, pointText } from "./plane.js";
import {
  clipPolygon,
  intersectPolygons,
  joinPolygons,
  mapPolygon,
  type Polygon,
  placeIn,
  polygonArea,
  polygonsOverlap,
} from "./polygon.js";

export interface Piece {
  readonly label: number;
  readonly polygon: Polygon;
}

/** Pieces that do not overlap. */
export type Partition = readonly Piece[];

export function pieceIndex<T extends Piece>(pieces: readonly T[]): (box: Box) => T[] {
  return boxIndex(pieces, (piece) => piece.polygon.box);
}

/** One more than the largest label. */
export function labelCount(partition: Partition): number {
  return partition.reduce((count, { label }) => Math.max(count, label + 1), 0);
}

/** The pieces of each label. A label that no piece has gets none. */
export function atomsOf<T extends Piece>(partition: readonly T[]): T[][] {
  const atoms = Array.from({ length: labelCount(partition) }, (): T[] => []);
  for (const piece of partition) atoms[piece.label].push(piece);
  return atoms;
}

export function partitionArea(partition: Partition): Real {
  return partition.reduce((area, { polygon }) => area.add(polygonArea(polygon)), RATIONALS.zero);
}

/** By label. */
export function atomAreas(partition: Partition): Real[] {
  return atomsOf(partition).map(partitionArea);
}

/** Joins the pieces of each atom as far as they stay convex, and sorts them by label. */
export function joinPieces<T extends Piece>(partition: readonly T[]): T[] {
  return atomsOf(partition).flatMap((atom) =>
    joinPolygons(atom.map((piece) => piece.polygon)).map((polygon) => ({ ...atom[0], polygon })),
  );
}

/** Gives the atom `a` the label `labels[a]`. Atoms that get the same label become one. */
export function mergeAtoms(partition: Partition, labels: readonly number[]): Partition {
  return joinPieces(
    partition.map(({ label, polygon }) => {
      if (!(Number.isInteger(labels[label]) && labels[label] >= 0)) throw new InputError(`atom ${label} needs a label`);
      requireWithin("patterns", labels[label], "a label");
      return { label: labels[label], polygon };
    }),
  );
}

/** What lies in the half-plane. */
export function cutPartition<T extends Piece>(partition: readonly T[], half: HalfPlane): T[] {
  return partition.flatMap((piece) => {
    const polygon = clipPolygon(piece.polygon, half);
    return polygon ? [{ ...piece, polygon }] : [];
  });
}

export function mapPartition(partition: Partition, map: AffineMap): Partition {
  return partition.map(({ label, polygon }) => ({ label, polygon: mapPolygon(polygon, map) }));
}

/** Makes something of each intersection of a piece of one list with a piece of the other. */
export function overlay<A extends { readonly polygon: Polygon }, B extends Piece, T>(
  first: readonly A[],
  second: readonly B[],
  make: (polygon: Polygon, a: A, b: B) => T,
): T[] {
  const near = pieceIndex(second);
  const made: T[] = [];
  for (const a of first) {
    for (const b of near(a.polygon.box)) {
      const polygon = intersectPolygons(a.polygon, b.polygon);
      if (polygon) made.push(make(polygon, a, b));
    }
    requireWithin("patterns", made.length, "the number of polygons");
  }
  return made;
}

/** Labels things by their values: equal keys get one label, and labels rise in the order of `compare`. */
export function labelBy<T extends { readonly polygon: Polygon }>(
  items: readonly T[],
  key: (item: T) => string,
  compare: (a: T, b: T) => number,
): { partition: Partition; examples: T[] } {
  const keys = items.map(key);
  const distinct = [...new Map(items.map((item, i) => [keys[i], item]))].sort((a, b) => compare(a[1], b[1]));
  const labels = new Map(distinct.map(([text], label) => [text, label]));
  return {
    partition: joinPieces(items.map(({ polygon }, i) => ({ label: labels.get(keys[i]) as number, polygon }))),
    examples: distinct.map(([, item]) => item),
  };
}

/** The common refinement. Its atom `k` is where the two partitions have the labels `pairs[k]`; the pairs are sorted. */
export function refinePartitions(first: Partition, second: Partition): { partition: Partition; pairs: number[][] } {
  const { partition, examples } = labelBy(
    overlay(first, second, (polygon, a, b) => ({ polygon, pair: [a.label, b.label] })),
    ({ pair }) => pair.join(),
    (a, b) => a.pair[0] - b.pair[0] || a.pair[1] - b.pair[1],
  );
  return { partition, pairs: examples.map(({ pair }) => pair) };
}

/** Adds to `map` the label of `to` that each piece of `from` lies on. False as soon as one label would need two. */
export function matchLabels(from: Partition, to: (box: Box) => Partition, map: Map<number, number>): boolean {
  return from.every(({ label, polygon }) =>
    to(polygon.box).every((other) => {
      if (map.get(label) === other.label || !polygonsOverlap(polygon, other.polygon)) return true;
      return !map.has(label) && map.set(label, other.label);
    }),
  );
}

/** When the partitions have the same atoms, however they are cut into pieces: the label in `to` of each in `from`. */
export function findRelabelling(from: Partition, to: Partition): Map<number, number> | null {
  const map = new Map<number, number>();
  if (!matchLabels(from, pieceIndex(to), map) || new Set(map.values()).size < map.size) return null;
  const shared = partitionArea(overlay(from, to, (polygon, { label }) => ({ label, polygon })));
  return shared.equals(partitionArea(from)) && shared.equals(partitionArea(to)) ? map : null;
}

/** The one label of the pieces that touch the point. */
export function soleLabel(touching: Partition, point: Point): number {
  const labels = [...new Set(touching.map(({ label }) => label))].sort((a, b) => a - b);
  if (labels.length === 1) return labels[0];
  const place = labels.length === 0 ? "in no atom" : `on the boundary of the atoms ${labels.join(", ")}`;
  throw new InputError(`the point ${pointText(point)} lies ${place}, so it has no code`);
}

export function piecesAt<T extends Piece>(near: (box: Box) => T[], point: Point): T[] {
  return near(boxOf([point])).filter(({ polygon }) => placeIn(polygon, point) <= 0);
}

/** The label of the atom that holds the point. Throws when it lies between two atoms, or outside them all. */
export function codePoint(partition: Partition, point: Point): number {
  return soleLabel(piecesAt(pieceIndex(partition), point), point);
}
