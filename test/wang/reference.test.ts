import { describe, expect, test } from "vitest";
import {
  dominoesWithSurrounding,
  findEquivalence,
  findMarkers,
  findSubstitution,
  findTiling,
  patternsWithSurrounding,
  shear,
} from "../../src/wang/index.js";
import { reference } from "../support.js";

const [z, u, jeandelRao] = ["z", "u", "jeandel-rao"].map(reference);
const cases = (lists) => Object.entries(lists).map(([key, expected]) => [...key.match(/\d+/g).map(Number), expected]);

async function follow(start, chain) {
  let tiles = start;
  for (const step of chain) {
    expect(await findMarkers(tiles, step.direction, step.radius)).toEqual(step.allMarkers);
    const next = await findSubstitution(tiles, step.markers, step.direction, step.radius, step.side);
    expect(next.substitution).toEqual(step.substitution);
    expect(findEquivalence(next.tiles, step.tiles)).not.toBeNull();
    tiles = next.tiles;
  }
  return tiles;
}

describe("Z", () => {
  test.each(cases(z.dominoes))("dominoes in direction %i at radius %i", async (direction, radius, expected) => {
    expect(await dominoesWithSurrounding(z.tiles, direction, radius)).toEqual(expected);
  });
  test.each(cases(z.markers))("markers in direction %i at radius %i", async (direction, radius, expected) => {
    expect(await findMarkers(z.tiles, direction, radius)).toEqual(expected);
  });
  test("the 45 patterns", async () => {
    expect(await patternsWithSurrounding(z.tiles, [2, 2], 3)).toEqual(z.patterns2x2);
  });
  test("Z ← V ← W, with the paper's names for the colours, and W equivalent to Z", async () => {
    const w = await follow(z.tiles, z.chain);
    expect(w).toEqual(z.chain[1].tiles);
    const { verticalColors, horizontalColors } = z;
    expect(findEquivalence(z.tiles, w)).toEqual({ tileMap: z.alpha2.flat(2), verticalColors, horizontalColors });
  });
});

describe("U", () => {
  test.each(cases(u.dominoes))("dominoes in direction %i at radius %i", async (direction, radius, expected) => {
    expect(await dominoesWithSurrounding(u.tiles, direction, radius)).toEqual(expected);
  });
  test("two desubstitutions lead back to U", async () => {
    expect(findEquivalence(u.tiles, await follow(u.tiles, u.chain))).not.toBeNull();
  });
});

describe("Jeandel–Rao", () => {
  test("T0 to T4, whose tile 24 cannot stand in the middle of 71×9", async () => {
    const t4 = await follow(jeandelRao.tiles, jeandelRao.chainFromT0);
    const { width, height, x, y, tile } = jeandelRao.impossible;
    expect(await findTiling(t4, { width, height, fixed: [{ x, y, tile }] })).toEqual({ status: "unsat" });
    expect((await findTiling(t4, { width, height })).status).toBe("sat");
  });
  test("the shear of T5 is T6, which leads to T12, equivalent to U", async () => {
    const t6 = await shear(jeandelRao.t5, jeandelRao.t6.shearRadius);
    expect(t6.tiles).toEqual(jeandelRao.t6.tiles);
    expect(t6.tileMap.map((tile) => jeandelRao.t5[tile][3])).toEqual(t6.tiles.map((tile) => tile[3]));
    expect(findEquivalence(await follow(t6.tiles, jeandelRao.chainFromT6), u.tiles)).not.toBeNull();
  });
});
