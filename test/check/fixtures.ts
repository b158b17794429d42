// Certificates that the first release wrote. Every later release must still accept them: never regenerate them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkCertificate } from "../../src/check/check.js";
import { CertificateError } from "../../src/check/failure.js";
import { ROOT } from "../support.js";

export const FIXTURES = ["z", "sheared", "empty", "periodic", "markers", "not-markers", "not-markers-torus"];
export const fixturePath = (name) => join(ROOT, `test/check/version-1/${name}.json`);
export const fixture = (name) => JSON.parse(readFileSync(fixturePath(name), "utf8"));

/** "valid", or why not. Any other error than the checker's own is a fault, and escapes. */
export function judge(certificate) {
  try {
    const result = checkCertificate(certificate);
    return result.valid ? "valid" : result.reason;
  } catch (error) {
    if (error instanceof CertificateError) return error.message;
    throw error;
  }
}
