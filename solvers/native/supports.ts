// Which tiles may stand beside a set of tiles. A set is `words` 32-bit words, one bit a tile.
// Sides are numbered as in a tile: 0 right, 1 top, 2 left, 3 bottom, so `side ^ 2` is the opposite one.
import type { IntegerTile } from "../../encodings/problem.js";

/** Up to this many words, a table for each byte of a set is quicker than a walk over its colours. */
const TABLE_WORDS = 2;

export class Supports {
  readonly words: number;
  /** At `(((side * 4 * words + byte) << 8) + value) * words`: the support of the tiles in that byte. */
  readonly table: Int32Array;
  /** At `tile * 4 + side`: where the set of the tiles with that colour on that side starts in `classes`. */
  private readonly same: Int32Array;
  /** Likewise, for the tiles with that colour on the opposite side. */
  private readonly facing: Int32Array;
  private readonly classes: Int32Array;
  private readonly rest: Int32Array;

  constructor(tiles: readonly IntegerTile[]) {
    const words = Math.max(1, (tiles.length + 31) >> 5);
    this.words = words;
    this.same = new Int32Array(tiles.length * 4);
    this.facing = new Int32Array(tiles.length * 4);
    this.rest = new Int32Array(words);
    const starts = new Map<number, number>();
    const start = (colour: number, side: number): number => {
      const key = colour * 4 + side;
      if (!starts.has(key)) starts.set(key, starts.size * words);
      return starts.get(key) as number;
    };
    for (let i = 0; i < this.same.length; i++) {
      this.same[i] = start(tiles[i >> 2][i & 3], i & 3);
      this.facing[i] = start(tiles[i >> 2][i & 3], (i & 3) ^ 2);
    }
    this.classes = new Int32Array(starts.size * words);
    for (let i = 0; i < this.same.length; i++) this.classes[this.same[i] + (i >> 7)] |= 1 << ((i >> 2) & 31);
    this.table = new Int32Array(words <= TABLE_WORDS ? 4096 * words * words : 0);
    if (words <= TABLE_WORDS) this.fillTable(tiles.length);
  }

  private fillTable(count: number): void {
    const { words, table, classes, facing } = this;
    for (let side = 0; side < 4; side++) {
      for (let tile = 0; tile < count; tile++) {
        const base = ((side * 4 * words + (tile >> 3)) << 8) * words;
        const span = (1 << (tile & 7)) * words;
        const from = facing[tile * 4 + side];
        for (let i = 0; i < span; i += words) {
          for (let w = 0; w < words; w++) table[base + span + i + w] = table[base + i + w] | classes[from + w];
        }
      }
    }
  }

  /** Writes to `out` the tiles that match, on that side, some tile of the set at `sets[at]`. */
  across(side: number, sets: Int32Array, at: number, out: Int32Array): void {
    const { words, table } = this;
    if (words === 1) {
      out[0] = supportOfWord(table, side, sets[at]);
    } else if (words === 2) {
      let low = 0;
      let high = 0;
      for (let w = 0; w < 2; w++) {
        for (let bits = sets[at + w], base = (side * 8 + w * 4) << 9; bits !== 0; bits >>>= 8, base += 512) {
          const entry = base + ((bits & 255) << 1);
          low |= table[entry];
          high |= table[entry + 1];
        }
      }
      out[0] = low;
      out[1] = high;
    } else {
      this.acrossByColour(side, sets, at, out);
    }
  }

  private acrossByColour(side: number, sets: Int32Array, at: number, out: Int32Array): void {
    const { words, rest, classes } = this;
    for (let w = 0; w < words; w++) {
      rest[w] = sets[at + w];
      out[w] = 0;
    }
    for (let first = 0; first < words; first++) {
      while (rest[first] !== 0) {
        const edge = (first * 32 + 31 - Math.clz32(rest[first])) * 4 + side;
        const same = this.same[edge];
        const facing = this.facing[edge];
        for (let w = 0; w < words; w++) {
          rest[w] &= ~classes[same + w];
          out[w] |= classes[facing + w];
        }
      }
    }
  }
}

/** `across` for at most 32 tiles. */
export function supportOfWord(table: Int32Array, side: number, set: number): number {
  const base = side << 10;
  return (
    table[base + (set & 255)] |
    table[base + 256 + ((set >>> 8) & 255)] |
    table[base + 512 + ((set >>> 16) & 255)] |
    table[base + 768 + (set >>> 24)]
  );
}
