import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { dot } from "./arithmetic.js";
import { solveLpInSteps } from "./solve-lp.js";

/** Whether a mix of `others` comes within a tolerance of a value in every objective. */
function* isCovered(value: readonly number[], others: readonly number[][], tolerance: number): Work<boolean> {
  const leads: number[][] = [];
  for (const [o, own] of value.entries()) {
    leads.push([...others.map((other) => other[o] - own), 1]);
    if (pauseDue(4 * others.length)) yield;
  }
  // The last variable is by how much the mix falls short.
  const shares = [...others.map(() => 1), 0];
  const { x } = yield* solveLpInSteps({
    sense: "min",
    c: shares.map((share) => 1 - share),
    A: [...leads, shares],
    b: [...value.map(() => 0), 1],
    relations: [...value.map(() => ">=" as const), "="],
  });
  const mix = x.slice(0, -1);
  return mix.length > 0 && leads.every((lead) => dot(mix, lead) >= -tolerance);
}

/**
 * The vertices that stand out from the rest by at most a tolerance. Rounding in the data makes such vertices of points
 * that lie inside an edge or a face, and exact arithmetic finds them all.
 *
 * @param values Each to be maximized, and in shares of the objectives' scales.
 * @param apart A vertex within this of another is left alone.
 */
export function* needlessVertices(
  values: readonly number[][],
  tolerance: number,
  apart: number,
): Work<Set<number>> {
  const needless = new Set<number>();
  const rest = (own: number): number[][] => values.filter((_, i) => i !== own && !needless.has(i));
  for (let i = values.length - 1; i >= 0; i--) {
    const others = rest(i);
    const isAlone = others.every((other) => other.some((v, o) => Math.abs(v - values[i][o]) >= apart));
    if (isAlone && (yield* isCovered(values[i], others, tolerance))) needless.add(i);
    if (pauseDue(4 * values.length)) yield;
  }
  // What covered a vertex may since have gone too.
  for (const i of needless) if (!(yield* isCovered(values[i], rest(i), tolerance))) needless.delete(i);
  return needless;
}
