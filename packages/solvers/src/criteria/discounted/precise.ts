import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { type PreciseResolvent, type PreciseVector, preciseVector } from "@momdp/linalg/internal";
import type { Layout } from "../../layout/layout.js";
import type { Rule } from "../../layout/rule-record.js";
import { PreciseEquations, type Reward } from "../precise-equations.js";

/** A rule's values solve a linear system. */
export class DiscountedEquations extends PreciseEquations {
  readonly #resolvent: PreciseResolvent;
  #rule: Rule = new Int32Array(0);
  #earned: PreciseVector | undefined;

  constructor(layout: Layout, resolvent: PreciseResolvent) {
    super(layout);
    this.#resolvent = resolvent;
  }

  values(): PreciseVector {
    return preciseVector(this.layout.states);
  }

  reset(): void {
    this.#resolvent.reset();
  }

  follow(rule: Rule): Steps {
    this.#rule = rule;
    return this.#resolvent.load(this.layout.stages[0].matrix, rule, this.layout.discount);
  }

  *evaluate(reward: Reward, values: PreciseVector, goal: number): Steps<number> {
    const { states, stages, objectives } = this.layout;
    this.#earned ??= this.values();
    for (let s = 0; s < states; s++) {
      this.earn(reward, stages[0].rewards, this.#rule[s], 0).store(this.#earned, s);
      if (pauseDue(8 * objectives)) yield;
    }
    return yield* this.#resolvent.solve(this.#earned, values, goal);
  }

  prepareSweep(): boolean {
    return false;
  }
}
