import type { Kernels, Steps, Workspace } from "@momdp/linalg";
import { largestSize, ONE_SOLVE, sumRounding } from "@momdp/linalg/internal";
import type { Layout } from "../../layout/layout.js";
import { type Rule, takeFirstChoices } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import { fromStart, improve, planesOf, weigh } from "../bellman.js";
import type { Answer, Earned, Query, ScalarSolver } from "../scalar-solver.js";
import { fitsLanes, LaneInduction } from "./lanes.js";

const WORK_PER_PAUSE = 2 ** 18;
/** Fewer queries than this are answered sooner one by one. */
const FEWEST_IN_LANES = 3;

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
  /** The rule's choices at each step. */
  readonly #choices: readonly Rule[];
  readonly #lanes: LaneInduction | undefined;
  /** The queries whose backward pass stands in the lanes. */
  #foreseen: readonly Query[] = [];

  static bytes(shape: Shape): number {
    const { states, stageChoices, nodes } = shape;
    return (
      room(stageChoices + nodes / 2 + 2 * states, 4) + (fitsLanes(shape) ? LaneInduction.bytes(shape) : 0)
    );
  }

  constructor(layout: Layout, workspace: Workspace) {
    const { states, stages, stageChoices, nodes, backupWork } = layout;
    this.#layout = layout;
    this.#kernels = workspace.kernels;
    const work = backupWork + 500 * stages.length + layout.objectives * layout.choices;
    this.#stride = Math.ceil((WORK_PER_PAUSE * stages.length) / work);
    this.rule = takeFirstChoices(layout, workspace.integers(nodes));
    this.#choices = stages.map((_, step) => this.rule.subarray(step * states, (step + 1) * states));
    this.#qValues = workspace.floats(stageChoices);
    this.#values = [workspace.floats(states), workspace.floats(states)];
    if (fitsLanes(layout)) this.#lanes = new LaneInduction(layout, workspace);
  }

  *foresee(queries: readonly Query[]): Steps {
    this.#foreseen = [];
    if (!this.#lanes || queries.length < FEWEST_IN_LANES) return;
    yield* this.#lanes.induce(
      queries.map(({ weights }) => weights),
      Math.ceil(this.#stride / 2),
    );
    this.#foreseen = queries;
  }

  *solve(query: Query): Steps<Answer> {
    const { weights, keep, cutoff = -Infinity } = query;
    const lane = this.#foreseen.indexOf(query);
    const lanes = lane < 0 ? undefined : this.#lanes;
    const upperBound = lanes
      ? this.#upperBound(lanes.valuesOf(lane, this.#values[0]), lanes.largest[lane])
      : yield* this.#induce(weights);
    if (upperBound <= cutoff) return { upperBound };
    lanes?.ruleOf(lane, this.rule);
    return {
      upperBound,
      best: { ...(yield* this.#evaluate(planesOf(keep, weights.length))), rule: this.rule.slice() },
    };
  }

  /** Finds the rule, and returns the upper bound. */
  *#induce(weights: readonly number[]): Steps<number> {
    const { stages, discount, relativeDiscounts, terminal } = this.#layout;
    const kernels = this.#kernels;
    const discounted = (step: number): number[] =>
      weights.map((weight, o) => weight * relativeDiscounts[o] ** step);
    let [later, now] = this.#values;
    weigh(kernels, discounted(stages.length), terminal, later);
    let largest = largestSize(kernels, later);
    for (let step = stages.length - 1; step >= 0; step--) {
      const stage = stages[step];
      const qValues = this.#qValues.subarray(0, stage.matrix.begin.length);
      const rule = this.#choices[step];
      rule.set(stage.first.subarray(0, -1));
      weigh(kernels, discounted(step), stage.rewards, qValues);
      kernels.multiply(stage.matrix, discount, later, qValues, qValues);
      improve(kernels, stage, qValues, later, rule, now);
      largest = Math.max(largest, largestSize(kernels, now));
      [later, now] = [now, later];
      if (step % this.#stride === 0) yield;
    }
    return this.#upperBound(later, largest);
  }

  /** @param largest The size of the largest weighted value from any node. */
  #upperBound(values: Float64Array, largest: number): number {
    const { initial, horizon, terms, objectives } = this.#layout;
    // The upper bound is off by at most this share of the scales, which does not count if it is as little as any solve's.
    const share = horizon * sumRounding(terms + objectives);
    const start = fromStart(initial, values);
    return start.mean + share * (share <= ONE_SOLVE ? start.size : largest);
  }

  *#evaluate(planes: readonly Float64Array[]): Steps<Earned> {
    const { stages, discount, relativeDiscounts, terminal, initial, horizon, terms, cancelling } =
      this.#layout;
    const kernels = this.#kernels;
    const largest: number[] = [];
    for (const [o, relative] of relativeDiscounts.entries()) {
      let [later, now] = this.#values;
      kernels.combine(relative ** stages.length, terminal[o], 0, terminal[o], later);
      largest[o] = largestSize(kernels, later);
      for (let step = stages.length - 1; step >= 0; step--) {
        const { matrix, rewards } = stages[step];
        const factor = relative === 1 ? 1 : relative ** step;
        const size = kernels.multiplyRows(
          matrix,
          this.#choices[step],
          discount,
          later,
          factor,
          rewards[o],
          now,
        );
        largest[o] = Math.max(largest[o], size);
        [later, now] = [now, later];
        if (step % this.#stride === 0) yield;
      }
      planes[o].set(later);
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
