/** The input or the usage is wrong. The message is one line that says what to change. Exit code 2. */
export class InputError extends Error {
  override readonly name = "InputError";
}
