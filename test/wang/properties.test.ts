import { describe, expect, test } from "vitest";
import {
  applyMorphism,
  catalogTileSet,
  countTilings,
  dominoesWithSurrounding,
  findEquivalence,
  findIsometry,
  findMarkers,
  findSubstitution,
  findTiling,
  fuseDominoes,
  markersFromDominoes,
  nativeSolver,
  patternsWithSurrounding,
  shear,
  transformTiles,
  UndecidedError,
  verifyMarkers,
} from "../../src/index.js";
import { invariantOf } from "../../src/wang/equivalence.js";
import { ISOMETRIES } from "../../src/wang/isometry.js";
import { disguise, seeded } from "../support.js";
import { hasSurrounding, permutations, randomTiles, tilingsOf } from "./brute-force.js";

const Z = catalogTileSet("z");
const words = (text) => text.split(" ").map((word) => [...word]);

function isValid(tiles, word) {
  const fixed = word.flatMap((column, x) => column.map((tile, y) => ({ x, y, tile })));
  return !tilingsOf(tiles, { width: word.length, height: word[0].length, fixed }).next().done;
}

describe("counting", () => {
  test("agrees with listing, on rectangles and tori with fixed cells", () => {
    const random = seeded(1);
    const counts = Array.from({ length: 400 }, () => {
      const tiles = randomTiles(random, random(7), 2 + random(2));
      const [width, height] = [1 + random(4), 1 + random(3)].sort(() => random(2) - 0.5);
      const cell = () => ({ x: random(width), y: random(height), tile: random(tiles.length) });
      const fixed = Array.from({ length: tiles.length && random(3) }, cell);
      const region = { width, height, torus: random(2) === 0, fixed };
      const count = countTilings(tiles, region);
      expect(count).toBe(BigInt([...tilingsOf(tiles, region)].length));
      return count;
    });
    expect(counts.filter((count) => count > 3n).length).toBeGreaterThan(40);
  });

  test("is exact past 2^53: the 16 tiles on two colours colour every edge freely", () => {
    const all = Array.from({ length: 16 }, (_, i) => [...i.toString(2).padStart(4, "0")]);
    expect(countTilings(all, { width: 30, height: 20 })).toBe(2n ** BigInt(31 * 20 + 30 * 21));
    expect(countTilings(all, { width: 9, height: 7, torus: true })).toBe(2n ** 126n);
  });

  test("gives the number of monomer-dimer tilings of a chessboard (OEIS A028420)", () => {
    const monomer = 4;
    const frame = Array.from({ length: 100 }, (_, i) => ({ x: i % 10, y: Math.floor(i / 10), tile: monomer }));
    const region = { width: 10, height: 10, fixed: frame.filter(({ x, y }) => x % 9 === 0 || y % 9 === 0) };
    expect(countTilings(words("1000 0100 0010 0001 0000"), region)).toBe(179788343101980135n);
  });
});

describe("surroundings", () => {
  test("patterns agree with brute force, for unequal radii too", async () => {
    const random = seeded(2);
    let kept = 0;
    for (let round = 0; round < 120; round++) {
      const tiles = randomTiles(random, 3 + random(3), 2 + random(2));
      const [width, height, radius] = [1 + random(3), 1 + random(3), [random(2), random(2)]];
      const expected = [...tilingsOf(tiles, { width, height })].filter((word) => hasSurrounding(tiles, word, radius));
      expect(await patternsWithSurrounding(tiles, [width, height], radius)).toEqual(expected);
      kept += expected.length;
    }
    expect(kept).toBeGreaterThan(500);
  });

  test("findMarkers, which skips dominoes, agrees with Algorithm 1 on all of them, and with verifyMarkers", async () => {
    const random = seeded(3);
    let found = 0;
    for (let round = 0; round < 600; round++) {
      const tiles = randomTiles(random, 2 + random(8), 3);
      const [direction, radius] = [1 + random(2), random(3)];
      const along = await dominoesWithSurrounding(tiles, direction, radius);
      const across = await dominoesWithSurrounding(tiles, 3 - direction, radius);
      const markers = await findMarkers(tiles, direction, radius);
      expect(markers).toEqual(markersFromDominoes(tiles.length, along, across));
      found += markers.filter((set) => set.length > 1).length;

      const claim = markers[0] && random(2) ? markers[0] : [random(tiles.length)];
      const marked = (tile) => claim.includes(tile);
      const holds = !along.some((pair) => pair.every(marked)) && across.every(([u, v]) => marked(u) === marked(v));
      expect((await verifyMarkers(tiles, claim, direction, radius)).verdict).toBe(holds ? "proved" : "unknown");
    }
    expect(found).toBeGreaterThan(5);
  });

  test("verifyMarkers finds the least radius, and shows what stands in the way of a smaller one", async () => {
    const markers = [0, 1, 2, 3, 4, 5, 6];
    expect(await verifyMarkers(Z, markers, 2)).toEqual({ verdict: "proved", radius: 2 });
    const { verdict, offender } = await verifyMarkers(Z, markers, 2, 1);
    expect([verdict, offender.domino]).toEqual(["unknown", [1, 0]]);
    expect(offender.surrounding[1].slice(1, 3)).toEqual([1, 0]);
    expect(isValid(Z, offender.surrounding)).toBe(true);
    await expect(findSubstitution(Z, markers, 2, 1)).rejects.toThrow(UndecidedError);
  });

  test("a solver that gives up on any one question yields no markers and no proof", async () => {
    for (const patience of [0, 1, 3]) {
      const impatient = () => {
        let left = patience;
        const open = async (problem) => {
          const instance = await nativeSolver.open(problem);
          const solve = async (fixed) =>
            left-- === 0 ? { status: "unknown", reason: "tired" } : instance.solve(fixed);
          return { solve, close: instance.close };
        };
        return { solver: { name: "impatient", open } };
      };
      await expect(findMarkers(Z, 2, 2, impatient())).rejects.toThrow(UndecidedError);
      await expect(dominoesWithSurrounding(Z, 2, 2, impatient())).rejects.toThrow(UndecidedError);
      const claim = await verifyMarkers(Z, [0, 1, 7, 8, 9, 10], 1, 1, impatient());
      expect(claim).toMatchObject({ verdict: "unknown", reason: "tired" });
    }
  });
});

describe("fusion", () => {
  test("1+11, 11+1 and 111 stay three colours", () => {
    const tiles = [
      ["1", "a", "11", "b"],
      ["11", "b", "1", "a"],
      ["111", "c", "111", "c"],
    ];
    const [[right, top, left, bottom]] = fuseDominoes(tiles, [[0, 1]], 2);
    expect(new Set([right, left, "111", "1", "11"]).size).toBe(5);
    expect([top, bottom]).toEqual(["b", "b"]);
  });

  test.each([
    [1, "left"],
    [1, "right"],
    [2, "left"],
    [2, "right"],
  ])("direction %i, side %s: treacherous names change nothing, and tilings map to tilings", async (direction, side) => {
    const colours = [...new Set(Z.flat())];
    const unary = Z.map((tile) => tile.map((colour) => "1".repeat(colours.indexOf(colour))));
    const [markers] = await findMarkers(Z, direction, 2);
    const plain = await findSubstitution(Z, markers, direction, 2, side);
    const { tiles, substitution } = await findSubstitution(unary, markers, direction, 2, side);
    expect(findEquivalence(tiles, plain.tiles)).not.toBeNull();
    const { tiling } = await findTiling(tiles, { width: 7, height: 7 });
    expect(isValid(Z, applyMorphism(substitution, tiling))).toBe(true);
    expect(findEquivalence((await shear(unary, 2)).tiles, (await shear(Z, 2)).tiles)).not.toBeNull();
  });

  test("two dominoes that fuse to the same colours stay two tiles", async () => {
    const { tiles } = await findSubstitution(words("axaz ayaz bzbx bzby"), [2, 3], 2, 1, "right");
    expect(tiles).toEqual([
      ["ab", "z", "ab", "z"],
      ["ab", "z", "ab", "z"],
    ]);
  });
});

describe("equivalence", () => {
  const carries = (a, b, map) =>
    [0, 1].every((axis) => {
      const pairs = a.flatMap((tile, i) => [axis, axis + 2].map((side) => [tile[side], b[map[i]][side]]));
      return pairs.every(([p, q]) => pairs.every(([r, s]) => (p === r) === (q === s)));
    });

  test("agrees with trying every bijection", () => {
    const random = seeded(4);
    const verdicts = Array.from({ length: 600 }, (_, round) => {
      const a = randomTiles(random, random(6), 2 + random(3));
      const b = disguise(a, round);
      if (b.length > 0 && random(2)) b[0][random(4)] = b.at(-1)[random(4)];
      const found = findEquivalence(a, b);
      expect(found !== null).toBe(permutations([...a.keys()]).some((map) => carries(a, b, map)));
      if (found) {
        expect(found.tileMap.toSorted()).toEqual([...a.keys()]);
        expect(carries(a, b, found.tileMap)).toBe(true);
        expect(invariantOf(a)).toBe(invariantOf(b));
      }
      return found !== null;
    });
    expect(verdicts.filter((same) => !same).length).toBeGreaterThan(100);
  });

  test("tells one cycle of six colours from two of three, which look alike locally", () => {
    const cycles = (next) => next.map((to, from) => [String(to), "x", String(from), "x"]);
    expect(findEquivalence(cycles([1, 2, 3, 4, 5, 0]), cycles([1, 2, 0, 4, 5, 3]))).toBeNull();
    expect(findEquivalence(cycles([1, 2, 3, 4, 5, 0]), cycles([2, 3, 4, 5, 1, 0]))).not.toBeNull();
  });

  test.each(ISOMETRIES)("finds Jeandel–Rao's tiles again after %s", (isometry) => {
    const tiles = catalogTileSet("jeandel-rao");
    expect(findIsometry(tiles, disguise(transformTiles(tiles, isometry), 5))?.isometry).toBe(isometry);
  });

  test("a quarter turn takes the right side to the top", () => {
    expect(transformTiles(words("RTLB"), "rotate-90")).toEqual(words("BRTL"));
  });
});
