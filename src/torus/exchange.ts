// Polygon exchange transformations (Definition 5.2 of the paper).
import { InputError } from "../errors.js";
import { areApart, boxOf } from "./boxes.js";
import { parallelogram, requireLattice, translationsOnto } from "./lattice.js";
import { labelBy, overlay, type Partition, type Piece, pieceIndex, piecesAt } from "./partition.js";
import {
  type AffineMap,
  type Basis,
  combine,
  comparePoints,
  opposite,
  type Point,
  plus,
  pointText,
  samePoint,
} from "./plane.js";
import { mapPolygon, type Polygon, translatePolygon } from "./polygon.js";

export interface ExchangePiece extends Piece {
  readonly translation: Point;
}

/** A partition whose atoms each move by a translation, and cover the same region again. */
export type Exchange = readonly ExchangePiece[];

/** One atom for each translation, the greatest first, which is the order of the paper. */
export function exchangeOf(moves: readonly Omit<ExchangePiece, "label">[]): Exchange {
  const { partition, examples } = labelBy(
    moves,
    ({ translation }) => pointText(translation),
    (a, b) => comparePoints(b.translation, a.translation),
  );
  return partition.map((piece) => ({ ...piece, translation: examples[piece.label].translation }));
}

/** Translates `from` by the vector, and moves each part by the lattice into `onto`, a fundamental domain. */
export function foldInto(from: readonly Polygon[], vector: Point, lattice: Basis, onto: readonly Polygon[]): Exchange {
  const target = onto.map((polygon) => ({ label: 0, polygon }));
  const corners = onto.flatMap(({ vertices }) => vertices);
  const [shifts, box] = [translationsOnto(lattice, corners), boxOf(corners)];
  const copies = from.flatMap((polygon) =>
    shifts(polygon.vertices.map((vertex) => plus(vertex, vector)))
      .map((shift) => plus(vector, shift))
      .map((translation) => ({ polygon: translatePolygon(polygon, translation), translation }))
      .filter((copy) => !areApart(copy.polygon.box, box)),
  );
  return exchangeOf(
    overlay(copies, target, (part, { translation }) => ({
      polygon: translatePolygon(part, opposite(translation)),
      translation,
    })),
  );
}

/** The rotation p ↦ p + vector of the torus, on a fundamental domain: by default the lattice's parallelogram. */
export function rotationExchange(lattice: Basis, vector: Point, domain?: readonly Polygon[]): Exchange {
  requireLattice(lattice);
  const region = domain ?? [parallelogram(lattice)];
  return foldInto(region, vector, lattice, region);
}

export function invertExchange(exchange: Exchange): Exchange {
  return exchange.map(({ label, polygon, translation }) => ({
    label,
    polygon: translatePolygon(polygon, translation),
    translation: opposite(translation),
  }));
}

/** Where the atoms of the exchange land. */
export function imagePartition(exchange: Exchange): Partition {
  return invertExchange(exchange).map(({ label, polygon }) => ({ label, polygon }));
}

/** The product that applies `inner` first. */
export function composeExchanges(outer: Exchange, inner: Exchange): Exchange {
  return exchangeOf(
    overlay(invertExchange(inner), outer, (part, back, next) => ({
      polygon: translatePolygon(part, back.translation),
      translation: plus(opposite(back.translation), next.translation),
    })),
  );
}

/** The exchange applied `times` times; a negative number applies its inverse. */
export function exchangePower(exchange: Exchange, times: bigint): Exchange {
  if (times < 0n) return exchangePower(invertExchange(exchange), -times);
  if (times === 0n) return composeExchanges(invertExchange(exchange), exchange);
  if (times === 1n) return exchange;
  const half = exchangePower(exchange, times / 2n);
  const even = composeExchanges(half, half);
  return times % 2n === 0n ? even : composeExchanges(exchange, even);
}

/** The same exchange in the coordinates that the map leads to. */
export function mapExchange(exchange: Exchange, map: AffineMap): Exchange {
  return exchange.map(({ label, polygon, translation }) => ({
    label,
    polygon: mapPolygon(polygon, map),
    translation: combine(map.linear, translation),
  }));
}

/** The image of a partition. Its pieces are cut where the exchange cuts them. */
export function exchangePartition(exchange: Exchange, partition: Partition): Partition {
  return overlay(partition, exchange, (part, { label }, { translation }) => ({
    label,
    polygon: translatePolygon(part, translation),
  }));
}

export function exchangePoint(exchange: Exchange, point: Point): Point {
  const [piece, ...others] = piecesAt(pieceIndex(exchange), point);
  if (!piece || others.some(({ translation }) => !samePoint(translation, piece.translation))) {
    throw new InputError(`the exchange is not defined at ${pointText(point)}, which is inside none of its atoms`);
  }
  return plus(point, piece.translation);
}
