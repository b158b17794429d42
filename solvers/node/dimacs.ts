// Any SAT program that reads a DIMACS file, run once for each question.
// This runs inside a supervised child (child.ts), whose end takes the program and its files with it.
import { spawn } from "node:child_process";
import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readDimacsAnswer, writeDimacs } from "../../encodings/dimacs.js";
import type { SatAnswer, SatEngine } from "../adapters.js";
import type { Limits } from "../solver.js";
import { peakBytesOf } from "./memory.js";
import { onLimit } from "./messages.js";
import { INPUT, OUTPUT, parseProgramCall } from "./programs.js";

interface Run {
  /** The exit code, or the name of the signal that ended it. */
  readonly exit: number | string;
  /** Why it was killed, if a limit was reached. */
  readonly stopped?: string;
  readonly stdout: string;
  /** The last line on its standard error. */
  readonly complaint: string;
  readonly ms: number;
  /** 0 where the system does not tell. */
  readonly peakBytes: number;
}

const EXIT_CODES = { sat: 10, unsat: 20 };
const SAMPLE_MS = 20;

function runProgram(path: string, args: readonly string[], mostBytes: number, limits?: Limits): Promise<Run> {
  return new Promise((resolve, reject) => {
    const program = spawn(path, args, { stdio: ["ignore", "pipe", "pipe"] });
    const start = performance.now();
    const chunks: Buffer[] = [];
    let [bytes, peakBytes, ms, stderr] = [0, 0, 0, ""];
    const sampler = setInterval(() => {
      peakBytes = Math.max(peakBytes, peakBytesOf(program.pid));
    }, SAMPLE_MS).unref();
    let stopped: string | undefined;
    const cancel = onLimit(limits, (reason) => {
      stopped = reason;
      program.kill("SIGKILL");
    });
    program.stdout.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
      if (bytes <= mostBytes) return void chunks.push(chunk);
      program.kill("SIGKILL");
      reject(new Error(`it printed more than ${mostBytes} bytes; make it quieter`));
    });
    program.stderr.on("data", (chunk: Buffer) => {
      stderr = (stderr + chunk).slice(-1000);
    });
    program.on("error", reject);
    program.on("exit", () => {
      ms = performance.now() - start;
    });
    program.on("close", (code, signal) => {
      clearInterval(sampler);
      cancel();
      const complaint = stderr.trim().split("\n").at(-1)?.slice(0, 200) ?? "";
      resolve({
        exit: code ?? String(signal),
        stopped,
        stdout: Buffer.concat(chunks).toString(),
        complaint,
        ms,
        peakBytes,
      });
    });
  });
}

/** A verdict needs the text and the exit code to agree: either alone is what a crash or a broken wrapper leaves. */
function interpret({ exit, complaint }: Run, text: string, variables: number): SatAnswer {
  const detail = complaint && ` (${complaint})`;
  if (typeof exit === "string") throw new Error(`it was ended by ${exit}${detail}`);
  const answer = readDimacsAnswer(text, variables);
  if (answer.status === "unreadable") throw new Error(`it exited with code ${exit} and gave ${answer.fault}${detail}`);
  if (answer.status === "unknown") {
    if (!Object.values(EXIT_CODES).includes(exit)) return { status: "unknown", reason: "the SAT program gave up" };
    throw new Error(`it answered unknown but exited with code ${exit}${detail}`);
  }
  if (exit !== EXIT_CODES[answer.status]) {
    throw new Error(
      `it answered ${answer.status} but exited with code ${exit}, not ${EXIT_CODES[answer.status]}${detail}`,
    );
  }
  return answer.status === "sat" ? answer : { status: "unsat" };
}

export function dimacsEngine(command: string): SatEngine {
  const { path, args } = parseProgramCall(command);
  const answersInFile = args.some((arg) => arg.includes(OUTPUT));
  return {
    name: `dimacs:${command}`,
    load(cnf) {
      const folder = mkdtempSync(join(tmpdir(), "cnf-"));
      const [input, output] = [join(folder, "question.cnf"), join(folder, "answer.txt")];
      const filled = args.map((arg) => arg.replaceAll(INPUT, () => input).replaceAll(OUTPUT, () => output));
      let [engineMs, peakBytes] = [0, 0];
      return {
        async solve(assumptions, limits) {
          // An answer left by the last question must not pass for this one's.
          for (const file of [input, output]) rmSync(file, { force: true });
          for (const piece of writeDimacs(cnf, assumptions)) appendFileSync(input, piece);
          const run = await runProgram(path, filled, 2 ** 26 + 12 * cnf.variables, limits);
          engineMs += run.ms;
          peakBytes = Math.max(peakBytes, run.peakBytes);
          if (run.stopped) return { status: "unknown", reason: run.stopped };
          const text = answersInFile && existsSync(output) ? readFileSync(output, "utf8") : run.stdout;
          return interpret(run, text, cnf.variables);
        },
        statistics: () => ({ engineMs, peakBytes }),
        close: () => rmSync(folder, { recursive: true, force: true }),
      };
    },
  };
}
