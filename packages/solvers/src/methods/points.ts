import type { Model, Point } from "@momdp/core";
import { type OpenLayout, signsOf } from "../layout/layout.js";
import { policyOf, type RuleRecord } from "../layout/rule-record.js";

/** A policy and its value, with every objective maximized. */
export interface Found {
  readonly record: RuleRecord;
  readonly gains: readonly number[];
  /** How far rounding may have moved the value, in each objective. */
  readonly noise: readonly number[];
  /** What the policy shows each objective's scale to be at least. */
  readonly sizes: readonly number[];
  /** Weights for which the policy is best, at any scale. */
  readonly weights?: readonly number[];
}

/** Values that differ by rounding alone are one. */
export function haveOneValue(a: Found, b: Found): boolean {
  return a.gains.every((gain, o) => Math.abs(gain - b.gains[o]) <= Math.max(a.noise[o], b.noise[o]));
}

/** Turns gains into the user's signs, or the user's values into gains. */
export function flipSigns(model: Model, value: readonly number[]): number[] {
  return signsOf(model).map((sign, o) => sign * value[o] + 0);
}

export function sumToOne(weights: readonly number[]): number[] {
  const shares = weights.slice();
  let sum = 0;
  for (let o = 0; o < shares.length; o++) sum += shares[o];
  for (let o = 0; o < shares.length; o++) shares[o] /= sum;
  return shares;
}

export function pointOf(open: OpenLayout, { record, gains, noise, weights }: Found): Point {
  const value = gains.slice();
  for (let o = 0; o < value.length; o++) {
    // What is left of a value that should be zero would print as a distracting 1e-17.
    if (Math.abs(value[o]) <= noise[o] / 64) value[o] = 0;
    else if (open.model.objectives[o].sense === "min") value[o] = -value[o];
  }
  const policy = policyOf(open, record);
  return weights ? { value, weights: sumToOne(weights), policy } : { value, policy };
}

function compare(a: readonly number[], b: readonly number[]): number {
  for (let o = 0; o < a.length; o++) if (a[o] !== b[o]) return a[o] < b[o] ? -1 : 1;
  return 0;
}

/** Sorts points by their first objective, then their second, and so on. */
export function inOrder<T extends Pick<Point, "value">>(points: T[]): T[] {
  return points.sort((a, b) => compare(a.value, b.value));
}

const PRESORTED = 2 ** 15;

/** Call it after each new point. It sorts a long list now and then, so that little is left to do after a stop. */
export function presort(model: Model, points: Pick<Found, "gains">[]): void {
  if (points.length % PRESORTED > 0) return;
  const [sign] = signsOf(model);
  points.sort((a, b) => sign * (a.gains[0] - b.gains[0]));
}

/** A point that has the value from each state. */
export interface PointWithValues extends Point {
  readonly valueFunction: readonly (readonly number[])[];
}

/** Adds a value function from gains laid out by objective and then state. The lists are built on first use. */
export function withValueFunction(point: Point, gains: Float64Array): PointWithValues {
  const { model } = point.policy;
  let built: number[][] | undefined;
  return {
    ...point,
    get valueFunction() {
      const signs = signsOf(model);
      built ??= model.states.map((_, s) =>
        signs.map((sign, o) => sign * gains[o * model.states.length + s] + 0),
      );
      return built;
    },
  };
}
