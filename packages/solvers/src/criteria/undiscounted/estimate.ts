import { type PreciseVector, SMALLEST_SCALE } from "@momdp/linalg/internal";

/** The reward of each choice of a process, and how far it may be off. */
export interface Rewards extends PreciseVector {
  readonly doubt: Float64Array;
  /** What the moves themselves earn, where the rewards also hold what follows a run's end. */
  readonly moves?: Float64Array;
}

/** How accurate values must be, and where. */
export interface Aim {
  /** Picks what counts from an array by node: such as its mean over the start, or all of it. */
  at(values: Float64Array): Float64Array;
  /** The error that is allowed in a value of some size. */
  allowed(size: number): number;
  /** Whether the values and errors must meet the inequalities of `refinement.ts`, so that others can check them. */
  readonly checkable?: boolean;
}

/** All of an aim but its place. */
export type Accuracy = Omit<Aim, "at">;

/** Both the best values and those of the rule lie within `errors` of `values`. After the nodes comes the gain. */
export interface Estimate {
  readonly rule: Int32Array;
  readonly root: number;
  readonly values: PreciseVector;
  readonly errors: Float64Array;
  /** How much further they may lie below, where the values are only an upper bound. */
  readonly shortfalls?: Float64Array;
}

/** The errors at the places of an aim, shortfalls included. */
export function errorsAt(
  { at }: Pick<Aim, "at">,
  { errors, shortfalls }: Pick<Estimate, "errors" | "shortfalls">,
): Float64Array {
  return at(shortfalls ? errors.map((error, node) => error + shortfalls[node]) : errors);
}

/** How many times too wide the errors of some values are. */
export function excessOf(aim: Aim, { values, ...estimate }: Omit<Estimate, "rule" | "root">): number {
  const sizes = aim.at(values.high);
  return errorsAt(aim, estimate).reduce(
    (most, error, i) => Math.max(most, error / (aim.allowed(Math.abs(sizes[i])) + SMALLEST_SCALE)),
    0,
  );
}
