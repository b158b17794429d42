// Pictures of partitions, orbits and polygon exchanges. Only here do exact numbers become floating-point ones.
import { InputError } from "../errors.js";
import type { Real } from "../exact/real.js";
import { type Exchange, imagePartition } from "../torus/exchange.js";
import { atomsOf, type Partition } from "../torus/partition.js";
import type { Point } from "../torus/plane.js";
import { colourOf, GREY, INK, inkOn, PAPER, tint } from "./palette.js";
import { abridged, arrange, arrow, label, type Mark, type Picture, sizeToFit, textWidth, type XY } from "./picture.js";

export interface PartitionDrawing {
  /** `orbit[i][j]` is where `i` steps right and `j` steps up lead. */
  readonly orbit?: readonly (readonly Point[])[];
  /** The length of the longer side, where a tile is 1. */
  readonly size?: number;
}

const TICK_TEXT = 0.24;
const LABELLED_POINTS = 36;
/** Finding the shared edges takes quadratic time, so an atom in more pieces shows its seams. */
const JOINED_PIECES = 500;

const edgesOf = (points: readonly XY[]) => points.map((p, i): [XY, XY] => [p, points[(i + 1) % points.length]]);
const cross = (o: XY, p: XY, q: XY) => (p[0] - o[0]) * (q[1] - o[1]) - (p[1] - o[1]) * (q[0] - o[0]);
const distance = (p: XY, q: XY) => Math.hypot(p[0] - q[0], p[1] - q[1]);

/** The edges of an atom's pieces, less the stretches that two of them share. */
function outlineOf(pieces: readonly XY[][]): XY[][] {
  if (pieces.length > JOINED_PIECES) return pieces.flatMap(edgesOf);
  const corners = pieces.flat();
  const stretches = new Map<string, XY[]>();
  for (const [p, q] of pieces.flatMap(edgesOf)) {
    const stops = corners.filter((c) => distance(p, c) + distance(c, q) - distance(p, q) < 1e-9);
    stops.sort((a, b) => distance(p, a) - distance(p, b));
    for (const ends of edgesOf(stops).slice(0, -1)) {
      const key = String(ends.map((end) => end.map((value) => Math.round(value * 1e6))).sort());
      if (distance(...ends) > 1e-6 && !stretches.delete(key)) stretches.set(key, ends);
    }
  }
  return [...stretches.values()];
}

/** A place for a label, deep inside a convex polygon and clear of some points, and the room around it. */
function middleOf(points: readonly XY[], obstacles: readonly XY[]): { at: XY; room: number } {
  const edges = edgesOf(points);
  // Each corner weighs as much as the edges away from it: in a triangle, that gives the incentre.
  const lengths = edges.map((edge) => distance(...edge));
  const perimeter = lengths.reduce((sum, length) => sum + length);
  const weights = lengths.map((length, i) => perimeter - length - (lengths.at(i - 1) ?? 0));
  const total = perimeter * (points.length - 2);
  const [x, y] = [0, 1].map((axis) => points.reduce((sum, p, i) => sum + p[axis] * weights[i], 0) / total);
  const aside = obstacles.length > 0 ? points.map(([u, v]): XY => [x + 0.3 * (u - x), y + 0.3 * (v - y)]) : [];
  const places = [[x, y] as const, ...aside].map((at) => {
    const inside = edges.reduce((least, [p, q], i) => Math.min(least, Math.abs(cross(at, p, q)) / lengths[i]), 0.3);
    return { at, room: obstacles.reduce((least, point) => Math.min(least, distance(at, point) - 0.2), inside) };
  });
  const best = places.reduce((a, b) => (b.room > a.room ? b : a));
  return best.room > 0.1 || aside.length === 0 ? best : middleOf(points, []);
}

function numberText(value: Real): string {
  const text = String(value)
    .replace(/^-([^ ]+) \+ ([^ ]+)$/, "$2 - $1")
    .replace(/\bphi\b/g, "φ")
    .replace(/\bbeta\b/g, "β");
  return abridged(
    text
      .replace(/(\d)\*(?=[φβ])/g, "$1")
      .replaceAll("-", "−")
      .replaceAll(" ", ""),
    14,
  );
}

/** The two ends, then the simplest of the other values for as long as their labels stay apart. */
function ticksOf(values: readonly Real[], place: (value: number) => number, extent: (text: string) => number) {
  const distinct = [...new Map(values.map((value) => [String(value), value])).values()];
  const all = distinct.map((value) => ({ at: place(value.toNumber()), text: numberText(value) }));
  all.sort((a, b) => a.at - b.at);
  const ticks = [all[0], all[all.length - 1]];
  for (const tick of all.sort((a, b) => a.text.length - b.text.length)) {
    const isClear = ({ at, text }: typeof tick) => 2 * Math.abs(at - tick.at) > extent(text) + extent(tick.text);
    if (ticks.every(isClear)) ticks.push(tick);
  }
  return ticks;
}

/** Where a point falls in the picture, and the exact coordinates along its left and bottom. */
function frameOf(partition: Partition, size: number) {
  const corners = partition.flatMap(({ polygon }) => polygon.vertices);
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis].toNumber()).sort((a, b) => a - b));
  const [wide, high] = [xs[xs.length - 1] - xs[0], ys[ys.length - 1] - ys[0]];
  const scale = size / Math.max(wide, high);
  if (!(scale > 0 && Number.isFinite(scale))) throw new InputError("the partition is too small or too large to draw");
  const onSide = (axis: number, first: number) =>
    corners.filter((corner) => corner[1 - axis].toNumber() === first).map((corner) => corner[axis]);
  const ends = (axis: number, all: number[]) =>
    corners.map((corner) => corner[axis]).filter((value) => [all[0], all.at(-1)].includes(value.toNumber()));
  const bottom = 0.5;
  const up = ticksOf(
    [...ends(1, ys), ...onSide(1, xs[0])],
    (y) => bottom + (y - ys[0]) * scale,
    () => 0.32,
  );
  const left = 0.2 + Math.max(...up.map(({ text }) => textWidth(text, TICK_TEXT)));
  const extent = (text: string) => textWidth(text, TICK_TEXT) + 0.1;
  const across = ticksOf([...ends(0, xs), ...onSide(0, ys[0])], (x) => left + (x - xs[0]) * scale, extent);
  const dash = (from: XY, to: XY): Mark => ({ kind: "lines", paths: [[from, to]], stroke: GREY, width: 0.015 });
  return {
    place: ([x, y]: Point): XY => [left + (x.toNumber() - xs[0]) * scale, bottom + (y.toNumber() - ys[0]) * scale],
    width: left + wide * scale + extent(across[1].text) / 2,
    height: bottom + high * scale + 0.15,
    marks: [
      ...up.flatMap(({ at, text }) => [
        dash([left - 0.1, at], [left, at]),
        label([left - 0.16, at], text, TICK_TEXT, { fill: GREY, anchor: "end" }),
      ]),
      ...across.flatMap(({ at, text }) => [
        dash([at, bottom - 0.1], [at, bottom]),
        label([at, bottom - 0.3], text, TICK_TEXT, { fill: GREY }),
      ]),
    ],
  };
}

function orbitMarks(orbit: readonly (readonly XY[])[]): Mark[] {
  const places = orbit.flat();
  const radius = Math.min(0.075, 1 / Math.sqrt(places.length));
  const names = orbit.flatMap((column, i) =>
    places.length > LABELLED_POINTS
      ? []
      : column.map(([x, y], j) => label([x + 0.11, y + 0.13], `${i},${j}`, 0.19, { anchor: "start" })),
  );
  return [
    { kind: "dot", at: places[0], radius: radius + 0.06, fill: PAPER, stroke: INK },
    { kind: "copies", marks: [{ kind: "dot", at: [0, 0], radius, fill: INK }], places },
    ...names,
  ];
}

export function drawPartition(partition: Partition, { orbit, size = 8 }: PartitionDrawing = {}): Picture {
  if (partition.length === 0) throw new InputError("a partition to draw needs an atom");
  const { place, width, height, marks } = frameOf(partition, size);
  const atoms = atomsOf(partition).map((atom) => atom.map(({ polygon }) => polygon.vertices.map(place)));
  // Under an orbit the colours fade, so that its points show on the dark ones.
  const paint = (atom: number) => tint(colourOf(atom), orbit ? 0.55 : 1);
  const fills = atoms.flatMap((pieces, atom) =>
    pieces.map((points): Mark => ({ kind: "polygon", points, fill: paint(atom), stroke: paint(atom), width: 0.01 })),
  );
  const placed = orbit?.map((column) => column.map(place));
  const few = placed && placed.flat().length <= LABELLED_POINTS ? placed.flat() : [];
  const obstacles = few.map(([x, y]): XY => [x + 0.15, y + 0.07]);
  const names = atoms.flatMap((pieces, atom) =>
    pieces
      .map((piece) => middleOf(piece, obstacles))
      .sort((a, b) => b.room - a.room)
      .filter(({ room }, i) => room > (i === 0 ? 0 : 0.08))
      .map(({ at, room }) =>
        label(at, atom, sizeToFit(atom, Math.min(0.36, 1.7 * room), 2.1 * room), {
          fill: inkOn(paint(atom)),
          bold: true,
        }),
      ),
  );
  const outline: Mark = { kind: "lines", paths: atoms.flatMap(outlineOf), stroke: INK, width: 0.018 };
  const points = placed ? orbitMarks(placed) : [];
  const title = `A partition into ${atoms.filter((pieces) => pieces.length > 0).length} atoms`;
  return {
    title: orbit ? `${title}, with an orbit` : title,
    width,
    height,
    marks: [...marks, ...fills, outline, ...names, ...points],
  };
}

/** One picture, an arrow, and the other. */
export function beforeAndAfter(title: string, before: Picture, after: Picture): Picture {
  const path = [0, 0.8].map((x): XY => [x, 0.35]);
  return arrange(
    title,
    [before, { title: "", width: 0.8, height: 0.35, marks: arrow(path, INK, 0.035) }, after],
    3,
    0.2,
  );
}

/** Each atom has the same colour and label before and after its move. */
export function drawExchange(exchange: Exchange, { size = 5 }: Pick<PartitionDrawing, "size"> = {}): Picture {
  const [before, after] = [exchange, imagePartition(exchange)].map((partition) => drawPartition(partition, { size }));
  return beforeAndAfter("A polygon exchange, before and after", before, after);
}
