import { rewardFault } from "@momdp/core/internal";
import { faultAt } from "../syntax/source.js";
import { GuardIndex, type Range } from "../terms/guards.js";
import type { Evaluator } from "../terms/operators.js";
import { evaluatorOf } from "../terms/term.js";
import type { Program, RewardItem } from "./program.js";

interface Item extends RewardItem {
  readonly structure: number;
  readonly amount: Evaluator;
}

/** A reward up to this size needs no closer look. */
const PLAINLY_FINE = 1e100;

/** The rewards of states, or of one action, in some structures. */
export class Rewards {
  readonly #index: GuardIndex<Item>;

  constructor(
    private readonly structures: Program["rewards"],
    action: string | undefined,
    ranges: readonly Range[],
  ) {
    const own = structures.flatMap(({ items }, structure) =>
      items
        .filter((item) => item.action === action)
        .map((item) => ({ ...item, structure, amount: evaluatorOf(item.value) })),
    );
    this.#index = new GuardIndex(own, ranges);
  }

  /** Adds a share of them to the sums, by structure. */
  add(values: Int32Array, share: number, sums: Float64Array): void {
    const count = this.#index.select(values);
    for (let i = 0; i < count; i++) {
      const { structure, amount, span } = this.#index.found[i];
      const reward = amount(values);
      const fault =
        !(Math.abs(reward) <= PLAINLY_FINE) && rewardFault([reward], [this.structures[structure]]);
      if (fault) throw faultAt(span, fault);
      sums[structure] += share * reward;
    }
  }
}
