import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { checkConformance } from "../../solvers/index.js";
import { ROOT, reference, wangkit } from "../support.js";
import { moduleFile } from "./backends.js";

test.each([
  ["docs/backends.md", /```js file=backtrack\.mjs\n(.*?)```/s],
  ["solvers/solver.ts", /(export default \{.*?\n {3}\};)/s],
])("the backend in %s passes the kit and finds the markers of Z", async (file, example) => {
  const text = readFileSync(join(ROOT, file), "utf8").replace(/^\/\//gm, "");
  const path = moduleFile(example.exec(text)[1]);
  const { checks } = await checkConformance((await import(pathToFileURL(path).href)).default);
  expect(checks.filter(({ failure }) => failure !== null)).toEqual([]);
  const { json } = wangkit(["markers", "z", "--direction", "1", "--radius", "1", "--solver", path, "--json"]);
  expect(json.markers).toEqual(reference("z").markers["direction 1, radius 1"]);
});
