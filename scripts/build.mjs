// Compiles the library to dist/, then bundles the command line into dist/bin/.
// Loading dozens of ES modules would take longer than most commands do. So each command is one script, stored beside
// V8's bytecode for it, which launcher.cjs runs.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";
import { build } from "esbuild";

const entry = (name) =>
  name === "help"
    ? `import { main } from "./dist/src/cli/main.js";
       main(process.argv.slice(2), async (name) => (await launcher.load("../src/cli/commands/" + name + ".js")).default);`
    : `import { main } from "./dist/src/cli/main.js";
       import command from "./dist/src/cli/commands/${name}.js";
       main(process.argv.slice(2), async () => command);`;

/** Node's own modules load through require(), which spares starting the ES module loader. */
const requireBuiltins = {
  name: "require-builtins",
  setup(hooks) {
    hooks.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === "dynamic-import" ? { path, namespace: "builtin" } : { path, external: true, sideEffects: false },
    );
    hooks.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = require("${path}")`,
    }));
  },
};

async function bundle(name) {
  const { outputFiles } = await build({
    stdin: { contents: entry(name), resolveDir: "." },
    write: false,
    bundle: true,
    platform: "node",
    target: "node20.19",
    format: "cjs",
    packages: "external",
    minifyWhitespace: true,
    define: { "import.meta.url": "launcher.url" },
    plugins: [requireBuiltins],
  });
  // A script made from bytecode cannot call import() itself.
  const body = outputFiles[0].text.replace(/(?<![\w$.])import\(/g, "launcher.load(");
  const source = `(function(require,launcher){"use strict";${body}})`;
  setFlagsFromString("--no-lazy");
  const script = new Script(source, { filename: `wangkit-${name}` });
  setFlagsFromString("--lazy");
  writeFileSync(`dist/bin/commands/${name}.script`, source);
  writeFileSync(`dist/bin/commands/${name}.bytecode`, script.createCachedData());
}

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: ["ignore", 2, 2] });
mkdirSync("dist/bin/commands", { recursive: true });
await Promise.all(["help", ...readdirSync("src/cli/commands").map((file) => file.replace(/\.ts$/, ""))].map(bundle));
copyFileSync("scripts/launcher.cjs", "dist/bin/wangkit.cjs");
chmodSync("dist/bin/wangkit.cjs", 0o755);
