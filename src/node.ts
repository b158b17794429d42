// The part of the public library that needs Node: outside programs, child processes and threads.
export * from "../solvers/node/index.js";
export { proofThreads } from "./prove/node/threads.js";
