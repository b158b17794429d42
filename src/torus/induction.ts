// Rauzy induction on a half-plane window (sections 5.4 and 5.5 of the paper).
import { InputError } from "../errors.js";
import { sum } from "../exact/real.js";
import { requireWithin } from "../limits.js";
import type { Morphism, Word } from "../words/types.js";
import { compareWords, wordKey } from "../words/word.js";
import { type Exchange, type ExchangePiece, exchangeOf } from "./exchange.js";
import { cutPartition, labelBy, overlay, type Partition, partitionArea } from "./partition.js";
import { complement, type HalfPlane, minus, opposite, originOf, type Point, plus, pointText } from "./plane.js";
import { clipPolygon, innerPoint, type Polygon, polygonArea, translatePolygon } from "./polygon.js";
import type { Coding } from "./system.js";

export const DEFAULT_MAX_RETURN = 1000;

export interface InductionOptions {
  /** The longest return time allowed. */
  readonly maxReturn?: number;
}

export interface Induction {
  /** The induced action on the window, and the induced partition. */
  readonly coding: Coding;
  /** The return word of each induced atom. Shorter words come first, then lexicographic order (Remark 5.12). */
  readonly substitution: Morphism;
}

/** Points of the window that have travelled together so far. */
interface Trail {
  readonly polygon: Polygon;
  /** How far they have come. */
  readonly offset: Point;
  /** How far they had come at the foot of the current column. */
  readonly foot: Point;
  readonly letters: readonly number[];
}

function setOut(polygon: Polygon): Trail {
  const origin = originOf(polygon.vertices[0]);
  return { polygon, offset: origin, foot: origin, letters: [] };
}

const startOf = ({ polygon, offset }: Trail) => translatePolygon(polygon, opposite(offset));

function advance(trails: readonly Trail[], exchange: Exchange): Trail[] {
  return overlay(trails, exchange, (part, { offset, foot, letters }, { translation }) => ({
    polygon: translatePolygon(part, translation),
    offset: plus(offset, translation),
    foot,
    letters,
  }));
}

function read(trails: readonly Trail[], partition: Partition): Trail[] {
  const next = overlay(trails, partition, (polygon, { offset, foot, letters }, { label }) => ({
    polygon,
    offset,
    foot,
    letters: [...letters, label],
  }));
  requireWithin("letters", next.length * (next[0]?.letters.length ?? 0), "the number of letters in the return words");
  return next;
}

interface Returns {
  /** The first return map, with the return time as the label, as far as it was found within the limit. */
  readonly pieces: readonly ExchangePiece[];
  /** Says which point is still away, if one is. */
  readonly overdue: string | null;
}

function firstReturns(exchange: Exchange, window: HalfPlane, options: InductionOptions): Returns {
  const { maxReturn = DEFAULT_MAX_RETURN } = options;
  requireWithin("returnTime", maxReturn, "the longest return time allowed");
  const outside = complement(window);
  const returns: ExchangePiece[] = [];
  let away = cutPartition(exchange, window).map(({ polygon }) => setOut(polygon));
  if (away.length === 0) throw new InputError("the window holds no part of the domain");
  for (let time = 1; away.length > 0 && time <= maxReturn; time++) {
    away = advance(away, exchange).flatMap((trail) => {
      const [home, rest] = [clipPolygon(trail.polygon, window), clipPolygon(trail.polygon, outside)];
      if (home) returns.push({ label: time, polygon: startOf({ ...trail, polygon: home }), translation: trail.offset });
      return rest ? [{ ...trail, polygon: rest }] : [];
    });
  }
  const late = away.length > 0 && pointText(innerPoint(startOf(away[0])));
  return { pieces: returns, overdue: late ? `the return time of ${late} is past the limit of ${maxReturn}` : null };
}

function requireReturned({ overdue }: Returns): void {
  if (overdue) throw new InputError(`${overdue}; widen the window or raise the limit`);
}

function notCartesian(polygon: Polygon, reason: string): InputError {
  return new InputError(`the action is not Cartesian on the window: ${pointText(innerPoint(polygon))} ${reason}`);
}

/** A return along one direction must keep the return time of the other. */
function requireKept(times: Partition, returns: Exchange, direction: string): void {
  if (times.every(({ label }) => label === times[0].label)) return;
  const moved = overlay(times, returns, (part, { label }, { translation }) => ({
    label,
    polygon: translatePolygon(part, translation),
  }));
  overlay(moved, times, (part, before, after) => {
    if (before.label === after.label) return;
    throw notCartesian(
      part,
      `has the ${direction} return time ${after.label}, but the point that returns to it has ${before.label}`,
    );
  });
}

/** Splits a region with return times `width` and `height` by the word that its points read before they return. */
function readBlock({ partition, exchanges }: Coding, window: HalfPlane, block: Block): Trail[] {
  let trails = [setOut(block.polygon)];
  for (let x = 0; x < block.width; x++) {
    if (x > 0) {
      const lowered = trails.map((t) => ({
        ...t,
        polygon: translatePolygon(t.polygon, minus(t.foot, t.offset)),
        offset: t.foot,
      }));
      trails = advance(lowered, exchanges[0]).map((trail) => ({ ...trail, foot: trail.offset }));
    }
    for (let y = 0; y < block.height; y++) {
      if (y > 0) trails = advance(trails, exchanges[1]);
      for (const trail of x > 0 && y > 0 ? trails : []) {
        const early = clipPolygon(trail.polygon, window);
        if (!early) continue;
        throw notCartesian(startOf({ ...trail, polygon: early }), `returns at (${x}, ${y}) but not at (${x}, 0)`);
      }
      trails = read(trails, partition);
    }
  }
  return trails;
}

interface Block {
  readonly polygon: Polygon;
  readonly width: number;
  readonly height: number;
}

function returnWords(coding: Coding, window: HalfPlane, blocks: readonly Block[]) {
  const parts = blocks.flatMap((block) =>
    readBlock(coding, window, block).map((trail) => {
      const { width, height } = block;
      const word: Word = Array.from({ length: width }, (_, x) => trail.letters.slice(x * height, (x + 1) * height));
      return { polygon: startOf(trail), word };
    }),
  );
  const { partition, examples } = labelBy(
    parts,
    ({ word }) => wordKey(word),
    (a, b) => compareWords(a.word, b.word),
  );
  return { partition, substitution: examples.map(({ word }) => word) };
}

/**
 * Induces the action and the partition on the part of the domain in the window. The subshift of `coding` is then the
 * shift closure of the substitution's image of the induced subshift (Proposition 5.14).
 */
export function induce(coding: Coding, window: HalfPlane, options: InductionOptions = {}): Induction {
  const returns = coding.exchanges.map((exchange) => firstReturns(exchange, window, options));
  const [right, up] = returns.map(({ pieces }) => pieces);
  // A higher limit would not cure these, so they come first.
  requireKept(right, up, "horizontal");
  requireKept(up, right, "vertical");
  returns.forEach(requireReturned);
  const blocks = overlay(right, up, (polygon, r, s) => ({ polygon, width: r.label, height: s.label }));
  const { partition, substitution } = returnWords(coding, window, blocks);
  // The blocks are now known to be disjoint, so their area says whether every orbit meets the window.
  const covered = blocks.map((b) => polygonArea(b.polygon).mul(coding.field.rational(b.width * b.height)));
  const missed = partitionArea(coding.exchanges[0]).sub(sum(covered));
  if (missed.sign() !== 0) {
    throw new InputError(`the action is not Cartesian on the window: points of total area ${missed} never reach it`);
  }
  return { coding: { field: coding.field, partition, exchanges: [exchangeOf(right), exchangeOf(up)] }, substitution };
}

/**
 * Induces a single exchange, and a partition of its domain: by default its own atoms.
 * The return words are lists of labels, in the order of `Induction.substitution`.
 */
export function induceExchange(
  exchange: Exchange,
  window: HalfPlane,
  partition: Partition = exchange,
  options: InductionOptions = {},
): { exchange: Exchange; partition: Partition; words: number[][] } {
  const returns = firstReturns(exchange, window, options);
  requireReturned(returns);
  const blocks = returns.pieces.map(({ polygon, label }) => ({ polygon, width: label, height: 1 }));
  const { field } = window.c;
  const induced = returnWords({ field, partition, exchanges: [exchange, exchange] }, window, blocks);
  return {
    exchange: exchangeOf(returns.pieces),
    partition: induced.partition,
    words: induced.substitution.map((w) => w.flat()),
  };
}
