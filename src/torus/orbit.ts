// The word that an orbit reads.
import { InputError } from "../errors.js";
import { ESTIMATE_ERROR } from "../exact/real.js";
import { requireWithin } from "../limits.js";
import type { Shape, Word } from "../words/types.js";
import { requireShape } from "../words/word.js";
import { exchangePartition, foldInto } from "./exchange.js";
import { parallelogram, reduceModulo, shortBasis, translationsOnto } from "./lattice.js";
import { mapPartition, type Partition, pieceIndex, piecesAt, soleLabel } from "./partition.js";
import { type Basis, combine, combineIntegers, inverseBasis, originOf, type Point, plus } from "./plane.js";
import { domainOf, type System } from "./system.js";

/** Returns a function that lists the pieces that touch a point of the torus, each with the point in its place. */
function torusLocator(system: System) {
  const near = pieceIndex(system.partition);
  const corners = domainOf(system).flatMap(({ vertices }) => vertices);
  const shifts = translationsOnto(system.lattice, corners);
  return (point: Point) =>
    shifts([point]).flatMap((shift) => {
      const moved = plus(point, shift);
      return piecesAt(near, moved).map((piece) => ({ ...piece, point: moved }));
    });
}

/** Where the point is after i steps right and j steps up, as a point of the closure of the domain. */
export function orbitPoint(system: System, point: Point, [i, j]: readonly [number, number]): Point {
  return torusLocator(system)(plus(point, combineIntegers(system.rotation, i, j)))[0].point;
}

/**
 * Returns a filter for a partition of the unit square: the label of a piece that holds every point within `error` of
 * (x, y) along both axes, or −1. A grid lists the pieces worth trying.
 */
function quickCoder(partition: Partition, error: number): (x: number, y: number) => number {
  const size = Math.min(512, 4 * Math.ceil(Math.sqrt(partition.length)));
  const near = pieceIndex(
    partition.map((piece) => ({
      ...piece,
      // Three numbers a side. Each is drawn in by what the point's error and the estimates of a, b and c can add.
      sides: Float64Array.from(
        piece.polygon.sides.flatMap((side) => {
          const [a, b, c] = [side.a.estimate(), side.b.estimate(), side.c.estimate()];
          return [a, b, c - (2 * error + 4 * ESTIMATE_ERROR) * (Math.abs(a) + Math.abs(b) + Math.abs(c))];
        }),
      ),
    })),
  );
  const grid = new Array<ReturnType<typeof near> | undefined>((size + 1) ** 2).fill(undefined);
  const cellAt = (i: number, j: number) =>
    near({ left: i / size, right: (i + 1) / size, bottom: j / size, top: (j + 1) / size });
  return (x, y) => {
    const i = Math.floor(x * size);
    const j = Math.floor(y * size);
    grid[i * (size + 1) + j] ??= cellAt(i, j);
    for (const { label, sides } of grid[i * (size + 1) + j] ?? []) {
      let k = 0;
      while (k < sides.length && sides[k] * x + sides[k + 1] * y < sides[k + 2]) k += 3;
      if (k === sides.length) return label;
    }
    return -1;
  };
}

/** The partition on the basis's parallelogram, in the coordinates of the basis. */
function onUnitSquare(system: System, basis: Basis): Partition {
  const translation = originOf(basis[0]);
  const fold = foldInto(domainOf(system), translation, basis, [parallelogram(basis)]);
  return mapPartition(exchangePartition(fold, system.partition), { linear: inverseBasis(basis), translation });
}

/** `word[i][j]` is the label of the point after i steps right and j steps up. Throws if one is on a boundary. */
export function orbitWord(system: System, point: Point, shape: Shape): Word {
  requireShape(shape);
  const [width, height] = shape;
  requireWithin("letters", width * height, "the number of letters in the shape");
  const basis = shortBasis(system.lattice);
  const [[x0, y0], [xRight, yRight], [xUp, yUp]] = [point, ...system.rotation].map((vector) =>
    combine(inverseBasis(basis), reduceModulo(basis, vector)).map((value) => value.toNumber()),
  );
  // All six numbers lie in [0, 1]. Each of the steps adds the error of an estimate, and less than that in rounding.
  const quick = quickCoder(onUnitSquare(system, basis), 2 * ESTIMATE_ERROR * (width + height));
  const locate = torusLocator(system);
  const exact = (i: number, j: number) => {
    const touching = locate(plus(point, combineIntegers(system.rotation, i, j)));
    try {
      return soleLabel(touching, touching[0].point);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`at step (${i}, ${j}) of the orbit, ${error.message}; move the starting point`);
    }
  };
  return Array.from({ length: width }, (_, i) => {
    const column = new Array<number>(height);
    for (let j = 0; j < height; j++) {
      const x = x0 + i * xRight + j * xUp;
      const y = y0 + i * yRight + j * yUp;
      const label = quick(x - Math.floor(x), y - Math.floor(y));
      column[j] = label >= 0 ? label : exact(i, j);
    }
    return column;
  });
}
