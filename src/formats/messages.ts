// What the readers' errors and warnings share.
import { InputError } from "../errors.js";

export type Warn = (message: string) => void;

export function lineError(line: number, cause: string): InputError {
  return new InputError(`line ${line}: ${cause}`);
}

/** Enough of the user's text to find it again. */
export function excerpt(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 39)}…` : text);
}

/** The first few of many like warnings, and a count of the rest. */
export function firstFew(warnings: readonly string[]): string[] {
  return warnings.length > 6 ? [...warnings.slice(0, 5), `and ${warnings.length - 5} more like these`] : [...warnings];
}

export function newlinesIn(text: string, start: number, end: number): number {
  let count = 0;
  for (let i = start; i < end; i++) if (text[i] === "\n") count++;
  return count;
}
