// Translation symmetry of a torus in which no cell is singled out: a tile that cannot stand in one cell can stand in none.
// So the search pins a tile to one cell as its first decision, and each tile refuted there leaves the whole torus.
// That step is not unit propagation, so a search that logs a proof goes without.
import { membersOf } from "./bits.js";
import { type Board, DECISION } from "./board.js";
import type { Decider } from "./decide.js";
import { CONSISTENT } from "./propagate.js";

/** Easy questions are over before this many conflicts, and would not repay the probing. */
export const PROBE_AFTER = 20;

export class TorusSymmetry {
  private pinned = -1;

  /** `settle` propagates and returns the conflict, if any. */
  constructor(
    private readonly board: Board,
    private readonly decider: Decider,
    private readonly settle: () => number,
  ) {}

  /** Makes the decision of level 1, or returns false if the centre has one tile left. */
  pin(conflicts: number): boolean {
    const { board, decider } = this;
    const { centre } = decider;
    if (board.tileAt(centre) >= 0) return false;
    if (this.pinned >= 0 && !board.allows(centre, this.pinned)) this.pinned = -1;
    const tiles = membersOf(board.domains, centre * board.words, board.words);
    if (this.pinned < 0 && conflicts >= PROBE_AFTER) this.pinned = this.mostBinding(tiles);
    decider.place(centre, this.pinned >= 0 ? this.pinned : tiles[0]);
    return true;
  }

  /** The tile whose placement propagates furthest, which tends to be the quickest to refute. */
  private mostBinding(tiles: readonly number[]): number {
    let [best, furthest] = [-1, -1];
    for (const tile of tiles) {
      this.decider.place(this.decider.centre, tile);
      const consistent = this.settle() === CONSISTENT;
      const reach = this.board.top;
      this.board.undoTo(0);
      if (!consistent) return tile;
      if (reach > furthest) [best, furthest] = [tile, reach];
    }
    return best;
  }

  /** Applies to every cell a restriction that holds at level 0 in one. Returns false if that empties a cell. */
  spread(sets: Int32Array, at: number): boolean {
    for (let cell = 0; cell < this.board.cells; cell++)
      if (!this.board.restrict(cell, sets, at, DECISION)) return false;
    return true;
  }
}
