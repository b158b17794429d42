// Confirms that a JSON value has exactly the types in format.ts, so that the other files deal with mathematics only.
import { CertificateError } from "./failure.js";
import type { Certificate } from "./format.js";

/** Throws unless the value, found at `path`, has a certain form. */
type Form = (value: unknown, path: string) => void;

function expect(condition: boolean, path: string, expected: string): asserts condition {
  if (!condition) throw new CertificateError(`malformed certificate: ${path.slice(1) || "it"} must be ${expected}`);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

const text: Form = (value, path) => expect(typeof value === "string", path, "a string");
const whole: Form = (value, path) => expect(Number.isSafeInteger(value) && Number(value) >= 0, path, "a whole number");

function oneOf(...choices: unknown[]): Form {
  return (value, path) => expect(choices.includes(value), path, choices.map((c) => JSON.stringify(c)).join(" or "));
}

function orNull(form: Form): Form {
  return (value, path) => value === null || form(value, path);
}

function list(item: Form): Form {
  return (value, path) => {
    expect(Array.isArray(value), path, "a list");
    for (let i = 0; i < value.length; i++) item(value[i], `${path}[${i}]`);
  };
}

function tuple(...items: Form[]): Form {
  return (value, path) => {
    expect(Array.isArray(value) && value.length === items.length, path, `a list of ${items.length}`);
    for (const [i, item] of items.entries()) item(value[i], `${path}[${i}]`);
  };
}

/** No other key may appear: a file must not seem to claim more than is checked. */
function record(fields: Record<string, Form>): Form {
  const keys = Object.keys(fields);
  const expected = `an object with just the keys ${keys.join(", ")}`;
  return (value, path) => {
    expect(isRecord(value) && Object.keys(value).every((key) => keys.includes(key)), path, expected);
    for (const key of keys) fields[key](value[key], `${path}.${key}`);
  };
}

/** A record whose other fields depend on the one called `tag`. */
function variant(tag: string, cases: Record<string, Record<string, Form>>): Form {
  const name = oneOf(...Object.keys(cases));
  return (value, path) => {
    expect(isRecord(value), path, "an object");
    name(value[tag], `${path}.${tag}`);
    record({ [tag]: name, ...cases[String(value[tag])] })(value, path);
  };
}

const numbers = list(whole);
const word: Form = (value, path) => {
  list(numbers)(value, path);
  const columns = value as number[][];
  expect(columns[0]?.length > 0 && columns.every((c) => c.length === columns[0].length), path, "a rectangle of tiles");
};
const lemmas = list(list(tuple(whole, whole, numbers)));
const forbidden = list(record({ pattern: word, radius: tuple(whole, whole), lemmas }));
const direction = oneOf(1, 2);
const side = oneOf("left", "right");
const step = variant("kind", {
  remove: { forbidden },
  deduplicate: { forbidden },
  desubstitute: { markers: numbers, direction, side, substitution: list(word), forbidden },
  shear: { direction, side, forbidden },
});
const chain = record({ approach: list(step), loop: list(step), tileMap: numbers });
const witness = variant("kind", { torus: { torus: word }, substitutive: { chain, patches: list(word) } });
const tiles = list(tuple(text, text, text, text));
const header = { formatVersion: oneOf(1), tiles };
const flag = oneOf(true, null);
const aperiodic = {
  ...header,
  selfSimilar: flag,
  substitution: orNull(list(word)),
  minimal: flag,
  evidence: record({ chain, forbidden }),
};
const link = record({
  forward: oneOf(true, false),
  tileMap: numbers,
  window: tuple(whole, whole),
  centre: tuple(whole, whole),
  sourceForbidden: forbidden,
  targetForbidden: forbidden,
});
const certificate = variant("claim", {
  empty: { ...header, evidence: record({ size: whole, lemmas }) },
  periodic: { ...header, evidence: record({ torus: word }) },
  aperiodic,
  markers: { ...header, markers: numbers, direction, evidence: record({ forbidden }) },
  "not-markers": { ...header, markers: numbers, direction, evidence: record({ domino: word, witness }) },
  conjugate: {
    ...header,
    other: tiles,
    aperiodic: flag,
    minimal: flag,
    evidence: record({ link, known: orNull(variant("claim", { aperiodic })) }),
  },
});

export function readCertificate(value: unknown): Certificate {
  if (isRecord(value) && typeof value.formatVersion === "number" && value.formatVersion !== 1) {
    throw new CertificateError(`unknown format version ${value.formatVersion}: this release reads version 1`);
  }
  certificate(value, "");
  return value as Certificate;
}
