// Rows of cells in CSV and its kin, read and written so that a spreadsheet takes no cell for a formula.
import { CsvError, parse } from "csv-parse/browser/esm/sync";
import { requireWithin } from "../limits.js";
import { lineError, newlinesIn } from "./messages.js";

export interface Row {
  readonly cells: readonly string[];
  readonly line: number;
}

export const DELIMITERS = [",", ";", "\t", "|"];

/** A negative number is no formula. Apostrophes in front are counted, so that guarding can be undone. */
const isFormula = (text: string) => /^'*\s*[=+\-@]|^'*[\t\r]/.test(text) && !/^-\d+$/.test(text);

function unguarded(cell: string): string {
  if (cell.startsWith("'") && isFormula(cell.slice(1))) return cell.slice(1);
  return /^="([^"]*)"$/.exec(cell)?.[1] ?? cell;
}

/** The rows that are neither empty nor a `# comment`. `text` starts at `firstLine` of its file. */
export function csvRows(text: string, delimiter: string, firstLine = 1): Row[] {
  // A spreadsheet may save a million empty rows after the last one.
  let end = text.length;
  while (end > 0 && (text[end - 1] === "\n" || text[end - 1] === delimiter)) end--;
  requireWithin("lines", newlinesIn(text, 0, end), "the number of lines");
  const rows: Row[] = [];
  let line = firstLine;
  const keep = (entry: unknown) => {
    const { record, raw } = entry as { record: string[]; raw: string };
    if (record.some(Boolean) && !/^ *#(\s|$)/.test(raw)) rows.push({ cells: record.map(unguarded), line });
    line += newlinesIn(raw, 0, raw.length);
    return null;
  };
  try {
    parse(text.slice(0, end), {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      raw: true,
      on_record: keep,
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw lineError(line, error.code === "CSV_QUOTE_NOT_CLOSED" ? "a quote is never closed" : "a quote is misplaced");
  }
  return rows;
}

export function csvText(rows: readonly (readonly (string | number)[])[]): string {
  const cell = (value: string | number) => {
    const text = isFormula(String(value)) ? `'${value}` : String(value);
    return /^[\w/.'-]*$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
  };
  return rows.map((row) => `${row.map(cell).join(",")}\n`).join("");
}
