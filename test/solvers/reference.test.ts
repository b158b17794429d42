// The published lists for Z on every backend and encoding. Outside CI, HiGHS and the outside programs, which take
// milliseconds for each of a thousand questions, run only the paper's FindMarkers.
import { describe, expect, test } from "vitest";
import { findMarkers } from "../../src/wang/markers.js";
import { dominoesWithSurrounding, patternsWithSurrounding } from "../../src/wang/patterns.js";
import { findSubstitution } from "../../src/wang/substitution.js";
import { reference } from "../support.js";
import { BACKENDS } from "./backends.js";

const z = reference("z");

for (const { label, outside, skip, resolved } of BACKENDS) {
  describe.skipIf(skip).concurrent(label, { timeout: 600_000 }, () => {
    const search = async () => ({ solver: await resolved() });
    const inFull = test.skipIf((outside || label.startsWith("highs")) && !process.env.CI);

    test("the markers of the paper", async () => {
      expect(await findMarkers(z.tiles, 2, 2, await search())).toEqual([[0, 1, 2, 3, 4, 5, 6]]);
    });

    inFull("every list of dominoes and of markers", async () => {
      for (const key of Object.keys(z.dominoes)) {
        const [direction, radius] = key.match(/\d+/g).map(Number);
        expect(await dominoesWithSurrounding(z.tiles, direction, radius, await search()), key).toEqual(z.dominoes[key]);
        expect(await findMarkers(z.tiles, direction, radius, await search()), key).toEqual(z.markers[key]);
      }
    });

    inFull("the 45 patterns", async () => {
      expect(await patternsWithSurrounding(z.tiles, [2, 2], 3, await search())).toEqual(z.patterns2x2);
    });

    inFull("the chain Z ← V ← W", async () => {
      let { tiles } = z;
      for (const { direction, radius, side, allMarkers, markers, ...step } of z.chain) {
        expect(await findMarkers(tiles, direction, radius, await search())).toEqual(allMarkers);
        const next = await findSubstitution(tiles, markers, direction, radius, side, await search());
        expect(next).toEqual(step);
        tiles = next.tiles;
      }
    });
  });
}
