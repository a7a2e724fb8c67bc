import { pivotTies, sumRounding } from "@momdp/linalg/internal";
import type { Layout } from "../../layout/layout.js";

const PIVOTS_PER_REFRESH = 64;
/** Values that have shrunk by this factor are swamped by the rounding of their past, and are computed from nothing. */
const SHRINKAGE = 8;

/** Tracks the rounding that pivots leave in a tableau, and calls for a refresh before it could pass for a difference. */
export class Drift {
  /** The size up to which an advantage counts as zero, in each objective: a tie's share of the largest value. */
  readonly noise: Float64Array;
  readonly #tie: number;
  readonly #terms: number;
  readonly #largestValue: (objective: number) => number;
  /** The residual at the last refresh, and what pivots have added since. */
  #residuals: readonly number[] = [];
  readonly #drift: Float64Array;
  /** As a share of the noise. A residual moves an advantage by about itself, and a value by the horizon times that. */
  readonly #mostDrift: number;
  /** How far the values have moved since their size was measured. */
  readonly #moved: Float64Array;
  #updates = 0;
  #shrunk = false;
  #drifted = false;

  constructor({ objectives, horizon, terms }: Layout, largestValue: (objective: number) => number) {
    const ties = pivotTies(horizon);
    this.#tie = ties.action;
    this.#terms = terms;
    this.#largestValue = largestValue;
    this.#mostDrift = Math.min(1 / 8, ties.value / ties.action / horizon / 4);
    [this.noise, this.#drift, this.#moved] = [0, 1, 2].map(() => new Float64Array(objectives));
  }

  /** Whether the tableau must be refreshed, and whether from nothing. */
  get due(): "cold" | "warm" | undefined {
    if (this.#shrunk) return "cold";
    return this.#drifted || this.#updates >= PIVOTS_PER_REFRESH * this.noise.length ? "warm" : undefined;
  }

  /** How far an objective's advantages may be from the true advantages over its values as they stand. */
  residual(o: number): number {
    return this.#residuals[o] + this.#drift[o] + (sumRounding(this.#terms) * this.noise[o]) / this.#tie;
  }

  /** Hears that an objective's values have moved by `step` times a response of this size and residual. */
  update(o: number, step: number, size: number, residual: number): void {
    const { noise } = this;
    this.#updates++;
    this.#moved[o] += Math.abs(step) * size;
    if (this.#tie * this.#moved[o] > noise[o] / 4) {
      const current = this.#tie * this.#largestValue(o);
      this.#shrunk ||= current * SHRINKAGE < noise[o];
      noise[o] = Math.max(noise[o], current);
      this.#moved[o] = 0;
    }
    this.#drift[o] += Math.abs(step) * (residual + Number.EPSILON * size);
    this.#drifted ||= this.#drift[o] > this.#mostDrift * noise[o];
  }

  /** Hears of a refresh that left these residuals. */
  restart(residuals: readonly number[]): void {
    for (let o = 0; o < residuals.length; o++) this.noise[o] = this.#tie * this.#largestValue(o);
    this.#residuals = residuals;
    this.#drift.fill(0);
    this.#moved.fill(0);
    this.#updates = 0;
    this.#shrunk = this.#drifted = false;
  }
}
