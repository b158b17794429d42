#!/usr/bin/env node
// The `wangkit` program: runs the script that the build made for the command.
// V8 ignores bytecode from another version of itself, and compiles the script instead.
const { existsSync, readFileSync } = require("node:fs");
const { Script } = require("node:vm");

const asked = process.argv[2] ?? "";
const fileOf = (name, kind) => `${__dirname}/commands/${name}.${kind}`;
const name = /^[a-z]+$/.test(asked) && existsSync(fileOf(asked, "script")) ? asked : "help";

const script = new Script(readFileSync(fileOf(name, "script"), "utf8"), {
  filename: `wangkit-${name}`,
  cachedData: readFileSync(fileOf(name, "bytecode")),
});
script.runInThisContext()(require, {
  load: (specifier) => import(specifier),
  get url() {
    return require("node:url").pathToFileURL(__filename).href;
  },
});
