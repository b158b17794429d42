// Where the pieces of a partition of the torus touch one another.
import { greatest, least, type Real } from "../exact/real.js";
import { translationsOnto } from "./lattice.js";
import type { Partition } from "./partition.js";
import { type Basis, complement, type HalfPlane, isOrigin, type Point, plus, translateHalfPlane } from "./plane.js";

/** The part of a line between two values of x, or of y when the line is vertical. */
export interface Span {
  readonly line: HalfPlane;
  readonly from: Real;
  readonly to: Real;
}

/** A span of a side of the piece `inner`, with the piece `outer` across it. Both are places in the partition. */
export interface Contact extends Span {
  readonly inner: number;
  readonly outer: number;
}

export function spanOf(line: HalfPlane, p: Point, q: Point): Span {
  const ends = line.b.sign() === 0 ? [p[1], q[1]] : [p[0], q[0]];
  return { line, from: least(ends), to: greatest(ends) };
}

/** The same for the two half-planes of a line. */
export function lineKey(line: HalfPlane): string {
  const { a, b, c } = facesUp(line) ? line : complement(line);
  return `${a};${b};${c}`;
}

/** True for one of the two half-planes of each line. */
function facesUp({ a, b }: HalfPlane): boolean {
  return (b.sign() || a.sign()) > 0;
}

export function groupByLine<T extends Span>(spans: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const span of spans) {
    const key = lineKey(span.line);
    if (!groups.get(key)?.push(span)) groups.set(key, [span]);
  }
  return groups;
}

/** Every span along which two of the pieces touch on the torus, once. A piece can touch itself. */
export function contactsOf(partition: Partition, lattice: Basis): Contact[] {
  const edges = partition.flatMap(({ polygon: { vertices, sides } }, piece) =>
    sides.map((line, i) => ({ piece, line, ends: [vertices[i], vertices[(i + 1) % vertices.length]] })),
  );
  const upper = groupByLine(
    edges
      .filter(({ line }) => facesUp(line))
      .map(({ piece, line, ends }) => ({ piece, ...spanOf(line, ends[0], ends[1]) })),
  );
  const corners = edges.map(({ ends }) => ends[0]);
  const shifts = translationsOnto(lattice, corners)(corners).sort((u, v) => Number(isOrigin(v)) - Number(isOrigin(u)));
  const contacts: Contact[] = [];
  for (const { piece: outer, line, ends } of edges.filter(({ line }) => !facesUp(line))) {
    const whole = spanOf(line, ends[0], ends[1]);
    let unmatched = whole.to.sub(whole.from);
    // Most edges are matched in full by the first shift, which is zero.
    for (let i = 0; i < shifts.length && unmatched.sign() > 0; i++) {
      const moved = spanOf(translateHalfPlane(line, shifts[i]), plus(ends[0], shifts[i]), plus(ends[1], shifts[i]));
      for (const edge of upper.get(lineKey(moved.line)) ?? []) {
        const [from, to] = [greatest([edge.from, moved.from]), least([edge.to, moved.to])];
        if (from.compare(to) >= 0) continue;
        contacts.push({ line: edge.line, from, to, inner: edge.piece, outer });
        unmatched = unmatched.sub(to.sub(from));
      }
    }
  }
  return contacts;
}

/** A slope is a number, or null for a vertical line. */
export type Slope = Real | null;

/** Rising, with the vertical last. */
export function distinctSlopes(slopes: readonly Slope[]): Slope[] {
  const compare = (s: Slope, t: Slope) => (s && t ? s.compare(t) : Number(!s) - Number(!t));
  return slopes.toSorted(compare).filter((slope, i, all) => i === 0 || compare(slope, all[i - 1]) !== 0);
}

/** The slopes of each atom's boundary, by label. A seam between two pieces of one atom is no part of it. */
export function atomSlopes(partition: Partition, lattice: Basis): Map<number, Slope[]> {
  const slopes = new Map(partition.map(({ label }): [number, Slope[]] => [label, []]));
  for (const { line, inner, outer } of contactsOf(partition, lattice)) {
    if (partition[inner].label === partition[outer].label) continue;
    for (const piece of [inner, outer]) slopes.get(partition[piece].label)?.push(line.b.sign() ? line.a.neg() : null);
  }
  return new Map([...slopes].map(([label, found]) => [label, distinctSlopes(found)]));
}
