// The next decision: the cell with the most part in recent conflicts, and the tile that it last held.
import { memberOf, sizeOf } from "./bits.js";
import { type Board, CELL, DECISION } from "./board.js";
import { CellHeap } from "./heap.js";
import { X } from "./x.js";

export class Decider {
  private readonly activity: Float64Array;
  private readonly heap: CellHeap;
  private increment = 1;
  /** For each cell, the tile that it last held, or -1. */
  readonly phases: Int32Array;
  private readonly order: Int32Array;
  private readonly rank: Int32Array;
  private next = 0;
  private random = 1;
  private readonly set: Int32Array;

  constructor(
    private readonly board: Board,
    width: number,
    height: number,
  ) {
    this.activity = new Float64Array(board.cells);
    this.heap = new CellHeap(this.activity);
    this.phases = new Int32Array(board.cells);
    this.set = new Int32Array(board.words);
    this.order = new Int32Array(board.cells);
    this.rank = new Int32Array(board.cells).fill(-1);
    const { order, rank } = this;
    if (X.order < 2) {
      for (let i = 0; i < board.cells; i++) order[i] = X.order === 0 ? i : (i % width) * height + Math.floor(i / width);
      for (let i = 0; i < board.cells; i++) rank[order[i]] = i;
    } else {
      order[0] = X.order === 2 ? (width >> 1) * height + (height >> 1) : 0;
      rank[order[0]] = 0;
      for (let i = 0, n = 1; i < n; i++)
        for (let s = 0; s < 4; s++) {
          const c = board.neighbours[order[i] * 4 + s];
          if (c >= 0 && rank[c] < 0) {
            rank[c] = n;
            order[n++] = c;
          }
        }
    }
  }

  reset(): void {
    this.activity.fill(0);
    this.heap.clear();
    this.phases.fill(-1);
    this.increment = 1;
    this.next = 0;
    this.random = X.seed;
  }

  bump(cells: Int32Array, count: number): void {
    const { activity, heap } = this;
    for (let i = 0; i < count; i++) {
      activity[cells[i]] += this.increment;
      heap.raise(cells[i]);
    }
    this.increment /= X.decay;
    if (this.increment < 1e100) return;
    for (let cell = 0; cell < activity.length; cell++) activity[cell] *= 1e-100;
    this.increment *= 1e-100;
  }

  /** Undoes the levels above `level`, and offers their cells again. */
  backtrack(level: number): void {
    const { board, heap, activity, phases, rank } = this;
    if (level < board.level) {
      const { trail, stride, latest } = board;
      for (let entry = board.levelStarts[level + 1]; entry < board.top; entry += stride) {
        const cell = trail[entry + CELL];
        if (latest[cell] !== entry) continue;
        const tile = board.tileAt(cell);
        if (tile < 0) continue;
        if (X.phase) phases[cell] = tile;
        if (activity[cell] === 0) this.next = Math.min(this.next, rank[cell]);
        else if (!heap.has(cell)) heap.raise(cell);
      }
    }
    board.undoTo(level);
  }

  private pickCell(): number {
    const { board, heap, order } = this;
    if (X.dom) {
      let best = -1,
        bs = 0;
      for (let i = 0; i < board.cells; i++) {
        const c = order[i];
        const n = sizeOf(board.domains, c * board.words, board.words);
        if (n < 2) continue;
        const s = (this.activity[c] + 1e-200) / n ** X.dom;
        if (s > bs) {
          bs = s;
          best = c;
        }
      }
      return best;
    }
    for (; heap.size > 0; heap.pop()) if (board.tileAt(heap.peek()) < 0) return heap.peek();
    for (; this.next < order.length; this.next++) if (board.tileAt(order[this.next]) < 0) return order[this.next];
    return -1;
  }

  /** Opens a level with one decision, or returns false when every cell has its tile. */
  decide(pinned = -1): boolean {
    const { board, set } = this;
    const cell = pinned >= 0 && board.tileAt(pinned) < 0 ? pinned : this.pickCell();
    if (cell < 0) return false;
    const domain = cell * board.words;
    let tile = this.phases[cell];
    if (tile < 0 || (board.domains[domain + (tile >> 5)] & (1 << (tile & 31))) === 0) {
      this.random = (Math.imul(this.random, 1664525) + 1013904223) | 0;
      tile = memberOf(
        board.domains,
        domain,
        X.val ? (this.random >>> 12) % sizeOf(board.domains, domain, board.words) : 0,
      );
    }
    set[tile >> 5] = 1 << (tile & 31);
    board.openLevel();
    board.restrict(cell, set, 0, DECISION);
    set[tile >> 5] = 0;
    return true;
  }
}
