import type { Steps, Workspace } from "@momdp/linalg";
import { isClearlyAbove, ROUNDING } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import type { Tableau } from "./tableau.js";

/**
 * Lexicographic optimization by the parametric simplex method: finds a rule that is best for some weights and
 * stays best when they move a little in some direction. That settles all ties at the weights at once, so
 * policies that only tie are never visited one by one.
 */
export class Lean {
  readonly #tableau: Tableau;
  readonly #workspace: Workspace;
  /** The weights, as a box that is just wide enough for each row's own rounding. */
  readonly #box: Float64Array;

  constructor(tableau: Tableau, workspace: Workspace) {
    this.#tableau = tableau;
    this.#workspace = workspace;
    this.#box = workspace.floats(2 * tableau.noise.length);
  }

  /** Returns false if rounding kept it pivoting in circles. */
  *towards(start: readonly number[], direction: readonly number[]): Steps<boolean> {
    const weights = [...start];
    for (let left = 100 + 20 * this.#tableau.nodeOf.length; left > 0; left--) {
      const row = this.#entering(weights, direction);
      if (row < 0) return true;
      yield* this.#tableau.pivot(row);
    }
    return false;
  }

  /** The row to bring in, or -1. It may move the weights along the direction, by no more than a tie allows. */
  #entering(weights: number[], direction: readonly number[]): number {
    const { advantages, costs, noise } = this.#tableau;
    const { kernels } = this.#workspace;
    this.#box.set([...weights, ...weights.map((weight) => 4 * ROUNDING * weight)]);
    const tie = weightedSum(weights, noise);
    let [entering, nearest, steepest, highest] = [-1, Infinity, 0, 0];
    const next = (after: number): number => kernels.findReaching(costs, this.#box, -3 * tie, after + 1);
    for (let row = next(-1); row >= 0; row = next(row)) {
      let [level, slope, flat, slack] = [0, 0, 0, tie];
      for (let o = 0; o < weights.length; o++) {
        const advantage = advantages[o][row];
        level += weights[o] * advantage;
        slope += direction[o] * advantage;
        flat += Math.abs(direction[o]) * (noise[o] + ROUNDING * Math.abs(advantage));
        slack += weights[o] * ROUNDING * Math.abs(advantage);
      }
      if (level > 4 * slack) {
        if (level > highest) [entering, highest] = [row, level];
      } else if (highest === 0 && slope > flat && level >= -2 * slack) {
        const distance = Math.max(0, -level - slack) / slope;
        if (distance < nearest || (distance === nearest && isClearlyAbove(slope, steepest))) {
          [entering, nearest, steepest] = [row, distance, slope];
        }
      }
    }
    if (entering >= 0 && highest === 0)
      for (let o = 0; o < weights.length; o++) weights[o] += nearest * direction[o];
    return entering;
  }
}
