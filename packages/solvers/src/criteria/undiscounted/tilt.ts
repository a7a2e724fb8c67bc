// A rule that is best for some weights is efficient only in the objectives whose weight shows in the sum. So weights
// that are too light, or 0, are raised: the sum is *tilted*. An objective's *part* of a sum is its weight times its size.
import { EXACT, ONE_SOLVE, ROUNDING } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";

type Vector = readonly number[];

/** A part below this share of the sum is light. */
const LIGHT = 1e-12;

/** The size of a weighted sum. */
export function totalOf(weights: Vector, sizes: Vector): number {
  return weightedSum(weights.map(Math.abs), sizes);
}

/** The least part that is at least `least`. An objective of no size has none, since nothing can be lost in it. */
function lightestPart(weights: Vector, sizes: Vector, least = 0): number {
  return Math.min(
    ...sizes.map((size, o) =>
      size > 0 && Math.abs(weights[o]) * size >= least ? Math.abs(weights[o]) * size : Infinity,
    ),
  );
}

/**
 * The error of a weighted sum that proves its rule efficient. A policy that is no worse anywhere is better in one
 * objective by at most twice the error over that one's weight.
 */
export function provingError(weights: Vector, sizes: Vector): number {
  return (EXACT / 4) * lightestPart(weights, sizes);
}

/** How much of a weighted sum a tilt may cost: nothing that shows in a part that is not light. */
export function harmlessLoss(weights: Vector, sizes: Vector): number {
  const total = totalOf(weights, sizes);
  return Math.max(
    8 * ROUNDING * total,
    Math.min(ONE_SOLVE * total, (EXACT / 8) * lightestPart(weights, sizes, LIGHT * total)),
  );
}

/**
 * Raises each light part to the share `tilt` of the sum.
 *
 * @param units Stand in for sizes that are 0.
 */
export function tilted(weights: Vector, sizes: Vector, units: Vector, tilt: number): number[] {
  const total = totalOf(weights, sizes) || totalOf(weights, units);
  return weights.map((weight, o) => {
    const isLight = weight === 0 || (sizes[o] > 0 && Math.abs(weight) * sizes[o] < LIGHT * total);
    return isLight ? Math.max(weight, (tilt * total) / (sizes[o] || units[o])) : weight;
  });
}
