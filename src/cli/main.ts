// Runs one command line, and turns its result or its error into output and an exit code.
import { readFileSync } from "node:fs";
import { BackendError, InputError, UndecidedError } from "../errors.js";
import { FORMAT_VERSION } from "../formats/version.js";
import { type Command, EXIT, type Result } from "./command.js";
import { COMMANDS, commandHelp, overview } from "./help.js";
import { clearProgress, complain, write } from "./output.js";
import { parseCommandLine } from "./parse.js";

type Loader = (name: string) => Promise<Command>;

const plain = (key: string, text: string): Result => ({ json: { [key]: text }, text: () => text });

async function dispatch(argv: readonly string[], load: Loader): Promise<Result> {
  const [name, ...rest] = argv;
  if (name === "help" && rest.length > 0 && !rest[0].startsWith("-")) return dispatch([rest[0], "--help"], load);
  if (name === undefined) return { ...plain("help", await overview(load)), exit: EXIT.input };
  if (["help", "--help", "-h"].includes(name)) return plain("help", await overview(load));
  if (name === "--version" || name === "-V") {
    return plain("version", JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version);
  }
  if (!Object.values(COMMANDS).some((names) => names.includes(name))) {
    throw new InputError(`unknown command ${JSON.stringify(name)}; wangkit --help lists the commands`);
  }
  const command = await load(name);
  if (rest.includes("--help") || rest.includes("-h")) return plain("help", commandHelp(name, command));
  return command.run(parseCommandLine(name, command, rest));
}

/** An unforeseen error is a failure too: it must never exit with 1, which means a definite no. */
function failure(error: unknown): { message: string; json: object; exit: number } {
  const cause = error instanceof Error ? error.message : String(error);
  if (error instanceof UndecidedError) {
    return { message: `undecided: ${cause}`, json: { status: "unknown", reason: cause }, exit: EXIT.undecided };
  }
  const foreseen = error instanceof InputError || error instanceof BackendError;
  const detail = process.env.WANGKIT_DEBUG && error instanceof Error ? error.stack : cause;
  const message = foreseen ? cause : `internal error: ${detail}`;
  return { message, json: { error: message }, exit: error instanceof InputError ? EXIT.input : EXIT.backend };
}

export async function main(argv: readonly string[], load: Loader): Promise<void> {
  const asJson = argv.includes("--json");
  const json = (fields: object) => JSON.stringify({ formatVersion: FORMAT_VERSION, ...fields });
  const report = (error: unknown) => {
    const failed = failure(error);
    clearProgress();
    complain(failed.message);
    process.exitCode = failed.exit;
    try {
      if (asJson) write(`${json(failed.json)}\n`);
    } catch {
      // Standard output itself is what failed, and standard error has said so.
    }
  };
  process.on("uncaughtException", (error) => {
    report(error);
    process.exit();
  });
  // Stands if the event loop drains while a backend still owes an answer.
  process.exitCode = EXIT.backend;
  try {
    const result = await dispatch(argv, load);
    clearProgress();
    const text = asJson ? json(result.json) : result.text();
    if (text !== "") write(`${text}\n`);
    process.exitCode = result.exit ?? EXIT.yes;
  } catch (error) {
    report(error);
  }
}
