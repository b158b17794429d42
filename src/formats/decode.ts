// From the bytes of a file to its text, whichever way it was saved.
import { InputError } from "../errors.js";
import { requireWithin } from "../limits.js";

export interface DecodedText {
  readonly text: string;
  readonly warnings: readonly string[];
}

const startsWith = (bytes: Uint8Array, ...marks: number[]) => marks.every((mark, i) => bytes[i] === mark);

/** What the byte-order mark says, or else the zero bytes that ASCII leaves in UTF-16. */
function markedCharset(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return "utf-32le";
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return "utf-32be";
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return "utf-8";
  if (startsWith(bytes, 0xff, 0xfe)) return "utf-16le";
  if (startsWith(bytes, 0xfe, 0xff)) return "utf-16be";
  const head = bytes.subarray(0, 1024);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.abs(even - odd) <= head.length / 8) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const pieces: string[] = [];
  for (let start = 4; start < bytes.length; start += 4096) {
    const length = Math.ceil(Math.min(4096, bytes.length - start) / 4);
    pieces.push(String.fromCodePoint(...Array.from({ length }, (_, i) => view.getUint32(start + 4 * i, littleEndian))));
  }
  return pieces.join("");
}

function decoderFor(charset: string) {
  try {
    return new TextDecoder(charset, { fatal: true });
  } catch {
    throw new InputError(`unknown charset ${JSON.stringify(charset)}; give one such as windows-1251 or shift_jis`);
  }
}

function attempt(bytes: Uint8Array, charset: string): string | undefined {
  const decoder = charset.startsWith("utf-32") ? undefined : decoderFor(charset);
  try {
    if (!decoder) return decodeUtf32(bytes, charset.endsWith("le"));
    // Unless it streams, Node 20 reads windows-1252 as Latin-1, and loses the curly quotes.
    return decoder.decode(bytes, { stream: decoder.encoding === "windows-1252" });
  } catch {
    return undefined;
  }
}

function refuseDocuments(bytes: Uint8Array): void {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError("this is a spreadsheet or an archive, not text; save it as CSV");
  }
  if (startsWith(bytes, 0x1f, 0x8b)) throw new InputError("this is compressed; unpack it with gunzip");
  if (startsWith(bytes, 0x25, 0x50, 0x44, 0x46, 0x2d))
    throw new InputError("this is a PDF; paste its text into a file");
}

/** A byte-order mark decides, then `charset`, then UTF-8 if the bytes allow it, then Windows-1252 with a warning. */
export function decodeText(bytes: Uint8Array, charset?: string): DecodedText {
  requireWithin("fileBytes", bytes.length, "the size of the file in bytes");
  refuseDocuments(bytes);
  const stated = markedCharset(bytes) ?? charset;
  const exact = attempt(bytes, stated ?? "utf-8");
  const text = exact ?? (stated === undefined ? attempt(bytes, "windows-1252") : undefined);
  if (text === undefined) throw new InputError(`this is not valid ${stated} text; save it again as UTF-8`);
  if (text.includes("\0")) throw new InputError("this is not a text file: it has a zero byte");
  const guess = "not UTF-8, so read as Windows-1252; if names look wrong, give the code page with --charset";
  return { text, warnings: exact === undefined ? [guess] : [] };
}

/** One kind of line end, one spelling of é, no unseen marks, and no Markdown fence. */
export function cleanText(text: string): string {
  requireWithin("listing", text.length, "the length of the text");
  // Normalizing takes time quadratic in the length of such a run.
  if (/\p{M}{64}/u.test(text)) throw new InputError("a letter carries accents past the limit of 63");
  const body = text.endsWith("\x1a") ? text.slice(0, -1) : text;
  const clean = body
    .replace(/\r{0,2}\n|\r/g, "\n")
    .replace(/[\ufeff\u200b]/g, "")
    .normalize("NFC");
  return clean.trimStart().startsWith("```") ? clean.replace(/^```\w*$/gm, "") : clean;
}
