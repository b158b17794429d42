// The data written out in JSON or in code pasted from Python, SageMath or Mathematica. Nothing is evaluated.
import { excerpt, lineError, type Warn } from "./messages.js";
import { type Token, tokenize } from "./tokens.js";
import { requireKnownVersion } from "./version.js";

/** An atom is a string, a number or a bare name, as it was written. */
export type Literal = { readonly line: number } & (
  | { readonly kind: "atom"; readonly text: string; readonly quoted: boolean }
  | { readonly kind: "list"; readonly items: readonly Literal[]; readonly isTuple?: boolean }
  | { readonly kind: "map"; readonly entries: ReadonlyMap<string, Literal> }
  | { readonly kind: "call"; readonly callee: string; readonly argument: Literal }
  /** Anything that would have to be evaluated. */
  | { readonly kind: "code" }
);

const PROMPT = /^[ \t]*(?:sage:|>>>|\.{3,4}:|\.{3}(?=[ \t])|julia>|(?:In|Out) ?\[\d+\](?:\/\/\w+)?(?::=|:|=))/gm;
const CODE_LINE = /^[ \t]*(?:[[({]|[\p{L}_$][\p{L}\p{N}_$. ]{0,80}(?:(?::?=|<-)|:[ \t]*[[({]|(?<! )[[(]))/mu;
/** Calls that only wrap their data. */
const WRAPPER = /tile|wang|substitution|morphism|list$|tuple$|set$|array$|matrix$|dict$|association$|form$/i;

export const withoutPrompts = (text: string) => text.replace(PROMPT, "");

/** Whether some line opens a bracket, makes a call or assigns. */
export const looksLikeCode = (text: string) => CODE_LINE.test(text);

const isMark = (token: Token | undefined, marks: string) => token?.kind === "mark" && marks.includes(token.text);

function split(tokens: readonly Token[], endsPart: (token: Token, part: readonly Token[]) => boolean): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    const part = parts[parts.length - 1];
    if (endsPart(token, part)) parts.push([]);
    else if (!isMark(token, "\n")) part.push(token);
  }
  return parts;
}

function itemsOf(tokens: readonly Token[], line: number): (readonly Token[])[] {
  const items = split(tokens, (token) => isMark(token, ","));
  if (items.at(-1)?.length === 0) items.pop();
  const gap = items.findIndex((item) => item.length === 0);
  if (gap >= 0) throw lineError(items[gap - 1]?.at(-1)?.line ?? line, "an item is missing before a comma");
  return items;
}

function mapOf(items: readonly (readonly Token[])[], line: number): Literal {
  const entries = new Map<string, Literal>();
  for (const [key, , ...value] of items) {
    if (entries.has(key.text)) throw lineError(key.line, `the key ${excerpt(key.text)} is given twice`);
    entries.set(key.text, literalOf(value, key.line));
  }
  return { kind: "map", entries, line };
}

const isEntry = (item: readonly Token[]) => item[0].kind !== "group" && isMark(item[1], ":=");

/** The list in `[tuple(t) for t in LIST]`, which is how SageMath users spell words out. */
function spelledOut([call, ...rest]: readonly Token[]): Token[] | undefined {
  const name = call?.callee === "tuple" && call.inside?.length === 1 ? call.inside[0].text : undefined;
  return ["for", name, "in"].every((word, i) => word && rest[i]?.text === word) ? rest.slice(3) : undefined;
}

function groupOf({ text, line, inside = [], callee }: Token): Literal {
  const words = spelledOut(inside);
  if (words) return literalOf(words, line);
  // NumPy prints its rows with no commas.
  const isSpaced = !inside.some((token) => token.kind === "mark" || /^(for|\.split)$/.test(token.callee ?? token.text));
  const all = isSpaced ? inside.map((token) => [token]) : itemsOf(inside, line);
  const plain = all.filter((item) => !isEntry(item));
  let literal: Literal;
  if (plain.length === 0 && (all.length > 0 || text === "{")) literal = mapOf(all, line);
  else {
    const items = (callee ? plain : all).map((item) => literalOf(item, line));
    const isWrapped = items.length === 1 && (callee ? callee !== "List" : text === "(" && !isMark(inside.at(-1), ","));
    literal = isWrapped ? items[0] : { kind: "list", items, line, isTuple: text === "(" };
  }
  return callee ? { kind: "call", callee, argument: literal, line } : literal;
}

function literalOf(tokens: readonly Token[], fallbackLine: number): Literal {
  const [first, second] = tokens;
  const line = first?.line ?? fallbackLine;
  const isSplit = tokens.length === 2 && first.kind === "string" && second.callee === ".split";
  if ((tokens.length !== 1 && !isSplit) || first.kind === "mark") return { kind: "code", line };
  if (first.kind === "group") return groupOf(first);
  return { kind: "atom", text: first.text, quoted: first.kind === "string", line };
}

/** Whether the tokens write values out, rather than only name them. */
function holdsData(tokens: readonly Token[]): boolean {
  return tokens.some(({ kind, text, inside = [], callee }) => {
    if (kind === "string") return /\S\s+\S/.test(text.slice(0, 200));
    const isListed = inside.length >= 4 && !inside.some((token) => isMark(token, "="));
    if (kind !== "group" || inside.some((token) => token.kind === "word" && token.text === "for")) {
      return holdsData(inside);
    }
    return isListed || (!callee && (text !== "(" || inside.length > 2)) || holdsData(inside);
  });
}

/** An import, a bare name, or a name handed to a constructor: none can change the data. */
function isHarmless(tokens: readonly Token[]): boolean {
  const [{ kind, text, callee, inside = [] }] = tokens;
  if (kind !== "group") return tokens.length === 1 || /^(from|import|Wang)$/.test(text);
  const isName = (given: readonly Token[] | undefined) => given?.length === 1 && given[0].kind === "word";
  const isPlain = isName(inside) || (inside.length === 1 && isName(spelledOut(inside[0].inside ?? [])));
  return tokens.length === 1 && WRAPPER.test(callee ?? "") && isPlain;
}

/** The value of each statement that writes data out. Other statements are skipped, with a warning if they may matter. */
export function readLiterals(text: string, warn: Warn): Literal[] {
  const ends = (token: Token, part: readonly Token[]) =>
    isMark(token, ";") || (isMark(token, "\n") && !isMark(part.at(-1), ",=:"));
  return split(tokenize(text), ends).flatMap((statement): Literal[] => {
    const tokens = statement.slice(statement.findLastIndex((token) => isMark(token, "=:")) + 1);
    if (tokens.length === 0) return [];
    const { line } = tokens[0];
    if (!holdsData(tokens)) {
      if (!isHarmless(tokens)) warn(`line ${line} is skipped: it lists no data, and nothing is evaluated`);
      return [];
    }
    // Several tuples on a line, with or without commas between them.
    const isRow = tokens.length > 1 && tokens.every((token) => token.text === "(" && !token.callee);
    if (isRow) return tokens.map((token) => literalOf([token], line));
    const items = itemsOf(tokens, line).map((item) => literalOf(item, line));
    return [items.length === 1 ? items[0] : { kind: "list", items, line }];
  });
}

/** What stands inside any calls. */
export function unwrapped(literal: Literal, warn: Warn): Exclude<Literal, { kind: "call" | "code" }> {
  if (literal.kind === "code") {
    throw lineError(literal.line, "expected plain data; is a comma missing? Expressions are not evaluated");
  }
  if (literal.kind !== "call") return literal;
  if (!WRAPPER.test(literal.callee)) {
    warn(`line ${literal.line}: ${excerpt(literal.callee)} is not evaluated; its argument is read as it stands`);
  }
  return unwrapped(literal.argument, warn);
}

/** The value of the first of these keys that a file's object has, once its version is checked. */
export function valueAt(entries: ReadonlyMap<string, Literal>, keys: readonly string[]): Literal | undefined {
  const version = entries.get("formatVersion");
  if (version) requireKnownVersion(version.kind === "atom" ? version.text : null);
  return keys.map((key) => entries.get(key)).find(Boolean);
}
