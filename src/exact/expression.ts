// Reads exact expressions such as `2 - phi^-2` or `x + 0.5*y`, by recursive descent.
import { InputError } from "../errors.js";
import { requireWithin } from "../limits.js";
import { type Field, isInteger, power, type Real } from "./real.js";

export const EXPRESSION_LIMITS = { characters: 30_000, bits: 50_000 } as const;

/** The nonzero coefficient of each monomial. A monomial is its variables, sorted and joined by `*`; 1 is "". */
export type Polynomial = ReadonlyMap<string, Real>;

export interface Grammar {
  readonly field: Field;
  readonly variables: readonly string[];
  readonly degree: number;
}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|[\p{L}_][\p{L}\d_]*|\*\*|\S/gu;
const SYNONYMS = new Map(Object.entries({ "**": "^", "−": "-", "×": "*", "·": "*" }));

/** A user's text, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

function requireBits(bits: number): void {
  if (bits <= EXPRESSION_LIMITS.bits) return;
  throw new InputError(`a number takes about ${bits} bits, past the limit of ${EXPRESSION_LIMITS.bits}`);
}

/** Adds up terms, dropping those that vanish. */
function collect(terms: Iterable<readonly [string, Real]>): Polynomial {
  const total = new Map<string, Real>();
  for (const [monomial, term] of terms) {
    const value = total.get(monomial)?.add(term) ?? term;
    requireBits(value.bits());
    if (value.sign() === 0) total.delete(monomial);
    else total.set(monomial, value);
  }
  return total;
}

const constant = (value: Real) => collect([["", value]]);
const isConstant = (p: Polynomial) => p.size === (p.has("") ? 1 : 0);
const negated = (p: Polynomial) => collect([...p].map(([monomial, value]) => [monomial, value.neg()]));

export function subtractPolynomials(p: Polynomial, q: Polynomial): Polynomial {
  return collect([...p, ...negated(q)]);
}

function multiply(p: Polynomial, q: Polynomial, degree: number): Polynomial {
  const monomial = (u: string, v: string) => {
    const factors = `${u}*${v}`.split("*").filter(Boolean);
    if (factors.length > degree)
      throw new InputError(degree === 1 ? "it is not linear" : `its degree is above ${degree}`);
    return factors.sort().join("*");
  };
  return collect([...p].flatMap(([u, a]) => [...q].map(([v, b]) => [monomial(u, v), a.mul(b)] as const)));
}

function raise(base: Polynomial, exponent: Polynomial, { field, degree }: Grammar): Polynomial {
  const value = exponent.get("") ?? field.zero;
  if (!isConstant(exponent) || !isInteger(value)) throw new InputError("an exponent must be a whole number");
  const n = Number(value.floor());
  requireWithin("exponent", Math.abs(n), "an exponent");
  if (!isConstant(base)) {
    if (n < 0) throw new InputError("only a number can have a negative exponent");
    return Array.from({ length: n }, () => base).reduce((p, q) => multiply(p, q, degree), constant(field.one));
  }
  // The power is a product of squares, each checked before the next doubles its size.
  let [result, square] = [field.one, power(base.get("") ?? field.zero, Math.sign(n))];
  for (let rest = Math.abs(n); rest > 0; rest >>= 1) {
    requireBits(square.bits());
    if (rest % 2 === 1) result = result.mul(square);
    if (rest > 1) square = square.mul(square);
  }
  return constant(result);
}

function decimal(token: string, field: Field): Real {
  const [digits, exponent = "0"] = token.split(/[eE]/);
  const [whole, fraction = ""] = digits.split(".");
  requireWithin("exponent", Math.abs(Number(exponent)), "an exponent");
  const shift = BigInt(Number(exponent) - fraction.length);
  const numerator = BigInt(whole + fraction);
  return shift < 0n ? field.rational(numerator, 10n ** -shift) : field.rational(numerator * 10n ** shift);
}

function evaluate(tokens: readonly string[], grammar: Grammar): Polynomial {
  const { field, variables, degree } = grammar;
  let at = 0;
  const take = (...choices: string[]) => (choices.includes(tokens[at]) ? tokens[at++] : undefined);
  const expected = (what: string) =>
    new InputError(`expected ${what} ${at < tokens.length ? `before ${quoted(tokens[at])}` : "at the end"}`);

  function terms(depth: number): Polynomial {
    let value = factors(depth);
    for (let sign = take("+", "-"); sign; sign = take("+", "-")) {
      value = sign === "+" ? collect([...value, ...factors(depth)]) : subtractPolynomials(value, factors(depth));
    }
    return value;
  }

  function factors(depth: number): Polynomial {
    let value = signed(depth);
    for (let operator = take("*", "/"); operator; operator = take("*", "/")) {
      const next = signed(depth);
      if (operator === "/" && !isConstant(next)) throw new InputError("only a number can divide");
      value = multiply(value, operator === "*" ? next : constant(field.one.div(next.get("") ?? field.zero)), degree);
    }
    return value;
  }

  function signed(depth: number): Polynomial {
    requireWithin("nesting", depth, "the nesting");
    const sign = take("+", "-");
    if (sign) return sign === "-" ? negated(signed(depth + 1)) : signed(depth + 1);
    const base = atom(depth);
    return take("^") ? raise(base, signed(depth + 1), grammar) : base;
  }

  function atom(depth: number): Polynomial {
    if (take("(")) {
      const value = terms(depth + 1);
      if (!take(")")) throw expected('")"');
      return value;
    }
    const token = tokens[at] ?? "";
    if (!/^(\.?\d|[\p{L}_])/u.test(token)) throw expected("a number");
    at++;
    if (/^[.\d]/.test(token)) return constant(decimal(token, field));
    if (variables.includes(token)) return new Map([[token, field.one]]);
    if (field.generator && token === field.definition?.generator) return constant(field.generator);
    const names = [...variables, ...(field.definition ? [field.definition.generator] : [])];
    throw new InputError(
      `unknown name ${quoted(token)}; ${names.length ? `use ${names.join(", ")}` : "use rationals"}`,
    );
  }

  const value = terms(0);
  if (at < tokens.length) throw expected("one of + - * / ^");
  return value;
}

export function parsePolynomial(text: string, grammar: Grammar): Polynomial {
  if (typeof text !== "string") throw new InputError("an expression must be a string");
  try {
    if (text.length > EXPRESSION_LIMITS.characters) {
      throw new InputError(`it is past the limit of ${EXPRESSION_LIMITS.characters} characters`);
    }
    const tokens = (text.match(TOKEN) ?? []).map((token) => SYNONYMS.get(token) ?? token);
    return evaluate(tokens, grammar);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`cannot read ${quoted(text.trim())}: ${error.message}`) : error;
  }
}

/** Reads a number: `phi^-2`, `2 - phi`, `1/3`, or `0.1357`, which is 1357/10000. */
export function parseReal(text: string, field: Field): Real {
  return parsePolynomial(text, { field, variables: [], degree: 0 }).get("") ?? field.zero;
}

/** Reads a linear inequality as a polynomial that is at most 0 where it holds. Strictness is dropped. */
export function parseInequality(text: string, field: Field, variables: readonly string[]): Polynomial {
  const parts = text.split(/([<>]=?|[≤≥])/);
  if (parts.length !== 3) throw new InputError(`${quoted(text)} must hold exactly one of <=, <, >= and >`);
  const [left, right] = [parts[0], parts[2]].map((side) => parsePolynomial(side, { field, variables, degree: 1 }));
  return /[<≤]/.test(parts[1]) ? subtractPolynomials(left, right) : subtractPolynomials(right, left);
}
