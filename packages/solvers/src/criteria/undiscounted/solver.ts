import type { Model } from "@momdp/core";
import { type EndComponents, endingsOf } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { EXACT, ONE_SOLVE, SMALLEST_SCALE } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import { unproven } from "@momdp/molp/internal";
import { rewardSizes, signsOf } from "../../layout/layout.js";
import type { Rule } from "../../layout/rule-record.js";
import { fromStart } from "../bellman.js";
import type { Answer, Earned, OwnSolver, Request } from "../scalar-solver.js";
import type { Aim } from "./estimate.js";
import { evaluate, requireExact, sizesOf, unnoticed } from "./evaluate.js";
import { Optimizer, type Valued } from "./optimizer.js";
import { Process } from "./process.js";
import { requireFiniteTotals, requireWorstValue } from "./refusals.js";
import { type Blend, only } from "./rewards.js";
import { harmlessLoss, provingError, tilted, totalOf } from "./tilt.js";

/** However much slack there is, a reported value is this close, as a share of its size. */
const LOOSEST_VALUE = 1e-6;
/** A value below this share of the largest reward says too little about the scale. */
const TINY = 1e-6;
/** The first tilt, and the factor by which it falls when it costs too much. */
const [FIRST_TILT, LESS_TILT] = [1e-5, 1e-2];
const MOST_TILTS = 20;

/** The weighted solver of a model without a discount. It remembers the scales that its answers have shown. */
export class UndiscountedSolver implements OwnSolver {
  readonly extents: readonly number[];
  readonly tableOf: OwnSolver["tableOf"];
  readonly #signs: readonly number[];
  /** What each objective's scale is known to be at least. */
  readonly #known: number[];
  /** The objectives that can gain, and whose scale is not yet known. Only a solve for each alone can tell it. */
  readonly #unsized = new Set<number>();
  /** The totals that may take a negative weight. */
  readonly #reversible = new Set<number>();

  static *open(model: Model, everywhere: boolean): Steps<UndiscountedSolver> {
    const base = Process.of(model);
    const reached = everywhere ? new Uint8Array(base.nodes).fill(1) : yield* base.reached(model.initial);
    const endings = yield* endingsOf(model, base, reached);
    yield* requireFiniteTotals(model, base, endings);
    const optimizer = yield* Optimizer.open(model, base, endings, everywhere);
    const { scales, extents, cancelling } = yield* rewardSizes(model, 1);
    return new UndiscountedSolver(model, optimizer, endings.loops, scales, extents, cancelling);
  }

  /** @param largest The size of each objective's largest reward, or 0. */
  private constructor(
    private readonly model: Model,
    private readonly optimizer: Optimizer,
    private readonly loops: EndComponents,
    readonly scales: readonly number[],
    largest: readonly number[],
    private readonly cancelling: readonly boolean[],
  ) {
    const { objectives, rewards, terminal } = model;
    const signs = signsOf(model);
    const extents = [...largest];
    for (const table of [rewards, terminal]) {
      for (let o = 0; o < signs.length; o++) {
        for (let i = o; i < table.length; i += signs.length) {
          if (signs[o] * table[i] > 0) this.#unsized.add(o);
          if (table[i] !== 0 && table === rewards && !objectives[o].average) extents[o] = Infinity;
        }
      }
    }
    this.extents = extents;
    this.tableOf = optimizer.tableOf;
    this.#signs = signs;
    this.#known = signs.map(() => 0);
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
    const best = yield* this.#maximize(weights, this.#allowedFor(request), near);
    const upperBound = best.value[0] + (best.error[0] > SMALLEST_SCALE ? best.error[0] : 0);
    if (upperBound <= cutoff) return { upperBound };
    let earned = yield* this.#earned(request);
    const unsized = [...this.#unsized];
    if (unsized.length > 0) {
      const { rule } = this;
      for (const o of unsized) yield* this.#learnScale(o);
      return yield* this.solve(request, rule);
    }
    if (efficient) earned = yield* this.#makeEfficient(weights, best, earned);
    // A policy that beats this one is better by at most twice the error over a weight. So these sizes are near the front's.
    else if (weights.every((weight, o) => weight * earned.sizes[o] >= 100 * best.error[0] && weight > 0))
      this.#learn(earned.sizes.map((size) => 0.9 * size));
    const tolerated = this.#sizesWith(earned).map((size, o) =>
      Math.max(slack?.[o] ?? 0, ONE_SOLVE * size, SMALLEST_SCALE),
    );
    const loss = upperBound - weightedSum(weights, earned.value);
    if (
      earned.error.some((error, o) => !(error <= tolerated[o])) ||
      !(loss <= 4 * totalOf(weights, tolerated))
    )
      throw unproven();
    // An error that is rounding beside the scale must not count against a value that is small itself.
    const error = earned.error.map((size) => (size > SMALLEST_SCALE ? size : 0));
    const sizes = this.#sizesWith(earned).map((size, o) =>
      error[o] > ONE_SOLVE * earned.sizes[o] ? size : earned.sizes[o],
    );
    return { upperBound, best: { ...earned, sizes, error, rule: this.rule } };
  }

  /** The error that is allowed in a weighted sum of some size. */
  #allowedFor({ weights, slack, efficient }: Request): Aim["allowed"] {
    const [given, known] = [slack ? totalOf(weights, slack) : 0, totalOf(weights, this.#known)];
    if (!efficient) return (size) => Math.max(given, ONE_SOLVE * Math.max(size, known)) / 2;
    const proving = provingError(tilted(weights, this.#known, this.scales, 1), this.#known) / 2;
    return (size) => Math.min(proving, unnoticed(Math.max(size, known)) / 16);
  }

  #blend(weights: readonly number[]): Blend {
    return { factors: weights.map((weight, o) => weight * this.#signs[o]) };
  }

  *#maximize(weights: readonly number[], allowed: Aim["allowed"], near?: Rule): Steps<Valued> {
    const best = yield* this.optimizer.maximize(this.#blend(weights), { allowed }, near);
    if (best === undefined) throw unproven();
    return best;
  }

  /** What the optimizer's rule earns from the start. */
  *#earned({ slack, efficient }: Omit<Request, "weights">): Steps<Earned> {
    const earned: Earned = { value: [], error: [], sizes: [] };
    for (const [o, sign] of this.#signs.entries()) {
      const blend = only(this.model, o, sign);
      const known = this.#unsized.has(o) ? TINY * this.scales[o] : this.#known[o];
      const found = yield* this.optimizer.evaluate(blend, (size) =>
        efficient
          ? unnoticed(Math.max(size, TINY * known))
          : Math.max(
              ONE_SOLVE / 2,
              Math.min((slack?.[o] ?? 0) / (Math.max(size, known) || 1), LOOSEST_VALUE),
            ) * Math.max(size, known),
      );
      if (found === undefined) throw unproven();
      const [[value], [error]] = [found.value, found.error];
      earned.value.push(
        Math.abs(value) <= error ? 0 : Math.max(-this.extents[o], Math.min(value, this.extents[o])),
      );
      earned.error.push(Math.abs(value) <= error ? error + Math.abs(value) : error);
      earned.sizes.push(
        this.cancelling[o]
          ? (yield* sizesOf(this.optimizer, blend))[0]
          : Math.max(0, Math.abs(value) - error),
      );
    }
    // The most that any policy gains is gained on the front.
    this.#learn(earned.value.map((value, o) => value - earned.error[o]));
    return earned;
  }

  #learn(sizes: readonly number[]): void {
    for (const [o, size] of sizes.entries()) {
      this.#known[o] = Math.max(this.#known[o], size);
      if (size >= TINY * this.scales[o]) this.#unsized.delete(o);
    }
  }

  #sizesWith({ sizes }: Earned): number[] {
    return sizes.map((size, o) => Math.max(size, this.#known[o]));
  }

  /** An objective's best value is earned on the front, so the scale is at least that. */
  *#learnScale(objective: number): Steps {
    const unit = this.#signs.map((_, o) => +(o === objective));
    const { value, error } = yield* this.#maximize(unit, (size) => size / 8);
    this.#learn(unit.map((is) => is * (Math.abs(value[0]) - error[0])));
    this.#unsized.delete(objective);
  }

  /** Finds a rule that is proven efficient, by the least tilt that keeps it best for the weights up to rounding. */
  *#makeEfficient(weights: readonly number[], first: Valued, rough: Earned): Steps<Earned> {
    let [best, earned, used, tilt] = [first, rough, weights, FIRST_TILT];
    for (let round = 0; round < MOST_TILTS; round++) {
      const sizes = this.#sizesWith(earned);
      if (provingError(used, sizes) > 0 && best.error[0] <= provingError(used, sizes) + SMALLEST_SCALE) {
        const loss = first.value[0] - first.error[0] - weightedSum(weights, earned.value);
        const grown = sizes.some((size, o) => used[o] !== weights[o] && size > 4 * this.#known[o]);
        this.#learn(sizes);
        if (round === 0 || loss <= harmlessLoss(weights, sizes) + SMALLEST_SCALE) return earned;
        if (!grown) tilt *= LESS_TILT;
      }
      used = tilted(weights, sizes, this.scales, tilt);
      const [proving, total] = [provingError(used, sizes) / 4, totalOf(used, sizes)];
      best = yield* this.#maximize(
        used,
        (size) => Math.min(proving, unnoticed(Math.max(size, total))),
        this.rule,
      );
      earned = yield* this.#earned({ efficient: true });
    }
    throw unproven();
  }

  *#solveEverywhere({ weights, efficient }: Request, near?: Rule): Steps<Answer & { values?: Float64Array }> {
    const { model, optimizer } = this;
    const blend = this.#blend(weights);
    const found = yield* optimizer.maximize(
      blend,
      { allowed: (size) => (efficient ? EXACT : 1) * unnoticed(size) },
      near,
    );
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
