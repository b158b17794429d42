// A binary heap of cells, the highest score first.

export class CellHeap {
  private readonly cells: Int32Array;
  /** For each cell, its place in `cells`, or -1. */
  private readonly places: Int32Array;
  size = 0;

  constructor(private readonly scores: Float64Array) {
    this.cells = new Int32Array(scores.length);
    this.places = new Int32Array(scores.length).fill(-1);
  }

  clear(): void {
    while (this.size > 0) this.places[this.cells[--this.size]] = -1;
  }

  /** Place 0 has the highest score, and the places after it tend to have the next ones. */
  at(place: number): number {
    return this.cells[place];
  }

  has(cell: number): boolean {
    return this.places[cell] >= 0;
  }

  /** Adds the cell, or moves it up after its score rose. */
  raise(cell: number): void {
    const { cells, places, scores } = this;
    const score = scores[cell];
    let at = places[cell] >= 0 ? places[cell] : this.size++;
    while (at > 0) {
      const parent = cells[(at - 1) >> 1];
      if (scores[parent] >= score) break;
      cells[at] = parent;
      places[parent] = at;
      at = (at - 1) >> 1;
    }
    cells[at] = cell;
    places[cell] = at;
  }

  pop(): void {
    const { cells, places, scores } = this;
    places[cells[0]] = -1;
    const size = --this.size;
    if (size === 0) return;
    const cell = cells[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && scores[cells[child + 1]] > scores[cells[child]]) child++;
      if (scores[cells[child]] <= scores[cell]) break;
      cells[at] = cells[child];
      places[cells[at]] = at;
      at = child;
    }
    cells[at] = cell;
    places[cell] = at;
  }
}
