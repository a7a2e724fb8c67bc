// The ways out of a basis, and what each gains in each objective: its reduced costs.

import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { ROUNDING } from "@momdp/linalg/internal";
import { dotSize, largestSize, PreciseSums, preciseDot } from "./arithmetic.js";
import type { BasicSolution } from "./basic-solution.js";
import type { ReducedCosts } from "./reduced-costs.js";
import { DATA_NOISE, HARMLESS, LEAST_TOLERANCE, MOST_TOLERANCE, PRECISE_ZERO } from "./tolerances.js";

/** A way out of a basis. */
export interface Move extends ReducedCosts {
  readonly column: number;
  readonly sign: number;
}

/** A sum this many times smaller than its terms is taken again in twice the precision. */
const CANCELLATION = 16;

/** The prices of one objective, in twice the precision. */
export interface Prices {
  readonly reward: Float64Array;
  readonly high: Float64Array;
  readonly low: Float64Array;
  readonly largest: number;
}

const sums = new PreciseSums(1);

/** A column's reduced cost, right to nearly all of its own digits however large the prices are. */
export function reducedCost(
  { form: { start, row, entry } }: BasicSolution,
  column: number,
  { reward, high, low }: Prices,
): number {
  let net = reward[column];
  let size = Math.abs(net);
  for (let e = start[column]; e < start[column + 1]; e++) {
    const term = high[row[e]] * entry[e];
    net -= term;
    size += Math.abs(term);
  }
  if (CANCELLATION * Math.abs(net) >= size) return net;
  let rest = 0;
  sums.reset(0, reward[column]);
  for (let e = start[column]; e < start[column + 1]; e++) {
    sums.add(0, -high[row[e]], entry[e]);
    rest += low[row[e]] * entry[e];
  }
  net = sums.total(0) - rest;
  return Math.abs(net) <= PRECISE_ZERO * size ? 0 : net;
}

/**
 * Whether a small reduced cost counts as 0. It must be what rounding in the data could make of a tie. It must also
 * be harmless beside the terms that the objective changes by along the edge, since both grow with the edge's length.
 */
function* isTie(
  solution: BasicSolution,
  column: number,
  net: number,
  { reward, high }: Prices,
): Work<boolean> {
  if (Math.abs(net) <= ROUNDING * Math.abs(reward[column])) return true;
  const { rates, isSure } = yield* solution.edge(column, 1);
  const terms = dotSize(reward, rates);
  if (Math.abs(net) > ROUNDING * (terms + dotSize(high, yield* solution.basis.rowSizes(rates)))) return false;
  if (Math.abs(isSure ? preciseDot(reward, rates) : net) <= HARMLESS * terms) return true;
  solution.doubt?.raise("a gain within the rounding of the prices can add up along its edge");
  return false;
}

export function* pricesOf({ basis }: BasicSolution, rewards: readonly Float64Array[]): Work<Prices[]> {
  const prices: Prices[] = [];
  for (const reward of rewards) {
    const high = yield* basis.prices((j) => reward[j]);
    prices.push({ reward, high, low: basis.low.slice(), largest: largestSize(high) });
  }
  return prices;
}

/** Every way out of the present basis. A loose column has two. */
export function* movesOf(solution: BasicSolution, prices: readonly Prices[]): Work<Move[]> {
  const { form } = solution;
  const moves: Move[] = [];
  for (let column = 0; column < form.variables + form.rows; column++) {
    if (pauseDue(8 + 4 * prices.length * (1 + form.start[column + 1] - form.start[column]))) yield;
    for (let sign = 1; sign >= -1; sign -= 2) {
      if (!solution.canMove(column, sign)) continue;
      const rates = new Array<number>(prices.length);
      let terms = 0;
      let isRounded = false;
      for (let o = 0; o < prices.length; o++) {
        const net = reducedCost(solution, column, prices[o]);
        const own = Math.abs(prices[o].reward[column]) + prices[o].largest;
        const ties =
          net === 0 ||
          (Math.abs(net) <= DATA_NOISE * own && (yield* isTie(solution, column, net, prices[o])));
        rates[o] = ties ? 0 : sign * net;
        isRounded ||= ties && net !== 0;
        if (!ties) terms = Math.max(terms, own);
      }
      // Such a move is followed, and if it truly loses, its far end would lend its own terms to the scales.
      if (isRounded && terms === 0 && (yield* solution.hasFineDetail()))
        solution.doubt?.raise("a level edge may slope");
      const size = largestSize(rates) || 1;
      for (let o = 0; o < rates.length; o++) rates[o] /= size;
      const tolerance = Math.min(Math.max((DATA_NOISE * terms) / size, LEAST_TOLERANCE), MOST_TOLERANCE);
      moves.push({
        column,
        sign,
        rates,
        tolerance,
        noise: Math.min((ROUNDING * terms) / size, MOST_TOLERANCE),
      });
    }
  }
  return moves;
}
