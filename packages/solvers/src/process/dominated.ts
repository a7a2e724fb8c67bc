import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { EXACT, ROUNDING } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import type { Found } from "./outward.js";

/**
 * Leaves out each point that another matches up to the last digits in every objective, and clearly beats in one.
 * Such a point may be efficient by a hair, but nobody could tell from its value. Only a point that is best for very
 * uneven weights can be one, so few are compared with the rest.
 */
export function* withoutDominated<T extends Found>(
  points: readonly T[],
  sizes: readonly number[],
): Steps<T[]> {
  const clear = sizes.map((size) => (EXACT / 2) * size);
  const kept: T[] = [];
  for (const point of points) {
    const { gains, noise, weights = [] } = point;
    const doubt = 4 * weightedSum(weights, noise);
    const suspect = weights.some((weight, o) => weight * clear[o] <= doubt);
    const beats = (other: Found): boolean =>
      other.gains.every((gain, o) => gain >= gains[o] - ROUNDING * Math.abs(gain)) &&
      other.gains.some((gain, o) => gain > gains[o] + clear[o]);
    if (!(suspect && points.some(beats))) kept.push(point);
    if (pauseDue(4 * (suspect ? points.length : gains.length))) yield;
  }
  return kept;
}
