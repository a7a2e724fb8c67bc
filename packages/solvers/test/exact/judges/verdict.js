// What every judge shares. A judge takes a *trial*, `{ library, spec, model, oracle, backend }`, calls one solver, and
// returns a verdict whose `kind` is one of:
//   "agreement"     the answer is right;
//   "error"         an admission: it is right within the error that it states, though an exact one was asked for;
//   "precision"     an admission: the solver stopped because of rounding;
//   "disagreement"  anything else, with a `message`.
import { isNear, weighted } from "../oracle.js";

/** Reaching this limit is a disagreement: the models are small enough to take milliseconds. */
export const LIMITS = { timeLimit: 5 };

export const optionsOf = ({ backend }, options) => ({ ...LIMITS, backend, ...options });

/** Values smaller than this count as 0. */
const NEGLIGIBLE = 1e-280;

class Disagreement extends Error {}

/** Ends the judging with `message()` unless the condition holds. */
export function demand(condition, message) {
  if (!condition) throw new Disagreement(message());
}

export const show = (value) => JSON.stringify(value);

export const toleranceOf = (scale, error) =>
  scale.map((size, o) => Math.max(error?.[o] ?? 0, 1e-9 * size, NEGLIGIBLE));

export const larger = (a, b) => a.map((entry, o) => Math.max(entry, b[o]));

/** The verdict on what `solve` returns. `check` makes its demands, and may return fields for the verdict. */
export function judge(solve, check) {
  try {
    const result = solve();
    if (result.complete === false && result.stoppedBy === "precision") return { kind: "precision" };
    demand(result.complete !== false || result.stoppedBy === "limit", () => `stopped by ${result.stoppedBy}`);
    return { kind: result.error?.some(Boolean) ? "error" : "agreement", ...check(result) };
  } catch (error) {
    return {
      kind: "disagreement",
      message: error instanceof Disagreement ? error.message : `threw ${error}`,
    };
  }
}

/** An exact solve states an error, of at most this share of each scale. */
export function demandSmallError(error, scale, share = 1e-6) {
  demand(
    error && scale.every((size, o) => error[o] >= 0 && error[o] <= Math.max(share * size, NEGLIGIBLE)),
    () => `the error ${show(error)} is not within ${share} of the scale ${show(scale)}`,
  );
}

/** `earned`, from the oracle, is the stated `value`. */
export function demandEarned({ oracle }, what, earned, value, tolerance) {
  demand(
    isNear(earned.gains, oracle.flip(value), tolerance),
    () =>
      `${what} earns ${show(oracle.flip(earned.gains))}, not ${show(value)}; tolerance ${show(tolerance)}`,
  );
}

/**
 * The same for a policy that need not be efficient, so that its own absolute rewards count towards the scale.
 * The front from `state` is computed only if they do not suffice.
 */
export function demandValue(trial, evaluation, state, value, error) {
  const { oracle, spec } = trial;
  const earned = evaluation.from(state);
  if (isNear(earned.gains, oracle.flip(value), toleranceOf(earned.size, error))) return;
  const tolerance = toleranceOf(larger(earned.size, oracle.front(state).scale), error);
  demandEarned(trial, `from ${spec.states[state] ?? "the start"} the policy`, earned, value, tolerance);
}

export const isBest = (front, weights, gains, tolerance) =>
  front.height(weights) - weighted(weights, gains) <= weighted(weights, tolerance);

export function demandBest({ oracle }, what, front, weights, gains, tolerance) {
  demand(
    weights.every((weight) => weight >= 0) &&
      weights.some(Boolean) &&
      isBest(front, weights, gains, tolerance),
    () =>
      `${what} ${show(oracle.flip(gains))} is not best for the weights ${show(weights)}: it gives ${weighted(weights, gains)} of ${front.height(weights)}`,
  );
}

export function demandEfficient({ oracle }, what, front, gains, tolerance) {
  demand(
    front.isNearEfficient(gains, tolerance),
    () => `${what} ${show(oracle.flip(gains))} is not within ${show(tolerance)} of an efficient value`,
  );
}
