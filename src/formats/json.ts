// JSON from users' files, for readers that check the shape themselves.
import type { InputError } from "../errors.js";
import { LIMITS, requireWithin } from "../limits.js";
import { excerpt, lineError, newlinesIn } from "./messages.js";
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

/** V8 gives a position, or else ten characters on either side of the fault. */
function syntaxError(text: string, message: string): InputError {
  const [, token, cut, context] = /^Unexpected token '(.)', (\.\.\.)?"(.*)"/s.exec(message) ?? [];
  const stated = /at position (\d+)/.exec(message)?.[1];
  const found = token && (cut ? text.indexOf(context) + 10 : text.indexOf(token));
  const position = Number(stated ?? found ?? text.length);
  const cause = token ? `unexpected ${excerpt(token)}` : message.replace(/( in JSON)? at position.*|\n.*/s, "");
  return lineError(1 + newlinesIn(text, 0, position), `not valid JSON: ${cause}`);
}

export function parseJson(text: string): unknown {
  requireModest(text);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw syntaxError(text, (error as SyntaxError).message);
  }
  if (typeof value === "object" && value !== null && "formatVersion" in value) requireKnownVersion(value.formatVersion);
  return value;
}

/** A long JSON object, such as a certificate, cut down to the keys that a reader wants. Other text is left as it is. */
export function withKeysOnly(text: string, keys: readonly string[]): string {
  if (text.length <= LIMITS.listing || !/^\s*\{\s*"/.test(text)) return text;
  const entries = Object.entries(parseJson(text.replace(/^\ufeff/, "")) as object);
  return JSON.stringify(Object.fromEntries(entries.filter(([key]) => keys.includes(key))));
}
