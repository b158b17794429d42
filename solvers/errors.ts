/** A backend crashed or gave a wrong answer. Exit code 4. */
export class BackendError extends Error {
  override readonly name = "BackendError";
}

/** A question stayed open within the limits, so there is no result. Exit code 3. */
export class UndecidedError extends Error {
  override readonly name = "UndecidedError";
}
