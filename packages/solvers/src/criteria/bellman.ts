// The pieces of a Bellman backup in doubles, which all criteria share.

import type { Kernels } from "@momdp/linalg";
import { largestSize, ROUNDING } from "@momdp/linalg/internal";
import type { Layout, Stage } from "../layout/layout.js";
import type { Rule } from "../layout/rule-record.js";

/** `out = Σ weights[o] planes[o]`. */
export function weigh(
  kernels: Kernels,
  weights: readonly number[],
  planes: readonly Float64Array[],
  out: Float64Array,
): void {
  const second = planes.length > 1 ? 1 : 0;
  kernels.combine(weights[0], planes[0], second * weights[second], planes[second], out);
  for (let o = 2; o < planes.length; o++) kernels.axpy(weights[o], planes[o], out);
}

/** Up to so many states, the kernel's eight partial sums round by at most two ties. */
const PLAINLY_SUMMED = 2 ** 15;

/** The mean of a value function over the initial distribution, and the mean of its size. */
export function fromStart(initial: Float64Array, values: Float64Array): { mean: number; size: number } {
  let [mean, lost, size] = [0, 0, 0];
  // Kahan's sum keeps the rounding apart from the number of states.
  for (let s = 0; s < initial.length; s++) {
    const term = initial[s] * values[s];
    const sum = mean + (term - lost);
    lost = sum - mean - (term - lost);
    mean = sum;
    size += Math.abs(term);
  }
  return { mean, size };
}

/** The same by a kernel, for values in the workspace. The size is right only if they cannot be `cancelling`. */
export function quicklyFromStart(
  kernels: Kernels,
  { initial }: Layout,
  values: Float64Array,
  cancelling = false,
): { mean: number; size: number } {
  if (cancelling || initial.length > PLAINLY_SUMMED) return fromStart(initial, values);
  const mean = kernels.dot(initial, values);
  return { mean, size: Math.abs(mean) };
}

/** Splits an array into `count` equal parts, or *planes*: one for each objective. */
export function planesOf(array: Float64Array, count: number): Float64Array[] {
  const length = array.length / count;
  return Array.from({ length: count }, (_, o) => array.subarray(o * length, (o + 1) * length));
}

/** In doubles, an action replaces the current one only if it is better by this share of the largest value. */
export const IMPROVEMENT = 2 * ROUNDING;

/**
 * Moves each state of `rule` to a choice that is best by `qValues`, keeping its choice on a tie, and writes the best
 * Q-value to `best`. Ties are judged against the size of `before`, the values behind `qValues`.
 *
 * @returns How many states changed their choice.
 */
export function improve(
  kernels: Kernels,
  { first }: Stage,
  qValues: Float64Array,
  before: Float64Array,
  rule: Rule,
  best: Float64Array,
): number {
  let size = largestSize(kernels, before);
  if (size === 0) {
    kernels.chooseLargest(first, qValues, [Infinity, 0], rule, best);
    size = largestSize(kernels, best);
  }
  return kernels.chooseLargest(first, qValues, [IMPROVEMENT * size, 0], rule, best);
}
