// The search loop: propagate, then learn from the conflict or decide.
// Each question starts from the same board, so its answer depends on no question before it.
import type { Placement, TilingProblem, Word } from "../../encodings/problem.js";
import { type Limits, limitReached, type Outcome } from "../solver.js";
import { setOf } from "./bits.js";
import { Board, DECISION } from "./board.js";
import { Clauses } from "./clauses.js";
import { Decider } from "./decide.js";
import { Learner } from "./learn.js";
import type { ProofLog } from "./proof.js";
import { CONSISTENT, PAUSED, propagate } from "./propagate.js";
import { reduce } from "./reduce.js";
import { X } from "./x.js";

export class Search {
  readonly board: Board;
  readonly clauses: Clauses;
  private readonly decider: Decider;
  private learner: Learner | undefined;
  private readonly scratch: Int32Array;
  /** The domains before any cell is fixed, once they are arc consistent. */
  private start: Int32Array | undefined;
  decisions = 0;
  conflicts = 0;
  lits = 0;

  constructor(private readonly problem: TilingProblem) {
    this.board = new Board(problem);
    this.clauses = new Clauses(this.board);
    this.decider = new Decider(this.board, problem.width, problem.height);
    this.scratch = new Int32Array(this.board.words);
  }

  solve(fixed: readonly Placement[], limits: Limits | undefined, proof?: ProofLog): Outcome {
    const { board, scratch } = this;
    board.undoTo(0);
    this.clauses.clear();
    if (this.start) {
      board.domains.set(this.start);
    } else {
      if (!this.fill()) return { status: "unsat" };
      for (let state = PAUSED; state !== CONSISTENT; ) {
        const reason = limitReached(limits);
        if (reason) return { status: "unknown", reason };
        state = propagate(board, this.clauses, scratch);
        if (state < 0) return { status: "unsat" };
      }
      this.start = board.domains.slice();
    }
    for (const { x, y, tile } of fixed) {
      scratch.fill(0);
      scratch[tile >> 5] = 1 << (tile & 31);
      if (!board.restrict(x * this.problem.height + y, scratch, 0, DECISION)) return { status: "unsat" };
    }
    this.decider.reset();
    return this.run(
      limits,
      proof,
      this.problem.torus && fixed.length === 0 && !this.problem.allowed?.length && !proof && X.sym > 0,
    );
  }

  /** Puts in each cell the tiles allowed there. Returns false if that leaves a cell empty. */
  private fill(): boolean {
    const { board } = this;
    const { tiles, width, height, torus, allowed = [] } = this.problem;
    const fitting = tiles.flatMap(([right, top, left, bottom], tile) =>
      torus && ((width === 1 && right !== left) || (height === 1 && top !== bottom)) ? [] : [tile],
    );
    if (fitting.length === 0) return false;
    const set = setOf(fitting, board.words);
    for (let cell = 0; cell < board.cells; cell++) {
      for (let w = 0; w < board.words; w++) board.domains[cell * board.words + w] = set[w];
      board.enqueue(cell);
    }
    return allowed.every(({ x, y, tiles }) => board.restrict(x * height + y, setOf(tiles, board.words), 0, DECISION));
  }

  private run(limits: Limits | undefined, proof: ProofLog | undefined, symmetric: boolean): Outcome {
    const { board, clauses, decider, scratch } = this;
    let conflicts = 0;
    let nextRestart = X.restart;
    let u = 1,
      v = 1;
    let nextReduce = X.reduce;
    let reductions = 0;
    let nextClock = 0;
    for (;;) {
      if (board.propagations >= nextClock) {
        nextClock = board.propagations + 4096 / board.words;
        const reason = limitReached(limits);
        if (reason) return { status: "unknown", reason };
      }
      const conflict = propagate(board, clauses, scratch);
      if (conflict === PAUSED) continue;
      if (conflict !== CONSISTENT) {
        if (board.level === 0) return { status: "unsat" };
        if (conflicts++ >= (limits?.conflicts ?? Infinity))
          return { status: "unknown", reason: "conflict limit reached" };
        this.conflicts++;
        this.learner ??= new Learner(board, clauses);
        const { learner } = this;
        learner.analyze(conflict, conflicts);
        this.lits += learner.size;
        decider.backtrack(learner.jumpLevel);
        decider.bump(learner.met, learner.metCount);
        const id = proof?.add(learner.literals, learner.size, learner.antecedents) ?? 0;
        if (learner.jumpLevel === 0) clauses.rootReasons.push(id);
        const reason =
          learner.size > 1 ? clauses.add(learner.literals, learner.size, learner.glue, conflicts, id) : DECISION;
        board.restrict(learner.literals[0], learner.literals, 1, reason);
        if (symmetric && learner.size === 1) {
          for (let cell = 0; cell < board.cells; cell++)
            if (!board.restrict(cell, learner.literals, 1, DECISION)) return { status: "unsat" };
        }
        continue;
      }
      if (conflicts >= nextRestart) {
        if ((u & -u) === v) {
          u++;
          v = 1;
        } else v *= 2;
        nextRestart = conflicts + X.restart * v;
        decider.backtrack(0);
      }
      if (conflicts >= nextReduce) {
        reduce(board, clauses);
        nextReduce = conflicts + X.reduce + 100 * ++reductions;
      }
      if (!decider.decide(symmetric && board.level === 0 ? 0 : -1)) return { status: "sat", tiling: this.tiling() };
      this.decisions++;
    }
  }

  private tiling(): Word {
    const { width, height } = this.problem;
    const columns: number[][] = [];
    for (let x = 0; x < width; x++) {
      const column: number[] = [];
      for (let y = 0; y < height; y++) column.push(this.board.tileAt(x * height + y));
      columns.push(column);
    }
    return columns;
  }
}
