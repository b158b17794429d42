import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN, reference, scratch, wangkit } from "../support.js";

const { tiles, phi } = reference("z");
const shell = (script, cwd) =>
  spawnSync("bash", ["-c", `wangkit() { "${process.execPath}" "${BIN}" "$@"; }; ${script}`], { cwd, encoding: "utf8" });

test.each([
  ["z", { tiles }],
  ["phi", { substitution: phi }],
])("%s survives a trip through the formats", (name, expected) => {
  const cwd = scratch();
  const trip = `wangkit convert ${name} --out a.csv >&2 && wangkit convert a.csv --to sage | wangkit convert - --json`;
  expect(JSON.parse(shell(trip, cwd).stdout)).toEqual({ formatVersion: 1, ...expected });
});

test("the reading options reach the reader, and warnings go to standard error", () => {
  const input = Buffer.from("\xe6 b \xe6 c", "latin1");
  const { json, stderr } = wangkit("convert - --json --order nesw --charset windows-1251 --layout lines", { input });
  expect(json.tiles).toEqual([["b", "ж", "c", "ж"]]);
  expect(stderr).toMatch(/^wangkit: warning: standard input: line 1: the right colour "b"/);
});

test("a spreadsheet takes no colour for a formula, and a terminal obeys none", () => {
  const input = JSON.stringify([["=1+1", "@x", "-1", "\x1b[2J\u009b"]]);
  expect(wangkit("convert - --to csv", { input }).stdout).toContain(`"'=1+1","'@x",-1,`);
  const { stdout, stderr } = wangkit("convert -", { input });
  expect(stdout + stderr).toMatch(/^[ -~\n]*$/);
});

test.each([
  ["convert missing.txt", /missing.txt: no such file, and no such name in the catalog/],
  ["convert Z", /did you mean z\?/],
  ["convert .", /this is a folder/],
  ["convert z-torus", /z-torus is a system/],
  ["convert z --out a.xlsx", /give --to/],
  ["convert bad.txt", /^wangkit: bad.txt: line 2: a tile needs 4 colours/],
])("%s is refused", (line, message) => {
  const cwd = scratch();
  writeFileSync(join(cwd, "bad.txt"), "a b a b\na b a\na b a b\n");
  expect(wangkit(line, { cwd })).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("a closed pipe is quiet", () => {
  const run = shell("set -o pipefail; wangkit convert metallic-90 --to json | head -c 1");
  expect(run).toMatchObject({ status: 0, stdout: "{", stderr: "" });
});

test("a failed write leaves the old file whole", () => {
  const cwd = scratch();
  writeFileSync(join(cwd, "a.svg"), "old");
  const run = shell("ulimit -f 4; trap '' XFSZ; wangkit draw z --out a.svg", cwd);
  expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(/cannot write a.svg/) });
  expect([readdirSync(cwd), readFileSync(join(cwd, "a.svg"), "utf8")]).toEqual([["a.svg"], "old"]);
});
