// The exact language of a morphism: the subwords of the images of letters under its powers.
import { InputError } from "../errors.js";
import { requireWithin } from "../limits.js";
import { imageOf, isEndomorphism, requireEndomorphism, whyUndefined } from "./morphism.js";
import type { Direction, Domino, Morphism, Shape, Word } from "./types.js";
import { compareWords, requireShape, requireWord, subwordCollector } from "./word.js";

/** The dominoes that straddle the seam in the image of a domino. That image must be defined. */
export function seamDominoes(morphism: Morphism, [u, v]: Domino, direction: Direction): Domino[] {
  const [first, second] = [morphism[u], morphism[v]];
  return direction === 1
    ? first[first.length - 1].map((letter, y) => [letter, second[0][y]])
    : first.map((column, x) => [column[column.length - 1], second[x][0]]);
}

/** A domino lies inside the image of a letter, or on the seam of the image of another domino. */
function closeDominoes(morphism: Morphism, direction: Direction): Domino[] | string {
  const found = new Map<number, Domino>();
  const add = (domino: Domino) => found.set(domino[0] * morphism.length + domino[1], domino);
  const [dx, dy] = direction === 1 ? [1, 0] : [0, 1];
  for (const image of morphism) {
    for (let x = dx; x < image.length; x++) {
      for (let y = dy; y < image[x].length; y++) add([image[x - dx][y - dy], image[x][y]]);
    }
  }
  for (const domino of found.values()) {
    const fault = whyUndefined(morphism, domino, direction);
    if (fault) return fault;
    for (const next of seamDominoes(morphism, domino, direction)) add(next);
    requireWithin("patterns", found.size, "the number of dominoes");
  }
  return [...found.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** The dominoes of the language in both directions, or why some power is undefined on some letter. */
function dominoLanguage(morphism: Morphism): Record<Direction, Domino[]> | string {
  requireEndomorphism(morphism);
  const [rows, columns] = [closeDominoes(morphism, 1), closeDominoes(morphism, 2)];
  return typeof rows === "string" ? rows : typeof columns === "string" ? columns : { 1: rows, 2: columns };
}

/** Whether every power is defined on every letter. False without letters. */
export function hasPowers(morphism: Morphism): boolean {
  return isEndomorphism(morphism) && morphism.length > 0 && typeof dominoLanguage(morphism) !== "string";
}

/** Throws unless every power is defined on every letter. Returns the dominoes of the language, sorted. */
export function requirePowers(morphism: Morphism): Record<Direction, Domino[]> {
  const found = dominoLanguage(morphism);
  if (typeof found === "string") throw new InputError(`a power of the morphism is undefined: ${found}`);
  return found;
}

/** The dominoes in the language, sorted. */
export function morphismDominoes(morphism: Morphism, direction: Direction): Domino[] {
  return requirePowers(morphism)[direction];
}

/** The 2×2 language, sorted. Such a word lies in the image of a letter, on the seam of a domino's, or at a centre. */
export function morphismSquares(morphism: Morphism, dominoes = requirePowers(morphism)): Word[] {
  const found = new Map<string, Word>();
  const add = (left: readonly number[], right: readonly number[]) => {
    for (let y = 1; y < left.length; y++) {
      const key = `${left[y - 1]},${left[y]},${right[y - 1]},${right[y]}`;
      if (!found.has(key)) found.set(key, [left.slice(y - 1, y + 1), right.slice(y - 1, y + 1)]);
    }
    requireWithin("patterns", found.size, "the number of patterns");
  };
  const lastColumn = (letter: number) => morphism[letter][morphism[letter].length - 1];
  for (const [u, v] of dominoes[1]) add(lastColumn(u), morphism[v][0]);
  const seams = dominoes[2].map((domino) => seamDominoes(morphism, domino, 2));
  for (const word of [...morphism, ...seams]) for (let x = 1; x < word.length; x++) add(word[x - 1], word[x]);
  for (const [left, right] of found.values()) {
    add(
      [lastColumn(left[0]).at(-1) as number, lastColumn(left[1])[0]],
      [morphism[right[0]][0].at(-1) as number, morphism[right[1]][0][0]],
    );
  }
  return [...found.values()].sort(compareWords);
}

/**
 * The words of that shape in ωⁿ(a), for every n ≥ 0 and every letter a of `letters` (by default, all), sorted.
 * They all occur in the morphism's shift when it is primitive and expansive, or when `letters` are `interiorLetters`.
 */
export function morphismLanguage(morphism: Morphism, shape: Shape, letters?: readonly number[]): Word[] {
  requireShape(shape);
  requirePowers(morphism);
  const [width, height] = shape;
  requireWithin("letters", width * height, "the number of letters in the shape");
  // A subword of ω(u) lies in the image of a subword of u that is no larger. Words smaller than the shape stay whole.
  const collect = subwordCollector();
  const found = (letters ?? [...morphism.keys()]).flatMap((letter) => {
    requireWord([[letter]], "the list of letters", morphism.length);
    return collect([[letter]], [1, 1]);
  });
  let size = 0;
  for (const word of found) {
    const image = imageOf(morphism, word);
    for (const next of collect(image, [Math.min(width, image.length), Math.min(height, image[0].length)])) {
      found.push(next);
      size += next.length * next[0].length;
    }
    requireWithin("patterns", found.length, "the number of patterns");
    requireWithin("letters", size, "the number of letters in the patterns");
  }
  return found.filter((word) => word.length === width && word[0].length === height).sort(compareWords);
}
