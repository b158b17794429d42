// Markers and desubstitution in any subshift, from a list that holds at least all the dominoes of its language.
import { Classes } from "./classes.js";
import type { Direction, Domino, Morphism, Side, Word } from "./types.js";

export function otherDirection(direction: Direction): Direction {
  return direction === 1 ? 2 : 1;
}

export function dominoWord([u, v]: Domino, direction: Direction): Word {
  return direction === 1 ? [[u], [v]] : [[u, v]];
}

/** The marker sets for a direction, given the dominoes `along` it and those `across` it (Algorithm 1). */
export function markersFromDominoes(letters: number, along: readonly Domino[], across: readonly Domino[]): number[][] {
  const layers = new Classes(letters);
  for (const [u, v] of across) layers.merge(u, v);
  const stacked = new Set(along.filter(([u, v]) => layers.same(u, v)).map(([u]) => layers.find(u)));
  return layers.list().filter(([letter]) => !stacked.has(layers.find(letter)));
}

/** The morphism of Algorithm 2: first the letters that stay alone, then the dominoes that hold a marker. */
export function substitutionFromDominoes(
  dominoes: readonly Domino[],
  markers: readonly number[],
  direction: Direction,
  side: Side,
): Morphism {
  const marked = new Set(markers);
  const [host, guest] = side === "right" ? [0, 1] : [1, 0];
  const hosted = dominoes.filter((domino) => !marked.has(domino[host]));
  const kept = new Set(hosted.filter((domino) => !marked.has(domino[guest])).map((domino) => domino[host]));
  const fused = hosted.filter((domino) => marked.has(domino[guest]));
  return [
    ...[...kept].sort((a, b) => a - b).map((letter) => [[letter]]),
    ...fused.sort((a, b) => a[0] - b[0] || a[1] - b[1]).map((domino) => dominoWord(domino, direction)),
  ];
}
