import { pauseDue } from "@momdp/core/internal";
import {
  type Kernels,
  largestSize,
  multiplyTiled,
  type Resolvent,
  type Steps,
  type Workspace,
} from "@momdp/linalg";
import { ROUNDING, sumRounding } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import type { Layout } from "../../layout/layout.js";
import type { Rule } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import {
  type Answer,
  type Best,
  IMPROVEMENT,
  improve,
  planesOf,
  type Query,
  quicklyFromStart,
  type ScalarSolver,
  weigh,
} from "../scalar-solver.js";

/** A rule that will change again is evaluated only to this share of the current Bellman residual. */
const ROUGH = 0.1;
/** However much slack there is, a reported value is this close, as a share of the largest. */
const LOOSEST_VALUE = 1e-6;
/** After so many rounds whose improvements rounding could explain, more would only go round in circles. */
const MOST_DOUBTFUL_ROUNDS = 8;

/** Howard's policy iteration in doubles, with inexact evaluation, stopped by MacQueen's bounds. */
export class PolicyIteration implements ScalarSolver {
  readonly rule: Rule;
  readonly #layout: Layout;
  readonly #kernels: Kernels;
  readonly #resolvent: Resolvent;
  /** By arc: the weighted gain, and that plus the discounted value of what follows. */
  readonly #gain: Float64Array;
  readonly #qValues: Float64Array;
  /** By state: the weighted value, its backup, and the rule's gain. */
  readonly #value: Float64Array;
  readonly #backup: Float64Array;
  readonly #earned: Float64Array;
  #loaded = false;

  static bytes({ states, stageChoices }: Shape): number {
    return room(2 * stageChoices + 4 * states, 6);
  }

  constructor(layout: Layout, workspace: Workspace, resolvent: Resolvent) {
    const arcs = layout.stages[0].matrix.begin.length;
    this.#layout = layout;
    this.#kernels = workspace.kernels;
    this.#resolvent = resolvent;
    this.rule = workspace.integers(layout.stages[0].first.subarray(0, -1));
    this.#gain = workspace.floats(arcs);
    this.#qValues = workspace.floats(arcs);
    this.#value = workspace.floats(layout.states);
    this.#backup = workspace.floats(layout.states);
    this.#earned = workspace.floats(layout.states);
  }

  *solve(query: Query): Steps<Answer> {
    const { weights, slack, warmStarts, keep, cutoff = -Infinity } = query;
    const kernels = this.#kernels;
    const [stage] = this.#layout.stages;
    keep.fill(0);
    for (const warmStart of warmStarts) kernels.axpy(1 / warmStarts.length, warmStart, keep);
    const planes = planesOf(keep, weights.length);
    weigh(kernels, weights, planes, this.#value);
    weigh(kernels, weights, stage.gains, this.#gain);
    this.rule.set(stage.first.subarray(0, -1));
    this.#resolvent.reset();
    this.#loaded = false;
    const ceiling = yield* this.#iterate(slack ? weightedSum(weights, slack) : 0, cutoff);
    return ceiling <= cutoff ? { ceiling } : { ceiling, best: yield* this.#evaluate(query, planes) };
  }

  /** Improves the rule until it is within `slack` of the best or cannot reach `cutoff`, and returns the ceiling. */
  *#iterate(slack: number, cutoff: number): Steps<number> {
    const { stages, discount, initial, tiles, horizon, terms } = this.#layout;
    const [kernels, value, backup] = [this.#kernels, this.#value, this.#backup];
    const tail = discount * horizon;
    const finest = slack / horizon / 4;
    for (let tolerance = Infinity, doubtful = 0; ; ) {
      multiplyTiled(kernels, stages[0].matrix, tiles, discount, value, this.#qValues, this.#gain);
      const changes = improve(kernels, stages[0], this.#qValues, value, this.rule, backup);
      if (changes > 0) this.#loaded = false;
      const [low, high] = kernels.extremes(backup, value);
      const size = largestSize(kernels, backup);
      const rounding = horizon * sumRounding(terms) * (size + Math.max(high, -low));
      const ceiling = quicklyFromStart(kernels, initial, backup, 1).gain + tail * high + rounding;
      if (tolerance <= finest && high <= horizon * ROUNDING * size) doubtful++;
      if (tolerance <= finest && (changes === 0 || doubtful > MOST_DOUBTFUL_ROUNDS)) return ceiling;
      if (slack > 0 && (ceiling <= cutoff || tail * (high - low) <= slack)) return ceiling;
      yield;

      tolerance = Math.min(0.8 * tolerance, ROUGH * (high - low));
      if (changes === 0 || tolerance < Math.max(finest, IMPROVEMENT * size)) tolerance = finest;
      value.set(backup);
      const residual = yield* this.#solveFor(this.#gain, value, tolerance);
      if (residual <= Math.max(finest, IMPROVEMENT * largestSize(kernels, value))) tolerance = finest;
    }
  }

  /** Finds each objective's value under the rule. */
  *#evaluate({ weights, slack }: Query, planes: readonly Float64Array[]): Steps<Best> {
    const { stages, initial, scales, signs, horizon, terms, ruleEntries } = this.#layout;
    const kernels = this.#kernels;
    const order = weights
      .map((_, o) => o)
      .sort((a, b) => Math.abs(weights[a]) * scales[a] - Math.abs(weights[b]) * scales[b]);
    const [gains, error, sizes] = [0, 1, 2].map(() => weights.map(() => 0));
    for (const o of order) {
      // The weighted value less the other objectives all but gives the heaviest one.
      if (o === order.at(-1)) kernels.combine(1 / weights[o], this.#value, 0, this.#value, planes[o]);
      const allowed = Math.min(slack?.[o] ?? 0, LOOSEST_VALUE * largestSize(kernels, planes[o]));
      const residual = yield* this.#solveFor(stages[0].gains[o], planes[o], allowed / horizon);
      error[o] = horizon * (residual + sumRounding(terms) * largestSize(kernels, planes[o]));
      ({ gain: gains[o], size: sizes[o] } = quicklyFromStart(kernels, initial, planes[o], signs[o]));
      kernels.axpy(-weights[o], planes[o], this.#value);
      if (pauseDue(ruleEntries)) yield;
    }
    return { rule: this.rule.slice(), gains, error, sizes };
  }

  #solveFor(gain: Float64Array, value: Float64Array, tolerance: number): Steps<number> {
    const { stages, discount } = this.#layout;
    if (!this.#loaded) this.#resolvent.load(stages[0].matrix, this.rule, discount);
    this.#loaded = true;
    this.#kernels.gather(gain, this.rule, this.#earned);
    return this.#resolvent.solveInSteps(this.#earned, value, tolerance);
  }
}
