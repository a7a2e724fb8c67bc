import type { Work } from "@momdp/core";
import { weightedSum } from "@momdp/molp";
import {
  type Aim,
  type Constraint,
  noiseOf,
  type PricedLottery,
  solveMaster,
  type WeightedSums,
} from "@momdp/molp/internal";
import type { Branch } from "./branch.js";
import type { Column, Table } from "./column.js";

/** No policy of a branch has a greater weighted sum. */
export interface Cut {
  readonly weights: readonly number[];
  readonly upperBound: number;
}

/** The best lottery found in a branch, and a bound on the aim of every lottery there. */
export interface Relaxed {
  readonly lottery: PricedLottery<Table>;
  readonly bound: number;
}

/** Column generation within one branch. Its bounds come from the solver's cuts alone, and hold for any prices. */
export class Relaxation {
  readonly cuts: Cut[] = [];
  #sums: WeightedSums<Table> | undefined;

  /** @param receive Hears of each new policy. */
  constructor(
    private readonly branch: Branch,
    private readonly units: readonly number[],
    private readonly receive: (column: Column) => void,
  ) {}

  /**
   * Maximizes an aim, until the lottery is best or the bound is one that `isLow` takes. The margin of an aim with a
   * cap of 0 is of interest only while it is negative.
   *
   * @param loosest Constraints that the columns can meet, where rounding keeps them from the true ones.
   */
  *maximize(
    aim: Aim,
    constraints: readonly Constraint[],
    isLow: (bound: number) => boolean,
    loosest = constraints,
  ): Work<Relaxed> {
    const { columns } = this.branch;
    const [bounds, spares] = [
      constraints.map(({ bound }) => bound),
      constraints.map(({ spare = 0 }) => spare),
    ];
    for (let bound = Infinity; ; ) {
      const lottery = yield* solveMaster({ columns, units: this.units, aim, constraints: loosest });
      const { weights, prices } = lottery;
      const unit = "cap" in aim ? weightedSum(prices, spares) : 1;
      if (unit === 0) return { lottery, bound };
      const known = columns.length;
      const upperBound = weights.some(Boolean) ? yield* this.#price(lottery) : 0;
      bound = Math.min(bound, (upperBound - weightedSum(prices, bounds)) / unit);
      if (isLow(bound) || columns.length === known) return { lottery, bound };
    }
  }

  /** Adds a column that beats all others under a lottery's weights, if there is one. Returns the solver's bound. */
  *#price(lottery: PricedLottery<Table>): Work<number> {
    const { columns } = this.branch;
    const { weights, parts } = lottery;
    const best = columns.reduce((most, { value }) => Math.max(most, weightedSum(weights, value)), -Infinity);
    const cutoff = best + noiseOf(weights, lottery);
    const near = parts.map(({ column }) => column.solution);
    this.#sums ??= yield* this.branch.open();
    const { candidate, upperBound } = yield* this.#sums.solve({
      weights,
      cutoff,
      near,
      efficient: weights.includes(0),
    });
    this.cuts.push({ weights, upperBound });
    if (candidate && weightedSum(weights, candidate.value) > cutoff) {
      columns.push(candidate);
      this.receive(candidate);
    }
    return upperBound;
  }
}
