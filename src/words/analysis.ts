// All that can be said of a morphism from its images alone.
import { type Growth, morphismGrowth } from "./growth.js";
import { requirePowers } from "./language.js";
import { markersFromDominoes, otherDirection } from "./markers.js";
import { smallLanguage } from "./minimality.js";
import { isExpansive, isPrimitive } from "./properties.js";
import { GRAPH_SHAPES, type GraphShape, recurrentVertices } from "./recurrence.js";
import type { Direction, Morphism, Word } from "./types.js";
import { wordKey } from "./word.js";

/** How many patterns of one shape are in the language, and how many vertices of its graph are recurrent. */
export interface ShapeCounts {
  readonly language: number;
  readonly onCycle: number;
  readonly fromCycle: number;
  readonly onCycleInLanguage: number;
}

export interface MorphismAnalysis extends Growth {
  readonly letters: number;
  readonly expansive: boolean;
  readonly primitive: boolean;
  /** Of the morphism's shift. Lemma 3.7 proves it or says nothing, so this is never false. */
  readonly minimal: true | null;
  readonly markers: Readonly<Record<Direction, number[][]>>;
  readonly counts: Readonly<Record<GraphShape, ShapeCounts>>;
  /** The prolongable seeds that are in the language. */
  readonly seeds: readonly Word[];
}

/** The marker sets of the morphism's shift that its domino language proves. */
export function morphismMarkers(morphism: Morphism, direction: Direction): number[][] {
  const dominoes = requirePowers(morphism);
  return markersFromDominoes(morphism.length, dominoes[direction], dominoes[otherDirection(direction)]);
}

export function analyzeMorphism(morphism: Morphism): MorphismAnalysis {
  requirePowers(morphism);
  const [expansive, primitive] = [isExpansive(morphism), isPrimitive(morphism)];
  const languages = smallLanguage(morphism);
  const [wide, tall, square] = GRAPH_SHAPES.map((shape) => {
    const language = new Set(languages[shape].map(wordKey));
    const onCycle = recurrentVertices(morphism, shape);
    const fromCycle = shape === "2x2" ? onCycle : recurrentVertices(morphism, shape, "from-cycle");
    const both = onCycle.filter((word) => language.has(wordKey(word)));
    const sizes = { language: language.size, onCycle: onCycle.length, fromCycle: fromCycle.length };
    return { both, counts: { ...sizes, onCycleInLanguage: both.length } };
  });
  return {
    letters: morphism.length,
    expansive,
    primitive,
    minimal: (expansive && primitive) || null,
    ...morphismGrowth(morphism),
    markers: { 1: morphismMarkers(morphism, 1), 2: morphismMarkers(morphism, 2) },
    counts: { "2x1": wide.counts, "1x2": tall.counts, "2x2": square.counts },
    seeds: square.both,
  };
}
