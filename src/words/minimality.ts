// The criterion for the minimality of a self-similar subshift (Lemma 3.9 of the paper).
import { InputError } from "../errors.js";
import { morphismSquares, requirePowers } from "./language.js";
import { isExpansive, isPrimitive } from "./properties.js";
import { GRAPH_SHAPES, type GraphShape, letterClasses, periodicCorners, recurrentVertices } from "./recurrence.js";
import type { Morphism, Shape, Word } from "./types.js";
import { dominoWord, requireWord, wordKey, wordShape } from "./word.js";

/** For each shape, a list that holds every pattern of the subshift, and perhaps more. */
export type SmallPatterns = Readonly<Record<GraphShape, readonly Word[]>>;

export const SMALL_SHAPES: Readonly<Record<GraphShape, Shape>> = { "2x1": [2, 1], "1x2": [1, 2], "2x2": [2, 2] };

/** The morphism's language in the three shapes, sorted. */
export function smallLanguage(morphism: Morphism): SmallPatterns {
  const dominoes = requirePowers(morphism);
  const [wide, tall] = ([1, 2] as const).map((d) => dominoes[d].map((domino) => dominoWord(domino, d)));
  return { "2x1": wide, "1x2": tall, "2x2": morphismSquares(morphism, dominoes) };
}

export type MinimalityVerdict =
  | { readonly verdict: "minimal" }
  /** `obstacles` are the patterns that stand in the way: refuting them all would do. */
  | { readonly verdict: "unknown"; readonly reason: string; readonly obstacles: readonly Word[] };

/**
 * For a nonempty subshift X that is the shift closure of its image, proves that X is the morphism's own shift, and so
 * minimal. The lists may hold patterns that X lacks, so a failure proves nothing.
 */
export function minimalityCriterion(morphism: Morphism, patterns: SmallPatterns): MinimalityVerdict {
  const unknown = (reason: string, obstacles: Word[] = []) => ({ verdict: "unknown", reason, obstacles }) as const;
  if (!isExpansive(morphism)) return unknown("the morphism is not expansive");
  if (!isPrimitive(morphism)) return unknown("the morphism is not primitive");
  const [rows, columns] = [letterClasses(morphism, 1), letterClasses(morphism, 2)];
  // The paper takes this for granted, but a fault line can join letters that the morphism never puts in one row.
  const isVertex = (word: Word) =>
    word.every((column) =>
      column.every((letter, y) => rows[letter] === rows[word[0][y]] && columns[letter] === columns[column[0]]),
    );
  const languages = smallLanguage(morphism);
  const obstacles = GRAPH_SHAPES.flatMap((shape) => {
    const language = new Set(languages[shape].map(wordKey));
    const foreign = patterns[shape].filter((word) => {
      requireWord(word, `a ${shape} pattern`, morphism.length);
      if (wordShape(word).join("x") !== shape) throw new InputError(`${JSON.stringify(word)} is not ${shape}`);
      return !language.has(wordKey(word));
    });
    if (foreign.length === 0) return [];
    const isRecurrent = recurrenceTest(morphism, shape);
    return foreign.filter((word) => !isVertex(word) || isRecurrent(word));
  });
  if (obstacles.length === 0) return { verdict: "minimal" };
  const fault = isVertex(obstacles[0]) ? "is recurrent" : "is not a vertex of its graph";
  return unknown(`${JSON.stringify(obstacles[0])} ${fault}, and is not in the morphism's language`, obstacles);
}

/** Whether a vertex is on a cycle. The 2×2 graph can be very large, so it is not built. */
function recurrenceTest(morphism: Morphism, shape: GraphShape): (word: Word) => boolean {
  if (shape === "2x2") {
    const periodic = periodicCorners(morphism);
    return (word) => word.flat().every((letter, place) => periodic[place].has(letter));
  }
  const recurrent = new Set(recurrentVertices(morphism, shape).map(wordKey));
  return (word) => recurrent.has(wordKey(word));
}
