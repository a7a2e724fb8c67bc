import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { weightedSum } from "../weight-space/vertices.js";
import type { ColumnGeneration, Listener } from "./column-generation.js";
import { lotteryOf } from "./lottery.js";
import type { PricedLottery } from "./master.js";

const MOST_EXCHANGES = 20_000;
const TREND_ROUNDS = 6;
const SETTLED = 1e-14;

/** How much each objective would shorten the p-norm of the shortfalls, up to a common factor. */
function pull(shortfalls: readonly number[], p: number): number[] {
  const largest = Math.max(...shortfalls);
  return shortfalls.map((shortfall) => (shortfall > 0 ? (shortfall / largest) ** (p - 1) : 0));
}

/** A mixture of some columns, each given as its shortfalls, on its way to the least p-norm. */
class Mixture {
  readonly #columns: readonly (readonly number[])[];
  readonly #shares: number[];
  readonly #p: number;
  #at: number[];

  /** @param shares The shares to start from, which it keeps up to date. */
  constructor(columns: readonly (readonly number[])[], shares: number[], p: number) {
    [this.#columns, this.#shares, this.#p] = [columns, shares, p];
    this.#at = columns[0].map((_, o) => columns.reduce((sum, column, i) => sum + shares[i] * column[o], 0));
  }

  get gradient(): number[] {
    return pull(this.#at, this.#p);
  }

  /**
   * Moves weight from the column that costs most to the best one, again and again. Between columns that lie nearly in
   * line this zigzags, so now and then it also follows the sum of its last moves. Returns false if it gave up.
   */
  *settle(): Work<boolean> {
    const trend = this.#shares.map(() => 0);
    for (let round = 1; round <= MOST_EXCHANGES; round++) {
      const { gradient } = this;
      const costs = this.#columns.map((column) => weightedSum(gradient, column));
      const to = costs.indexOf(Math.min(...costs));
      const losses = costs.map((cost, i) => this.#shares[i] * (cost - costs[to]));
      const from = losses.indexOf(Math.max(...losses));
      if (losses[from] <= SETTLED * weightedSum(gradient, this.#at)) return true;
      const step = this.#move(
        costs.map((_, i) => +(i === to) - +(i === from)),
        from,
      );
      if (step === 0) return true;
      trend[from] -= step;
      trend[to] += step;
      if (round % TREND_ROUNDS === 0) {
        this.#move(trend, from);
        trend.fill(0);
      }
      if (pauseDue(gradient.length * (2000 + 4 * costs.length))) yield;
    }
    return false;
  }

  /**
   * Adds the multiple of `change` to the shares that helps most, and returns it; or 0 if that would not show.
   *
   * @param base A column to measure from, so that what the columns have in common causes no rounding.
   */
  #move(change: readonly number[], base: number): number {
    const [columns, shares, at] = [this.#columns, this.#shares, this.#at];
    const direction = at.map((_, o) =>
      columns.reduce((sum, column, i) => sum + change[i] * (column[o] - columns[base][o]), 0),
    );
    const room = shares.map((share, i) => (change[i] < 0 ? share / -change[i] : Infinity));
    const most = Math.min(...room);
    if (most === Infinity) return 0;
    const moved = (step: number): number[] => at.map((shortfall, o) => shortfall + step * direction[o]);
    const helps = (step: number): boolean => weightedSum(pull(moved(step), this.#p), direction) < 0;
    // A far column is worth only a tiny step, which must still be found to all its digits.
    let [low, high] = [most, most];
    while (low > 0 && !helps(low)) [low, high] = [low / 16, low];
    for (let halving = 0; halving < 56 && low < high; halving++) {
      const middle = (low + high) / 2;
      [low, high] = helps(middle) ? [middle, high] : [low, middle];
    }
    if (low < most && moved(low).every((shortfall, o) => shortfall === at[o])) return 0;
    this.#at = moved(low);
    for (const [i, share] of shares.entries())
      shares[i] = room[i] === low ? 0 : Math.max(0, share + low * change[i]);
    return low;
  }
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
    const shortfalls = generation.columns.map(({ value }) =>
      value.map((entry, o) => (ideal[o] - entry) / units[o]),
    );
    while (shares.length < shortfalls.length) shares.push(0);
    const mixture = new Mixture(shortfalls, shares, p);
    const settled = yield* mixture.settle();
    const weights = mixture.gradient.map((weight, o) => weight / units[o]);
    const lottery = lotteryOf(generation.columns, shares);
    listen(lottery, Infinity);
    if ((yield* generation.price(lottery, weights)) > 0) continue;
    if (!settled) generation.requireBest(lottery, weights);
    return { ...lottery, prices: [], weights };
  }
}
