// The exact language of a coding, and the Wang tiles that its dominoes define.
import { requireWithin } from "../limits.js";
import type { Tile, TileSet } from "../wang/tiles.js";
import { Classes } from "../words/classes.js";
import type { Direction, Domino, Shape, Word } from "../words/types.js";
import { requireShape } from "../words/word.js";
import { composeExchanges, type Exchange, exchangePartition, invertExchange } from "./exchange.js";
import { atomsOf, labelCount, type Partition, refinePartitions } from "./partition.js";
import type { Coding } from "./system.js";

/** A partition by the labels that points read in some number of steps. Labels rise in the order of the runs. */
interface Runs {
  readonly partition: Partition;
  readonly runs: readonly (readonly number[])[];
}

/** Doubles the length of the runs where it can, so that a long one takes few refinements. */
function runsOf(partition: Partition, exchange: Exchange, length: number, cells: number): Runs {
  const single: Runs = { partition, runs: Array.from({ length: labelCount(partition) }, (_, label) => [label]) };
  const stepBack = invertExchange(exchange);
  /** `back` undoes as many steps as `first` reads. */
  const followed = (first: Runs, back: Exchange, second: Runs): Runs => {
    const { partition, pairs } = refinePartitions(first.partition, exchangePartition(back, second.partition));
    // The final patterns are at least as many as these.
    requireWithin("letters", pairs.length * cells, "a lower bound on the number of letters in the patterns");
    return { partition, runs: pairs.map(([a, b]) => first.runs[a].concat(second.runs[b])) };
  };
  let [result, back] = [single, stepBack];
  const bits = [...length.toString(2).slice(1)];
  for (const [i, bit] of bits.entries()) {
    result = followed(result, back, result);
    if (bit === "1") result = followed(single, stepBack, result);
    if (i === bits.length - 1) break;
    back = composeExchanges(back, back);
    if (bit === "1") back = composeExchanges(back, stepBack);
  }
  return result;
}

/** The patterns of that shape, sorted, and the partition whose atom `k` holds the points that read pattern `k`. */
export function patternPartition(coding: Coding, shape: Shape): { patterns: Word[]; partition: Partition } {
  requireShape(shape);
  const [width, height] = shape;
  requireWithin("letters", width * height, "the number of letters in the shape");
  const columns = runsOf(coding.partition, coding.exchanges[1], height, width * height);
  const rows = runsOf(columns.partition, coding.exchanges[0], width, width * height);
  // Only for 1×1 can a label be without pieces.
  const atoms = atomsOf(rows.partition).filter((atom) => atom.length > 0);
  return {
    patterns: atoms.map(([{ label }]) => rows.runs[label].map((column) => columns.runs[column])),
    partition: atoms.flatMap((atom, label) => atom.map(({ polygon }) => ({ label, polygon }))),
  };
}

/** The patterns of that shape that an open set of points reads, sorted. */
export function codingLanguage(coding: Coding, shape: Shape): Word[] {
  return patternPartition(coding, shape).patterns;
}

export function codingDominoes(coding: Coding, direction: Direction): Domino[] {
  return codingLanguage(coding, direction === 1 ? [2, 1] : [1, 2]).map((word) => word.flat() as [number, number]);
}

/** The colours of each letter's far side (even places) and near side (odd places): as many as the dominoes allow. */
function colourSides(letters: number, dominoes: readonly Domino[]): string[] {
  const touching = new Classes(2 * letters);
  for (const [u, v] of dominoes) touching.merge(2 * u, 2 * v + 1);
  const colours = new Array<string>(2 * letters);
  for (const [colour, sides] of touching.list().entries()) for (const side of sides) colours[side] = String(colour);
  return colours;
}

/** One Wang tile for each label, with the most colours under which every domino of the coding is valid. */
export function codingTiles(coding: Coding): TileSet {
  const letters = labelCount(coding.partition);
  const [across, along] = ([1, 2] as const).map((direction) => colourSides(letters, codingDominoes(coding, direction)));
  return Array.from(
    { length: letters },
    (_, a): Tile => [across[2 * a], along[2 * a], across[2 * a + 1], along[2 * a + 1]],
  );
}
