// The incidence matrix of a morphism, its letter frequencies and its growth rates.
import { InputError } from "../errors.js";
import type { Real } from "../exact/real.js";
import { requireWithin } from "../limits.js";
import { strongComponents } from "./digraph.js";
import { requirePowers } from "./language.js";
import { requireMorphism } from "./morphism.js";
import { type Perron, perronOf } from "./perron.js";
import { isPrimitive } from "./properties.js";
import type { Morphism } from "./types.js";

/** `matrix[a][b]` is the number of times that `a` occurs in the image of `b`. */
export function incidenceMatrix(morphism: Morphism): number[][] {
  requireMorphism(morphism);
  const images = morphism.map((image) => image.flat());
  const letters = images.flat().reduce((count, letter) => Math.max(count, letter + 1), 0);
  const rows = Math.max(letters, morphism.length);
  requireWithin("letters", rows * morphism.length, "the number of entries in the incidence matrix");
  const matrix = Array.from({ length: rows }, () => morphism.map(() => 0));
  for (const [b, image] of images.entries()) for (const a of image) matrix[a][b]++;
  return matrix;
}

/** Of a 1-dimensional substitution: the largest Perron eigenvalue of its irreducible parts. */
function dominant(images: readonly (readonly number[])[]): Perron {
  const parts = strongComponents(images).map((component) => {
    const places = new Map(component.sort((a, b) => a - b).map((letter, i) => [letter, i]));
    return perronOf(
      component.map((letter) => {
        const column = new Map<number, number>();
        for (const row of images[letter].flatMap((inner) => places.get(inner) ?? [])) {
          column.set(row, (column.get(row) ?? 0) + 1);
        }
        return column;
      }),
    );
  });
  return parts.reduce((best, part) => (part.value > best.value ? part : best));
}

export interface GrowthRate {
  readonly value: number;
  /** The minimal polynomial in x, when it is proved to have degree 1 or 2. The rate is its largest root. */
  readonly polynomial: string | null;
}

function rateOf({ value, exact }: Perron): GrowthRate {
  return { value, polynomial: exact && (exact.value.field.definition?.polynomial ?? `x - ${exact.value}`) };
}

export interface Growth {
  /** The factors by which the width, the height and the area of ωⁿ(a) grow with n, for the letters that grow most. */
  readonly rates: Readonly<Record<"horizontal" | "vertical" | "area", GrowthRate>>;
  /** The limit of the share of each letter in ωⁿ(a). Null unless the morphism is primitive. */
  readonly frequencies: readonly number[] | null;
  /** The same in terms of `lambda`, the growth rate of the area, when that is proved rational or quadratic. */
  readonly exactFrequencies: readonly Real[] | null;
}

export function morphismGrowth(morphism: Morphism): Growth {
  requirePowers(morphism);
  if (morphism.length === 0) throw new InputError("the morphism has no letters");
  const area = dominant(morphism.map((image) => image.flat()));
  const shares = isPrimitive(morphism) ? area : null;
  return {
    rates: {
      horizontal: rateOf(dominant(morphism.map((image) => image.map((column) => column[0])))),
      vertical: rateOf(dominant(morphism.map((image) => image[0]))),
      area: rateOf(area),
    },
    frequencies: shares?.vector ?? null,
    exactFrequencies: shares?.exact?.vector ?? null,
  };
}
