import type { Kernels, Steps, Workspace } from "@momdp/linalg";
import { largestSize, ONE_SOLVE, sumRounding } from "@momdp/linalg/internal";
import type { Layout } from "../../layout/layout.js";
import { type Rule, takeFirstChoices } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import { fromStart, improve, planesOf, weigh } from "../bellman.js";
import type { Answer, Earned, Query, ScalarSolver } from "../scalar-solver.js";

const WORK_PER_PAUSE = 2 ** 18;

/**
 * Backward induction (Bellman, 1957) in doubles: one pass for the rule, and one over the rule's own rows for each objective's value.
 * Each step rounds by a share of the absolute rewards still to come. Where rewards cannot cancel, that is a share of
 * the value itself, however much larger those of other states are.
 */
export class BackwardInduction implements ScalarSolver {
  readonly rule: Rule;
  readonly #layout: Layout;
  readonly #kernels: Kernels;
  readonly #stride: number;
  readonly #qValues: Float64Array;
  readonly #values: readonly Float64Array[];
  readonly #begin: Int32Array;
  readonly #end: Int32Array;

  static bytes({ states, stageChoices, nodes }: Shape): number {
    return room(stageChoices + nodes / 2 + 3 * states, 6);
  }

  constructor(layout: Layout, workspace: Workspace) {
    const { states, stages, stageChoices, nodes, backupWork } = layout;
    this.#layout = layout;
    this.#kernels = workspace.kernels;
    const work = backupWork + 500 * stages.length + layout.objectives * layout.choices;
    this.#stride = Math.ceil((WORK_PER_PAUSE * stages.length) / work);
    this.rule = takeFirstChoices(layout, workspace.integers(nodes));
    this.#qValues = workspace.floats(stageChoices);
    this.#values = [workspace.floats(states), workspace.floats(states)];
    this.#begin = workspace.integers(states);
    this.#end = workspace.integers(states);
  }

  *solve({ weights, keep, cutoff = -Infinity }: Query): Steps<Answer> {
    const upperBound = yield* this.#induce(weights);
    return upperBound <= cutoff
      ? { upperBound }
      : {
          upperBound,
          best: { ...(yield* this.#evaluate(planesOf(keep, weights.length))), rule: this.rule.slice() },
        };
  }

  /** Finds the rule, and returns the upper bound. */
  *#induce(weights: readonly number[]): Steps<number> {
    const { states, stages, discount, relativeDiscounts, terminal, initial, horizon, terms } = this.#layout;
    const kernels = this.#kernels;
    const discounted = (step: number): number[] =>
      weights.map((weight, o) => weight * relativeDiscounts[o] ** step);
    let [later, now] = this.#values;
    weigh(kernels, discounted(stages.length), terminal, later);
    let size = largestSize(kernels, later);
    for (let step = stages.length - 1; step >= 0; step--) {
      const stage = stages[step];
      const qValues = this.#qValues.subarray(0, stage.matrix.begin.length);
      const rule = this.rule.subarray(step * states, (step + 1) * states);
      rule.set(stage.first.subarray(0, -1));
      weigh(kernels, discounted(step), stage.rewards, qValues);
      kernels.multiply(stage.matrix, discount, later, qValues, qValues);
      improve(kernels, stage, qValues, later, rule, now);
      size = Math.max(size, largestSize(kernels, now));
      [later, now] = [now, later];
      if (step % this.#stride === 0) yield;
    }
    // The upper bound is off by at most this share of the scales, which does not count if it is as little as any solve's.
    const share = horizon * sumRounding(terms + weights.length);
    const start = fromStart(initial, later);
    return start.mean + share * (share <= ONE_SOLVE ? start.size : size);
  }

  *#evaluate(planes: readonly Float64Array[]): Steps<Earned> {
    const { states, stages, discount, relativeDiscounts, terminal, initial, horizon, terms, cancelling } =
      this.#layout;
    const [kernels, begin, end] = [this.#kernels, this.#begin, this.#end];
    const [earned] = this.#values;
    const largest = planes.map((plane, o) => {
      kernels.combine(relativeDiscounts[o] ** stages.length, terminal[o], 0, terminal[o], plane);
      return largestSize(kernels, plane);
    });
    for (let step = stages.length - 1; step >= 0; step--) {
      const { matrix, rewards } = stages[step];
      const rule = this.rule.subarray(step * states, (step + 1) * states);
      for (let s = 0; s < states; s++) {
        begin[s] = matrix.begin[rule[s]];
        end[s] = matrix.end[rule[s]];
      }
      const chosen = { ...matrix, begin, end };
      planes.forEach((plane, o) => {
        kernels.gather(rewards[o], rule, earned);
        if (relativeDiscounts[o] !== 1)
          kernels.combine(relativeDiscounts[o] ** step, earned, 0, earned, earned);
        kernels.multiply(chosen, discount, plane, earned, earned);
        plane.set(earned);
        largest[o] = Math.max(largest[o], largestSize(kernels, plane));
      });
      if (step % this.#stride === 0) yield;
    }
    const means = planes.map((plane) => fromStart(initial, plane));
    return {
      value: means.map(({ mean }) => mean),
      error: means.map(({ size }, o) => horizon * sumRounding(terms) * (cancelling[o] ? largest[o] : size)),
      sizes: means.map(({ size }) => size),
      largest,
    };
  }
}
