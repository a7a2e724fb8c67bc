import { objectiveIndex, type ShadowPrice, type Work } from "@momdp/core";
import { EXACT, ROUNDING } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import { signsOf } from "../../layout/layout.js";
import { sizesOf } from "../../seam/anchors.js";
import type { Session } from "../../seam/session.js";
import type { Bound } from "./bounds.js";
import { nearestToIdeal } from "./compromise.js";
import type { Goal, Plan } from "./goal.js";
import { type Lottery, Master, type Mix, type Row } from "./master.js";

/** A bound that is missed by this share of its size counts as met, so that a printed value can be used as one. */
const PRINTED = 1e-11;
/** To price a bound that sits on a vertex, it is loosened by this share of its range. */
const NUDGE = 1e-7;
const IGNORED_WEIGHT = 1e-7;

/** Carries a plan out. At any moment, its fields describe the best answer so far. */
export class Chooser {
  readonly master: Master;
  mix: Lottery | undefined;
  shadowPrices: ShadowPrice[] | undefined;
  /** Whether the bounds can be met, once that is settled. */
  feasible: boolean | undefined;
  /** No lottery within the bounds exceeds this in the first priority. */
  ceiling = Infinity;
  readonly #plan: Plan;
  readonly #goal: Goal;
  readonly #rows: readonly Row[];

  constructor(session: Session, plan: Plan, goal: Goal) {
    const { model } = session;
    const signs = signsOf(model);
    this.master = new Master(session);
    this.#plan = plan;
    this.#goal = goal;
    this.#rows = plan.bounds.map(({ objective, relation, bound }) => {
      const [index, side] = [objectiveIndex(model, objective), relation === ">=" ? 1 : -1];
      return { normal: signs.map((sign, o) => (o === index ? side * sign : 0)), bound: side * bound };
    });
  }

  /** Whether a lottery meets every bound. */
  meets(mix: Lottery): boolean {
    return this.#rows.every(
      (row) => weightedSum(row.normal, mix.gains) >= row.bound - 2 * this.#leeway(row, mix),
    );
  }

  *work(): Work {
    yield* this.master.start();
    while (!(yield* this.master.confirm(yield* this.#decide()))) this.ceiling = Infinity;
  }

  /** By how much rounding, or printing, can make a lottery miss a bound. */
  #leeway({ normal, bound }: Row, mix: Lottery): number {
    return 2 * this.master.noise(normal, mix) + (PRINTED / 2) * Math.abs(bound);
  }

  *#decide(): Work<Mix> {
    const { master } = this;
    const { method, priorities, bounds } = this.#plan;
    const track = (mix: Mix): void => {
      this.mix = mix;
    };
    master.onMix = track;
    let mix = yield* this.#approach();
    const feasible = mix === undefined || this.meets(mix);
    this.feasible = feasible;
    // Bounds that cannot be met give way to the nearest achievable value.
    const rows = this.#rows.map(({ normal, bound }) => ({
      normal,
      bound: Math.min(bound, weightedSum(normal, (mix as Mix).gains)),
    }));

    for (const [rank, { weights, amount, share }] of priorities.entries()) {
      master.onMix = (next, gap) => {
        track(next);
        if (rank === 0) this.ceiling = Math.min(this.ceiling, weightedSum(weights, next.gains) + gap);
      };
      mix = yield* master.maximize(weights, rows);
      if (feasible && bounds.length > 0 && method === "optimize")
        yield* this.#priceBounds(mix, weights, rows, bounds);
      const best = weightedSum(weights, mix.gains);
      rows.push({ normal: weights, bound: best - amount - share * Math.abs(best) });
    }
    master.onMix = track;
    const { compromise, scale } = this.#goal;
    if (compromise !== undefined) {
      mix = yield* nearestToIdeal(
        master,
        compromise,
        scale === "range" ? master.units : master.units.map(() => 1),
      );
    }
    mix = yield* this.#polish(mix as Mix, rows.slice(0, bounds.length));
    track(mix);
    return mix;
  }

  /** The lottery that meets the bounds, or misses them all by the least share of their ranges. */
  *#approach(): Work<Mix | undefined> {
    if (this.#rows.length === 0) return undefined;
    const { master } = this;
    const rows = this.#rows.map((row) => ({
      ...row,
      spare: Math.abs(weightedSum(row.normal, master.units)),
    }));
    const aim = { cap: this.#plan.method === "target" ? Infinity : 0 };
    const nearest = yield* master.maximize(aim, rows);
    if (this.meets(nearest)) return nearest;
    // The shares of the ranges are equal, so the rounding of a narrow objective shows as a real miss in a wide one.
    const leeways = rows.map((row) => this.#leeway(row, nearest));
    const misses = rows.map(({ normal, bound }) => bound - weightedSum(normal, nearest.gains));
    if (weightedSum(nearest.prices, misses) > 2 * weightedSum(nearest.prices, leeways)) return nearest;
    const eased = yield* master.maximize(
      aim,
      rows.map((row, i) => ({ ...row, bound: row.bound - leeways[i] })),
    );
    return this.meets(eased) ? eased : nearest;
  }

  /** On a vertex, tightening a bound and loosening it have different prices. This finds that of loosening. */
  *#priceBounds(mix: Mix, weights: readonly number[], rows: readonly Row[], bounds: readonly Bound[]): Work {
    const { master } = this;
    const prices = [...mix.prices];
    const kinked = mix.parts.length <= prices.filter((price) => price > 0).length || rows.length > 1;
    master.onMix = () => {};
    for (const [i, { normal, bound }] of rows.entries()) {
      if (!kinked || prices[i] === 0) continue;
      const looser = { normal, bound: bound - NUDGE * Math.abs(weightedSum(normal, master.units)) };
      prices[i] = (yield* master.maximize(weights, rows.with(i, looser))).prices[i];
    }
    this.shadowPrices = bounds.map((bound, i) => ({ ...bound, price: prices[i] }));
  }

  /**
   * What polishing must keep: the lottery's gains. But a target that is beaten by a hair in every objective can be
   * beaten by much in one, where the front is steep, so that hair is given up.
   */
  #floors(mix: Mix): readonly number[] {
    if (this.#plan.method !== "target") return mix.gains;
    const sizes = sizesOf(this.master.columns);
    const spare = (row: Row): number =>
      weightedSum(row.normal, mix.gains) - row.bound - this.master.noise(row.normal, mix);
    const slight = this.#rows.every((row) => spare(row) <= EXACT * weightedSum(row.normal, sizes));
    if (!slight || this.#rows.length < sizes.length) return mix.gains;
    const rows = this.#rows.filter((row) => spare(row) > 0);
    const beatsClearly = (gain: number, o: number): boolean => gain > mix.gains[o] + EXACT * sizes[o];
    const better = this.master.columns.find(
      (column) =>
        column.gains.some(beatsClearly) &&
        this.#rows.every(
          ({ normal, bound }) => weightedSum(normal, column.gains) >= bound - ROUNDING * Math.abs(bound),
        ),
    );
    if (better) return better.gains;
    if (rows.length === 0) return mix.gains;
    return mix.gains.map((gain, o) => rows.reduce((floor, row) => floor - row.normal[o] * spare(row), gain));
  }

  /** Improves any objective that the goal left slack in, and cuts the lottery down to a basic one. */
  *#polish(mix: Mix, rows: readonly Row[]): Work<Mix> {
    const { master } = this;
    const { units } = master;
    const pulls = mix.weights.map((weight, o) => weight * units[o]);
    // A compromise is found by iteration, so it is only nearly best for its weights.
    const efficient =
      this.#plan.method !== "compromise" && Math.min(...pulls) > IGNORED_WEIGHT * Math.max(...pulls);
    const floors = this.#floors(mix);
    if (efficient && mix.parts.length <= units.length && floors === mix.gains) return mix;
    const kept = floors.map((bound, o) => ({ normal: units.map((_, other) => +(other === o)), bound }));
    return yield* master.maximize(
      units.map((unit) => 1 / unit),
      [...rows, ...kept],
      true,
    );
  }
}
