import { LimitError } from "./errors.js";

/**
 * Thrown by work that cannot go on, from however deep. The driver turns it into a partial result that says why, so
 * no caller in between has a flag to check or to forget. Outside the driver it is an error like any other.
 */
export class Halt extends LimitError {
  constructor(
    readonly stoppedBy: "memory" | "precision",
    reason: string,
  ) {
    super(reason);
  }
}

/** Runs work, and returns the halt that ended it, if one did. */
export function* attempt<Yielded, T>(
  work: Generator<Yielded, T, undefined>,
): Generator<Yielded, T | Halt, undefined> {
  try {
    return yield* work;
  } catch (error) {
    if (error instanceof Halt) return error;
    throw error;
  }
}
