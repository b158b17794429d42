import { spawnSync } from "node:child_process";
import { accessSync, constants, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const BIN = join(ROOT, "dist/bin/wangkit.cjs");

export const reference = (name) => JSON.parse(readFileSync(join(ROOT, `test/reference/${name}.json`), "utf8"));

/** Runs the built command line. `json` is the parsed output of a `--json` run. */
export function wangkit(line, options = {}) {
  const args = Array.isArray(line) ? line : line.split(" ");
  const run = spawnSync(process.execPath, [BIN, ...args], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
  const json = args.includes("--json") && run.stdout ? JSON.parse(run.stdout) : undefined;
  return { code: run.status, stdout: run.stdout, stderr: run.stderr, json };
}

/** An empty folder that is removed when the test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "wangkit-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function onPath(program) {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, program), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** For `test.skipIf(lacks("cadical"))`: says what is skipped, and refuses to skip in CI. */
export function lacks(program) {
  if (onPath(program)) return false;
  if (process.env.CI) throw new Error(`${program} is not on PATH, and CI skips nothing`);
  console.warn(`${program} is not on PATH: skipping the tests that need it`);
  return true;
}

/** A seeded source of whole numbers below its argument. */
export function seeded(seed) {
  let state = seed >>> 0;
  return (below) => {
    state = (state + 0x9e3779b9) >>> 0;
    let mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
    return ((mixed ^ (mixed >>> 15)) >>> 0) % below;
  };
}

/** The same tile set with its tiles shuffled and its colours renamed. */
export function disguise(tiles, seed) {
  const random = seeded(seed);
  const shuffled = (items) =>
    items
      .map((item) => [random(2 ** 30), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  const names = new Map(shuffled([...new Set(tiles.flat())]).map((colour, i) => [colour, `c${i}`]));
  return shuffled(tiles).map((tile) => tile.map((colour) => names.get(colour)));
}
