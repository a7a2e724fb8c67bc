import { EXACT, pivotTies } from "@momdp/linalg/internal";
import type { Layout } from "../../layout/layout.js";
import type { Drift } from "./drift.js";

/** Rounding stays far below its bound, but near ties that were taken for ties can lose all of theirs. */
const BLUR_CAUTION = 16;

/**
 * Bounds what rounding has cost the parametric simplex. An advantage that is off by `a` in every state loses at most
 * the horizon times `a`. In doubles that is a share of the largest value of any state, which may dwarf the scales.
 */
export class ErrorBound {
  /** In each objective, the most that rounding and ties can have cost any region so far. */
  readonly loss: Float64Array;
  /** The largest value from the start so far, which each scale is at least. */
  sizes: readonly number[];
  /** Values within this of the present one count as the same. Many points in a row share the list. */
  noise: readonly number[];
  /** How much more rounding a value may carry than an advantage. */
  readonly amplification: number;
  readonly #horizon: number;
  /** The scales by which weight space is measured, and 0 for an objective without rewards. */
  readonly #units: readonly number[];
  readonly #error: Float64Array;
  /** The most that was taken for a tie, as a share of the units. A region that thin can hide a vertex in any objective. */
  #blurShare = 0;

  constructor({ objectives, horizon, scales, extents }: Layout) {
    const ties = pivotTies(horizon);
    this.amplification = ties.value / ties.action;
    this.#horizon = horizon;
    this.#units = scales.map((scale, o) => (extents[o] === 0 ? 0 : scale));
    this.loss = new Float64Array(objectives);
    this.#error = new Float64Array(objectives);
    this.sizes = this.noise = Array.from(this.loss);
  }

  /** Whether doubles can be accurate enough at all. */
  get hopeless(): boolean {
    return pivotTies(this.#horizon).value > EXACT / 2;
  }

  /** Takes in one objective of a rule: the size of its value, and the blur of its region. */
  add(o: number, size: number, blur: number, drift: Drift): void {
    const noise = this.amplification * drift.noise[o];
    const blurred = this.#horizon * blur * drift.noise[o];
    const loss = blurred + this.#horizon * drift.residual(o);
    if (noise !== this.noise[o]) this.noise = this.noise.with(o, noise);
    if (size > this.sizes[o]) this.sizes = this.sizes.with(o, size);
    this.loss[o] = Math.max(this.loss[o], loss);
    this.#error[o] = Math.max(this.#error[o], loss + noise, BLUR_CAUTION * blurred);
    if (blur > 0 && this.#units[o] > 0)
      this.#blurShare = Math.max(this.#blurShare, (blur * drift.noise[o]) / this.#units[o]);
  }

  /** Whether all that was found so far is exact, if the scales are at least these. */
  holdsFor(sizes: readonly number[]): boolean {
    return this.#error.every(
      (error, o) => Math.max(error, this.#blurShare * this.#units[o]) <= 0.75 * EXACT * sizes[o],
    );
  }
}
