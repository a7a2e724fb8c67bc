import { ROUNDING, sumRounding } from "@momdp/linalg/internal";
import type { Layout } from "../../layout/layout.js";
import { IMPROVEMENT } from "../bellman.js";

/** What one Bellman backup `T v` of the values `v` showed. */
export interface BackupSummary {
  /** How many states changed their choice. */
  readonly changes: number;
  /** The least and the greatest entry of `T v - v`. */
  readonly low: number;
  readonly high: number;
  /** The largest entry of `T v` in size, and its mean over the initial distribution. */
  readonly size: number;
  readonly mean: number;
}

/** A rule that will change again is evaluated only to this share of the spread of `T v - v`. */
const ROUGH = 0.1;
/** Each evaluation is tighter than the last by at least this factor. */
const TIGHTENING = 0.8;
/** After so many rounds whose improvements rounding could explain, more would only go round in circles. */
const MOST_DOUBTFUL_ROUNDS = 8;

/**
 * Says how closely policy iteration evaluates each rule, and when it ends. By MacQueen's (1966) bounds, the best
 * value exceeds `T v` by `γ / (1 - γ)` times an amount between the least and the greatest entry of `T v - v`.
 */
export class StoppingRule {
  readonly #layout: Layout;
  readonly #slack: number;
  readonly #cutoff: number;
  /** The residual at which an evaluation counts as exact, and that of the last one. */
  readonly #finest: number;
  #tolerance = Infinity;
  #doubtfulRounds = 0;

  /** @param slack How far from the best the rule may be. */
  constructor(layout: Layout, slack: number, cutoff: number) {
    this.#layout = layout;
    this.#slack = slack;
    this.#cutoff = cutoff;
    this.#finest = slack / layout.horizon / 4;
  }

  upperBound({ low, high, size, mean }: BackupSummary): number {
    const { discount, horizon, terms } = this.#layout;
    return mean + discount * horizon * high + horizon * sumRounding(terms) * (size + Math.max(high, -low));
  }

  /** Whether the rule is the best, or within the slack of it, or cannot reach the cutoff. */
  isMet(backup: BackupSummary): boolean {
    const { changes, low, high, size } = backup;
    const { discount, horizon } = this.#layout;
    if (this.#tolerance <= this.#finest) {
      if (high <= horizon * ROUNDING * size) this.#doubtfulRounds++;
      if (changes === 0 || this.#doubtfulRounds > MOST_DOUBTFUL_ROUNDS) return true;
    }
    return (
      this.#slack > 0 &&
      (this.upperBound(backup) <= this.#cutoff || discount * horizon * (high - low) <= this.#slack)
    );
  }

  /** The residual that the next evaluation may leave. */
  nextTolerance({ changes, low, high, size }: BackupSummary): number {
    this.#tolerance = changes === 0 ? 0 : Math.min(TIGHTENING * this.#tolerance, ROUGH * (high - low));
    this.noteResidual(this.#tolerance, size);
    return this.#tolerance;
  }

  /** A residual that is as small as rounding allows makes an evaluation exact, whatever was asked for. */
  noteResidual(residual: number, size: number): void {
    if (residual <= Math.max(this.#finest, IMPROVEMENT * size)) this.#tolerance = this.#finest;
  }
}
