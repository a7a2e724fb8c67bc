import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { weightedSum } from "../weight-space/vertices.js";
import type { ColumnGeneration, Listener } from "./column-generation.js";
import { lotteryOf } from "./lottery.js";
import type { PricedLottery } from "./master.js";

const MOST_EXCHANGES = 20_000;
const SETTLED = 1e-14;

/** How much each objective would shorten the p-norm of the shortfalls, up to a common factor. */
function pull(shortfalls: readonly number[], p: number): number[] {
  const largest = Math.max(...shortfalls);
  return shortfalls.map((shortfall) => (shortfall > 0 ? (shortfall / largest) ** (p - 1) : 0));
}

/**
 * Improves `shares` until the mixture of `corners` has the least p-norm, by moving weight from the corner
 * that costs most to the best one, each time as far as it helps.
 */
function* exchange(corners: readonly (readonly number[])[], shares: number[], p: number): Work<number[]> {
  let at = corners[0].map((_, o) => corners.reduce((sum, corner, i) => sum + shares[i] * corner[o], 0));
  for (let round = 0; round < MOST_EXCHANGES; round++) {
    const gradient = pull(at, p);
    const costs = corners.map((corner) => weightedSum(gradient, corner));
    const to = costs.indexOf(Math.min(...costs));
    const losses = costs.map((cost, i) => shares[i] * (cost - costs[to]));
    const from = losses.indexOf(Math.max(...losses));
    if (losses[from] <= SETTLED * weightedSum(gradient, at)) break;
    const direction = corners[to].map((shortfall, o) => shortfall - corners[from][o]);
    const moved = (step: number): number[] => at.map((shortfall, o) => shortfall + step * direction[o]);
    const helps = (step: number): boolean => weightedSum(pull(moved(step), p), direction) < 0;
    // A far corner is worth only a tiny step, which must still be found to all its digits.
    let [low, high] = [shares[from], shares[from]];
    while (low > 0 && !helps(low)) [low, high] = [low / 16, low];
    for (let halving = 0; halving < 56 && low < high; halving++) {
      const middle = (low + high) / 2;
      [low, high] = helps(middle) ? [middle, high] : [low, middle];
    }
    if (low < shares[from] && moved(low).every((shortfall, o) => shortfall === at[o])) break;
    at = moved(low);
    shares[from] -= low;
    shares[to] += low;
    if (pauseDue(at.length * (1000 + corners.length))) yield;
  }
  return at;
}

/**
 * The achievable value nearest to the ideal point, in the p-norm of the shortfalls over their `units`. The norms 1 and
 * Infinity are linear programs. Any other takes the fully corrective method of Frank and Wolfe (1956): the best
 * mixture of the columns, then a new column along the norm's gradient there, until there is none.
 */
export function* nearestToIdeal<T>(
  generation: ColumnGeneration<T>,
  p: number,
  units: readonly number[],
  listen: Listener<T>,
): Work<PricedLottery<T>> {
  if (p === 1)
    return yield* generation.maximize(
      units.map((unit) => 1 / unit),
      [],
      listen,
    );
  const axes = units.map((_, o) => units.map((_, other) => +(other === o)));
  const ideal: number[] = [];
  for (const [o, axis] of axes.entries()) ideal[o] = (yield* generation.maximize(axis, [], listen)).value[o];
  if (p === Infinity)
    return yield* generation.maximize(
      { cap: 0 },
      axes.map((normal, o) => ({ normal, bound: ideal[o], spare: units[o] })),
      listen,
    );
  for (const shares = [1]; ; ) {
    const corners = generation.columns.map(({ value }) =>
      value.map((entry, o) => (ideal[o] - entry) / units[o]),
    );
    while (shares.length < corners.length) shares.push(0);
    const weights = pull(yield* exchange(corners, shares, p), p).map((weight, o) => weight / units[o]);
    const lottery = lotteryOf(generation.columns, shares);
    listen(lottery, Infinity);
    if ((yield* generation.price(lottery, weights)) === 0) return { ...lottery, prices: [], weights };
  }
}
