// Clauses in one flat array, as DIMACS lists them.
import { requireEncodable } from "./grid.js";

export interface Cnf {
  /** Variables are numbered from 1. A literal is a variable or its negative. */
  readonly variables: number;
  readonly clauses: number;
  /** The literals of each clause in turn, each clause followed by 0. */
  readonly literals: Int32Array;
}

const MOST_LITERALS = 250_000_000;

export class ClauseList {
  private readonly literals: Int32Array;
  private length = 0;
  private clauses = 0;

  /** `capacity` bounds the number of literals, closing zeros included. */
  constructor(name: string, capacity: number) {
    requireEncodable(`${name} CNF`, capacity, MOST_LITERALS);
    this.literals = new Int32Array(Math.ceil(capacity));
  }

  push(literal: number): void {
    this.literals[this.length++] = literal;
  }

  end(): void {
    this.length++;
    this.clauses++;
  }

  unit(literal: number): void {
    this.push(literal);
    this.end();
  }

  pair(a: number, b: number): void {
    this.push(a);
    this.unit(b);
  }

  /** One of the `count` variables from `first` on is true. */
  atLeastOne(first: number, count: number): void {
    for (let i = 0; i < count; i++) this.push(first + i);
    this.end();
  }

  /** No two of the `count` variables from `first` on are true. */
  atMostOne(first: number, count: number): void {
    for (let i = 0; i < count; i++) for (let j = 0; j < i; j++) this.pair(-(first + i), -(first + j));
  }

  /** Denies each cell the tiles, of `count` in all, that are not left to it. */
  restrict(cells: ReadonlyMap<number, ReadonlySet<number>>, count: number): void {
    for (const [cell, left] of cells) {
      for (let tile = 0; tile < count; tile++) if (!left.has(tile)) this.unit(-(cell * count + tile + 1));
    }
  }

  finish(variables: number): Cnf {
    if (this.length > this.literals.length) throw new Error("the CNF outgrew the room set aside for it");
    return { variables, clauses: this.clauses, literals: this.literals.subarray(0, this.length) };
  }
}
