import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, scratch, wangkit } from "../support.js";

const withEnv = (env) => ({ env: { PATH: process.env.PATH, ...env } });

test("draws the tiling that tile printed, and warns of one that is not valid", () => {
  const cwd = scratch();
  const { stdout, json } = wangkit("tile z --size 4x3 --json");
  expect(wangkit("draw z --tiling - --out a.svg", { cwd, input: stdout })).toMatchObject({ code: 0, stderr: "" });
  const numbers = readFileSync(join(cwd, "a.svg"), "utf8").match(/(?<=bold">)\d+/g);
  expect(new Set(numbers.map(Number))).toEqual(new Set(json.tiling.flat()));
  expect(wangkit("draw z --tiling - --out a.tex", { cwd, input: "[[0], [0]]" }).stderr).toMatch(/not a valid tiling/);
});

test("tells a morphism and a system in a file from a tile set", () => {
  const cwd = scratch();
  const title = (input) => wangkit("draw - --out a.svg --json", { cwd, input }).json.title;
  expect(title("{0: [[0, 1]], 1: [[0]]}")).toBe("A morphism on 2 letters");
  expect(title(wangkit("catalog z-torus --json").stdout)).toBe("A partition into 16 atoms");
});

test.each([
  ["draw z --size 3x3 --torus --out a.svg", 1, /^$/],
  ["draw z --size 9x9 --markers 0-5 --direction 2 --radius 2 --out a.svg", 3, /not proved to be markers/],
  ["draw z --out a.png", 2, /must end in \.svg or \.tex/],
  ["draw z --markers 16 --out a.svg", 2, /out of range/],
  ["draw z --point 0,0 --out a.svg", 2, /--point does not apply to a tile set/],
  ["draw z --size 3x3 --direction 2 --out a.svg", 2, /--direction needs --markers/],
  ["draw z-torus --point 0,0 --out a.svg", 2, /boundary/],
])("%s draws nothing", (line, code, message) => {
  const cwd = scratch();
  expect(wangkit(line, { cwd })).toMatchObject({ code, stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, "a.svg"))).toBe(false);
});

test("a tiling is coloured only where colour is wanted, and reads the same either way", () => {
  const line = "tile z --size 5x4";
  const plain = wangkit(line, withEnv({})).stdout;
  expect(plain).not.toContain("\x1b");
  expect(wangkit(line, withEnv({ FORCE_COLOR: "1", NO_COLOR: "1" })).stdout).toBe(plain);
  for (const [COLORTERM, code] of [
    ["", ";48;5;"],
    ["truecolor", ";48;2;"],
  ]) {
    const { stdout } = wangkit(line, withEnv({ FORCE_COLOR: "1", COLORTERM }));
    expect(stdout).toContain(code);
    expect(
      stdout
        .replaceAll("\x1b", "")
        .replace(/\[[\d;]*m/g, "")
        .replace(/ $/gm, ""),
    ).toBe(plain);
  }
});

test("the pictures in the manual are the ones that its commands draw", () => {
  const cwd = scratch();
  const manual = readFileSync(join(ROOT, "docs/pictures.md"), "utf8");
  const shown = [...manual.matchAll(/\(images\/(.*?\.svg)\)/g)].map(([, file]) => file);
  expect(shown).toContain("z-tiling.svg");
  writeFileSync(
    join(cwd, "patch.json"),
    wangkit(/^wangkit (.*) > patch.json$/m.exec(manual)[1].replaceAll("'", "")).stdout,
  );
  for (const file of shown) {
    wangkit(new RegExp(`^wangkit (draw .* --out ${file})$`, "m").exec(manual)[1], { cwd });
    expect(readFileSync(join(cwd, file), "utf8") === readFileSync(join(ROOT, "docs/images", file), "utf8"), file).toBe(
      true,
    );
  }
});
