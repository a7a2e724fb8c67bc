import type { Model, Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { SparseMatrix } from "@momdp/linalg";
import { PreciseSum, type PreciseVector, preciseVector, ROUNDING, sumRounding } from "@momdp/linalg/internal";
import {
  type Backups,
  type Bounds,
  expected,
  fromStart,
  only,
  rowsOf,
  termsOf,
  weighted,
  weightedPrecisely,
} from "./backups.js";

/** Calls `offer` with each choice that a backup may take. */
type Choices = (state: number, step: number, offer: (choice: number) => void) => void;

/**
 * Backward induction, which needs one pass. Rewards are discounted to step 0, each by its own rate. A step rounds
 * by a share of the absolute rewards still to come, so all steps together by that share of the scale for each.
 */
export class FiniteBackups implements Backups {
  readonly #rows: SparseMatrix;
  readonly #terms: number;
  readonly #sum = new PreciseSum();

  /** @param precise Whether to work in double-double arithmetic. */
  constructor(
    private readonly model: Model,
    private readonly states: Int32Array,
    private readonly precise: boolean,
  ) {
    this.#rows = rowsOf(model);
    this.#terms = termsOf(model);
  }

  earned(choices: Int32Array, objective: number): Work<Bounds> {
    const count = this.model.states.length;
    return this.#induce(only(this.model, objective), (state, step, offer) =>
      offer(choices[step * count + state]),
    );
  }

  best(weights: readonly number[]): Work<Bounds> {
    const { choiceStart, choiceStep } = this.model;
    // A state's choices for single steps come last and ascend, so each step takes its own off the end.
    const ends = choiceStart.slice(1);
    return this.#induce(weights, (state, step, offer) => {
      const [first, end] = [choiceStart[state], ends[state]];
      let common = first;
      while (common < end && choiceStep[common] < 0) offer(common++);
      while (ends[state] > first && choiceStep[ends[state] - 1] === step) offer(--ends[state]);
      if (common === first && ends[state] === end) offer(-1);
    });
  }

  *#induce(weights: readonly number[], choices: Choices): Work<Bounds> {
    const { model, states, precise } = this;
    const { steps = 0, objectives, rewards, terminal } = model;
    const sum = this.#sum;
    const factorsAt = (step: number): number[] =>
      objectives.map(({ discount }, o) => weights[o] * discount ** step);
    let [later, values]: PreciseVector[] = [0, 1].map(() => preciseVector(model.states.length));
    let [factors, state, offers] = [factorsAt(steps), 0, 0];
    const offer = (choice: number): void => {
      const first = offers++ === 0;
      if (!precise) {
        const value = weighted(rewards, choice, factors) + expected(model, state, choice, later.high);
        if (first || value > values.high[state]) values.high[state] = value;
        return;
      }
      weightedPrecisely(sum, rewards, choice, factors);
      if (choice < 0) sum.addEntry(1, later, state);
      else sum.addMean(1, this.#rows, choice, later);
      if (first || sum.high - values.high[state] + (sum.low - values.low[state]) > 0)
        sum.store(values, state);
    };
    for (state of states) weightedPrecisely(sum, terminal, state, factors).store(later, state);
    for (let step = steps - 1; step >= 0; step--) {
      factors = factorsAt(step);
      for (state of states) {
        offers = 0;
        choices(state, step, offer);
        if (pauseDue(4 * offers * this.#terms)) yield;
      }
      [later, values] = [values, later];
    }
    const value = fromStart(model, later.high);
    return {
      low: value,
      high: value,
      share: ROUNDING + steps * sumRounding(this.#terms) ** (precise ? 2 : 1),
    };
  }
}
