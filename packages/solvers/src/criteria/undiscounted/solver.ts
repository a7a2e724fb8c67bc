import type { Model } from "@momdp/core";
import type { Steps } from "@momdp/linalg";
import { EXACT, ONE_SOLVE, ROUNDING, SMALLEST_SCALE } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import { unproven } from "@momdp/molp/internal";
import type { EndComponents } from "../../graph/end-components.js";
import { endingsOf } from "../../graph/havens.js";
import { type Layout, rewardSizes, signsOf } from "../../layout/layout.js";
import type { Rule } from "../../layout/rule-record.js";
import { fromStart } from "../bellman.js";
import type { Answer, Earned, OwnSolver, Request } from "../scalar-solver.js";
import { evaluate, requireExact, sizesOf, unnoticed } from "./evaluate.js";
import { type Blend, only } from "./gains.js";
import { Optimizer, type Valued } from "./optimizer.js";
import { Process } from "./process.js";
import { requireFiniteTotals, requireWorstValue } from "./refusals.js";

/** However much slack there is, a reported value is this close, as a share of its size. */
const LOOSEST_VALUE = 1e-6;
/** An objective whose part of the weighted sum is below this share is too light to be sure of. */
const LIGHT = 1e-12;
/** The part that light objectives are raised to at first, and the factor by which it falls if that costs too much. */
const TILT = 1e-5;
const MOST_TILTS = 12;

/** The weighted solver of a model without a discount. It remembers the scales that its answers have shown. */
export class UndiscountedSolver implements OwnSolver {
  readonly scales: readonly number[];
  readonly extents: readonly number[];
  readonly tableOf: OwnSolver["tableOf"];
  readonly #signs: readonly number[];
  /** What each objective's scale is known to be at least. */
  readonly #known: number[];
  /** The objectives that no policy is known to earn a positive value of, and those that may take a negative weight. */
  readonly #hopeless = new Set<number>();
  readonly #reversible = new Set<number>();

  static *open(model: Model, everywhere: boolean): Steps<UndiscountedSolver> {
    const base = Process.of(model);
    const reached = everywhere ? new Uint8Array(base.nodes).fill(1) : yield* base.reached(model.initial);
    const endings = yield* endingsOf(model, base, reached);
    yield* requireFiniteTotals(model, base, endings);
    const optimizer = yield* Optimizer.open(model, base, endings, everywhere);
    return new UndiscountedSolver(model, optimizer, endings.loops, yield* rewardSizes(model, 1));
  }

  private constructor(
    private readonly model: Model,
    readonly optimizer: Optimizer,
    private readonly loops: EndComponents,
    private readonly rewards: Pick<Layout, "scales" | "extents" | "cancelling">,
  ) {
    const k = model.objectives.length;
    const isTotal = (o: number): boolean =>
      !model.objectives[o].average && model.rewards.some((reward, i) => i % k === o && reward !== 0);
    this.tableOf = optimizer.tableOf;
    this.scales = rewards.scales;
    this.extents = rewards.extents.map((extent, o) => (isTotal(o) ? Infinity : extent));
    this.#signs = signsOf(model);
    this.#known = this.#signs.map(() => 0);
  }

  get rule(): Rule {
    return this.optimizer.solution;
  }

  *solve(request: Request, near?: Rule): Steps<Answer & { values?: Float64Array }> {
    const { weights, slack, cutoff = -Infinity, efficient } = request;
    for (const [o, weight] of weights.entries()) {
      if (weight >= 0 || this.extents[o] < Infinity || this.#reversible.has(o)) continue;
      yield* requireWorstValue(this.model, this.optimizer.quotient.source, this.loops, o);
      this.#reversible.add(o);
    }
    if (this.optimizer.everywhere) return yield* this.#solveEverywhere(request, near);
    const sizes = weights.map(Math.abs);
    const [given, known] = [slack ? weightedSum(sizes, slack) : 0, weightedSum(sizes, this.#known)];
    const allowed = efficient
      ? (size: number) =>
          Math.min(this.#provable(weights, this.#known), unnoticed(Math.max(size, known)) / 16)
      : (size: number) => Math.max(given, ONE_SOLVE * Math.max(size, known)) / 2;
    const best = yield* this.#maximize(weights, allowed, near);
    const upperBound = best.value[0] + best.error[0];
    if (upperBound <= cutoff) return { upperBound };
    const earned = efficient ? yield* this.#makeEfficient(weights, best) : yield* this.#earned(slack);
    const tolerated = earned.sizes.map((size, o) =>
      Math.max(slack?.[o] ?? 0, ONE_SOLVE * Math.max(size, this.#known[o]), SMALLEST_SCALE),
    );
    const loss = upperBound - weightedSum(weights, earned.value);
    if (
      earned.error.some((error, o) => !(error <= tolerated[o])) ||
      !(loss <= 4 * weightedSum(sizes, tolerated))
    )
      throw unproven();
    return { upperBound, best: { ...earned, rule: this.rule } };
  }

  #blend(weights: readonly number[]): Blend {
    return { factors: weights.map((weight, o) => weight * this.#signs[o]) };
  }

  *#maximize(weights: readonly number[], allowed: (size: number) => number, near?: Rule): Steps<Valued> {
    const best = yield* this.optimizer.maximize(this.#blend(weights), { allowed }, near);
    if (best === undefined) throw unproven();
    return best;
  }

  /** What the optimizer's rule earns from the start. */
  *#earned(slack?: readonly number[]): Steps<Earned> {
    const earned: Earned = { value: [], error: [], sizes: [] };
    for (const [o, sign] of this.#signs.entries()) {
      const blend = only(this.model, o, sign);
      const found = yield* this.optimizer.evaluate(blend, (size) =>
        Math.max(unnoticed(size), Math.min(slack?.[o] ?? 0, LOOSEST_VALUE * size)),
      );
      if (found === undefined) throw unproven();
      earned.value.push(found.value[0]);
      earned.error.push(found.error[0]);
      earned.sizes.push(
        this.rewards.cancelling[o]
          ? (yield* sizesOf(this.optimizer, blend))[0]
          : Math.max(0, Math.abs(found.value[0]) - found.error[0]),
      );
    }
    return earned;
  }

  /** Each objective's part of a weighted sum, or Infinity for one that has no size and so cannot be lost in it. */
  #parts(weights: readonly number[], sizes: readonly number[]): number[] {
    return sizes.map((size, o) => (size === 0 ? Infinity : Math.abs(weights[o]) * size));
  }

  /**
   * The error of a weighted sum that proves its rule efficient: a policy that is no worse anywhere is better in one
   * objective by at most twice this over that one's weight.
   */
  #provable(weights: readonly number[], sizes: readonly number[]): number {
    const least = LIGHT * weightedSum(weights.map(Math.abs), sizes);
    return (
      (EXACT / 8) * Math.min(...this.#parts(weights, sizes).filter((part) => part > 0 && part >= least / 2))
    );
  }

  /**
   * Finds a rule that is best for the weights up to rounding, and proven efficient. For that every objective needs a
   * weight that shows. So those that are too light are raised, as little as keeps the rule best for the given ones.
   */
  *#makeEfficient(weights: readonly number[], first: Valued): Steps<Earned> {
    const upperBound = first.value[0] + first.error[0];
    let [best, used, tilt] = [first, weights, TILT];
    let sizes = this.#known.map((known, o) => known || +(this.extents[o] > 0) * this.scales[o]);
    for (let round = 0; round < MOST_TILTS; round++) {
      if (round > 0 || used.some((weight, o) => weight === 0 && sizes[o] > 0)) {
        const total =
          weightedSum(weights.map(Math.abs), sizes) || weightedSum(weights.map(Math.abs), this.scales);
        const parts = this.#parts(weights, sizes);
        used = weights.map((weight, o) =>
          parts[o] < LIGHT * total
            ? Math.max(weight, (tilt * total) / sizes[o])
            : weight || (tilt * total) / this.scales[o],
        );
        const allowed = (EXACT / 16) * Math.min(...this.#parts(used, sizes));
        best = yield* this.#maximize(
          used,
          (size) => Math.min(allowed, unnoticed(Math.max(size, total))),
          this.rule,
        );
      }
      const earned = yield* this.#earned();
      const guessed = sizes;
      sizes = earned.sizes.map((size, o) => Math.max(size, this.#known[o]));
      const unsized = sizes.findIndex(
        (size, o) => size === 0 && this.extents[o] > 0 && !this.#hopeless.has(o) && this.#canGain(o),
      );
      if (unsized >= 0) {
        yield* this.#learnScale(unsized);
        sizes = sizes.map((size, o) => Math.max(size, this.#known[o]));
        round = Math.max(0, round - 1);
        continue;
      }
      if (!(best.error[0] <= (EXACT / 4) * Math.min(...this.#parts(used, sizes)))) continue;
      for (const [o, size] of sizes.entries()) this.#known[o] = size;
      const total = weightedSum(weights.map(Math.abs), sizes);
      const harmless = Math.max(
        Math.min(ONE_SOLVE * total, this.#provable(weights, sizes)),
        8 * ROUNDING * total,
      );
      if (
        used === weights ||
        upperBound - weightedSum(weights, earned.value) <= harmless + 2 * first.error[0] + SMALLEST_SCALE
      )
        return earned;
      if (sizes.every((size, o) => (size <= 4 * guessed[o] && 4 * size >= guessed[o]) || size === 0))
        tilt *= 1e-3;
      else tilt *= 0.1;
    }
    throw unproven();
  }

  #canGain(objective: number): boolean {
    const k = this.#signs.length;
    return [this.model.rewards, this.model.terminal].some((table) =>
      table.some((reward, i) => i % k === objective && this.#signs[objective] * reward > 0),
    );
  }

  /** An objective's best value is earned on the front, so the scale is at least that. */
  *#learnScale(objective: number): Steps {
    const { value, error } = yield* this.#maximize(
      this.#signs.map((_, o) => +(o === objective)),
      (size) => size / 8,
    );
    this.#known[objective] = Math.max(this.#known[objective], Math.abs(value[0]) - error[0]);
    this.#hopeless.add(objective);
  }

  *#solveEverywhere({ weights, efficient }: Request, near?: Rule): Steps<Answer & { values?: Float64Array }> {
    const { model, optimizer } = this;
    const blend = this.#blend(weights);
    const found = yield* optimizer.maximize(blend, { allowed: (size) => (efficient ? EXACT : 1) * unnoticed(size) }, near);
    const { value, error } = yield* requireExact(optimizer, blend, found);
    const chances = Float64Array.from(optimizer.starts, (start) => model.initial[start]);
    const upperBound = fromStart(
      chances,
      value.map((entry, i) => entry + error[i]),
    ).mean;
    const { rule } = this;
    const choices = yield* this.tableOf(rule);
    const table = yield* evaluate(model, (node, visit) => visit(choices[node], 1));
    const [k, nodes] = [weights.length, choices.length];
    const values = table.map(
      (_, i) => this.#signs[Math.floor(i / nodes)] * table[(i % nodes) * k + Math.floor(i / nodes)],
    );
    const means = weights.map((_, o) =>
      fromStart(
        chances,
        chances.map((_, i) => values[o * nodes + optimizer.starts[i]]),
      ),
    );
    const sizes = means.map(({ size }) => size);
    return {
      upperBound,
      values,
      best: { value: means.map(({ mean }) => mean), error: sizes.map(unnoticed), sizes, rule },
    };
  }
}
