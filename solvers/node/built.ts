import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/**
 * The path of a compiled module, given as in the source tree: `builtFile("solvers/node/worker.js")`.
 * Workers and child processes start from there, whether the caller runs compiled, bundled or from source.
 */
export function builtFile(path: string): string {
  return join(dirname(createRequire(import.meta.url).resolve("wangkit/package.json")), "dist", path);
}
