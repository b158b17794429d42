import { InputError } from "../encodings/errors.js";

/** The encoding asked for, or else the first of `offered`. `user` names, in the error, what it does not fit. */
export function chooseEncoding<T extends string>(user: string, offered: readonly T[], asked: string | undefined): T {
  const chosen = offered.find((encoding) => asked === undefined || encoding === asked);
  if (chosen !== undefined) return chosen;
  throw new InputError(`${user} has no encoding ${JSON.stringify(asked)}; use ${offered.join(" or ")}`);
}
