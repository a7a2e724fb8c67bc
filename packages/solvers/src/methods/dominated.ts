import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { EXACT, ROUNDING } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import { solveCheckedLp } from "@momdp/molp/internal";
import type { Found } from "./points.js";

/**
 * Leaves out each point that another matches up to the last digits in every objective, and clearly beats in one.
 * Such a point may be efficient by a hair, but nobody could tell from its value. Only a point that is best for very
 * uneven weights can be one, so few are compared with the rest.
 */
export function* withoutDominated<T extends Found>(
  points: readonly T[],
  sizes: readonly number[],
): Work<T[]> {
  const clear = sizes.map((size) => (EXACT / 2) * size);
  const kept: T[] = [];
  const byMixture = new Map<string, boolean>();
  let table: Float64Array | undefined;
  for (const point of points) {
    const suspect = isUneven(point, clear);
    if (suspect) table ??= tableOf(points, clear.length);
    let beaten = suspect && table && isBeaten(point.value, table, clear);
    if (suspect && !beaten) {
      const key = String(point.value);
      beaten = byMixture.get(key) ?? (yield* isBeatenByMixture(point, points, clear));
      if (beaten !== undefined) byMixture.set(key, beaten);
    }
    if (!beaten) kept.push(point);
    if (pauseDue(4 * (suspect ? points.length : clear.length))) yield;
  }
  return kept;
}

function isUneven({ noise, weights = [] }: Found, clear: readonly number[]): boolean {
  // It is best for its weights up to its true rounding, which stays far below the noise. So it can be beaten
  // by a clear amount only in an objective whose weight makes that amount smaller still.
  const doubt = weightedSum(weights, noise) / 4;
  for (let o = 0; o < weights.length; o++) if (weights[o] * clear[o] <= doubt) return true;
  return false;
}

function tableOf(points: readonly Found[], k: number): Float64Array {
  const table = new Float64Array(points.length * k);
  for (let i = 0; i < points.length; i++) for (let o = 0; o < k; o++) table[i * k + o] = points[i].value[o];
  return table;
}

function isBeaten(own: readonly number[], table: Float64Array, clear: readonly number[]): boolean {
  const k = own.length;
  const least = Float64Array.from(own, (entry) => entry - ROUNDING * Math.abs(entry));
  for (let at = 0; at < table.length; at += k) {
    let o = 0;
    while (o < k && table[at + o] >= least[o]) o++;
    if (o < k) continue;
    for (o = 0; o < k; o++) if (table[at + o] > own[o] + clear[o]) return true;
  }
  return false;
}

/**
 * Where two or more weights vanish beside the rest, the point may also lie under a mixture of the points that match it
 * in the other objectives. Returns undefined for any other weights.
 */
function* isBeatenByMixture(
  { value: own, weights = [] }: Found,
  points: readonly Found[],
  clear: readonly number[],
): Work<boolean | undefined> {
  const vanishing = Number.EPSILON * weightedSum(weights, clear);
  const light = [...clear.keys()].filter((o) => clear[o] > 0 && weights[o] * clear[o] <= vanishing);
  if (light.length < 2) return undefined;
  const gains = points
    .filter(({ value }) =>
      own.every((entry, o) => light.includes(o) || value[o] >= entry - ROUNDING * Math.abs(entry)),
    )
    .map(({ value }) => light.map((o) => (value[o] - own[o]) / clear[o]));
  const c = gains.map((gain) => gain.reduce((sum, entry) => sum + entry));
  const best = yield* solveCheckedLp({
    c,
    A: [...light.map((_, i) => gains.map((gain) => gain[i])), c.map(() => 1)],
    b: [...light.map(() => 0), 1],
    relations: [...light.map(() => ">=" as const), "="],
    lower: c.map(() => 0),
    upper: c.map(() => Infinity),
  });
  return best !== undefined && weightedSum(c, best.x) > light.length;
}
