// The Perron eigenvalue and eigenvector of an irreducible matrix of counts: exact when rational or quadratic.
import { squareRoot } from "../exact/integers.js";
import { quadraticField, RATIONALS } from "../exact/quadratic.js";
import { type Real, sum } from "../exact/real.js";

/** A square matrix by columns, each as a map from rows to the entries that are not zero. */
export type SparseMatrix = readonly ReadonlyMap<number, number>[];

export interface Perron {
  readonly value: number;
  /** Positive, with sum 1. */
  readonly vector: readonly number[];
  /** The same, proved. An irrational eigenvalue is the generator of its field, `lambda`. */
  readonly exact: { readonly value: Real; readonly vector: readonly Real[] } | null;
}

/** Elimination takes cubic time, so larger matrices get floating-point values only. */
const LARGEST_EXACT_MATRIX = 100;

/** The power method on the matrix plus the identity, which converges even when the matrix has a period. */
function approximate(matrix: SparseMatrix): { value: number; vector: number[] } {
  let [value, vector] = [0, matrix.map(() => 1 / matrix.length)];
  const rounds = 1e8 / matrix.reduce((entries, column) => entries + column.size + 1, 100);
  for (let round = 0, change = 1; round < rounds && change > 1e-15; round++) {
    const next = [...vector];
    for (const [j, column] of matrix.entries()) for (const [i, count] of column) next[i] += count * vector[j];
    const total = next.reduce((a, b) => a + b);
    change = next.reduce((most, entry, i) => Math.max(most, Math.abs(entry / total - vector[i])), 0);
    [value, vector] = [total - 1, next.map((entry) => entry / total)];
  }
  return { value, vector };
}

/** Whole numbers and quadratic integers near `value`. The conjugate of a Perron eigenvalue is no larger in size. */
function guesses(value: number): Real[] {
  const isWhole = (x: number) => Math.abs(x - Math.round(x)) < 1e-11 * (1 + value * value);
  if (isWhole(value)) return [RATIONALS.rational(Math.round(value))];
  const found: Real[] = [];
  for (let trace = 0; trace <= 2 * value && found.length < 4; trace++) {
    const norm = value * (trace - value);
    if (!isWhole(norm)) continue;
    const [b, c] = [BigInt(-trace), BigInt(Math.round(norm))];
    const discriminant = b * b - 4n * c;
    if (discriminant <= 0n || squareRoot(discriminant) ** 2n === discriminant) continue;
    found.push(quadraticField("lambda", [1n, b, c]).generator as Real);
  }
  return found;
}

/** A positive eigenvector, which only the Perron eigenvalue has. For that one, every pivot but the last is positive. */
function positiveEigenvector(matrix: SparseMatrix, value: Real): Real[] | null {
  const { field } = value;
  const rows = matrix.map((_, i) =>
    matrix.map((column, j) => (i === j ? value : field.zero).sub(field.rational(column.get(i) ?? 0))),
  );
  const last = rows.length - 1;
  for (let k = 0; k < last; k++) {
    if (rows[k][k].sign() <= 0) return null;
    for (const row of rows.slice(k + 1)) {
      if (row[k].sign() === 0) continue;
      const factor = row[k].div(rows[k][k]);
      for (let j = k; j <= last; j++) row[j] = row[j].sub(rows[k][j].mul(factor));
    }
  }
  if (rows[last][last].sign() !== 0) return null;
  const vector = rows.map(() => field.one);
  for (let k = last - 1; k >= 0; k--) {
    const rest = sum(vector.slice(k + 1).map((entry, j) => rows[k][k + 1 + j].mul(entry)));
    vector[k] = rest.neg().div(rows[k][k]);
  }
  const total = sum(vector);
  return vector.every((entry) => entry.sign() > 0) ? vector.map((entry) => entry.div(total)) : null;
}

export function perronOf(matrix: SparseMatrix): Perron {
  const rough = approximate(matrix);
  for (const value of matrix.length <= LARGEST_EXACT_MATRIX ? guesses(rough.value) : []) {
    const vector = positiveEigenvector(matrix, value);
    if (vector) return { value: value.toNumber(), vector: vector.map((x) => x.toNumber()), exact: { value, vector } };
  }
  return { ...rough, exact: null };
}
