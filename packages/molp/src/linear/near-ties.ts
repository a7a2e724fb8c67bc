import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { EXACT, ROUNDING } from "@momdp/linalg/internal";
import { dot, dotSize } from "./arithmetic.js";
import type { Gain } from "./gain.js";

/**
 * What has been staked on ties, to be judged once the objectives' scales `s` are known. A point that is optimal
 * for the weights `w` only to a share `d` can be beaten in objective `o` by about `d (w s) / w[o]`.
 */
export class NearTies {
  /** Whether some tie is looser than rounding in the data explains. Along an endless edge that adds up for ever. */
  areLoose = false;
  /** For each objective, how much of each scale is at stake in it. */
  readonly #stakes: number[][] = [];

  /** Notes that these moves were taken to gain nothing at these weights. */
  *note(gains: Iterable<Gain>, weights: readonly number[]): Work {
    let share = 0;
    for (const { rates, noise } of gains) {
      const excess = dot(rates, weights);
      share = Math.max(share, ROUNDING + excess / dotSize(rates, weights));
      this.areLoose ||= excess > noise;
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
