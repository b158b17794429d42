import { expect, test } from "vitest";
import { catalogSystem, catalogTileSet } from "../../src/catalog/index.js";
import { deriveTheorem } from "../../src/theorem/index.js";
import { createSystem, induceChain, mergeAtoms } from "../../src/torus/index.js";
import { morphismDominoes, substitutionFromDominoes } from "../../src/words/index.js";
import { reference } from "../support.js";
import { points, zTorus } from "../torus/support.js";

const z = reference("z");
const relabelled = (labels) => createSystem({ ...zTorus, partition: mergeAtoms(zTorus.partition, labels) });
const LABELS = [...z.tiles.keys()];

async function failure(inputs, options) {
  const { holds, steps } = await deriveTheorem(inputs, options);
  expect(steps.map((step) => step.holds)).toEqual(steps.map((_, i) => holds || i < steps.length - 1));
  return holds ? null : steps.at(-1).id;
}

test("the theorem, with the factors that the paper prints", async () => {
  const { holds, steps, derived } = await deriveTheorem();
  expect([holds, steps.length]).toEqual([true, 20]);
  expect(derived.alphas).toEqual([...z.chain.map((step) => step.substitution), z.alpha2]);
  expect(derived.betas).toEqual([z.induction.beta0, z.induction.beta1, z.induction.beta2]);
  expect(derived.desubstitutions).toMatchObject(
    z.chain.map(({ markers, radius, tiles }) => ({ markers, radius, tiles })),
  );
  expect(Object.values(derived.patterns).map((list) => list.length)).toEqual([27, 31, 45]);
});

test("horizontal first, on both sides, starts with ξ and gives Φ again", async () => {
  const { holds, derived } = await deriveTheorem({}, { first: 1 });
  const xi = substitutionFromDominoes(morphismDominoes(z.phi, 1), [0, 1, 7, 8, 9, 10], 1, "right");
  expect([holds, derived.alphas[0], derived.betas[0]]).toEqual([true, xi, xi]);
});

test("the same derivation holds for U", async () => {
  const system = catalogSystem("u-torus");
  const morphism = induceChain(system, ["y <= 1/phi", "x <= 1/phi"]).selfSimilarity;
  expect(await failure({ tiles: catalogTileSet("u"), morphism, system })).toBeNull();
});

test("changing any one tile fails among the steps about tiles", async () => {
  for (const [i, tile] of z.tiles.entries()) {
    const tiles = z.tiles.with(i, tile.with(1, tile[1] === "O" ? "P" : "O"));
    expect(await failure({ tiles })).toMatch(/^(markers[01]|alpha[012])$/);
  }
  expect(await failure({ tiles: z.tiles.with(0, z.tiles[1]).with(1, z.tiles[0]) })).toBe("alpha-product");
  expect(await failure({ tiles: [] })).toBe("markers0");
});

test("changing one image fails at the first product", async () => {
  for (const morphism of [
    z.phi.with(0, [[13]]),
    z.phi.with(15, [
      [12, 2],
      [7, 1],
    ]),
    z.phi.slice(1),
  ]) {
    expect(await failure({ morphism })).toBe("alpha-product");
  }
});

test("changing labels or the rotation fails among the steps about induction", async () => {
  expect(await failure({ system: relabelled(LABELS.with(0, 1).with(1, 0)) })).toBe("beta-product");
  for (const label of LABELS) {
    expect(await failure({ system: relabelled(LABELS.with(label, (label + 1) % 16)) })).toBe("beta2");
  }
  expect(await failure({ system: relabelled(LABELS.with(3, 16)) })).toBe("beta2");
  expect(await failure({ system: createSystem({ ...zTorus, rotation: points("phi^-2,phi; 0,phi^-2") }) })).toBe(
    "beta0",
  );
});

test("a radius too small to prove the markers proves nothing", async () => {
  expect(await failure({}, { radius: 1 })).toBe("markers0");
});

test("a solver that gives up leaves the theorem undecided", async () => {
  const solver = {
    name: "idle",
    open: async () => ({ solve: async () => ({ status: "unknown", reason: "idle" }), close() {} }),
  };
  await expect(deriveTheorem({}, { solver })).rejects.toMatchObject({ name: "UndecidedError" });
});
