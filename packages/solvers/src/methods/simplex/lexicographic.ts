import type { Kernels, Steps, Workspace } from "@momdp/linalg";
import { isClearlyAbove, ROUNDING } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import { unproven } from "@momdp/molp/internal";
import type { Tableau } from "./tableau.js";

/** A row's weighted advantage along the line `weights + t * direction`, which is `level + t * slope`. */
interface Line {
  readonly level: number;
  readonly slope: number;
  /** Up to these sizes, each of the two counts as zero. */
  readonly levelNoise: number;
  readonly slopeNoise: number;
}

/**
 * Lexicographic pivoting: finds a rule that is best for some weights, and among those best for a direction. It thus
 * stays best when the weights move a little that way. That settles all ties at the weights at once, so policies that
 * only tie are never visited one by one. It is the parametric rule of Gass and Saaty (1955) over a very short line.
 */
export class LexicographicPivoting {
  readonly #tableau: Tableau;
  readonly #kernels: Kernels;
  /** The weights, as a box that is just wide enough for each row's own rounding. */
  readonly #box: Float64Array;

  constructor(tableau: Tableau, workspace: Workspace) {
    this.#tableau = tableau;
    this.#kernels = workspace.kernels;
    this.#box = workspace.floats(2 * tableau.values.length);
  }

  /** Halts if rounding keeps it pivoting in circles. */
  *optimize(start: readonly number[], direction: readonly number[]): Steps {
    const weights = [...start];
    for (let left = 100 + 20 * this.#tableau.rows.count; left > 0; left--) {
      const { row, distance } = this.#entering(weights, direction);
      if (row < 0) return;
      for (let o = 0; o < weights.length; o++) weights[o] += distance * direction[o];
      yield* this.#tableau.pivot(row);
    }
    throw unproven();
  }

  /** The row that gains most at the weights; or else the tied row that gains first along the direction; or -1. */
  #entering(weights: readonly number[], direction: readonly number[]): { row: number; distance: number } {
    const { costs, drift } = this.#tableau;
    this.#box.set([...weights, ...weights.map((weight) => 4 * ROUNDING * weight)]);
    const tie = weightedSum(weights, drift.noise);
    const nextNearZero = (after: number): number =>
      this.#kernels.findReaching(costs, this.#box, -3 * tie, after + 1);
    let [entering, highest, nearest, steepest] = [-1, 0, Infinity, 0];
    for (let row = nextNearZero(-1); row >= 0; row = nextNearZero(row)) {
      const { level, slope, levelNoise, slopeNoise } = this.#lineOf(row, weights, direction, tie);
      if (level > 4 * levelNoise) {
        if (level > highest) [entering, highest] = [row, level];
      } else if (highest === 0 && slope > slopeNoise && level >= -2 * levelNoise) {
        const distance = Math.max(0, -level - levelNoise) / slope;
        const sooner = distance < nearest || (distance === nearest && isClearlyAbove(slope, steepest));
        if (sooner) [entering, nearest, steepest] = [row, distance, slope];
      }
    }
    return { row: entering, distance: highest > 0 ? 0 : nearest };
  }

  #lineOf(row: number, weights: readonly number[], direction: readonly number[], tie: number): Line {
    const { advantages, drift } = this.#tableau;
    const line = { level: 0, slope: 0, levelNoise: tie, slopeNoise: 0 };
    for (let o = 0; o < weights.length; o++) {
      const advantage = advantages[o][row];
      line.level += weights[o] * advantage;
      line.slope += direction[o] * advantage;
      line.levelNoise += weights[o] * ROUNDING * Math.abs(advantage);
      line.slopeNoise += Math.abs(direction[o]) * (drift.noise[o] + ROUNDING * Math.abs(advantage));
    }
    return line;
  }
}
