// Headless Chromium, on files in a scratch folder and with no network.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const FLAGS = `--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking
  --disable-component-update --disable-sync --allow-file-access-from-files`.split(/\s+/);

export function chromium(folder, file, ...flags) {
  const sandbox = process.getuid?.() === 0 ? ["--no-sandbox"] : [];
  const own = [`--user-data-dir=${join(folder, "profile")}`, "--host-resolver-rules=MAP * ~NOTFOUND"];
  const args = [...FLAGS, ...sandbox, ...own, ...flags, pathToFileURL(join(folder, file)).href];
  return execFileSync("chromium", args, { encoding: "utf8", stdio: ["ignore", "pipe", "ignore"], timeout: 100_000 });
}

/** Opens each file in a frame of this width, and returns what the function `inspect` makes of its document. */
export function inspectPages(folder, files, width, inspect) {
  const frames = files.map((file) => `<iframe src="${file}" width="${width}" height="800"></iframe>`);
  const script = `onload = () => {
    const found = [...document.querySelectorAll("iframe")].map((frame) => (${inspect})(frame.contentDocument));
    document.body.textContent = encodeURIComponent(JSON.stringify(found));
  }`;
  writeFileSync(join(folder, "frames.html"), `<!doctype html><script>${script}</script><body>${frames.join("")}`);
  return JSON.parse(decodeURIComponent(/<body>(.*)<\/body>/s.exec(chromium(folder, "frames.html", "--dump-dom"))[1]));
}
