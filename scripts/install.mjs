// Installs the locked dependencies unless they are already in place, so that `npm start` and `npm test` need no set-up.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const missing = Object.entries(read("package-lock.json").packages).some(
  ([folder, { version, optional }]) =>
    folder !== "" &&
    !optional &&
    !(existsSync(`${folder}/package.json`) && read(`${folder}/package.json`).version === version),
);
if (missing) execSync("npm ci --include=dev --ignore-scripts --no-audit --no-fund", { stdio: "inherit" });
