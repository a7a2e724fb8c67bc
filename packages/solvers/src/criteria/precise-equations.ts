import type { Steps } from "@momdp/linalg";
import { PreciseSum, type PreciseVector } from "@momdp/linalg/internal";
import type { Layout } from "../layout/layout.js";
import { firstNodeAt } from "../layout/nodes.js";
import type { Rule } from "../layout/rule-record.js";

/** What is earned: a weighted sum of the objectives' rewards, or of their sizes. */
export interface Reward {
  readonly weights: readonly number[];
  readonly absolute?: boolean;
}

/** Rounding in doubles stays far below this share of an advantage's terms. */
const CLEARLY_WORSE = 1e-8;

/** The Bellman equations of a layout in double-double arithmetic. Values are by node. A criterion says how to solve them. */
export abstract class PreciseEquations {
  readonly #sum = new PreciseSum();

  constructor(protected readonly layout: Layout) {}

  /** Room for a value function. */
  abstract values(): PreciseVector;

  /** Forgets what earlier solves have taught it. */
  abstract reset(): void;

  /** Takes on a rule to evaluate. Call it again whenever the rule has changed. */
  abstract follow(rule: Rule): Steps;

  /** Improves `values` until the rule's equations hold to the share `goal` of their terms. Returns the share reached. */
  abstract evaluate(reward: Reward, values: PreciseVector, goal: number): Steps<number>;

  /** If one sweep from the last node to the first finds the best values, prepares `values` for it and returns true. */
  abstract prepareSweep(reward: Reward, values: PreciseVector): boolean;

  /** What taking a choice once gains over `values`. The sum holds until the next call. */
  advantage(reward: Reward, values: PreciseVector, node: number, choice: number): PreciseSum {
    return this.backUp(reward, values, node, choice).addEntry(-1, values, node);
  }

  /** Whether doubles suffice to show that an advantage is negative, as most are. */
  isClearlyWorse({ weights }: Reward, { high }: PreciseVector, node: number, choice: number): boolean {
    const { states, stages, discount } = this.layout;
    const step = Math.floor(node / states);
    const { matrix, rewards } = stages[step];
    const later = firstNodeAt(this.layout, step + 1);
    let advantage = -high[node];
    let size = Math.abs(advantage);
    for (let o = 0; o < weights.length; o++) {
      const term = this.#discounted(weights[o], o, step) * rewards[o][choice];
      advantage += term;
      size += Math.abs(term);
    }
    for (let e = matrix.begin[choice]; e < matrix.end[choice]; e++) {
      const term = discount * matrix.values[e] * high[later + matrix.columns[e]];
      advantage += term;
      size += Math.abs(term);
    }
    return advantage < -CLEARLY_WORSE * size;
  }

  #discounted(weight: number, objective: number, step: number): number {
    const relative = this.layout.relativeDiscounts[objective];
    return relative === 1 ? weight : weight * relative ** step;
  }

  /** A reward, given its table by objective and its place there. */
  protected earn(
    { weights, absolute }: Reward,
    rewards: readonly Float64Array[],
    index: number,
    step: number,
  ): PreciseSum {
    const sum = this.#sum.clear();
    for (let o = 0; o < weights.length; o++) {
      if (weights[o] === 0) continue;
      sum.add(
        this.#discounted(weights[o], o, step),
        absolute ? Math.abs(rewards[o][index]) : rewards[o][index],
      );
    }
    return sum;
  }

  /** A choice's Q-value. */
  protected backUp(reward: Reward, values: PreciseVector, node: number, choice: number): PreciseSum {
    const { states, stages, discount } = this.layout;
    const step = Math.floor(node / states);
    const { matrix, rewards } = stages[step];
    return this.earn(reward, rewards, choice, step).addMean(
      discount,
      matrix,
      choice,
      values,
      firstNodeAt(this.layout, step + 1),
    );
  }
}

/** The reward of one objective alone. */
export function rewardOf({ scales }: Layout, objective: number, absolute = false): Reward {
  return { weights: scales.map((_, o) => +(o === objective)), absolute };
}
