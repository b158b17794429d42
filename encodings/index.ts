// What the public library takes from encodings/.
export type { Cnf } from "./clauses.js";
export { encodeCnf, type TilingCnf } from "./cnf.js";
export { writeDimacs } from "./dimacs.js";
export { writeDlx } from "./dlx.js";
export { type ExactCover, encodeExactCover, type TilingCover } from "./exact-cover.js";
export { writeLp } from "./lp.js";
export type { CnfEncoding, CoverEncoding } from "./names.js";
export type { IntegerTile, Placement, Restriction, TilingProblem } from "./problem.js";
export { encodeProgram, type TilingProgram } from "./program.js";
