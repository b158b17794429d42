// Points, windows and the other steps of a chain of inductions, as text.
import { InputError } from "../errors.js";
import { parseInequality, parsePolynomial, parseReal, quoted } from "../exact/expression.js";
import { type Field, greatest, isInteger, least } from "../exact/real.js";
import type { Direction } from "../words/types.js";
import { atomsOf, type Partition } from "./partition.js";
import { type AffineMap, type HalfPlane, halfPlane, isOrigin, type Point, pointText, scaling } from "./plane.js";
import type { BasisChange, Coding } from "./system.js";

export type InductionStep =
  { readonly window: HalfPlane } | { readonly rescale: AffineMap } | { readonly changeOfBasis: BasisChange };

/** Reads `0.1357, 1/phi`, with or without brackets around it. */
export function parsePoint(text: string, field: Field): Point {
  const parts = text.trim().split(",");
  if (parts.length !== 2) throw new InputError(`${quoted(text)} must be a point: two numbers with a comma between`);
  const unclosed = parts[0].split("(").length > parts[0].split(")").length;
  const bracketed = unclosed && parts[0].startsWith("(") && parts[1].endsWith(")");
  const [x, y] = bracketed ? [parts[0].slice(1), parts[1].slice(0, -1)] : parts;
  return [parseReal(x, field), parseReal(y, field)];
}

/** Reads a linear inequality in x and y, such as `y <= phi^-1`. */
export function parseWindow(text: string, field: Field): HalfPlane {
  const terms = parseInequality(text, field, ["x", "y"]);
  const [a, b, c] = ["x", "y", ""].map((monomial) => terms.get(monomial) ?? field.zero);
  if (isOrigin([a, b])) throw new InputError(`the window ${quoted(text)} must depend on x or on y`);
  return halfPlane(a, b, c.neg());
}

function parseRescaling(text: string, field: Field): AffineMap {
  // The vector's bracket is the last one that is still open at the comma.
  const open: number[] = [];
  for (let i = 0; i < text.indexOf(","); i++) {
    if (text[i] === "(") open.push(i);
    if (text[i] === ")") open.pop();
  }
  const head = text.slice(0, open.at(-1)).trimEnd();
  const shifted = open.length > 0 && /[+-]$/.test(head);
  const terms = parsePolynomial(shifted ? head.slice(0, -1) : text, { field, variables: ["p"], degree: 1 });
  const factor = terms.get("p");
  if (!factor || terms.has("")) throw new InputError("a rescaling looks like p -> -phi*p + (1, 1)");
  const [x, y] = shifted ? parsePoint(text.slice(open.at(-1)), field) : [field.zero, field.zero];
  return scaling(factor, shifted && head.endsWith("-") ? [x.neg(), y.neg()] : [x, y]);
}

function parseBasisChange(text: string, field: Field): BasisChange {
  const names = ["e1", "e2"];
  const rows = new Map<string, [number, number]>();
  for (const assignment of text.split(",")) {
    const [name, value = "", ...rest] = assignment.split(":=").map((part) => part.trim());
    const terms = parsePolynomial(value, { field, variables: names, degree: 1 });
    if (
      !names.includes(name) ||
      rows.has(name) ||
      rest.length > 0 ||
      terms.has("") ||
      ![...terms.values()].every(isInteger)
    ) {
      throw new InputError("a change of basis looks like e2 := e1 + e2, with whole coefficients");
    }
    rows.set(name, [Number(terms.get("e1")?.floor() ?? 0), Number(terms.get("e2")?.floor() ?? 0)]);
  }
  return [rows.get("e1") ?? [1, 0], rows.get("e2") ?? [0, 1]];
}

/** Reads a window (`x <= 1`), a rescaling (`p -> -phi*p + (1, 1)`) or a change of basis (`e2 := e1 + e2`). */
export function parseInductionStep(text: string, field: Field): InductionStep {
  const arrow = /^\s*p\s*(->|↦)/.exec(text);
  if (arrow) return { rescale: parseRescaling(text.slice(arrow[0].length), field) };
  return text.includes(":=") ? { changeOfBasis: parseBasisChange(text, field) } : { window: parseWindow(text, field) };
}

/** A scaling comes out as `parseInductionStep` reads it. */
export function affineMapText({ linear: [u, v], translation }: AffineMap): string {
  const shift = isOrigin(translation) ? "" : ` + ${pointText(translation)}`;
  if (!isOrigin([u[1], v[0]]) || !u[0].equals(v[1])) return `(x, y) -> x*${pointText(u)} + y*${pointText(v)}${shift}`;
  const factor = String(u[0]);
  return `p -> ${factor === "1" ? "" : factor.includes(" ") ? `(${factor})*` : `${factor}*`}p${shift}`;
}

/** The window that keeps the longer of the parts that one step exchanges along its own axis, as in Rauzy induction. */
export function rauzyWindow({ exchanges }: Coding, direction: Direction): { window: HalfPlane; text: string } {
  const along = (pieces: Partition) => pieces.flatMap(({ polygon }) => polygon.vertices.map((p) => p[direction - 1]));
  const exchange = exchanges[direction - 1];
  const lengths = atomsOf(exchange).map((atom) => greatest(along(atom)).sub(least(along(atom))));
  const bound = least(along(exchange)).add(greatest(lengths));
  const { zero, one } = bound.field;
  return direction === 1
    ? { window: halfPlane(one, zero, bound), text: `x <= ${bound}` }
    : { window: halfPlane(zero, one, bound), text: `y <= ${bound}` };
}
