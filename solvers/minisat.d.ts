// The MiniSat build inside the package logic-solver, which ships no types.
declare module "logic-solver/minisat_wrapper.js" {
  export interface MiniSat {
    readonly HEAP32: Int32Array;
    readonly HEAPU8: Uint8Array;
    _malloc(bytes: number): number;
    _ensureVar(variable: number): void;
    /** Takes the address of literals that end with 0. Returns 0 once the formula is known to have no model. */
    _addClause(address: number): number;
    _solveAssuming(variable: number): number;
    /** The address of a byte for each variable, from 1 on. The byte 0 means true. */
    _getSolution(): number;
  }
  /** Each has a new solver, on a 64 MB heap of its own. */
  export default class Wrapper {
    readonly _C: MiniSat;
  }
}
