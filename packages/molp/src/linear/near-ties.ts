import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { EXACT, ROUNDING } from "@momdp/linalg/internal";
import { dot, dotSize } from "./arithmetic.js";
import type { ReducedCosts } from "./reduced-costs.js";

/**
 * The error that taking near ties for ties may cause, to be judged once the objectives' scales `s` are known. A point that is optimal
 * for the weights `w` only to a share `d` can be beaten in objective `o` by about `d (w s) / w[o]`.
 */
export class NearTies {
  #areLoose = false;
  /** The error in objective `o` is at most about `stakes[o] · s`. */
  readonly #stakes: number[][] = [];

  /** Whether some tie is looser than rounding in the data explains. Along an unbounded edge its error has no bound. */
  get areLoose(): boolean {
    return this.#areLoose;
  }

  noteLoose(): void {
    this.#areLoose = true;
  }

  /** Notes that these moves were taken to gain nothing at these weights. */
  *note(moves: Iterable<ReducedCosts>, weights: readonly number[]): Work {
    let share = 0;
    for (const { rates, noise } of moves) {
      const excess = dot(rates, weights);
      share = Math.max(share, ROUNDING + excess / dotSize(rates, weights));
      this.#areLoose ||= excess > noise;
      if (pauseDue(4 * weights.length)) yield;
    }
    for (const [o, own] of weights.entries()) {
      this.#stakes[o] ??= weights.map(() => 0);
      const stakes = this.#stakes[o];
      for (let p = 0; p < stakes.length; p++)
        stakes[p] = Math.max(stakes[p], Math.abs((share * weights[p]) / own));
      if (pauseDue(8 * weights.length)) yield;
    }
  }

  areHarmless(scales: readonly number[]): boolean {
    return this.#stakes.every(
      (stakes, o) => scales[o] === 0 || dot(stakes, scales) <= (EXACT / 2) * scales[o],
    );
  }
}
