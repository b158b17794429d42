// Learned clauses. A literal says "this cell holds one of these tiles"; it is false once none of them is left there.
// Two literals of each clause are watched, the first two, so a clause is looked at only when one of those turns false.
import { grown } from "./bits.js";
import { type Board, FIRST_CLAUSE } from "./board.js";

/** The fields of a clause. */
export const SIZE = 0;
/** The number of levels among its literals when it was learned: the fewer, the more useful. */
export const GLUE = 1;
/** The number of conflicts when it last took part in one. */
export const USED = 2;
/** Its number in the proof. */
export const ID = 3;
/** Then the literals, each a cell followed by a set. */
export const LITERALS = 4;

/** A watch is a clause, then the place in `domains` and the value of one word of the watched set. */
const WATCH = 3;
const NO_WATCHES: Int32Array = new Int32Array(0);

export class Clauses {
  /** The clauses end to end, each known by where it starts. */
  arena: Int32Array = new Int32Array(256);
  top = FIRST_CLAUSE;
  readonly literalSize: number;
  /** For each cell, its watches, and how many numbers they take. */
  private readonly watches: Int32Array[];
  readonly watchTops: Int32Array;
  /** The ids of the clauses that removed a tile at level 0, where the trail keeps no reasons. */
  rootReasons: number[] = [];

  constructor(private readonly board: Board) {
    this.literalSize = 1 + board.words;
    this.watches = new Array(board.cells).fill(NO_WATCHES);
    this.watchTops = new Int32Array(board.cells);
  }

  clear(): void {
    if (this.top > FIRST_CLAUSE) this.watchTops.fill(0);
    this.top = FIRST_CLAUSE;
    this.rootReasons = [];
  }

  endOf(clause: number): number {
    return clause + LITERALS + this.arena[clause + SIZE] * this.literalSize;
  }

  /** Stores and watches a clause of two or more literals. */
  add(literals: Int32Array, size: number, glue: number, used: number, id: number): number {
    const clause = this.top;
    const length = size * this.literalSize;
    this.top += LITERALS + length;
    if (this.top > this.arena.length) this.arena = grown(this.arena, this.top);
    const { arena } = this;
    arena[clause + SIZE] = size;
    arena[clause + GLUE] = glue;
    arena[clause + USED] = used;
    arena[clause + ID] = id;
    for (let i = 0; i < length; i++) arena[clause + LITERALS + i] = literals[i];
    this.attach(clause);
    return clause;
  }

  attach(clause: number): void {
    this.watch(clause, clause + LITERALS);
    this.watch(clause, clause + LITERALS + this.literalSize);
  }

  private watch(clause: number, literal: number): void {
    const cell = this.arena[literal];
    const at = this.watchTops[cell];
    if (at + WATCH > this.watches[cell].length) this.watches[cell] = grown(this.watches[cell], at + WATCH);
    const list = this.watches[cell];
    const word = Math.max(0, this.liveWord(literal));
    list[at] = clause;
    list[at + 1] = cell * this.board.words + word;
    list[at + 2] = this.arena[literal + 1 + word];
    this.watchTops[cell] = at + WATCH;
  }

  /** A word of the literal's set that has a tile still possible, or -1 if the literal is false. */
  private liveWord(literal: number): number {
    const { arena } = this;
    const { domains, words } = this.board;
    if (words === 1) return (domains[arena[literal]] & arena[literal + 1]) !== 0 ? 0 : -1;
    const domain = arena[literal] * words;
    for (let w = 0; w < words; w++) if ((domains[domain + w] & arena[literal + 1 + w]) !== 0) return w;
    return -1;
  }

  private holds(literal: number): boolean {
    const { arena } = this;
    const { domains, words } = this.board;
    const domain = arena[literal] * words;
    for (let w = 0; w < words; w++) if ((domains[domain + w] & ~arena[literal + 1 + w]) !== 0) return false;
    return true;
  }

  private swap(a: number, b: number): void {
    const { arena } = this;
    for (let i = 0; i < this.literalSize; i++) {
      const kept = arena[a + i];
      arena[a + i] = arena[b + i];
      arena[b + i] = kept;
    }
  }

  /** Looks at the clauses that watch a changed cell. Returns one whose literals are all false, or 0. */
  visit(cell: number): number {
    const { arena, board, literalSize } = this;
    const { domains } = board;
    const list = this.watches[cell];
    let top = this.watchTops[cell];
    let broken = 0;
    for (let at = 0; at < top; at += WATCH) {
      if ((domains[list[at + 1]] & list[at + 2]) !== 0) continue;
      const clause = list[at];
      const first = clause + LITERALS;
      const own = arena[first] === cell ? first : first + literalSize;
      const other = own === first ? first + literalSize : first;
      if (this.holds(other)) continue;
      const word = this.liveWord(own);
      if (word >= 0) {
        list[at + 1] = cell * board.words + word;
        list[at + 2] = arena[own + 1 + word];
        continue;
      }
      const end = first + arena[clause + SIZE] * literalSize;
      let spare = first + 2 * literalSize;
      while (spare < end && this.liveWord(spare) < 0) spare += literalSize;
      if (spare < end) {
        this.swap(own, spare);
        this.watch(clause, own);
        top -= WATCH;
        list[at] = list[top];
        list[at + 1] = list[top + 1];
        list[at + 2] = list[top + 2];
        at -= WATCH;
        continue;
      }
      if (board.level === 0) this.rootReasons.push(arena[clause + ID]);
      if (!board.restrict(arena[other], arena, other + 1, clause)) {
        broken = clause;
        break;
      }
    }
    this.watchTops[cell] = top;
    return broken;
  }
}
