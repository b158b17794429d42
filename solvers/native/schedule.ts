// When to restart and when to forget clauses, counted in conflicts.

/**
 * A restart throws away a whole patch, so it is rare, and later on a larger grid. It is a way out of a patch that cannot
 * be completed, and therefore keeps the clauses but not the saved tiles.
 */
const FIRST_RESTART = 2000;
/** A search that uses a torus's symmetry starts afresh with each tile that it refutes, and seldom needs more. */
const FIRST_SYMMETRIC_RESTART = 50_000;
const RESTART_GROWTH = 1.3;
const FIRST_REDUCTION = 500;
const REDUCTION_GROWTH = 100;

export class Schedule {
  private restartGap: number;
  private nextRestart: number;
  private reductionGap = FIRST_REDUCTION;
  private nextReduction = FIRST_REDUCTION;

  constructor(cells: number, symmetric: boolean) {
    this.restartGap = (symmetric ? FIRST_SYMMETRIC_RESTART : FIRST_RESTART) + (cells >> 2);
    this.nextRestart = this.restartGap;
  }

  restartDue(conflicts: number): boolean {
    if (conflicts < this.nextRestart) return false;
    this.restartGap = Math.ceil(this.restartGap * RESTART_GROWTH);
    this.nextRestart = conflicts + this.restartGap;
    return true;
  }

  reductionDue(conflicts: number): boolean {
    if (conflicts < this.nextReduction) return false;
    this.reductionGap += REDUCTION_GROWTH;
    this.nextReduction = conflicts + this.reductionGap;
    return true;
  }
}
