// Past a limit, every command refuses at once: here with a small heap and a few seconds of processor time.
import { spawnSync } from "node:child_process";
import { truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { tileSetFromText } from "../src/formats/index.js";
import { LIMITS } from "../src/limits.js";
import { BIN, scratch } from "./support.js";

const FILES = {
  "deep.json": () => "[".repeat(100_000),
  "many.txt": () => "a b a b\n".repeat(LIMITS.tiles + 1),
  "long.txt": () => "a ".repeat(LIMITS.listing),
  "list.txt": () => `[${"a,".repeat(LIMITS.tokens)}]`,
  "rows.csv": () => `R,T,L,B\n${"\n".repeat(LIMITS.lines)}a,b,a,b`,
  "accents.txt": () => `a${"\u0301\u0316".repeat(500_000)}`,
  "flood.json": () => `{"a": [${"{},".repeat(LIMITS.values / 2)}1]}`,
};

test.each([
  "convert huge.txt",
  "convert /dev/zero",
  "convert deep.json",
  "convert many.txt",
  "convert long.txt",
  "convert list.txt",
  "convert rows.csv",
  "convert accents.txt",
  "analyze flood.json --as system",
  "check flood.json",
  "catalog metallic-98",
  "prove many.txt",
  "equivalent z many.txt",
  "conjugate z many.txt",
  "simplify many.txt",
  "explore many.txt",
  "tile z --size 99999x99999",
  "tile metallic-9 --size 3000x3000",
  "encode z --size 99999x99999 --format dimacs",
  "dominoes z --direction 1 --radius 201",
  "markers z --direction 1 --radius 999999999",
  "verify z --markers 0-99999999999 --direction 1",
  "desubstitute z --markers 0-6 --direction 2 --radius 201",
  "shear z --radius 0,201",
  "patterns z --shape 99999x99999 --radius 0",
  "theorem --radius 201",
  "expand phi --word 12 --times 40",
  "expand phi --word 12 --times 99999999999",
  "language phi --shape 99999x99999",
  "orbit z-torus --point 0.1357,0.2938 --shape 99999x99999",
  "orbit z-torus --point phi^99999999,0.1 --shape 2x2",
  "induce z-torus --window y<=1/10^99999",
  "induce z-torus --window y<=1/10^9 --max-return 999999999999",
  "draw z --size 1001x1000 --out a.svg",
  "draw phi --word 12 --times 15 --out a.svg",
  "draw z-torus --point 0.1357,0.2938 --shape 400x400 --out a.svg",
])("%s", (line) => {
  const cwd = scratch();
  const args = line.split(" ");
  for (const name of args.filter((arg) => arg in FILES)) writeFileSync(join(cwd, name), FILES[name]());
  writeFileSync(join(cwd, "huge.txt"), "");
  truncateSync(join(cwd, "huge.txt"), LIMITS.fileBytes + 1);
  const capped = ["-c", 'ulimit -t 10; exec "$@"', "bash", process.execPath, "--max-old-space-size=128", BIN, ...args];
  const { status, stdout, stderr } = spawnSync("bash", capped, { cwd, encoding: "utf8" });
  expect({ status, stdout, stderr }).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/^.*limit of \d+.*\n$/),
  });
});

test("as many tiles as the limit allows are read, however roomily they are written", () => {
  const tiles = Array.from({ length: LIMITS.tiles }, (_, i) => ({
    name: `t${i}`,
    right: i,
    top: 0,
    left: i,
    bottom: 0,
  }));
  expect(tileSetFromText(JSON.stringify({ tiles }, null, 4)).tiles).toHaveLength(LIMITS.tiles);
  const sheet = `R,T,L,B\na,b,a,b\n${",,,\n".repeat(2 * LIMITS.lines)}`;
  expect(tileSetFromText(sheet).tiles).toHaveLength(1);
});
