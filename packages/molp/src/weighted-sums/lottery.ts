import { weightedSum } from "../weight-space/vertices.js";
import type { Candidate } from "./candidate.js";

/** A mixture of candidates. */
export interface Lottery<T> {
  readonly parts: readonly { readonly share: number; readonly column: Candidate<T> }[];
  readonly value: readonly number[];
  /** How far leaving out negligible shares has moved the value. */
  readonly rounding: readonly number[];
}

const NEGLIGIBLE_SHARE = 1e-12;

/** The lottery with these shares of the columns. */
export function lotteryOf<T>(columns: readonly Candidate<T>[], shares: readonly number[]): Lottery<T> {
  const all = shares.map((share, i) => ({ share, column: columns[i] }));
  const used = all.filter(({ share }) => share > NEGLIGIBLE_SHARE);
  const dropped = all.filter(({ share }) => share <= NEGLIGIBLE_SHARE);
  const total = used.reduce((sum, { share }) => sum + share, 0);
  const parts = used.map(({ share, column }) => ({ share: share / total, column }));
  const value = columns[0].value.map((_, o) =>
    parts.reduce((sum, { share, column }) => sum + share * column.value[o], 0),
  );
  const rounding = value.map((entry, o) =>
    dropped.reduce((sum, { share, column }) => sum + share * Math.abs(column.value[o] - entry), 0),
  );
  return { parts, value, rounding };
}

/** How far rounding may have moved a weighted sum of a lottery. */
export function noiseOf(
  weights: readonly number[],
  { parts, rounding }: Omit<Lottery<unknown>, "value">,
): number {
  const sizes = weights.map(Math.abs);
  return parts.reduce(
    (sum, { share, column }) => sum + share * weightedSum(sizes, column.noise),
    weightedSum(sizes, rounding),
  );
}
