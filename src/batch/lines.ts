// Reads a stream line by line, in bounded memory.
import { InputError } from "../errors.js";

export interface Line {
  /** Its place in the stream, from 0. */
  readonly index: number;
  /** Without the line feed. Of a line that is too long, only the start. */
  readonly bytes: Buffer;
  readonly isWhole: boolean;
  /** Where it starts in the stream, and whether a line feed ends it. */
  readonly offset: number;
  readonly isEnded: boolean;
}

const LINE_FEED = 10;

/** `name` is for errors. */
export async function* linesOf(stream: AsyncIterable<Buffer>, name: string, longest: number): AsyncGenerator<Line> {
  let [index, offset, length] = [0, 0, 0];
  let pieces: Buffer[] = [];
  const line = (isEnded: boolean): Line => {
    const bytes = pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
    return { index, bytes, isWhole: length <= longest, offset, isEnded };
  };
  try {
    for await (const chunk of stream) {
      for (let start = 0; start < chunk.length; ) {
        const found = chunk.indexOf(LINE_FEED, start);
        const end = found < 0 ? chunk.length : found;
        if (length < longest) pieces.push(chunk.subarray(start, Math.min(end, start + longest - length)));
        length += end - start;
        start = end + 1;
        if (found < 0) break;
        yield line(true);
        [index, offset, length, pieces] = [index + 1, offset + length + 1, 0, []];
      }
    }
  } catch (error) {
    throw fileError(`cannot read ${name}`, error);
  }
  if (length > 0) yield line(false);
}

/** A refusal by the system is the user's to mend. Any other error stays what it is. */
export function fileError(what: string, error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === undefined) return error;
  const causes: Record<string, string> = { ENOENT: "no such file or folder", EISDIR: "this is a folder; name a file" };
  return new InputError(`${what}: ${causes[code] ?? message}`);
}
