import { ONE_SOLVE, TIE } from "@momdp/linalg/internal";
import type { WeightedOptimum } from "./weighted-solver.js";

/** A solution as the searches see it: with minimized objectives negated, so that more is always better. */
export interface Candidate<T> {
  readonly solution: T;
  readonly value: readonly number[];
  /** How far rounding may have moved the value, in each objective. */
  readonly noise: readonly number[];
  /** What it shows each objective's scale to be at least. */
  readonly sizes: readonly number[];
  /** Weights for which it is best, at any scale. */
  readonly weights?: readonly number[];
}

/** A candidate that a weighted solver gave. */
export interface SolvedCandidate<T> extends Candidate<T> {
  readonly weights: readonly number[];
  /** The value less any error beyond rounding, so one that the solution is proven to reach. */
  readonly floor: readonly number[];
}

/** @param signs 1 for each maximized objective, and -1 for each minimized one. */
export function candidateOf<T>(
  signs: readonly number[],
  optimum: WeightedOptimum<T>,
  weights: readonly number[],
): SolvedCandidate<T> {
  const value = signs.map((sign, o) => sign * optimum.value[o] + 0);
  const { solution, sizes = value.map(Math.abs), error = value.map(() => 0) } = optimum;
  // Even an exact solve may leave this much of the error.
  const rounding = sizes.map((size, o) => Math.min(error[o], ONE_SOLVE * size));
  const noise = sizes.map((size, o) => Math.max(rounding[o], TIE * size));
  return {
    solution,
    value,
    noise,
    sizes,
    weights,
    floor: value.map((entry, o) => entry - (error[o] - rounding[o])),
  };
}

/** A candidate's value in the objectives' own signs. */
export function signedValue(signs: readonly number[], { value, noise }: Candidate<unknown>): number[] {
  const signed = value.slice();
  // What is left of a value that should be zero would print as a distracting 1e-17.
  for (let o = 0; o < signed.length; o++)
    signed[o] = Math.abs(value[o]) <= noise[o] / 64 ? 0 : signs[o] * value[o];
  return signed;
}

/** Values that differ by rounding alone are one. */
export function haveOneValue(a: Candidate<unknown>, b: Candidate<unknown>): boolean {
  return a.value.every((entry, o) => Math.abs(entry - b.value[o]) <= Math.max(a.noise[o], b.noise[o]));
}

/** The largest size of each objective among some candidates. */
export function sizesOf(candidates: readonly Pick<Candidate<unknown>, "sizes">[]): number[] {
  return candidates[0].sizes.map((_, o) =>
    candidates.reduce((most, { sizes }) => Math.max(most, sizes[o]), 0),
  );
}

export function sumToOne(weights: readonly number[]): number[] {
  const shares = weights.slice();
  let sum = 0;
  for (let o = 0; o < shares.length; o++) sum += shares[o];
  for (let o = 0; o < shares.length; o++) shares[o] /= sum;
  return shares;
}

function compare(a: readonly number[], b: readonly number[]): number {
  for (let o = 0; o < a.length; o++) if (a[o] !== b[o]) return a[o] < b[o] ? -1 : 1;
  return 0;
}

/** Sorts points by their first objective, then their second, and so on. */
export function inOrder<T extends { readonly value: readonly number[] }>(points: T[]): T[] {
  return points.sort((a, b) => compare(a.value, b.value));
}
