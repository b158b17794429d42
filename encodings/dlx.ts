// The input format of Knuth's DLX programs: a line of items, then a line for each option.
import type { TilingCover } from "./exact-cover.js";
import { inPieces } from "./pieces.js";

/** Base 36 keeps a name within the eight characters that Knuth's programs allow. */
const item = (column: number) => column.toString(36);

/** The file, in pieces. The comment before each option gives its placement, as `X,Y=TILE`. */
export function writeDlx(cover: TilingCover, comments: readonly string[] = []): Generator<string> {
  function* parts() {
    for (const line of comments) yield `| ${line}\n`;
    for (let column = 0; column < cover.columns; column++) yield column > 0 ? ` ${item(column)}` : item(column);
    yield "\n";
    for (const [i, row] of cover.rows.entries()) {
      const { x, y, tile } = cover.placements[i];
      yield `| ${x},${y}=${tile}\n${row.map(item).join(" ")}\n`;
    }
  }
  return inPieces(parts());
}
