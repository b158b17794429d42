// The kit's judge: tries every tile in every cell, and shares nothing with any backend or encoding.
import type { Placement, TilingProblem } from "../../encodings/problem.js";

export function hasTiling(problem: TilingProblem, fixed: readonly Placement[]): boolean {
  const { tiles, width, height, torus, allowed = [] } = problem;
  const word = Array.from({ length: width }, () => new Array<number>(height));
  const at = (x: number, y: number) => tiles[word[x][y]];
  const fits = (x: number, y: number) =>
    (x === 0 || at(x - 1, y)[0] === at(x, y)[2]) &&
    (y === 0 || at(x, y - 1)[1] === at(x, y)[3]) &&
    (!torus || x < width - 1 || at(x, y)[0] === at(0, y)[2]) &&
    (!torus || y < height - 1 || at(x, y)[1] === at(x, 0)[3]);
  const choices = Array.from({ length: width * height }, (_, cell) => {
    const here = ({ x, y }: { x: number; y: number }) => x * height + y === cell;
    return [...tiles.keys()].filter(
      (tile) =>
        fixed.filter(here).every((placement) => placement.tile === tile) &&
        allowed.filter(here).every((restriction) => restriction.tiles.includes(tile)),
    );
  });
  const fill = (cell: number): boolean => {
    if (cell === choices.length) return true;
    const [x, y] = [Math.floor(cell / height), cell % height];
    return choices[cell].some((tile) => {
      word[x][y] = tile;
      return fits(x, y) && fill(cell + 1);
    });
  };
  return choices.every((left) => left.length > 0) && fill(0);
}
