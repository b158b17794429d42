// Translation symmetry of a torus in which no cell is singled out: a tile that cannot stand in one cell can stand in none.
// So the search pins a tile to one cell as its first decision, and each tile refuted there leaves the whole torus.
// That step is not unit propagation, so a search that logs a proof goes without.
import { membersOf } from "./bits.js";
import { type Board, DECISION } from "./board.js";
import type { Decider } from "./decide.js";

/** After this many conflicts the search has placed enough tiles to tell which are rare. */
export const SAMPLE_CONFLICTS = 20;

export class TorusSymmetry {
  private pinned = -1;

  constructor(
    private readonly board: Board,
    private readonly decider: Decider,
  ) {}

  /** Makes the decision of level 1, or returns false if the centre has one tile left. */
  pin(conflicts: number): boolean {
    const { board, decider } = this;
    const { centre } = decider;
    if (board.tileAt(centre) >= 0) return false;
    if (this.pinned >= 0 && !board.allows(centre, this.pinned)) this.pinned = -1;
    const tiles = membersOf(board.domains, centre * board.words, board.words);
    if (this.pinned < 0 && conflicts >= SAMPLE_CONFLICTS) {
      // The rarest tile has the fewest patches around it, so it tends to be the quickest to refute.
      this.pinned = tiles.reduce((a, b) => (decider.uses[b] < decider.uses[a] ? b : a));
    }
    decider.place(centre, this.pinned >= 0 ? this.pinned : tiles[0]);
    return true;
  }

  /** Applies to every cell a restriction that holds at level 0 in one. Returns false if that empties a cell. */
  spread(sets: Int32Array, at: number): boolean {
    for (let cell = 0; cell < this.board.cells; cell++)
      if (!this.board.restrict(cell, sets, at, DECISION)) return false;
    return true;
  }
}
