// 2-dimensional words: shape, order, concatenation and subwords.
import { InputError } from "../errors.js";
import { requireWithin } from "../limits.js";
import type { Direction, Shape, Word } from "./types.js";

export { dominoWord } from "./markers.js";

export function wordShape(word: Word): Shape {
  return [word.length, word[0]?.length ?? 0];
}

/** Throws unless `word` is a nonempty rectangle of whole numbers below `letters`. `what` names it in the error. */
export function requireWord(word: unknown, what: string, letters = Number.POSITIVE_INFINITY): asserts word is Word {
  if (!Array.isArray(word) || !Array.isArray(word[0]) || word[0].length === 0) {
    throw new InputError(`${what} must be a list of columns, each from the bottom up, such as [[1,8],[6,12]]`);
  }
  for (const column of word) {
    if (!Array.isArray(column) || column.length !== word[0].length) {
      throw new InputError(`the columns of ${what} must all have the same height`);
    }
    for (const letter of column) {
      if (!Number.isSafeInteger(letter) || letter < 0) {
        throw new InputError(`the letters of ${what} must be whole numbers, 0 or more`);
      }
      if (letter >= letters) {
        throw new InputError(`${what} holds the letter ${letter}, but the letters are 0 to ${letters - 1}`);
      }
    }
  }
}

export function requireShape(shape: Shape): void {
  if (!Array.isArray(shape) || shape.length !== 2 || !shape.every((side) => Number.isInteger(side) && side > 0)) {
    throw new InputError("a shape is [width, height], both whole numbers from 1");
  }
}

/** Narrower words first, then lower ones, then lexicographically, column by column. */
export function compareWords(a: Word, b: Word): number {
  if (a.length !== b.length) return a.length - b.length;
  for (let x = 0; x < a.length; x++) {
    if (a[x].length !== b[x].length) return a[x].length - b[x].length;
    for (let y = 0; y < a[x].length; y++) if (a[x][y] !== b[x][y]) return a[x][y] - b[x][y];
  }
  return 0;
}

/** Whether two lists hold the same words in the same order. */
export function sameWords(a: readonly Word[], b: readonly Word[]): boolean {
  return a.length === b.length && a.every((word, i) => compareWords(word, b[i]) === 0);
}

/** Equal for equal words only. */
export function wordKey(word: Word): string {
  return word.join(";");
}

/** The paper's u ⊙ v: `v` goes right of `u` in direction 1, and above it in direction 2. */
export function concatenateWords(u: Word, v: Word, direction: Direction): Word {
  const across = direction === 1 ? 1 : 0;
  const [first, second] = [wordShape(u)[across], wordShape(v)[across]];
  if (first !== second) {
    throw new InputError(`words of ${across ? "heights" : "widths"} ${first} and ${second} cannot be concatenated`);
  }
  return direction === 1 ? [...u, ...v] : u.map((column, x) => [...column, ...v[x]]);
}

/** The word of that shape whose bottom left letter is `word[x][y]`. */
export function subword(word: Word, x: number, y: number, [width, height]: Shape): Word {
  return word.slice(x, x + width).map((column) => column.slice(y, y + height));
}

/** Returns a function that gives the subwords of a word, leaving out those that it has given before. */
export function subwordCollector(): (word: Word, shape: Shape) => Word[] {
  // Each column of a subword gets a number, so that a subword's key grows with its width and not with its area.
  const columns = new Map<string, number>();
  const seen = new Set<string>();
  let letters = 0;
  const numberOf = (key: string) => columns.get(key) ?? columns.set(key, columns.size).size - 1;
  return (word, [width, height]) => {
    const found: Word[] = [];
    for (let y = 0; y + height <= word[0].length; y++) {
      const band = word.map((column) => numberOf(column.slice(y, y + height).join()));
      for (let x = 0; x + width <= band.length; x++) {
        const key = band.slice(x, x + width).join();
        if (seen.has(key)) continue;
        letters += width * height;
        requireWithin("patterns", seen.add(key).size, "the number of patterns so far");
        requireWithin("letters", letters, "the number of letters in the patterns so far");
        found.push(subword(word, x, y, [width, height]));
      }
    }
    return found;
  };
}

/** The distinct subwords of that shape in any of the words, sorted. */
export function subwordsOf(words: readonly Word[], shape: Shape): Word[] {
  requireShape(shape);
  const collect = subwordCollector();
  return words.flatMap((word) => collect(word, shape)).sort(compareWords);
}
