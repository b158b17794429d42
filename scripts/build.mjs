// Compiles the library to dist/, then bundles the command line into dist/bin/.
// Each command is one CommonJS file: loading dozens of ES modules would take longer than most commands do.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
execFileSync(process.execPath, ["node_modules/typescript/bin/tsc"], { stdio: ["ignore", 2, 2] });

const commands = readdirSync("src/cli/commands").map((file) => file.replace(/\.ts$/, ""));
const entry = (name) => `
  import { main } from "./dist/src/cli/main.js";
  ${name === "help" ? "" : `import command from "./dist/src/cli/commands/${name}.js";`}
  const unbundled = (name) => import(new URL(\`../src/cli/commands/\${name}.js\`, import.meta.url).href);
  main(process.argv.slice(2), async (name) => ${name === "help" ? "(await unbundled(name)).default" : "command"});`;

await Promise.all(
  [...commands, "help"].map((name) =>
    build({
      stdin: { contents: entry(name), resolveDir: "." },
      outfile: `dist/bin/${name}.cjs`,
      bundle: true,
      platform: "node",
      target: "node20.19",
      format: "cjs",
      packages: "external",
      minifyWhitespace: true,
      define: { "import.meta.url": "bundle.url" },
      banner: {
        js: `"use strict";const bundle={get url(){return require("node:url").pathToFileURL(__filename).href}};`,
      },
      // Node's own modules load through require(), which spares starting the ES module loader.
      plugins: [
        {
          name: "require-builtins",
          setup(hooks) {
            hooks.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
              kind === "dynamic-import" ? { path, namespace: "builtin" } : { path, external: true, sideEffects: false },
            );
            hooks.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
              contents: `module.exports = require("${path}")`,
            }));
          },
        },
      ],
    }),
  ),
);

writeFileSync(
  "dist/bin/wangkit.cjs",
  `#!/usr/bin/env node
const name = process.argv[2];
require(\`./\${${JSON.stringify(commands)}.includes(name) ? name : "help"}.cjs\`);
`,
);
chmodSync("dist/bin/wangkit.cjs", 0o755);
