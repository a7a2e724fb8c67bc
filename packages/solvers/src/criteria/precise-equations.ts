import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { type PreciseResolvent, PreciseSum, type PreciseVector, preciseVector } from "@momdp/linalg/internal";
import type { Layout } from "../layout/layout.js";
import type { Rule } from "../layout/rule-record.js";

/** What is earned: a weighted sum of the objectives' gains, or of their sizes. */
export interface Reward {
  readonly weights: readonly number[];
  readonly absolute?: boolean;
}

/** Rounding in doubles stays far below this share of an advantage's terms. */
const CLEARLY_WORSE = 1e-8;

/**
 * The Bellman equations of a layout in double-double arithmetic. Values are by node; over a finite horizon one
 * more step follows, which holds the terminal rewards.
 */
export class PreciseEquations {
  readonly #layout: Layout;
  /** Absent over a finite horizon, where one pass backwards solves the equations. */
  readonly #resolvent: PreciseResolvent | undefined;
  readonly #sum = new PreciseSum();
  #rule: Rule = new Int32Array(0);
  #earned: PreciseVector | undefined;

  constructor(layout: Layout, resolvent?: PreciseResolvent) {
    this.#layout = layout;
    this.#resolvent = resolvent;
  }

  /** Room for a value function. */
  values(): PreciseVector {
    const { nodes, states } = this.#layout;
    return preciseVector(this.#resolvent ? nodes : nodes + states);
  }

  /** Forgets what earlier solves have taught it. */
  reset(): void {
    this.#resolvent?.reset();
  }

  /** Takes on a rule to evaluate. Call it again whenever the rule has changed. */
  *follow(rule: Rule): Steps {
    const { stages, discount } = this.#layout;
    this.#rule = rule;
    if (this.#resolvent) yield* this.#resolvent.load(stages[0].matrix, rule, discount);
  }

  /** Over a finite horizon, writes the terminal rewards: all that a sweep backwards needs. Tells whether it did. */
  end(reward: Reward, values: PreciseVector): boolean {
    const { nodes, states, stages, terminal } = this.#layout;
    if (this.#resolvent) return false;
    for (let s = 0; s < states; s++) this.#earn(reward, terminal, s, stages.length).store(values, nodes + s);
    return true;
  }

  /** Improves `values` until the rule's equations hold to the share `goal` of their terms. Returns the share reached. */
  *evaluate(reward: Reward, values: PreciseVector, goal: number): Steps<number> {
    const { nodes, states, stages, objectives, terms } = this.#layout;
    if (this.#resolvent) {
      this.#earned ??= this.values();
      for (let s = 0; s < states; s++) {
        this.#earn(reward, stages[0].gains, this.#rule[s], 0).store(this.#earned, s);
        if (pauseDue(8 * objectives)) yield;
      }
      return yield* this.#resolvent.solve(this.#earned, values, goal);
    }
    this.end(reward, values);
    for (let node = nodes - 1; node >= 0; node--) {
      this.#backUp(reward, values, node, this.#rule[node]).store(values, node);
      if (pauseDue(8 * (objectives + terms))) yield;
    }
    return 0;
  }

  /** What taking an arc once gains over `values`. The sum holds until the next call. */
  advantage(reward: Reward, values: PreciseVector, node: number, arc: number): PreciseSum {
    return this.#backUp(reward, values, node, arc).addEntry(-1, values, node);
  }

  /** Whether doubles suffice to show that an advantage is negative, as most are. */
  isClearlyWorse({ weights }: Reward, { high }: PreciseVector, node: number, arc: number): boolean {
    const { states, stages, discount } = this.#layout;
    const step = Math.floor(node / states);
    const { matrix, gains } = stages[step];
    const later = this.#later(step);
    let advantage = -high[node];
    let size = Math.abs(advantage);
    for (let o = 0; o < weights.length; o++) {
      const term = this.#discounted(weights[o], o, step) * gains[o][arc];
      advantage += term;
      size += Math.abs(term);
    }
    for (let e = matrix.begin[arc]; e < matrix.end[arc]; e++) {
      const term = discount * matrix.values[e] * high[later + matrix.columns[e]];
      advantage += term;
      size += Math.abs(term);
    }
    return advantage < -CLEARLY_WORSE * size;
  }

  #later(step: number): number {
    return this.#resolvent ? 0 : (step + 1) * this.#layout.states;
  }

  #discounted(weight: number, objective: number, step: number): number {
    const relative = this.#layout.relativeDiscounts[objective];
    return relative === 1 ? weight : weight * relative ** step;
  }

  #earn(
    { weights, absolute }: Reward,
    gains: readonly Float64Array[],
    index: number,
    step: number,
  ): PreciseSum {
    const sum = this.#sum.clear();
    for (let o = 0; o < weights.length; o++) {
      if (weights[o] === 0) continue;
      sum.add(this.#discounted(weights[o], o, step), absolute ? Math.abs(gains[o][index]) : gains[o][index]);
    }
    return sum;
  }

  #backUp(reward: Reward, values: PreciseVector, node: number, arc: number): PreciseSum {
    const { states, stages, discount } = this.#layout;
    const step = Math.floor(node / states);
    const { matrix, gains } = stages[step];
    return this.#earn(reward, gains, arc, step).addMean(discount, matrix, arc, values, this.#later(step));
  }
}

/** The reward of one objective alone. */
export function rewardOf({ scales }: Layout, objective: number, absolute = false): Reward {
  return { weights: scales.map((_, o) => +(o === objective)), absolute };
}
