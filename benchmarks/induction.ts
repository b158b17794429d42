// The speed and the memory of the exact geometry and of morphisms. Run: node dist/benchmarks/induction.js
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { INDUCTION_CASES } from "../src/bench/induction-cases.js";
import { describeMachine } from "../src/bench/machine.js";
import { medianOf } from "../src/bench/measure.js";
import { table } from "../src/cli/text.js";

const BIN = fileURLToPath(new URL("../bin/wangkit.cjs", import.meta.url));

// With extra certificates to load, Node itself starts several times slower, which would flatter the ratio to it.
const { NODE_EXTRA_CA_CERTS: _, ...ENVIRONMENT } = process.env;

/** Runs that are not counted: the shortest workload needs about this many before the compiler has settled. */
const WARM_UP = 100;

function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function node(args: readonly string[]): string {
  const { status, stderr } = spawnSync(process.execPath, args, {
    env: ENVIRONMENT,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${stderr}`);
  return stderr;
}

function warmWorkloads(): string {
  const rows = INDUCTION_CASES.map(({ name, sageSeconds, prepare }) => {
    const work = prepare();
    const warm = medianOf(Array.from({ length: WARM_UP + 21 }, () => milliseconds(work)).slice(WARM_UP));
    return [name, work(), warm.toFixed(1), sageSeconds, Math.round((1000 * sageSeconds) / warm)];
  });
  return table(
    [[`after ${WARM_UP} runs, in one process`, "result", "ms", "SageMath s (quoted)", "ratio"], ...rows],
    "llrrr",
  );
}

function startUp(): string {
  // In turns, so that both meet the same noise.
  const pairs = Array.from({ length: 21 }, () =>
    [
      ["-e", "0"],
      [BIN, "theorem"],
    ].map((args) => milliseconds(() => node(args))),
  );
  const [bare, theorem] = [0, 1].map((i) => medianOf(pairs.map((pair) => pair[i])));
  const ratio = (theorem / bare).toFixed(2);
  return `wangkit theorem takes ${theorem.toFixed(0)} ms and node -e 0 takes ${bare.toFixed(0)} ms: a ratio of ${ratio}`;
}

function largeWords(folder: string): string {
  const probe = join(folder, "peak.cjs");
  writeFileSync(probe, 'process.on("exit", () => console.error(process.resourceUsage().maxRSS));');
  const lines = ["orbit z-torus --point 0.1357,0.2938 --shape 1000x1000", "expand phi --word [[12]] --times 15"];
  const rows = lines
    .flatMap((line) => [line, `${line} --json`])
    .map((line) => {
      const peaks: number[] = [];
      const run = () => peaks.push(Number(node(["--require", probe, BIN, ...line.split(" ")])) / 1024);
      const time = medianOf(Array.from({ length: 5 }, () => milliseconds(run)));
      return [line, time.toFixed(0), Math.max(...peaks).toFixed(0)];
    });
  return table([["whole command", "ms", "peak MB"], ...rows], "lrr");
}

const folder = mkdtempSync(join(tmpdir(), "wangkit-induction-"));
try {
  console.log(`${JSON.stringify(describeMachine([]))}\nTimes are medians of the clock on the wall.`);
  for (const part of [warmWorkloads, startUp, () => largeWords(folder)]) console.log(`\n${part()}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
