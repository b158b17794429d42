// The three graphs of a morphism (section 3.3 of the paper), their recurrent vertices, and prolongable seeds.
import { requireWithin } from "../limits.js";
import { Classes } from "./classes.js";
import { type Digraph, reachableFrom, verticesOnCycles } from "./digraph.js";
import { morphismDominoes, requirePowers, seamDominoes } from "./language.js";
import { dominoWord } from "./markers.js";
import type { Direction, Domino, Morphism, Word } from "./types.js";
import { wordKey } from "./word.js";

export type GraphShape = "2x1" | "1x2" | "2x2";

export const GRAPH_SHAPES: readonly GraphShape[] = ["2x1", "1x2", "2x2"];

export interface RecurrenceGraph {
  /** Sorted. */
  readonly vertices: readonly Word[];
  /** For each vertex, the places in `vertices` of the patterns on the seam of its image. */
  readonly successors: Digraph;
}

/** For each letter, the sorted letters that a chain of dominoes joins to it. Equivalent letters share one list. */
export type LetterClasses = readonly (readonly number[])[];

/** The paper's relation ≡₁ (letters of one row) or ≡₂ (letters of one column). */
export function letterClasses(morphism: Morphism, direction: Direction): LetterClasses {
  const dominoes = morphismDominoes(morphism, direction);
  const joined = new Classes(morphism.length);
  for (const [u, v] of dominoes) joined.merge(u, v);
  const classes = new Array<number[]>(morphism.length);
  for (const members of joined.list()) for (const letter of members) classes[letter] = members;
  return classes;
}

/** Where the bottom left, top left, bottom right and top right letters of a 2×2 word go, at the centre of its image. */
function cornerMaps(morphism: Morphism): number[][] {
  return [0, 1, 2, 3].map((place) =>
    morphism.map((image) => {
      const column = image[place < 2 ? image.length - 1 : 0];
      return column[place % 2 === 0 ? column.length - 1 : 0];
    }),
  );
}

/** A 2×2 vertex is on a cycle exactly when each of its letters, in the order of `word.flat()`, is in its set. */
export function periodicCorners(morphism: Morphism): Set<number>[] {
  return cornerMaps(morphism).map((map) => verticesOnCycles(map.map((next) => [next])));
}

/** The 2×2 vertices whose four letters pass `keep`, sorted. */
function squares(morphism: Morphism, keep: (place: number, letter: number) => boolean): Word[] {
  const [rows, columns] = [letterClasses(morphism, 1), letterClasses(morphism, 2)];
  const kept = (letters: Iterable<number>, place: number) => [...letters].filter((letter) => keep(place, letter));
  const found: Word[] = [];
  for (const c of kept(morphism.keys(), 0)) {
    for (const a of kept(columns[c], 1)) {
      const rightOfA = kept(rows[a], 3);
      for (const d of kept(rows[c], 2)) {
        for (const b of rightOfA) {
          // biome-ignore format: a word reads best on one line
          if (columns[b] === columns[d]) found.push([[c, a], [d, b]]);
        }
        requireWithin("patterns", found.length, "the number of 2×2 vertices");
      }
    }
  }
  return found;
}

function squareGraph(morphism: Morphism): RecurrenceGraph {
  const vertices = squares(morphism, () => true);
  const places = new Map(vertices.map((word, i) => [wordKey(word), i]));
  const corners = cornerMaps(morphism);
  const centre = (word: Word) => word.map((column, x) => column.map((letter, y) => corners[2 * x + y][letter]));
  return { vertices, successors: vertices.map((word) => [places.get(wordKey(centre(word))) as number]) };
}

function dominoGraph(morphism: Morphism, direction: Direction): RecurrenceGraph {
  const classes = letterClasses(morphism, direction);
  const count = classes.reduce((sum, members) => sum + members.length, 0);
  requireWithin("patterns", count, "the number of domino vertices");
  const dominoes = classes.flatMap((members, u) => members.map((v): Domino => [u, v]));
  const key = ([u, v]: Domino) => u * morphism.length + v;
  const places = new Map(dominoes.map((domino, i) => [key(domino), i]));
  return {
    vertices: dominoes.map((domino) => dominoWord(domino, direction)),
    successors: dominoes.map((domino) => [
      ...new Set(seamDominoes(morphism, domino, direction).map((next) => places.get(key(next)) as number)),
    ]),
  };
}

export function recurrenceGraph(morphism: Morphism, shape: GraphShape): RecurrenceGraph {
  return shape === "2x2" ? squareGraph(morphism) : dominoGraph(morphism, shape === "2x1" ? 1 : 2);
}

/** The 2×2 words at the origin of the configurations that a power of the morphism fixes, sorted. */
export function prolongableSeeds(morphism: Morphism): Word[] {
  requirePowers(morphism);
  const periodic = periodicCorners(morphism);
  return squares(morphism, (place, letter) => periodic[place].has(letter));
}

/** The paper defines recurrent vertices as those `on-cycle`, and prints those reachable `from-cycle`. Sorted. */
export function recurrentVertices(
  morphism: Morphism,
  shape: GraphShape,
  meaning: "on-cycle" | "from-cycle" = "on-cycle",
): Word[] {
  // A 2×2 vertex has one successor, so nothing leaves a cycle.
  if (shape === "2x2") return prolongableSeeds(morphism);
  const { vertices, successors } = recurrenceGraph(morphism, shape);
  const cyclic = verticesOnCycles(successors);
  const recurrent = meaning === "on-cycle" ? cyclic : reachableFrom(successors, cyclic);
  return vertices.filter((_, i) => recurrent.has(i));
}
