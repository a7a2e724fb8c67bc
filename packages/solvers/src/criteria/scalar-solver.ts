import { type Kernels, largestSize, type Steps } from "@momdp/linalg";
import { ROUNDING } from "@momdp/linalg/internal";
import type { Stage } from "../layout/layout.js";
import type { Rule } from "../layout/rule-record.js";

/** A request for the best policy under some weights. */
export interface Query {
  readonly weights: readonly number[];
  /** How far, in each objective, the value may be off and the policy from the best. Absent: only by rounding. */
  readonly slack?: readonly number[];
  /** The policy is wanted only if the best weighted sum may exceed this. */
  readonly cutoff?: number;
  /** Whether the policy must be efficient even if some weights are zero, or next to it. */
  readonly efficient?: boolean;
  /** Whether the policy and its value must be as accurate from every state as from the start. */
  readonly everywhere?: boolean;
  /** Value functions for similar weights, by objective and then state, to start from. */
  readonly warmStarts: readonly Float64Array[];
  /** Where to leave the policy's own value function. */
  readonly keep: Float64Array;
}

export interface Best {
  readonly rule: Rule;
  /** The value from the initial distribution. */
  readonly gains: number[];
  /** How far that may be off in each objective, rounding included. */
  readonly error: number[];
  /** The policy's expected total of absolute rewards in each objective, or less. No scale is smaller. */
  readonly sizes: number[];
}

export interface Answer {
  /** No policy has a greater weighted sum. */
  readonly ceiling: number;
  readonly best?: Best;
  /** Set when rounding leaves even the safest method without a proof. */
  readonly unproven?: true;
}

/** A single-objective solver. Its answer depends on the query alone, so any thread may give it. */
export interface ScalarSolver {
  solve(query: Query): Steps<Answer>;
  /** The rule as it stands, also in the middle of a solve. */
  readonly rule: Rule;
}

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

/** The mean of a value function over the initial distribution, and the mean of its size. */
export function fromStart(initial: Float64Array, value: Float64Array): { gain: number; size: number } {
  let [gain, lost, size] = [0, 0, 0];
  // Kahan's sum keeps the rounding apart from the number of states.
  for (let s = 0; s < initial.length; s++) {
    const term = initial[s] * value[s];
    const sum = gain + (term - lost);
    lost = sum - gain - (term - lost);
    gain = sum;
    size += Math.abs(term);
  }
  return { gain, size };
}

/** Up to so many states, the kernel's eight partial sums round by at most two ties. */
const PLAINLY_SUMMED = 2 ** 15;

/** The same for a value function in a workspace. Where it has one sign, as most do, a kernel is enough. */
export function quicklyFromStart(
  kernels: Kernels,
  initial: Float64Array,
  value: Float64Array,
  signs: number,
): { gain: number; size: number } {
  if (signs > 1 || initial.length > PLAINLY_SUMMED) return fromStart(initial, value);
  const gain = kernels.dot(initial, value);
  return { gain, size: Math.abs(gain) };
}

/** Splits an array into `count` equal parts. */
export function planesOf(array: Float64Array, count: number): Float64Array[] {
  const length = array.length / count;
  return Array.from({ length: count }, (_, o) => array.subarray(o * length, (o + 1) * length));
}

/** In doubles, an action replaces the current one only if it is better by this share of the largest value. */
export const IMPROVEMENT = 2 * ROUNDING;

/**
 * Moves each state of `rule` to an arc that is best by `qValues`, keeping its arc on a tie, and writes the best
 * qValues to `best`. Ties are judged against the size of `before`, the values behind `qValues`.
 *
 * @returns How many states changed their arc.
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
