import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch } from "./support.js";

test("the packed package works from another folder: program, child processes, library and types", () => {
  const folder = scratch();
  const run = (program, ...args) => execFileSync(program, args, { cwd: folder, encoding: "utf8" });
  const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

  // Packing runs `prepare` in some versions of npm whatever the flags, and that would rebuild dist/ under the other tests.
  const { scripts: _, ...inert } = manifest;
  mkdirSync(join(folder, "source"));
  writeFileSync(join(folder, "source/package.json"), JSON.stringify(inert));
  run("cp", "-R", join(ROOT, "dist"), join(ROOT, "docs"), "source");
  run("tar", "xzf", run("npm", "pack", "--silent", "./source").trim());
  mkdirSync(join(folder, "node_modules"));
  renameSync(join(folder, "package"), join(folder, "node_modules/wangkit"));
  for (const name of Object.keys(manifest.dependencies)) {
    symlinkSync(join(ROOT, "node_modules", name), join(folder, "node_modules", name));
  }

  const markers = "markers z --direction 2 --radius 2 --json".split(" ");
  for (const extra of [[], ["--solver", "dancing-links", "--timeout", "100"]]) {
    const output = run(join(folder, "node_modules/wangkit", manifest.bin.wangkit), ...markers, ...extra);
    expect(JSON.parse(output).markers).toEqual([[0, 1, 2, 3, 4, 5, 6]]);
  }

  writeFileSync(
    join(folder, "use.mts"),
    `import { catalogTileSet, findMarkers } from "wangkit";
     import { resolveSolver } from "wangkit/node";
     const solver = await resolveSolver("logic-solver");
     const markers: number[][] = await findMarkers(catalogTileSet("z") ?? [], 1, 1, { solver });
     // @ts-expect-error: there is no direction 3
     () => findMarkers([], 3, 1);
     console.log(markers.join());`,
  );
  run(process.execPath, join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext", "use.mts");
  expect(run(process.execPath, "use.mjs")).toBe("0,1,7,8,9,10\n");
});
