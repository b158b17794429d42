// Learning a clause from a conflict. Reasons are built only now, and only for the removed tiles that matter:
// those tiles are gone because the neighbour lost every tile that matches them.
// Clauses are not minimized: on these grids that costs more time than the shorter clauses save.
import { grown } from "./bits.js";
import { type Board, CELL, FIRST_CLAUSE, LEVEL, PREVIOUS, REASON, REMOVED } from "./board.js";
import { type Clauses, ID, LITERALS, USED } from "./clauses.js";

export class Learner {
  /** The clause: first the literal that it asserts, then one that stays false until the jump is undone. */
  literals: Int32Array = new Int32Array(64);
  size = 0;
  glue = 0;
  jumpLevel = 0;
  /** The cells that the analysis met. */
  readonly met: Int32Array;
  metCount = 0;
  /** The ids of the clauses that the analysis used. */
  antecedents: number[] = [];

  /** Laid out as the trail: at an entry's `REMOVED`, the tiles whose removal the conflict needs; at its start, 1 if any. */
  private needed: Int32Array = new Int32Array(0);
  /** The entries that have been marked in `needed`. */
  private marked: Int32Array = new Int32Array(64);
  private markedCount = 0;
  /** For each cell, its marked entries of the conflict's level that are not yet explained. */
  private readonly open: Int32Array;
  private openCells = 0;
  /** For each cell, the conflict that last met it. */
  private readonly metAt: Int32Array;
  /** For each cell, where its literal is, or -1. */
  private readonly slot: Int32Array;
  /** For each level, the conflict whose clause last had a literal of it. */
  private levelMetAt: Int32Array = new Int32Array(16);
  private stamp = 0;
  private now = 0;
  private readonly set: Int32Array;
  private readonly otherSet: Int32Array;

  constructor(
    private readonly board: Board,
    private readonly clauses: Clauses,
  ) {
    this.met = new Int32Array(board.cells);
    this.open = new Int32Array(board.cells);
    this.metAt = new Int32Array(board.cells);
    this.slot = new Int32Array(board.cells).fill(-1);
    this.set = new Int32Array(board.words);
    this.otherSet = new Int32Array(board.words);
  }

  /** Resolves the conflict until one cell alone has a part in it at this level. */
  analyze(conflict: number, now: number): void {
    const { board, set, otherSet } = this;
    const { trail, stride, words, supports } = board;
    if (this.needed.length < board.top) this.needed = new Int32Array(trail.length);
    if (this.levelMetAt.length <= board.level) this.levelMetAt = grown(this.levelMetAt, board.level + 1);
    this.stamp++;
    this.now = now;
    this.markedCount = this.metCount = this.openCells = this.antecedents.length = 0;
    if (conflict > 0) {
      this.needClause(conflict, -1);
    } else {
      const cell = ~conflict >> 2;
      const side = ~conflict & 3;
      supports.across(side, board.domains, cell * words, set);
      this.need(board.neighbours[~conflict], set, 0);
      for (let w = 0; w < words; w++) otherSet[w] = board.all[w] & ~set[w];
      supports.across(side ^ 2, otherSet, 0, set);
      this.need(cell, set, 0);
    }
    const { needed, open } = this;
    for (let entry = board.top - stride; this.openCells > 1; entry -= stride) {
      if (needed[entry] === 0) continue;
      const cell = trail[entry + CELL];
      const reason = trail[entry + REASON];
      if (--open[cell] === 0) this.openCells--;
      if (reason >= FIRST_CLAUSE) {
        this.needClause(reason, cell);
      } else {
        supports.across(reason, needed, entry + REMOVED, set);
        this.need(board.neighbours[cell * 4 + reason], set, 0);
      }
      needed[entry] = 0;
    }
    this.collect();
  }

  private needClause(clause: number, except: number): void {
    const { arena, literalSize } = this.clauses;
    arena[clause + USED] = this.now;
    this.antecedents.push(arena[clause + ID]);
    for (let at = clause + LITERALS, end = this.clauses.endOf(clause); at < end; at += literalSize) {
      if (arena[at] !== except) this.need(arena[at], arena, at + 1);
    }
  }

  /** Marks the entries that removed these tiles from the cell. */
  private need(cell: number, sets: Int32Array, at: number): void {
    const { trail, words, level, latest } = this.board;
    const { needed } = this;
    for (let entry = latest[cell]; entry >= 0; entry = trail[entry + PREVIOUS]) {
      let any = 0;
      for (let w = 0; w < words; w++) {
        const bits = trail[entry + REMOVED + w] & sets[at + w];
        needed[entry + REMOVED + w] |= bits;
        any |= bits;
      }
      if (any === 0 || needed[entry] !== 0) continue;
      needed[entry] = 1;
      if (this.markedCount === this.marked.length) this.marked = grown(this.marked, 0);
      this.marked[this.markedCount++] = entry;
      if (trail[entry + LEVEL] === level && this.open[cell]++ === 0) this.openCells++;
      if (this.metAt[cell] !== this.stamp) {
        this.metAt[cell] = this.stamp;
        this.met[this.metCount++] = cell;
      }
    }
  }

  /** Joins the marked entries of each cell into one literal, and clears the marks. */
  private collect(): void {
    const { needed, marked, slot, open, levelMetAt } = this;
    const { trail, words } = this.board;
    const { literalSize } = this.clauses;
    if (this.literals.length < this.metCount * literalSize)
      this.literals = new Int32Array(2 * this.metCount * literalSize);
    const { literals } = this;
    const place = (cell: number): void => {
      if (slot[cell] >= 0) return;
      slot[cell] = this.size++ * literalSize;
      literals[slot[cell]] = cell;
      for (let w = 1; w <= words; w++) literals[slot[cell] + w] = 0;
    };
    let asserted = -1;
    let deepest = -1;
    this.jumpLevel = this.size = 0;
    this.glue = 1;
    for (let i = 0; i < this.markedCount; i++) {
      const entry = marked[i];
      if (needed[entry] === 0) continue;
      const cell = trail[entry + CELL];
      const level = trail[entry + LEVEL];
      if (open[cell] > 0) {
        asserted = cell;
        continue;
      }
      if (levelMetAt[level] !== this.stamp) this.glue++;
      levelMetAt[level] = this.stamp;
      if (level > this.jumpLevel) {
        this.jumpLevel = level;
        deepest = cell;
      }
    }
    if (asserted < 0) throw new Error("a conflict has no cause at its own level");
    open[asserted] = 0;
    place(asserted);
    if (deepest >= 0) place(deepest);
    for (let i = 0; i < this.markedCount; i++) {
      const entry = marked[i];
      const cell = trail[entry + CELL];
      if (needed[entry] !== 0) place(cell);
      for (let w = 0; w < words; w++) {
        if (needed[entry] !== 0) literals[slot[cell] + 1 + w] |= needed[entry + REMOVED + w];
        needed[entry + REMOVED + w] = 0;
      }
      needed[entry] = 0;
    }
    for (let i = 0; i < this.size; i++) slot[literals[i * literalSize]] = -1;
  }
}
