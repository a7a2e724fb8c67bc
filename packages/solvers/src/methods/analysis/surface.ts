import { OptionError, type Point, type Policy, type Solution } from "@momdp/core";
import { ROUNDING } from "@momdp/linalg/internal";

/** The values of a solution's points with every objective maximized, and their extent. */
export interface Surface {
  readonly signs: readonly number[];
  readonly values: readonly (readonly number[])[];
  readonly best: readonly number[];
  readonly worst: readonly number[];
  /** Each objective's range, or a positive stand-in where that is only rounding. */
  readonly scales: readonly number[];
  /** How far rounding may have moved a value. */
  readonly noise: readonly number[];
}

/** What rounding leaves in the values of a front, as a share of the largest. */
const NOISE = 3 * ROUNDING;

export function surfaceOf({ points, senses }: Solution<Point<Policy>>): Surface {
  if (!Array.isArray(points) || points.length === 0)
    throw new OptionError("the front has no points; pass what paretoFront returns");
  if (points.some(({ state }) => state !== undefined)) {
    throw new OptionError(
      "these values are earned from single states and need not be convex; pass what paretoFront returns",
    );
  }
  const signs = senses.map((sense) => (sense === "min" ? -1 : 1));
  const values = points.map(({ value }: Point<Policy>) => value.map((entry, o) => signs[o] * entry));
  const best = signs.map((_, o) => values.reduce((most, own) => Math.max(most, own[o]), -Infinity));
  const worst = signs.map((_, o) => values.reduce((least, own) => Math.min(least, own[o]), Infinity));
  const sizes = best.map((most, o) => Math.max(most, -worst[o]));
  const scales = sizes.map((size, o) =>
    best[o] - worst[o] > 1000 * NOISE * size ? best[o] - worst[o] : size || 1,
  );
  return { signs, values, best, worst, scales, noise: sizes.map((size) => NOISE * size) };
}
