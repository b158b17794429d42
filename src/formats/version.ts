// The version of every format that wangkit writes.
import { InputError } from "../errors.js";

export const FORMAT_VERSION = 1;

/** A file with no version is read as the current one: people write these files by hand. */
export function requireKnownVersion(version: unknown): void {
  if (version === undefined || version === FORMAT_VERSION || version === String(FORMAT_VERSION)) return;
  const isNewer = (typeof version === "number" || typeof version === "string") && Number(version) > FORMAT_VERSION;
  throw new InputError(
    isNewer
      ? `formatVersion ${Number(version)} is newer than this wangkit, which reads ${FORMAT_VERSION}; upgrade wangkit`
      : `formatVersion must be ${FORMAT_VERSION}`,
  );
}

/** Text formats give their version in a comment. */
export const VERSION_COMMENT = `wangkit formatVersion: ${FORMAT_VERSION}`;

export function requireKnownVersionComment(text: string): void {
  requireKnownVersion(/^# ?(?:wangkit )?formatVersion:? ?(\d+)/m.exec(text)?.[1]);
}
