// The names of the encodings, apart from their code so that naming one loads nothing. Each default comes first.

export const CNF_ENCODINGS = ["edges", "pairwise"] as const;
export const COVER_ENCODINGS = ["binary", "unary"] as const;
export const PROGRAM_ENCODINGS = ["balance"] as const;

export type CnfEncoding = (typeof CNF_ENCODINGS)[number];
export type CoverEncoding = (typeof COVER_ENCODINGS)[number];
