// The partitions of "Metallic mean Wang tiles II" (arXiv:2403.03197), from the formula for the tile of a point.
import { quadraticField } from "../exact/quadratic.js";
import { ceiling, greatest, least, type Real } from "../exact/real.js";
import { parallelogram } from "../torus/lattice.js";
import { joinPieces } from "../torus/partition.js";
import { complement, dot, halfPlane, type Point, scaling } from "../torus/plane.js";
import { clipPolygon, innerPoint, type Polygon } from "../torus/polygon.js";
import type { SystemDefinition } from "../torus/system.js";
import { metallicTiles } from "./metallic.js";

/** Cuts a polygon wherever normal·p + offset is a whole number. */
function slices(polygon: Polygon, normal: Point, offset: Real): Polygon[] {
  const values = polygon.vertices.map((vertex) => dot(normal, vertex).add(offset));
  const cut: Polygon[] = [];
  let rest = polygon;
  for (let level = least(values).floor() + 1n; level < ceiling(greatest(values)); level++) {
    const below = halfPlane(normal[0], normal[1], offset.field.rational(level).sub(offset));
    cut.push(clipPolygon(rest, below) as Polygon);
    rest = clipPolygon(rest, complement(below)) as Polygon;
  }
  return [...cut, rest];
}

/** The atom `k` holds the points whose tile is the tile `k` of metallic-n. */
export function metallicTorus(n: number): SystemDefinition {
  const field = quadraticField("beta", [1n, -BigInt(n), -1n]);
  const { zero, one } = field;
  const beta = field.generator as Real;
  const step = one.div(beta);
  const c = one.sub(step);
  // The colour Λ(x, y) is the three numbers ⌊slope·x + y + c⌋.
  const slopes = [zero, step, beta];
  const colour = (x: Real, y: Real) => slopes.map((slope) => slope.mul(x).add(y).add(c).floor()).join("");
  const back = (x: Real) => (x.compare(step) > 0 ? x.sub(step) : x.add(c));
  const tileAt = ([x, y]: Point) => [colour(x, y), colour(y, x), colour(back(x), y), colour(back(y), x)];

  const lattice = scaling(one, [zero, zero]).linear;
  let cells = [parallelogram(lattice)];
  for (const axis of lattice) cells = cells.flatMap((cell) => slices(cell, axis, c));
  cells = cells.flatMap((quarter) => {
    const jumps = innerPoint(quarter).map((x) => back(x).sub(x));
    let parts = [quarter];
    for (const slope of slopes) {
      for (const [axis, normal] of [[slope, one] as const, [one, slope] as const].entries()) {
        for (const offset of [c, c.add(slope.mul(jumps[axis]))])
          parts = parts.flatMap((p) => slices(p, normal, offset));
      }
    }
    return parts;
  });
  const labels = new Map(metallicTiles(n).map((tile, label) => [tile.join(), label]));
  const pieces = cells.map((polygon) => ({ label: labels.get(tileAt(innerPoint(polygon)).join()) as number, polygon }));
  return { field, lattice, rotation: scaling(step, [zero, zero]).linear, partition: joinPieces(pieces) };
}
