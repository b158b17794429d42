// The exact language of a morphism: the subwords of the images of letters under its powers.
import { InputError } from "../errors.js";
import { LIMITS, requireWithin } from "../limits.js";
import {
  composeMorphisms,
  imageOf,
  isEndomorphism,
  letterMorphism,
  requireEndomorphism,
  whyUndefined,
} from "./morphism.js";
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
 * The subwords of that shape in every ωⁿ(a), cut down to ωⁿ(a) itself along an axis where that is smaller.
 * A subword of ω(u) lies in the image of a subword of u that is no larger, so this is a closure.
 */
function closeSubwords(morphism: Morphism, [width, height]: Shape, letters: readonly number[]): Word[] {
  const collect = subwordCollector();
  const found = letters.flatMap((letter) => collect([[letter]], [1, 1]));
  for (const word of found) {
    const image = imageOf(morphism, word);
    for (const next of collect(image, [Math.min(width, image.length), Math.min(height, image[0].length)])) {
      found.push(next);
    }
  }
  return found;
}

/** ω⁰, ω¹, … up to the first power in whose images the shape meets at most 2×2 blocks. Null if they grow unevenly. */
function powersPast(morphism: Morphism, [width, height]: Shape): Morphism[] | null {
  const powers = [letterMorphism([...morphism.keys()])];
  for (let last = powers[0]; powers.length <= 64; powers.push(last)) {
    if (last.every((image) => image.length >= width - 1 && image[0].length >= height - 1)) return powers;
    const areas = last.map((image) => image.length * image[0].length);
    const nextArea = (image: Word) => image.flat().reduce((sum, letter) => sum + areas[letter], 0);
    const budget = Math.min(32 * width * height, LIMITS.letters / 4 / morphism.length);
    if (morphism.some((image) => nextArea(image) > budget)) return null;
    last = composeMorphisms(last, morphism);
  }
  return null;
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
  const starts = letters ?? [...morphism.keys()];
  for (const letter of starts) requireWord([[letter]], "the list of letters", morphism.length);
  const powers = width * height > 16 ? powersPast(morphism, shape) : null;
  if (!powers) {
    const found = closeSubwords(morphism, shape, starts);
    return found.filter((word) => word.length === width && word[0].length === height).sort(compareWords);
  }
  // Large patterns are many, and it is quicker to read them in a few large words than to take all their images.
  const collect = subwordCollector();
  const early = powers.flatMap((power) => starts.flatMap((letter) => collect(power[letter], shape)));
  const last = powers[powers.length - 1];
  const late = closeSubwords(morphism, [2, 2], starts).flatMap((word) => collect(imageOf(last, word), shape));
  return [...early, ...late].sort(compareWords);
}
