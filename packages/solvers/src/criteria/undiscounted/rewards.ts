import { PRECISE_ROUNDING, PreciseSum, preciseVector } from "@momdp/linalg/internal";
import type { Rewards } from "./estimate.js";
import type { Dynamics, Process } from "./process.js";

/** What is earned: the sum of the objectives' rewards, or of their sizes, each times its factor. */
export interface Blend {
  readonly factors: readonly number[];
  readonly absolute?: boolean;
}

/** The blend of one objective alone. */
export function only({ objectives }: Pick<Dynamics, "objectives">, objective: number, factor = 1): Blend {
  return { factors: objectives.map((_, o) => (o === objective ? factor : 0)) };
}

/** Adds the blend of a row of a table of rewards. */
export function addBlend(
  sum: PreciseSum,
  { factors, absolute }: Blend,
  table: Float64Array,
  row: number,
): PreciseSum {
  for (let o = 0; o < factors.length; o++) {
    const reward = table[row * factors.length + o];
    if (factors[o] !== 0 && reward !== 0) sum.add(factors[o], absolute ? Math.abs(reward) : reward);
  }
  return sum;
}

/** How far rounding can move a blend, as a share of its terms. One product is exact, and only so can a best value of 0 be proven where rewards cancel. */
export function roundingOf({ factors }: Blend): number {
  return factors.filter(Boolean).length > 1 ? 4 * PRECISE_ROUNDING : 0;
}

/** Writes a choice's reward for each objective to `table`, from `at` on. */
export type RowWriter = (origin: number, table: Float64Array, at: number) => void;

/** Takes the model's rewards of the marked objectives. */
export function modelRows({ rewards }: Dynamics, counted: readonly boolean[]): RowWriter {
  const k = counted.length;
  return (origin, table, at) => {
    for (let o = 0; o < k; o++) table[at + o] = counted[o] ? rewards[origin * k + o] : 0;
  };
}

/** The rewards of a process's choices that earn any, in its own order. On real models those are few. */
export class RewardTable {
  readonly #choices: Int32Array;
  readonly #table: Float64Array;
  readonly #rewards: Rewards;

  constructor({ origin }: Process, objectives: number, write: RowWriter) {
    const [choices, table] = [new Int32Array(origin.length), new Float64Array(origin.length * objectives)];
    let count = 0;
    for (let choice = 0; choice < origin.length; choice++) {
      write(origin[choice], table, count * objectives);
      let o = 0;
      while (o < objectives && table[count * objectives + o] === 0) o++;
      if (o < objectives) choices[count++] = choice;
    }
    [this.#choices, this.#table] = [choices.subarray(0, count), table];
    this.#rewards = { ...preciseVector(origin.length), doubt: new Float64Array(origin.length) };
  }

  /** The blend for each choice. The arrays hold until the next call. */
  of(blend: Blend): Rewards {
    const [choices, rewards, sum, rounding] = [
      this.#choices,
      this.#rewards,
      new PreciseSum(),
      roundingOf(blend),
    ];
    for (let row = 0; row < choices.length; row++) {
      addBlend(sum.clear(), blend, this.#table, row).store(rewards, choices[row]);
      rewards.doubt[choices[row]] = rounding * sum.size;
    }
    return rewards;
  }
}
