import { createRandom, type Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { largestSize } from "./arithmetic.js";
import { AT_LOWER, AT_UPPER, BASIC, type BasicSolution, type Edge } from "./basic-solution.js";
import { Breakdown } from "./doubt.js";
import { packed } from "./keys.js";
import { CLEAR_GAP, DATA_NOISE } from "./tolerances.js";

/** The change of basis along an edge: one column enters, and one leaves for a bound. They may be the same. */
export interface Exchange {
  readonly entering: number;
  readonly leaving: number;
  readonly bound: number;
}

/**
 * The feasible bases of a program whose right-hand side is perturbed by an infinitely small, generic amount.
 * Each edge then has exactly one far end, and a degenerate vertex has few bases instead of every subset. Each
 * vertex and unbounded edge of the true program still has a basis for any weights that it is optimal for.
 */
export class BasisGraph {
  readonly #perturbation: Float64Array;
  readonly #width: number;
  #drift: Float64Array | undefined;
  #rowSizes: Float64Array | undefined;

  constructor(readonly solution: BasicSolution) {
    this.#width = solution.form.variables + solution.form.rows;
    this.#perturbation = new Float64Array(solution.form.rows);
  }

  /** Chooses the perturbation, so that it moves the present basic variables off their bounds. */
  *perturb(): Work {
    const { solution } = this;
    const { rows, start, row, entry } = solution.form;
    const random = createRandom();
    for (const j of solution.basis.columns) {
      if (solution.isFixed(j)) continue;
      const push = (solution.room(j, 1) < solution.room(j, -1) ? -1 : 1) * (1 + random.uniform());
      for (let e = start[j]; e < start[j + 1]; e++) this.#perturbation[row[e]] += push * entry[e];
      if (pauseDue(rows)) yield;
    }
  }

  /** Where each column stands in the present basis. Packed, it is the basis's key. */
  standing(): Uint8Array {
    return this.solution.standing.slice(0, this.#width);
  }

  /** Makes the basis with this key the present one. */
  *load(key: string): Work {
    yield* this.solution.load(key);
    this.#drift = this.#rowSizes = undefined;
    if (!(yield* this.solution.refresh())) throw new Breakdown("a pivot led to a singular basis");
  }

  /**
   * The present vertex. Its key tells which columns are at a bound, whatever the basis. A ratio test that took a
   * near tie for a tie shows here, as a column past its bound.
   */
  *vertex(): Work<{ key: string; x: Float64Array }> {
    const { solution } = this;
    const { lower, upper } = solution.form;
    const x = solution.clamped();
    const standing = this.standing();
    const clear = CLEAR_GAP * largestSize(x);
    for (let position = 0; position < solution.form.rows; position++) {
      const j = solution.basis.columns[position];
      const isHigh = solution.room(j, 1) < solution.room(j, -1);
      const gap = Math.min(upper[j] - solution.x[j], solution.x[j] - lower[j]);
      // Rounding must not lend a scale to an objective that is 0.
      const isSmall = gap > clear && x[j] !== 0 && Math.abs(x[j]) <= clear;
      if (isSmall && (yield* this.#isNoise(x[j], position))) x[j] = 0;
      if (gap > clear) continue;
      if (gap !== 0 && !(yield* this.#isNoise(gap, position))) {
        if (gap > 0) continue;
        solution.doubt?.raise("a basis is not feasible");
      }
      if (solution.isFixed(j)) continue;
      standing[j] = isHigh ? AT_UPPER : AT_LOWER;
      x[j] = isHigh ? upper[j] : lower[j];
    }
    return { key: packed(standing), x };
  }

  /** The ratio test, or undefined when the edge has no end. The perturbation decides among columns that tie. */
  *farEnd(edge: Edge): Work<Exchange | undefined> {
    const { solution } = this;
    const { column, rates } = edge;
    const distance = (j: number): number => solution.distance(edge, j);
    if (solution.basis.columns.some((j) => solution.isFixed(j) && rates[j] !== 0)) {
      solution.doubt?.raise("a row that seemed redundant is not");
    }
    const open = [column, ...solution.basis.columns].filter(
      (j) => !solution.isFixed(j) && distance(j) < Infinity,
    );
    if (open.length === 0) return undefined;
    const first = open.reduce((a, b) => (distance(b) < distance(a) ? b : a));
    const clear = CLEAR_GAP * largestSize(solution.x);
    const tied: number[] = [];
    for (const j of open) {
      const lag = distance(j) * (1 - DATA_NOISE) - distance(first);
      const [own, other] = [Math.abs(rates[j]), Math.abs(rates[first])];
      if (lag > clear / own + clear / other) continue;
      if (lag <= 0 || lag <= (yield* this.#noise(j)) / own + (yield* this.#noise(first)) / other)
        tied.push(j);
    }
    if (tied.length > 1 && this.#drift === undefined) {
      this.#drift = new Float64Array(solution.form.columns);
      yield* solution.basis.complete(this.#drift, this.#perturbation);
    }
    const delay = (j: number): number => -(this.#drift as Float64Array)[j] / rates[j];
    const leaving = tied.reduce((a, b) => (delay(b) < delay(a) ? b : a));
    return { entering: column, leaving, bound: rates[leaving] > 0 ? AT_UPPER : AT_LOWER };
  }

  *#isNoise(amount: number, position: number): Work<boolean> {
    const verdict = yield* this.solution.weigh(Math.abs(amount), position, yield* this.#sizes());
    if (verdict === "unsure") this.solution.doubt?.raise("a variable is too near a bound to tell");
    return verdict !== "real";
  }

  *#sizes(): Work<Float64Array> {
    this.#rowSizes ??= yield* this.solution.basis.rowSizes(this.solution.x);
    return this.#rowSizes;
  }

  /** How far rounding in the data can have moved a column. */
  *#noise(column: number): Work<number> {
    const { basis, x } = this.solution;
    const position = basis.columns.indexOf(column);
    return (
      DATA_NOISE *
      (position < 0 ? Math.abs(x[column]) : yield* basis.sensitivity(position, yield* this.#sizes()))
    );
  }
}

/** The key of the basis that an exchange leads to. */
export function keyAfter(standing: Uint8Array, { entering, leaving, bound }: Exchange): string {
  const next = standing.slice();
  next[entering] = BASIC;
  next[leaving] = bound;
  return packed(next);
}
