// The exact language of a morphism: the subwords of the images of letters under its powers.
import { InputError } from "../errors.js";
import { requireWithin } from "../limits.js";
import { imageOf, requireEndomorphism, whyUndefined } from "./morphism.js";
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

/** Says why some power of the morphism is undefined on some letter, or returns null when none is. */
export function whyPowerUndefined(morphism: Morphism): string | null {
  requireEndomorphism(morphism);
  return [closeDominoes(morphism, 1), closeDominoes(morphism, 2)].find((found) => typeof found === "string") ?? null;
}

export function requirePowers(morphism: Morphism): void {
  const fault = whyPowerUndefined(morphism);
  if (fault) throw new InputError(`a power of the morphism is undefined: ${fault}`);
}

/** The dominoes in the language, sorted. */
export function morphismDominoes(morphism: Morphism, direction: Direction): Domino[] {
  requirePowers(morphism);
  return closeDominoes(morphism, direction) as Domino[];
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
