// What `wangkit/node` takes from solvers/.
export { listSolvers, resolveSolver, type SolverEntry } from "../registry.js";
export { type PoolOptions, pooledSolver } from "./pool.js";
