// JSON from users' files, for readers that check the shape themselves.
import { InputError } from "../errors.js";
import { LIMITS, requireWithin } from "../limits.js";
import { newlinesIn } from "./messages.js";
import { requireKnownVersion } from "./version.js";

/** Refuses deep nesting and a flood of values before `JSON.parse` allocates for them. */
function requireModest(text: string): void {
  let [depth, values, quoted] = [0, 0, false];
  for (let i = 0; i < text.length; i++) {
    const character = text[i];
    if (quoted && character === "\\") i++;
    else if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (character === "[" || character === "{") {
      requireWithin("nesting", ++depth, "the depth of nested brackets");
      values++;
    } else if (character === "]" || character === "}") depth--;
    else if (character === ",") values++;
  }
  requireWithin("values", values, "the number of values in the file");
}

export function parseJson(text: string): unknown {
  requireModest(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = /at position (\d+)/.exec(message)?.[1] ?? (/end of JSON/.test(message) ? text.length : undefined);
    const line = position === undefined ? "" : `line ${1 + newlinesIn(text, 0, Number(position))}: `;
    throw new InputError(`${line}not valid JSON: ${message.replace(/( in JSON)? at position.*/s, "")}`);
  }
  if (typeof value === "object" && value !== null && "formatVersion" in value) requireKnownVersion(value.formatVersion);
  return value;
}

/** A long JSON object, such as a certificate, cut down to the keys that a reader wants. Other text is left as it is. */
export function withKeysOnly(text: string, keys: readonly string[]): string {
  if (text.length <= LIMITS.listing || !/^\s*\{\s*"/.test(text)) return text;
  const entries = Object.entries(parseJson(text) as object);
  return JSON.stringify(Object.fromEntries(entries.filter(([key]) => keys.includes(key))));
}
