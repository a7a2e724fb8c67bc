// What momdp takes for a tie, and how it bounds rounding. Every figure is a share: of the sizes of a sum's terms,
// or of an objective's *scale*, its largest expected total of absolute rewards among the policies of the front.

/** What "exact" promises: every value and every gap to this share of each objective's scale. */
export const EXACT = 1e-9;

/** What one solve may lose of that. A result rests on several, and on the ties among them. */
export const ONE_SOLVE = EXACT / 32;

/** The rounding of a short sum of products in doubles. */
export const ROUNDING = 16 * Number.EPSILON;

/** The same in double-double arithmetic. */
export const PRECISE_ROUNDING = ROUNDING * Number.EPSILON;

/** What is left of a residual in double-double arithmetic. Smaller advantages cannot be told from zero. */
export const PRECISE_RESIDUAL = 64 * PRECISE_ROUNDING;

/** Doubles lose digits below 1e-308, so values under this are not resolved. */
export const SMALLEST_SCALE = 1e-280;

/** A residual as a share of the terms of its equation. What underflow can explain does not count. */
export function residualShare(residual: number, size: number): number {
  return residual / (size + SMALLEST_SCALE * 1e4);
}

/**
 * The error, as a share of the scale, of values that meet each Bellman equation to the share `residual` of its
 * terms. The error is the sum of the residuals along the way. In expectation the rewards among those terms add up
 * to the scale, and the values before and after a step to at most `horizon` times that.
 *
 * @param horizon The expected number of steps, each counted with its discount.
 * @param terms The most terms in one equation.
 */
export function errorShare(residual: number, horizon: number, terms: number): number {
  return (residual + sumRounding(terms) ** 2) * (2 + 4 * horizon);
}

/** The rounding of a sum of so many products, and what a row of as many probabilities may miss 1 by. */
export function sumRounding(terms: number): number {
  return ROUNDING / 4 + terms * Number.EPSILON;
}

/**
 * Two values this close are one. Decimal inputs are rounded as they are read, so values that their author meant to
 * be equal, such as 0.1 + 0.2 and 0.3, differ by a few roundings however precisely they are then computed.
 */
export const TIE = 1024 * Number.EPSILON;

/** Two actions of a state whose advantages are this close tie. */
export const ACTION_TIE = TIE / 4;

/** The ties of a tableau in doubles, as shares of its largest value. Its rounding grows with the horizon. */
export function pivotTies(horizon: number): { action: number; value: number } {
  return {
    action: ACTION_TIE * Math.min(16, Math.max(1, horizon / 64)),
    value: TIE * Math.max(1, horizon / 16),
  };
}

/** The largest residual that {@link errorShare} leaves well within {@link ONE_SOLVE}. */
export function harmlessResidual(horizon: number): number {
  return ONE_SOLVE / 2 / errorShare(1, horizon, 0);
}

/** A residual that moves no value by as much as a tie, or else the least that can be had. */
export function unnoticedResidual(horizon: number): number {
  return Math.max(PRECISE_RESIDUAL, TIE / 4 / errorShare(1, horizon, 0));
}

/** Whether `a` exceeds `b` by more than a change of units could alter, so that orders do not depend on units. */
export function isClearlyAbove(a: number, b: number): boolean {
  return a > b + EXACT * Math.abs(b);
}
