// Slow and plain answers to test the algorithms against.

export function randomTiles(random, count, colours) {
  return Array.from({ length: count }, () => Array.from({ length: 4 }, () => String(random(colours))));
}

/** Every tiling, filled cell by cell in lexicographic order. */
export function* tilingsOf(tiles, { width, height, torus = false, fixed = [] }) {
  const grid = Array.from({ length: width }, () => []);
  const fits = (x, y) => {
    const [right, top, left, bottom] = tiles[grid[x][y]];
    return (
      (x === 0 || tiles[grid[x - 1][y]][0] === left) &&
      (y === 0 || tiles[grid[x][y - 1]][1] === bottom) &&
      (!torus || x < width - 1 || tiles[grid[0][y]][2] === right) &&
      (!torus || y < height - 1 || tiles[grid[x][0]][3] === top) &&
      fixed.every((cell) => cell.x !== x || cell.y !== y || cell.tile === grid[x][y])
    );
  };
  function* fill(cell) {
    if (cell === width * height) return yield grid.map((column) => [...column]);
    const [x, y] = [Math.floor(cell / height), cell % height];
    for (let tile = 0; tile < tiles.length; tile++) {
      grid[x][y] = tile;
      if (fits(x, y)) yield* fill(cell + 1);
    }
  }
  yield* fill(0);
}

/** Keeps every column that can follow the ones before, from left to right. */
export function hasSurrounding(tiles, word, [rx, ry]) {
  const columns = [...tilingsOf(tiles, { width: 1, height: word[0].length + 2 * ry })].map(([column]) => column);
  const edge = (column, side) => column.map((tile) => tiles[tile][side]).join();
  let edges = null;
  for (let x = -rx; x < word.length + rx; x++) {
    const fits = (column) => (word[x] ?? []).every((tile, y) => column[y + ry] === tile);
    const next = columns.filter((column) => fits(column) && (edges === null || edges.has(edge(column, 2))));
    edges = new Set(next.map((column) => edge(column, 0)));
  }
  return edges.size > 0;
}

export function permutations(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item, i) => permutations(items.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}
