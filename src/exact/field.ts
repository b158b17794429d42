// A number field from its definition in words.
import { InputError } from "../errors.js";
import { parsePolynomial, parseReal, quoted } from "./expression.js";
import { commonDenominator } from "./integers.js";
import { quadraticField, RATIONALS } from "./quadratic.js";
import type { Field, FieldDefinition, Fraction } from "./real.js";

/** The variables of windows, rescalings and changes of basis. */
const RESERVED = ["x", "y", "p", "e1", "e2"];

/** The field of that definition, or the rationals without one. */
export function numberField(definition?: FieldDefinition | null): Field {
  if (!definition) return RATIONALS;
  const { generator, polynomial, near } = definition;
  if (typeof generator !== "string" || !/^[\p{L}_][\p{L}\d_]{0,31}$/u.test(generator) || RESERVED.includes(generator)) {
    throw new InputError(`the field's "generator" must be a name such as "phi", and none of ${RESERVED.join(", ")}`);
  }
  if (typeof polynomial !== "string") throw new InputError(`the field needs a "polynomial" such as "x^2 - x - 1"`);
  if (!Number.isFinite(near)) throw new InputError(`the field needs "near", a number close to the root that is meant`);
  const terms = parsePolynomial(polynomial, { field: RATIONALS, variables: ["x"], degree: 8 });
  if (!terms.has("x*x") || terms.size > ["x*x", "x", ""].filter((monomial) => terms.has(monomial)).length) {
    throw new InputError(`${quoted(polynomial)} must have degree 2: the fields are the rationals and quadratic ones`);
  }
  const fractions = ["x*x", "x", ""].map(
    (monomial) => (terms.get(monomial) ?? RATIONALS.zero).toFraction() as Fraction,
  );
  const multiple = commonDenominator(fractions);
  const [a, b, c] = fractions.map(([numerator, denominator]) => (numerator * multiple) / denominator);
  const side = parseReal(String(near), RATIONALS).compare(RATIONALS.rational(-b, 2n * a));
  const field = quadraticField(generator, [a, b, c], side > 0 ? "larger" : "smaller");
  if (side === 0) throw new InputError(`both roots of ${quoted(polynomial)} are equally near ${near}; change "near"`);
  return field;
}
