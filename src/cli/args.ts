// A parsed command line, with a reader for each kind of value.
import { parseArgs } from "node:util";
import { InputError } from "../errors.js";
import type { Shape } from "../words/types.js";
import type { Command, Options } from "./command.js";

export const COMMON_OPTIONS: Options = {
  json: { help: "print one JSON object" },
  help: { help: "show this help" },
};

export class Args {
  constructor(
    readonly operands: readonly string[],
    private readonly values: ReadonlyMap<string, readonly string[]>,
  ) {}

  has(name: string): boolean {
    return this.values.has(name);
  }

  /** Every value of a repeatable option. */
  all(name: string): readonly string[] {
    return this.values.get(name) ?? [];
  }

  optional(name: string): string | undefined {
    return this.all(name)[0];
  }

  text(name: string, fallback?: string): string {
    const value = this.optional(name) ?? fallback;
    if (value === undefined) throw new InputError(`--${name} is required`);
    return value;
  }

  /** Refuses the option's value, saying what it should be. */
  reject(name: string, expected: string, value = this.text(name)): never {
    throw new InputError(`--${name} must be ${expected}, not ${JSON.stringify(value)}`);
  }

  choice<const T extends string>(name: string, choices: readonly T[], fallback?: T): T {
    const value = this.text(name, fallback);
    return choices.find((choice) => choice === value) ?? this.reject(name, choices.join(" or "));
  }

  integer(name: string, least: number, fallback?: number): number {
    const value = this.text(name, fallback?.toString());
    return /^\d{1,15}$/.test(value) && Number(value) >= least
      ? Number(value)
      : this.reject(name, `a whole number, ${least} or more`);
  }

  seconds(name: string, fallback?: number): number {
    const value = this.text(name, fallback?.toString());
    return /^(\d+\.?\d*|\.\d+)(e-?\d+)?$/.test(value) && Number(value) > 0 && Number(value) <= 2e6
      ? Number(value)
      : this.reject(name, "a number of seconds above 0 and at most 2000000");
  }

  shape(name: string, fallback?: string): Shape {
    const match = /^(\d{1,15})[xX×](\d{1,15})$/.exec(this.text(name, fallback));
    return match && Number(match[1]) > 0 && Number(match[2]) > 0
      ? [Number(match[1]), Number(match[2])]
      : this.reject(name, "WxH with both sides 1 or more, such as 8x5");
  }
}

export function parseCommandLine(name: string, command: Command, argv: readonly string[]): Args {
  const options = new Map(Object.entries({ ...command.options, ...COMMON_OPTIONS }));
  const hint = `see wangkit ${name} --help`;
  // Not strict, so that a negative number is a value and the errors are ours.
  const { tokens } = parseArgs({
    args: [...argv],
    strict: false,
    tokens: true,
    options: Object.fromEntries([...options].map(([key, { value }]) => [key, { type: value ? "string" : "boolean" }])),
  });
  const operands: string[] = [];
  const values = new Map<string, string[]>();
  for (const token of tokens) {
    if (token.kind === "positional") operands.push(token.value);
    if (token.kind !== "option") continue;
    const option = options.get(token.name);
    if (!option) throw new InputError(`${name} has no option ${token.rawName}; ${hint}`);
    if (option.value && (token.value === undefined || (!token.inlineValue && token.value.startsWith("--")))) {
      throw new InputError(`${token.rawName} needs a value: ${token.rawName} ${option.value}`);
    }
    if (!option.value && token.value !== undefined) throw new InputError(`${token.rawName} takes no value`);
    if (option.value && !option.repeatable && values.has(token.name)) {
      throw new InputError(`${token.rawName} is given twice; keep one`);
    }
    values.set(token.name, [...(values.get(token.name) ?? []), token.value ?? ""]);
  }
  const needed = command.operands.filter((operand) => !operand.startsWith("["));
  if (operands.length < needed.length) throw new InputError(`${name} needs ${needed.join(" ")}; ${hint}`);
  if (operands.length > command.operands.length) {
    throw new InputError(`unexpected argument ${JSON.stringify(operands[command.operands.length])}; ${hint}`);
  }
  for (const [key, option] of options) {
    if (option.required && !values.has(key)) throw new InputError(`${name} needs --${key} ${option.value}; ${hint}`);
  }
  return new Args(operands, values);
}
