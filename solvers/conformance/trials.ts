// The questions of the conformance kit: the corners where backends go wrong, and seeded random ones.
import type { IntegerTile, Placement, TilingProblem } from "../../encodings/problem.js";
import { seededRandom } from "../random.js";

/** Questions that are put, in order, to one instance. */
export interface Trial {
  readonly problem: TilingProblem;
  readonly questions: readonly (readonly Placement[])[];
}

const PLAIN: IntegerTile = [0, 0, 0, 0];
/** These two alternate along a row, so they tile a torus exactly when its width is even. */
const ALTERNATING: readonly IntegerTile[] = [
  [0, 0, 1, 0],
  [1, 0, 0, 0],
];

const turned = (tiles: readonly IntegerTile[]) => tiles.map(([r, t, l, b]): IntegerTile => [t, r, b, l]);
const at = (x: number, y: number, tile: number): Placement => ({ x, y, tile });

function trial(tiles: readonly IntegerTile[], size: string, ...questions: Placement[][]): Trial {
  const [width, height] = size.split(/\D+/).map(Number);
  return { problem: { tiles, width, height, torus: size.endsWith("torus") }, questions: [[], ...questions] };
}

function restricted({ problem, questions }: Trial, ...allowed: [x: number, y: number, tiles: number[]][]): Trial {
  return { problem: { ...problem, allowed: allowed.map(([x, y, tiles]) => ({ x, y, tiles })) }, questions };
}

export const ALTERNATION = trial(ALTERNATING, "3x2", [at(0, 0, 0), at(1, 0, 0)], [at(0, 0, 1)], [at(0, 0, 0)], []);

export const CORNER_TRIALS: Readonly<Record<string, readonly Trial[]>> = {
  "no tiles": [trial([], "1x1"), trial([], "2x2 torus")],
  "one tile": [
    trial([PLAIN], "1x1", [at(0, 0, 0)]),
    trial([PLAIN], "3x2 torus"),
    ...["1x1", "2x1", "1x2"].map((size) => trial([[0, 0, 1, 1]], size)),
  ],
  "a tile as its own neighbour": [
    ...["1x1", "1x2", "2x1", "3x1"].map((size) => trial(ALTERNATING, `${size} torus`, [at(0, 0, 1)])),
    ...["2x1", "1x2"].map((size) => trial(turned(ALTERNATING), `${size} torus`)),
    trial([[0, 0, 1, 0], PLAIN], "1x1 torus", [at(0, 0, 0)], [at(0, 0, 1)]),
  ],
  "tiles with the same colours": [
    trial([PLAIN, PLAIN], "2x2", [at(1, 1, 1)], [at(1, 1, 0)], [at(0, 1, 0), at(0, 1, 1)], [at(0, 0, 1), at(0, 0, 1)]),
  ],
  "fixed cells hold for one question only": [
    ALTERNATION,
    trial(ALTERNATING, "2x2 torus", [at(0, 0, 1)], [], [at(0, 0, 0)], [at(0, 0, 1), at(1, 0, 1)], []),
  ],
  "allowed tiles": [
    restricted(trial(ALTERNATING, "2x1", [at(0, 0, 0)], [at(1, 0, 0)]), [0, 0, [1]]),
    restricted(trial(ALTERNATING, "2x2 torus"), [0, 0, [1]], [0, 1, [1]]),
    restricted(trial([PLAIN, PLAIN, PLAIN], "1x2", [at(0, 1, 0)]), [0, 1, [0, 1]], [0, 1, [1, 2]]),
    restricted(trial([PLAIN], "2x2"), [1, 0, []]),
  ],
};

/** About as many of the questions have a tiling as have none. */
export function randomTrials(seed: number, rounds: number): Record<string, Trial[]> {
  const random = seededRandom(seed);
  const some = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));
  const draw = (count: number, width: number, height: number, torus: boolean): Trial => {
    const colors = some(2, () => Math.ceil(Math.sqrt(count)) + random(count > 8 ? 3 : 2) - (count > 8 ? 0 : 1) || 1);
    const tiles = some(
      count,
      (): IntegerTile => [random(colors[0]), random(colors[1]), random(colors[0]), random(colors[1])],
    );
    const cell = () => ({ x: random(width), y: random(height) });
    const allowed = some(random(3) === 0 ? 2 : 0, () => ({
      ...cell(),
      tiles: [...tiles.keys()].filter(() => random(3) > 0),
    }));
    const questions = some(3, () => some(1 + random(2), () => ({ ...cell(), tile: random(count) })));
    return {
      problem: { tiles, width, height, torus, allowed },
      questions: [[{ ...cell(), tile: count - 1 }], [], ...questions],
    };
  };
  const small = (torus: boolean) => some(rounds, () => draw(2 + random(7), 1 + random(4), 1 + random(4), torus));
  return {
    "random rectangles": small(false),
    "random tori": small(true),
    "31, 32, 33 and 65 tiles": some(Math.ceil(rounds / 8), () =>
      [31, 32, 33, 65].map((count) => draw(count, 2 + random(2), 1 + random(2), random(2) === 0)),
    ).flat(),
  };
}
