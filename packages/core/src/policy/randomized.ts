import { claimHeap } from "../memory.js";
import { actionName, stateIndex } from "../model/lookup.js";
import type { Model } from "../model/model.js";
import type { Random } from "../random.js";
import { DECISIONS, draw, markovRun, type PolicyRun, slotOf, tabulate } from "./run.js";
import type { DecisionSpec } from "./spec.js";

/** The lotteries of a randomized policy. Slot `step * states + state` owns entries `start[slot]` up to `start[slot + 1]`. */
export interface Lotteries {
  /** The first entry of each slot, and then the number of entries. An end state has none. */
  readonly start: Int32Array;
  /** Each entry's choice. */
  readonly choices: Int32Array;
  /** Each entry's probability, which is positive. */
  readonly probabilities: Float64Array;
}

/** A Markov policy that draws its action anew at every visit to a state. */
export class RandomizedPolicy {
  /** Tells the kinds of policy apart. */
  readonly kind = "randomized";
  readonly #model: Model;
  #source: Lotteries | (() => Lotteries);

  /**
   * For solvers; it checks nothing. {@link definePolicy} builds a policy from names.
   *
   * @param lotteries The lotteries, or a function that builds them when they are first needed.
   */
  constructor(model: Model, lotteries: Lotteries | (() => Lotteries)) {
    this.#model = model;
    this.#source = lotteries;
  }

  /** The model the policy acts in. */
  get model(): Model {
    return this.#model;
  }

  /** The policy as flat arrays. Treat them as read-only. */
  lotteries(): Lotteries {
    if (typeof this.#source === "function") this.#source = this.#source();
    return this.#source;
  }

  /** The probability of each action that a state may take. A finite horizon needs the `step`, from 0. */
  probabilities(state: unknown, step?: number): Record<string, number> {
    return this.#lottery(slotOf(this.#model, stateIndex(this.#model, state), step));
  }

  /** Begins to carry the policy out. Pass `random` to make the draws repeatable. */
  start(state: unknown, random?: Random): PolicyRun {
    const { start, choices, probabilities } = this.lotteries();
    return markovRun(this.#model, stateIndex(this.#model, state), 0, (slot) =>
      start[slot] === start[slot + 1]
        ? -1
        : choices[draw(probabilities, start[slot], start[slot + 1], random)],
    );
  }

  /** Laid out as a deterministic policy is, with an object of probabilities wherever there is a draw. */
  toJSON(): DecisionSpec[] | DecisionSpec[][] {
    const { start, choices } = this.lotteries();
    return tabulate<DecisionSpec>(this.#model, (slot) => {
      const count = start[slot + 1] - start[slot];
      claimHeap(64 * count, DECISIONS);
      return count > 1 ? this.#lottery(slot) : actionName(this.#model, count ? choices[start[slot]] : -1);
    });
  }

  #lottery(slot: number): Record<string, number> {
    const { start, choices, probabilities } = this.lotteries();
    return Object.fromEntries(
      Array.from(choices.subarray(start[slot], start[slot + 1]), (choice, i) => [
        actionName(this.#model, choice),
        probabilities[start[slot] + i],
      ]),
    );
  }
}
