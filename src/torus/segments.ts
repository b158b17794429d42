// The partition into which segments, repeated by the lattice, cut the torus.
import { InputError } from "../errors.js";
import { greatest } from "../exact/real.js";
import { requireWithin } from "../limits.js";
import { Classes } from "../words/classes.js";
import { areApart, boxOf } from "./boxes.js";
import { contactsOf, groupByLine, lineKey, type Span, spanOf } from "./edges.js";
import { parallelogram, requireLattice, translationsOnto } from "./lattice.js";
import { joinPieces, type Partition } from "./partition.js";
import { type Basis, comparePoints, complement, leftOf, type Point, plus, pointText, samePoint } from "./plane.js";
import { clipPolygon, innerPoint, type Polygon } from "./polygon.js";

export type Segment = readonly [Point, Point];

function isCovered({ from, to }: Span, walls: readonly Span[]): boolean {
  let reached = from;
  for (const wall of walls.toSorted((a, b) => a.from.compare(b.from))) {
    if (wall.from.compare(reached) <= 0) reached = greatest([reached, wall.to]);
  }
  return reached.compare(to) >= 0;
}

/**
 * The atoms are the connected regions that the segments leave, on a fundamental domain: by default the lattice's
 * parallelogram. They are labelled from left to right, by the leftmost centre of their pieces.
 */
export function partitionFromSegments(lattice: Basis, segments: readonly Segment[], domain?: Polygon): Partition {
  requireLattice(lattice);
  let cells = [domain ?? parallelogram(lattice)];
  const shifts = translationsOnto(lattice, cells[0].vertices);
  const walls: Span[] = [];
  for (const [start, end] of segments) {
    if (samePoint(start, end)) throw new InputError(`the segment at ${pointText(start)} has no length`);
    for (const shift of shifts([start, end])) {
      const [p, q] = [plus(start, shift), plus(end, shift)];
      const [line, box] = [leftOf(p, q), boxOf([p, q])];
      const halves = [line, complement(line)];
      walls.push(spanOf(line, p, q));
      // A cut may run on past the segment's ends; the cells on its two sides are joined again below.
      cells = cells.flatMap((cell) =>
        areApart(cell.box, box) ? [cell] : halves.flatMap((half) => clipPolygon(cell, half) ?? []),
      );
      requireWithin("tiles", Math.max(cells.length, walls.length), "the number of cells or of translated segments");
    }
  }
  const pieces = cells.map((polygon) => ({ label: 0, polygon }));
  const wallsOn = groupByLine(walls);
  const regions = new Classes(cells.length);
  for (const contact of contactsOf(pieces, lattice)) {
    if (!isCovered(contact, wallsOn.get(lineKey(contact.line)) ?? [])) regions.merge(contact.inner, contact.outer);
  }
  return regions
    .list()
    .map((region) => joinPieces(region.map((cell) => pieces[cell])))
    .map((atom) => ({ atom, centre: atom.map(({ polygon }) => innerPoint(polygon)).sort(comparePoints)[0] }))
    .sort((a, b) => comparePoints(a.centre, b.centre))
    .flatMap(({ atom }, label) => atom.map(({ polygon }) => ({ label, polygon })));
}
