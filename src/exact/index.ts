// Exact numbers: the rationals and the real quadratic fields.
export { parseReal } from "./expression.js";
export { numberField } from "./field.js";
export type { Field, FieldDefinition, Fraction, Real, Sign } from "./real.js";
