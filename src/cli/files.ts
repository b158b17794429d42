// Writing users' files.
import { closeSync, fsyncSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { InputError } from "../errors.js";

/** Replaces the file in one step, so that a failed write leaves the old one whole. */
export function writeFileAtomic(path: string, content: string | Iterable<string>): void {
  const put = (file: string, flags: string, mode?: number) => {
    const descriptor = openSync(file, flags, mode);
    try {
      for (const piece of typeof content === "string" ? [content] : content) writeFileSync(descriptor, piece);
      if (flags === "wx") fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  };
  let temporary: string | undefined;
  try {
    const old = statSync(path, { throwIfNoEntry: false });
    // A device or a pipe cannot be replaced, only written to.
    if (old && !old.isFile()) {
      put(path, "w");
      return;
    }
    const target = old ? realpathSync(path) : path;
    temporary = `${target}.${process.pid}.tmp`;
    put(temporary, "wx", old?.mode);
    renameSync(temporary, target);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    throw new InputError(`cannot write ${path}: ${code === "ENOENT" ? "its folder does not exist" : message}`);
  }
}
