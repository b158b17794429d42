// Tiles in plain text with no header: a tile a line, or words such as DOJO.
import { csvRows, DELIMITERS, type Row } from "./csv.js";
import { excerpt, lineError, type Warn } from "./messages.js";
import type { TileRow } from "./sides.js";
import { stringAt } from "./tokens.js";

/** `#a0b1c2` is a colour, not a comment. */
const COMMENT = /#(?![\da-f]{6}(?![^\s,;]))|\/\/(?!\S)/iy;

/** The cells of a line, parted by white space, and by commas and semicolons when those alone make four. */
export function cellsOfLine(text: string, line: number): string[] {
  const scan = (cell: RegExp, gap: RegExp) => {
    const cells: string[] = [];
    for (let at = 0; ; ) {
      gap.lastIndex = at;
      const between = gap.exec(text)?.[0] ?? "";
      at += between.length;
      COMMENT.lastIndex = cell.lastIndex = at;
      if (at >= text.length || COMMENT.test(text)) return cells;
      if (cells.length > 0 && between.split(/[,;]/, 3).length > 2) throw lineError(line, "a cell is empty");
      const isQuoted = /["“„]/.test(text[at]) || /^['‘][^\s'‘’]+['’]/.test(text.slice(at, at + 200));
      const bare = isQuoted ? "" : (cell.exec(text)?.[0] ?? "");
      const [content, end] = (isQuoted && stringAt(text, at, line, false)) || [bare, at + bare.length];
      cells.push(content);
      at = end;
    }
  };
  if (!/[,;](\s|$)|["'”’][,;]/.test(text)) {
    const spaced = scan(/\S+/y, /\s+/y);
    if (spaced.length === 4) return spaced;
  }
  return scan(/[^\s,;]+/y, /[\s,;]+/y);
}

export function spacedRows(text: string, firstLine = 1): Row[] {
  const rows: Row[] = [];
  for (const [i, content] of text.split(/[\n\u0085\u2028\u2029]/).entries()) {
    const cells = content === "" ? [] : cellsOfLine(content, firstLine + i);
    if (cells.length > 0) rows.push({ cells, line: firstLine + i });
  }
  return rows;
}

/** Where one delimiter parts every line in four, this is CSV with no header, and a colour may hold spaces. */
function plainRows(text: string, firstLine: number): Row[] {
  const lines = text.split("\n").filter((line) => !/^\s*(#\s|#?$)/.test(line));
  const isCode = lines.some((line) => /(^|[\s,])['‘“]|\s#\s/.test(line));
  const delimiter = DELIMITERS.find((each) => lines.every((line) => line.split(each, 4).length === 4));
  const rows = delimiter && !isCode ? csvRows(text, delimiter, firstLine) : [];
  const trimmed = rows.map(({ cells, line }) => ({
    cells: cells.slice(cells.findIndex(Boolean), Math.max(4, cells.findLastIndex(Boolean) + 1)),
    line,
  }));
  return trimmed[0]?.cells.length === 4 ? trimmed : spacedRows(text, firstLine);
}

const isWord = (cell: string) => cell.length <= 8 && [...cell].length === 4;

export function tileOfWord(word: string, line: number): TileRow {
  if (!isWord(word)) throw lineError(line, `${excerpt(word)} is not a word of 4 letters, one for each side`);
  return { colours: [...word], line };
}

function tileOfRow({ cells, line }: Row): TileRow {
  if (cells.length === 5 && /.:$/.test(cells[0])) return { colours: cells.slice(1), name: cells[0].slice(0, -1), line };
  if (cells.length === 4) return { colours: cells, line };
  const remedy = cells.length > 4 ? "; other columns need a header" : "";
  throw lineError(line, `a tile needs 4 colours, and ${excerpt(cells.join(" "))} has ${cells.length}${remedy}`);
}

/** Decides by the majority, so that the error falls on the odd line. */
function layoutOf(rows: readonly Row[], warn: Warn): "lines" | "words" {
  const cells = rows.flatMap((row) => row.cells);
  const odd = rows.filter((row) => row.cells.length !== 4);
  const mostlyFours = 2 * odd.length < rows.length;
  if (!cells.every(isWord)) return !mostlyFours && 2 * cells.filter(isWord).length >= cells.length ? "words" : "lines";
  if (!mostlyFours) return "words";
  if (odd[0] === rows.at(-1)) {
    warn(`each word is read as a tile, as line ${odd[0].line} does not have four; --layout words confirms it`);
    return "words";
  }
  throw lineError(
    rows[0].line,
    "four words of four letters can be read two ways: give --layout words if each word is a tile, " +
      "or --layout lines if each line is one",
  );
}

export function tilesOfPlain(text: string, layout: string | undefined, warn: Warn, firstLine = 1): TileRow[] {
  const rows = plainRows(text, firstLine);
  if (rows.length === 0) return [];
  if ((layout === "lines" || layout === "words" ? layout : layoutOf(rows, warn)) === "lines")
    return rows.map(tileOfRow);
  return rows.flatMap(({ cells, line }) => cells.filter(Boolean).map((word) => tileOfWord(word, line)));
}
