import type { Model } from "@momdp/core";

/** Keys this close, relative to their magnitudes, are equal up to rounding. */
export const TIE = 2 ** -40;

/** Veltkamp's splitting, which rounds to 42 bits. */
function coarsen(x: number): number {
  const spread = x * 2049;
  return spread - (spread - x);
}

/**
 * Encodes rewards as rows. A row has three parts, each with a number for each objective, and all add up linearly:
 *
 * - the key, on which every decision is made. It is maximized, relative to the objective's largest reward, and
 *   rounded a little, so that a change of units leaves the same bits and breaks ties the same way;
 * - the magnitude, which sums the sizes of the key's terms and so bounds its rounding error;
 * - the value, in the user's sign and unit.
 *
 * Rows are discounted to step 0, so a backup weighs them by probabilities alone.
 */
export class RewardEncoding {
  readonly steps: number;
  readonly objectives: number;
  /** The length of a row. */
  readonly width: number;
  /** The size of a key of 1 in each objective's unit. */
  readonly units: readonly number[];
  /** A 0 for each objective. */
  readonly zeros: readonly number[];
  #step = -1;
  #discounts: readonly number[] = [];

  /** @param largest The size of each objective's largest reward, terminal ones included. */
  constructor(
    readonly model: Model,
    largest: readonly number[],
  ) {
    this.steps = model.steps as number;
    this.objectives = model.objectives.length;
    this.width = 3 * this.objectives;
    this.zeros = largest.map(() => 0);
    this.units = largest.map((unit) => unit || 1);
  }

  /** Fills `row` with what a choice earns at a step. */
  reward(choice: number, step: number, row: Float64Array = new Float64Array(this.width)): Float64Array {
    return choice < 0 ? row.fill(0) : this.#write(this.model.rewards, choice, step, row);
  }

  /** What a state earns after the last step. */
  terminal(state: number): Float64Array {
    return this.#write(this.model.terminal, state, this.steps, new Float64Array(this.width));
  }

  #write(rewards: Float64Array, index: number, step: number, row: Float64Array): Float64Array {
    const { model, objectives } = this;
    if (step !== this.#step) this.#discounts = model.objectives.map(({ discount }) => discount ** step);
    this.#step = step;
    for (let k = 0; k < objectives; k++) {
      const reward = rewards[index * objectives + k];
      const key = coarsen(reward / this.units[k]) * this.#discounts[k];
      row[k] = model.objectives[k].sense === "min" ? -key : key;
      row[objectives + k] = Math.abs(key);
      row[2 * objectives + k] = reward * this.#discounts[k] + 0;
    }
    return row;
  }
}
