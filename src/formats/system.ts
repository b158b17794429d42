// Reads and writes system files.
import { InputError } from "../errors.js";
import { parseReal } from "../exact/expression.js";
import { numberField } from "../exact/field.js";
import type { Field, FieldDefinition, Real } from "../exact/real.js";
import { LIMITS } from "../limits.js";
import type { Partition } from "../torus/partition.js";
import type { Basis, Point } from "../torus/plane.js";
import { convexPolygon, type Polygon } from "../torus/polygon.js";
import { partitionFromSegments } from "../torus/segments.js";
import { createSystem, type System } from "../torus/system.js";
import { parseJson } from "./json.js";
import { FORMAT_VERSION, requireKnownVersion } from "./version.js";

type PointText = readonly [x: string, y: string];

export interface SystemFile {
  readonly formatVersion: number;
  readonly field?: FieldDefinition;
  readonly lattice: readonly PointText[];
  readonly rotation: readonly PointText[];
  readonly partition: readonly { readonly label: number; readonly vertices: readonly PointText[] }[];
}

const MOST_POINTS = 20 * LIMITS.tiles;
const MOST_CORNERS = 1000;

/** Runs a reader, and says where in the file its error is. */
function at<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

function objectOf(value: unknown, keys: string): Readonly<Record<string, unknown>> {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Record<string, unknown>;
  throw new InputError(`expected an object with the keys ${keys}`);
}

function listOf(value: unknown, what: string, length?: number): unknown[] {
  if (Array.isArray(value) && value.length === (length ?? value.length)) return value;
  throw new InputError(`expected ${what}`);
}

function geometryReader(field: Field) {
  // Most coordinates occur many times.
  const known = new Map<string, Real>();
  let count = 0;
  const number = (value: unknown): Real => {
    const isShort = typeof value === "number" && Number(value.toPrecision(15)) === value;
    if (typeof value !== "string" && !isShort) {
      throw new InputError('a coordinate must be a string such as "2 - phi", or a number of at most 15 digits');
    }
    const text = String(value);
    if (!known.has(text)) known.set(text, parseReal(text, field));
    return known.get(text) as Real;
  };
  const point = (value: unknown): Point => {
    if (++count > MOST_POINTS) throw new InputError(`the points are past the limit of ${MOST_POINTS}`);
    const [x, y] = listOf(value, 'a point such as ["0", "1/2"]', 2).map(number);
    return [x, y];
  };
  return {
    pair(value: unknown): Basis {
      const [first, second] = listOf(value, 'two points, such as [["1", "0"], ["0", "1"]]', 2).map(point);
      return [first, second];
    },
    polygon(value: unknown): Polygon {
      const vertices = listOf(value, "a list of vertices");
      if (vertices.length <= MOST_CORNERS) return convexPolygon(vertices.map(point));
      throw new InputError(`a polygon has ${vertices.length} vertices, past the limit of ${MOST_CORNERS}`);
    },
  };
}

/** Reads the parsed JSON of a system file, or of an object that holds one under the key `system`. */
export function systemFromJson(json: unknown): System {
  const keys = '"lattice", "rotation" and "partition"';
  const outer = objectOf(json, keys);
  const file = "system" in outer && !("lattice" in outer) ? at("system", () => objectOf(outer.system, keys)) : outer;
  requireKnownVersion(file.formatVersion);
  const definition = file.field == null ? null : at("field", () => objectOf(file.field, "generator, polynomial, near"));
  const field = numberField(definition as FieldDefinition | null);
  const read = geometryReader(field);
  const [lattice, rotation] = ["lattice", "rotation"].map((key) => at(key, () => read.pair(file[key])));
  const each = <T>(key: string, item: (value: unknown) => T): T[] => {
    const items = at(key, () => listOf(file[key], "a list"));
    return items.map((value, i) => at(`${key}[${i}]`, () => item(value)));
  };
  if ("partition" in file === "segments" in file)
    throw new InputError('give exactly one of "partition" and "segments"');
  let partition: Partition;
  if ("segments" in file) {
    const domain = "domain" in file ? at("domain", () => read.polygon(file.domain)) : undefined;
    partition = partitionFromSegments(lattice, each("segments", read.pair), domain);
  } else {
    partition = each("partition", (value) => {
      const { label, vertices } = objectOf(value, '"label" and "vertices"');
      if (!Number.isInteger(label) || Number(label) < 0)
        throw new InputError("the label must be a whole number from 0");
      return { label: Number(label), polygon: read.polygon(vertices) };
    });
  }
  return createSystem({ field, lattice, rotation, partition });
}

export function systemFromText(text: string): System {
  return systemFromJson(parseJson(text.replace(/^\uFEFF/, "")));
}

export function systemToJson({ field, lattice, rotation, partition }: System): SystemFile {
  const points = (list: readonly Point[]) => list.map(([x, y]): PointText => [String(x), String(y)]);
  return {
    formatVersion: FORMAT_VERSION,
    ...(field.definition && { field: field.definition }),
    lattice: points(lattice),
    rotation: points(rotation),
    partition: partition.map(({ label, polygon }) => ({ label, vertices: points(polygon.vertices) })),
  };
}

/** JSON, with one piece a line. */
export function systemToText(system: System): string {
  const { partition, ...head } = systemToJson(system);
  const lines = Object.entries(head).map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`);
  const pieces = partition.map((piece) => `    ${JSON.stringify(piece)}`);
  return `{\n${lines.join("")}  "partition": [\n${pieces.join(",\n")}\n  ]\n}\n`;
}
