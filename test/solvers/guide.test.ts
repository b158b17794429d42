import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { checkConformance } from "../../solvers/index.js";
import { ROOT, reference, wangkit } from "../support.js";
import { moduleFile } from "./backends.js";

test("the backend in docs/backends.md passes the kit and finds the markers of Z", async () => {
  const page = readFileSync(join(ROOT, "docs/backends.md"), "utf8");
  const path = moduleFile(/```js file=backtrack\.mjs\n(.*?)```/s.exec(page)[1]);
  const { checks } = await checkConformance((await import(pathToFileURL(path).href)).default);
  expect(checks.filter(({ failure }) => failure !== null)).toEqual([]);
  const { json } = wangkit(["markers", "z", "--direction", "1", "--radius", "1", "--solver", path, "--json"]);
  expect(json.markers).toEqual(reference("z").markers["direction 1, radius 1"]);
});
