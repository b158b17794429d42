// The names of the encodings, apart from their code so that naming one loads nothing. Each default comes first.
import { InputError } from "./errors.js";

export const CNF_ENCODINGS = ["edges", "pairwise"] as const;
export const COVER_ENCODINGS = ["binary", "unary"] as const;
export const PROGRAM_ENCODINGS = ["balance"] as const;

export type CnfEncoding = (typeof CNF_ENCODINGS)[number];
export type CoverEncoding = (typeof COVER_ENCODINGS)[number];

/** The encoding asked for, or else the first of `offered`. `user` names, in the error, what it does not fit. */
export function chooseEncoding<T extends string>(user: string, offered: readonly T[], asked: string | undefined): T {
  const chosen = offered.find((encoding) => asked === undefined || encoding === asked);
  if (chosen !== undefined) return chosen;
  throw new InputError(`${user} has no encoding ${JSON.stringify(asked)}; use ${offered.join(" or ")}`);
}
