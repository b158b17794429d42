// The child's side of child.ts.
import { mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { Worker } from "node:worker_threads";
import { InputError } from "../../encodings/errors.js";
import { describeFailure } from "./messages.js";

export function serve<Request>(answer: (request: Request) => Promise<unknown>): void {
  const folder = process.argv[2];
  // A failure outside any request is the answer to the next one, and to every later one: the state is no longer sound.
  let crash: object | undefined;
  try {
    mkdirSync(folder, { mode: 0o700 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    crash = {
      failure: describeFailure(
        new InputError(`cannot write in ${dirname(folder)} (${code}); set TMPDIR to another folder`),
      ),
    };
  }
  for (const variable of ["TMPDIR", "TMP", "TEMP"]) process.env[variable] = folder;
  const watchdog = new Worker(new URL("./watchdog.js", import.meta.url), { workerData: folder });
  const send = process.send?.bind(process);

  let owed: number | undefined;
  const reply = (message: object) => {
    watchdog.ref();
    process.channel?.ref();
    if (owed !== undefined) send?.({ id: owed, ...message }, () => {});
    owed = undefined;
  };
  process.on("uncaughtException", (error) => {
    crash ??= { failure: describeFailure(error) };
    reply(crash);
  });
  process.on("beforeExit", () => reply({ failure: describeFailure("it waits for a promise that can never settle") }));

  process.on("message", async ({ id, request, limited }: { id: number; request: Request; limited: boolean }) => {
    owed = id;
    if (crash) return reply(crash);
    // With no deadline to end the wait, let the event loop run dry if nothing is left that could answer.
    if (!limited) {
      watchdog.unref();
      process.channel?.unref();
    }
    const message = await answer(request).then(
      (value) => ({ value }),
      (error) => ({ failure: describeFailure(error) }),
    );
    if (owed === id) reply(crash ?? message);
  });
}
