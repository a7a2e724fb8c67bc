import type { Kernels, Steps, Workspace } from "@momdp/linalg";
import { LANES } from "@momdp/linalg/internal";
import type { Layout, Stage } from "../../layout/layout.js";
import type { Rule } from "../../layout/rule-record.js";
import { room, type Shape, storedLength } from "../../layout/shape.js";
import { IMPROVEMENT } from "../bellman.js";

const MOST_NODES = 2 ** 21;

/** Full rows are summed in another order, and already keep the vector units busy. */
export function fitsLanes({ states, terms, nodes }: Shape): boolean {
  return storedLength(terms, states) < states && nodes <= MOST_NODES;
}

/**
 * The backward pass for several weights at once, one in each lane of the kernels. Short rows cost more to look up than to
 * multiply, and here each is looked up once. A lane gets the same bits as a pass of its own would give.
 */
export class LaneInduction {
  /** The largest size of each lane's value from any node. */
  readonly largest = new Float64Array(LANES);
  readonly #layout: Layout;
  readonly #kernels: Kernels;
  readonly #rewards: Float64Array;
  readonly #qValues: Float64Array;
  readonly #sizes: Float64Array;
  /** The choices of each step. */
  readonly #rules: readonly Int32Array[];
  #values: readonly Float64Array[];

  static bytes({ states, stageChoices, nodes }: Shape): number {
    return room(LANES * (2 * stageChoices + nodes / 2 + 2 * states + 1), 6);
  }

  constructor(layout: Layout, workspace: Workspace) {
    const { states, stages, stageChoices, nodes } = layout;
    const lanes = (length: number): Float64Array => workspace.floats(LANES * length);
    this.#layout = layout;
    this.#kernels = workspace.kernels;
    [this.#rewards, this.#qValues, this.#sizes] = [stageChoices, stageChoices, 1].map(lanes);
    this.#values = [states, states].map(lanes);
    const rules = workspace.integers(LANES * nodes);
    this.#rules = stages.map((_, step) => rules.subarray(LANES * states * step, LANES * states * (step + 1)));
  }

  /** @param stride The steps between pauses. */
  *induce(weights: readonly (readonly number[])[], stride: number): Steps {
    const { stages, discount, relativeDiscounts, terminal } = this.#layout;
    const [kernels, sizes, largest] = [this.#kernels, this.#sizes, this.largest];
    const fading = relativeDiscounts.some((relative) => relative !== 1);
    let [later, now] = this.#values;
    this.#weigh(weights, stages.length, terminal, later);
    sizes.fill(0);
    for (let i = 0; i < later.length; i++) sizes[i % LANES] = Math.max(sizes[i % LANES], Math.abs(later[i]));
    largest.set(sizes);
    for (let step = stages.length - 1; step >= 0; step--) {
      const stage = stages[step];
      if (fading || stage !== stages[step + 1]) this.#weigh(weights, step, stage.rewards, this.#rewards);
      kernels.multiplyLanes(stage.matrix, discount, later, this.#qValues, this.#rewards);
      this.#choose(stage, this.#rules[step], now);
      for (let lane = 0; lane < LANES; lane++) largest[lane] = Math.max(largest[lane], sizes[lane]);
      [later, now] = [now, later];
      if (step % stride === 0) yield;
    }
    this.#values = [later, now];
  }

  /** Copies out a lane's weighted values from the first step. */
  valuesOf(lane: number, values: Float64Array): Float64Array {
    const [lanes] = this.#values;
    for (let s = 0; s < values.length; s++) values[s] = lanes[LANES * s + lane];
    return values;
  }

  /** Copies out a lane's rule. */
  ruleOf(lane: number, rule: Rule): void {
    let node = 0;
    for (const chosen of this.#rules)
      for (let i = lane; i < chosen.length; i += LANES) rule[node++] = chosen[i];
  }

  /** As in `improve`, a lane whose later values are all 0 judges ties against its new ones. */
  #choose({ first }: Stage, chosen: Int32Array, best: Float64Array): void {
    const sizes = this.#sizes;
    const known = sizes.includes(0) ? sizes.slice() : undefined;
    this.#kernels.chooseInLanes(first, this.#qValues, IMPROVEMENT, sizes, chosen, best);
    if (known === undefined) return;
    sizes.set(known.map((size, lane) => size || sizes[lane]));
    this.#kernels.chooseInLanes(first, this.#qValues, IMPROVEMENT, sizes, chosen, best);
  }

  /** Spare lanes repeat the first. */
  #weigh(
    weights: readonly (readonly number[])[],
    step: number,
    planes: readonly Float64Array[],
    out: Float64Array,
  ): void {
    out.fill(0);
    for (const [o, plane] of planes.entries()) {
      for (let lane = 0; lane < LANES; lane++) {
        const weight = (weights[lane] ?? weights[0])[o] * this.#layout.relativeDiscounts[o] ** step;
        for (let i = 0; i < plane.length; i++) out[LANES * i + lane] += weight * plane[i];
      }
    }
  }
}
