// Expansive and primitive morphisms, and the letters whose images fill the plane.
import { cyclePeriod, type Digraph, strongComponents, verticesOnCycles } from "./digraph.js";
import { hasPowers, requirePowers } from "./language.js";
import type { Morphism } from "./types.js";

/** Whether some power has every image at least 2×2. False without letters, or when a power is undefined. */
export function isExpansive(morphism: Morphism): boolean {
  if (!hasPowers(morphism)) return false;
  // A letter stays one wide for ever exactly when its first letters run into a cycle of images that are one wide.
  const narrow = morphism.map((image) => (image.length === 1 ? [image[0][0]] : []));
  const flat = morphism.map((image) => (image[0].length === 1 ? [image[0][0]] : []));
  return verticesOnCycles(narrow).size === 0 && verticesOnCycles(flat).size === 0;
}

/** Leads from each letter to the letters of its image. */
function letterGraph(morphism: Morphism): Digraph {
  return morphism.map((image) => [...new Set(image.flat())]);
}

/** Whether some power has every letter in every image. False without letters, or when a power is undefined. */
export function isPrimitive(morphism: Morphism): boolean {
  if (!hasPowers(morphism)) return false;
  const graph = letterGraph(morphism);
  return strongComponents(graph).length === 1 && cyclePeriod(graph) === 1;
}

/**
 * The letters b that lie strictly inside some ωᵏ(b). The images of such a letter nest and grow on all four sides,
 * so every subword of them occurs in a configuration of the whole plane.
 */
export function interiorLetters(morphism: Morphism): number[] {
  requirePowers(morphism);
  // One closed walk can take every edge of a component, so each side needs one occurrence that stays clear of it.
  const interior = (component: number[]) => {
    const members = new Set(component);
    let clear = 0;
    for (const letter of component) {
      for (const [x, column] of morphism[letter].entries()) {
        for (const [y, inner] of column.entries()) {
          if (!members.has(inner)) continue;
          clear |= (x > 0 ? 1 : 0) | (x < morphism[letter].length - 1 ? 2 : 0);
          clear |= (y > 0 ? 4 : 0) | (y < column.length - 1 ? 8 : 0);
        }
      }
    }
    return clear === 15;
  };
  return strongComponents(letterGraph(morphism))
    .filter(interior)
    .flat()
    .sort((a, b) => a - b);
}
