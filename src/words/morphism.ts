// 2-dimensional morphisms: images, powers, products and permutations.
import { InputError } from "../errors.js";
import { requireWithin } from "../limits.js";
import type { Direction, Domino, Morphism, Word } from "./types.js";
import { requireWord, wordKey } from "./word.js";

/** Throws unless every image is a word, on letters below `letters`. */
export function requireMorphism(morphism: unknown, letters?: number): asserts morphism is Morphism {
  if (!Array.isArray(morphism)) throw new InputError("a morphism is a list of words, one for each letter");
  for (let letter = 0; letter < morphism.length; letter++) {
    requireWord(morphism[letter], `the image of ${letter}`, letters);
  }
}

/** Whether the images use only the morphism's own letters, so that it has powers. */
export function isEndomorphism(morphism: Morphism): boolean {
  requireMorphism(morphism);
  return morphism.every((image) => image.every((column) => column.every((letter) => letter < morphism.length)));
}

export function requireEndomorphism(morphism: Morphism): void {
  requireMorphism(morphism, morphism?.length);
}

/** Says why the domino has no image, or returns null when it has one. */
export function whyUndefined(morphism: Morphism, [u, v]: Domino, direction: Direction): string | null {
  const size = (letter: number) => (direction === 1 ? morphism[letter][0].length : morphism[letter].length);
  if (size(u) === size(v)) return null;
  const [place, side] = direction === 1 ? ["right of", "height"] : ["above", "width"];
  return `${v} stands ${place} ${u}, but the image of ${v} has ${side} ${size(v)} and that of ${u} has ${side} ${size(u)}`;
}

function requireDefined(morphism: Morphism, word: Word): void {
  const refuse = (domino: Domino, direction: Direction) => {
    throw new InputError(`the image is undefined: ${whyUndefined(morphism, domino, direction)}`);
  };
  for (let x = 0; x < word.length; x++) {
    const column = word[x];
    for (let y = 0; y < column.length; y++) {
      const image = morphism[column[y]];
      if (y > 0 && image.length !== morphism[column[y - 1]].length) refuse([column[y - 1], column[y]], 2);
      if (x > 0 && image[0].length !== morphism[word[x - 1][y]][0].length) refuse([word[x - 1][y], column[y]], 1);
    }
  }
}

/** `applyMorphism` for a morphism and a word that are known to be well formed. */
export function imageOf(morphism: Morphism, word: Word): Word {
  requireDefined(morphism, word);
  const width = word.reduce((sum, column) => sum + morphism[column[0]].length, 0);
  const height = word[0].reduce((sum, letter) => sum + morphism[letter][0].length, 0);
  requireWithin("letters", width * height, "the number of letters in the image");
  const result: number[][] = [];
  for (const column of word) {
    for (let i = 0; i < morphism[column[0]].length; i++) {
      const made = new Array<number>(height);
      let top = 0;
      for (let y = 0; y < column.length; y++) {
        const part = morphism[column[y]][i];
        for (let j = 0; j < part.length; j++) made[top++] = part[j];
      }
      result.push(made);
    }
  }
  return result;
}

/** Throws an InputError that names two neighbouring letters when their images do not fit together. */
export function applyMorphism(morphism: Morphism, word: Word): Word {
  requireMorphism(morphism);
  requireWord(word, "the word", morphism.length);
  return imageOf(morphism, word);
}

/** The image of the word under the morphism applied `times` times. */
export function iterateMorphism(morphism: Morphism, word: Word, times: number): Word {
  if (!Number.isInteger(times) || times < 0) throw new InputError("the power must be a whole number, 0 or more");
  requireWithin("exponent", times, "the power");
  requireMorphism(morphism, times > 1 ? morphism?.length : undefined);
  requireWord(word, "the word", morphism.length);
  if (times > 1) requireSmallPower(morphism, word, times);
  let image = word;
  for (let done = 0; done < times; done++) image = imageOf(morphism, image);
  return image;
}

/** Counts letters power by power, to refuse a word that is too large before building any of it. */
function requireSmallPower(morphism: Morphism, word: Word, times: number): void {
  const total = (of: Word, sizes: readonly number[]) =>
    of.reduce((sum, column) => column.reduce((partial, letter) => partial + sizes[letter], sum), 0);
  let sizes = morphism.map(() => 1);
  for (let power = 1; power <= times; power++) {
    const previous = sizes;
    sizes = morphism.map((image) => total(image, previous));
    requireWithin("letters", total(word, sizes), `the number of letters after ${power} steps`);
  }
}

/** The product as the paper writes it: `composeMorphisms(a, b, c)` applies `c` first and `a` last. */
export function composeMorphisms(first: Morphism, ...rest: readonly Morphism[]): Morphism {
  requireMorphism(first);
  return rest.reduce((product, next) => {
    requireMorphism(next, product.length);
    return next.map((image) => imageOf(product, image));
  }, first);
}

/** The morphism that sends each letter `a` to the letter `map[a]`. */
export function letterMorphism(map: readonly number[]): Morphism {
  return map.map((letter) => [[letter]]);
}

export function invertPermutation(morphism: Morphism): Morphism {
  requireEndomorphism(morphism);
  const inverse = new Array<number>(morphism.length);
  for (const [letter, image] of morphism.entries()) {
    if (image.length > 1 || image[0].length > 1) {
      throw new InputError(`not a permutation: the image of ${letter} is not a single letter`);
    }
    const other = inverse[image[0][0]];
    if (other !== undefined) {
      throw new InputError(`not a permutation: ${other} and ${letter} both have the image ${wordKey(image)}`);
    }
    inverse[image[0][0]] = letter;
  }
  return letterMorphism(inverse);
}
