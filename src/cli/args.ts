// A parsed command line, with a reader for each kind of value.
import { InputError } from "../errors.js";
import type { Shape } from "../words/types.js";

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
