// What a command is. Each file in commands/ has one as its default export.
import type { Args } from "./args.js";

export const EXIT = { yes: 0, no: 1, input: 2, undecided: 3, backend: 4 } as const;

export interface Option {
  /** The placeholder of its value, as in `--size WxH`. Without one the option is a switch. */
  readonly value?: string;
  readonly help: string;
  readonly required?: boolean;
  readonly repeatable?: boolean;
}

export type Options = Readonly<Record<string, Option>>;

export interface Result {
  /** Printed under `--json`, with `formatVersion` added. */
  readonly json: object;
  /** Printed otherwise. */
  text(): string;
  readonly exit?: (typeof EXIT)[keyof typeof EXIT];
}

export interface Command {
  readonly summary: string;
  /** Placeholders such as `SET`. One in brackets may be left out. */
  readonly operands: readonly string[];
  readonly options: Options;
  /** Whole command lines, without the leading `wangkit`. */
  readonly examples: readonly string[];
  run(args: Args): Promise<Result>;
}
