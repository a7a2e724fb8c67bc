import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { ROUNDING } from "@momdp/linalg/internal";
import { largestSize, PreciseSums } from "./arithmetic.js";
import type { Doubt } from "./doubt.js";
import { Factors } from "./factors.js";
import type { ScaledForm } from "./scaled-form.js";
import { CONVERGED, DUST, HARMLESS } from "./tolerances.js";

const MOST_PASSES = 8;
/** Each repair reaches 13 digits further down, and these span the range of doubles. */
const MOST_REPAIRS = 24;
const MOST_KEPT_ENTRIES = 1e7;
const DONE = -1;

/** Sums what a solution misses of its equations. Returns where to go on after a pause, or `DONE`. */
type Residual = (solution: Float64Array, from: number) => number;

/**
 * The basic columns of a program. Each basis is factored afresh and each solve is refined against a residual
 * of twice the precision. Answers are then right to the last digits even where columns are nearly parallel,
 * so the simplex method needs tolerances only for the rounding in the data, and none for its own.
 */
export class Basis {
  /** The column at each position. */
  readonly columns: Int32Array;
  /** What the latest solution lost by being rounded to doubles. With it, that has twice the precision. */
  readonly low: Float64Array;
  readonly #factors: Factors;
  readonly #sums: PreciseSums;
  readonly #correction: Float64Array;
  readonly #solution: Float64Array;
  #inverseRows: Float64Array[] = [];

  /** @param doubt With it, each solution must meet every equation to the rounding of that equation's own terms. */
  constructor(
    private readonly form: ScaledForm,
    private readonly doubt?: Doubt,
  ) {
    this.low = new Float64Array(form.rows);
    this.columns = new Int32Array(form.rows);
    this.#factors = new Factors(form.rows);
    this.#sums = new PreciseSums(form.rows);
    this.#correction = new Float64Array(form.rows);
    this.#solution = new Float64Array(form.rows);
  }

  /** Puts a column at a position. Call {@link Basis.factor} before the next solve. */
  set(position: number, column: number): void {
    this.columns[position] = column;
  }

  /** False when the columns are linearly dependent. */
  *factor(): Work<boolean> {
    const { rows, start, row, entry } = this.form;
    const { matrix } = this.#factors;
    for (let position = 0; position < rows; position++) {
      const j = this.columns[position];
      matrix.fill(0, position * rows, (position + 1) * rows);
      for (let e = start[j]; e < start[j + 1]; e++) matrix[position * rows + row[e]] = entry[e];
      if (pauseDue(rows)) yield;
    }
    this.#inverseRows = [];
    return yield* this.#factors.factor();
  }

  /** Sets the basic entries of `x` so that the rows sum to `b`, or to 0 without it. */
  *complete(x: Float64Array, b?: Float64Array): Work {
    const basic = yield* this.#refine(this.#solution.fill(0), false, (v, from) =>
      this.#missedRows(v, from, x, b),
    );
    for (let position = 0; position < basic.length; position++) x[this.columns[position]] = basic[position];
  }

  /** The dual solution `y` with `y B = c_B`: the prices at which every basic column has a reduced cost of 0. */
  prices(reward: (column: number) => number): Work<Float64Array> {
    return this.#refine(new Float64Array(this.form.rows), true, (y, from) =>
      this.#missedColumns(y, from, reward),
    );
  }

  /** A row of `B⁻¹`: the derivative of the basic variable at a position by each right-hand side. */
  *inverseRow(position: number): Work<Float64Array> {
    const found =
      this.#inverseRows[position] ?? (yield* this.prices((j) => (j === this.columns[position] ? 1 : 0)));
    if (position * found.length < MOST_KEPT_ENTRIES) this.#inverseRows[position] = found;
    return found;
  }

  /** The sum of the sizes of each row's terms at `x`: what rounding in that row is relative to. */
  *rowSizes(x: Float64Array): Work<Float64Array> {
    const { rows, start, row, entry } = this.form;
    const sizes = new Float64Array(rows);
    for (let j = 0; j < x.length; j++) {
      if (x[j] === 0) continue;
      for (let e = start[j]; e < start[j + 1]; e++) sizes[row[e]] += Math.abs(x[j] * entry[e]);
      if (pauseDue(rows)) yield;
    }
    return sizes;
  }

  /** How far the basic variable at a position can move when each row moves by its size, amplified up to `cap` times. */
  *sensitivity(position: number, rowSizes: Float64Array, cap = Infinity): Work<number> {
    const response = yield* this.inverseRow(position);
    if (pauseDue(response.length)) yield;
    return response.reduce((sum, z, i) => sum + Math.min(Math.abs(z), cap) * rowSizes[i], 0);
  }

  /** Sums what each row misses of `b`, from a column on. */
  #missedRows(basic: Float64Array, from: number, x: Float64Array, b?: Float64Array): number {
    const { rows, start, row, entry } = this.form;
    const sums = this.#sums;
    for (let i = 0; from === 0 && i < rows; i++) {
      x[this.columns[i]] = basic[i];
      sums.reset(i, b ? b[i] : 0);
    }
    for (let j = from; j < x.length; j++) {
      if (x[j] === 0) continue;
      for (let e = start[j]; e < start[j + 1]; e++) sums.add(row[e], -x[j], entry[e]);
      if (pauseDue(4 * rows)) return j + 1;
    }
    return pauseDue(x.length - from) ? x.length : DONE;
  }

  /** Sums the reduced cost of each basic column at the prices `y`, from a position on. */
  #missedColumns(y: Float64Array, from: number, reward: (column: number) => number): number {
    const { rows, start, row, entry } = this.form;
    const sums = this.#sums;
    for (let position = from; position < rows; position++) {
      const j = this.columns[position];
      sums.reset(position, reward(j));
      for (let e = start[j]; e < start[j + 1]; e++) {
        if (y[row[e]] !== 0) sums.add(position, -y[row[e]], entry[e]);
      }
      if (pauseDue(4 * rows)) return position + 1;
    }
    return DONE;
  }

  *#refine(v: Float64Array, transposed: boolean, residual: Residual): Work<Float64Array> {
    const { low, doubt } = this;
    const correction = this.#correction;
    let change = Infinity;
    let converged = false;
    for (let pass = 0; pass < MOST_PASSES && !converged; pass++) {
      for (let at = residual(v, 0); at !== DONE; at = residual(v, at)) yield;
      for (let i = 0; i < v.length; i++) correction[i] = this.#sums.total(i);
      yield* transposed ? this.#factors.solveTransposed(correction) : this.#factors.solve(correction);
      for (let i = 0; i < v.length; i++) {
        const before = v[i];
        v[i] += correction[i];
        low[i] = correction[i] - (v[i] - before);
      }
      change = largestSize(correction);
      converged = change === 0 || (pass >= 2 && change <= CONVERGED * largestSize(v));
    }
    // Entries below the last correction's own rounding become 0. `correction` is reused to keep the original.
    let swept = false;
    for (let i = 0; i < v.length; i++) {
      correction[i] = v[i];
      if (Math.abs(v[i]) > DUST * change) continue;
      swept ||= v[i] !== 0;
      v[i] = low[i] = 0;
    }
    if (doubt === undefined) return v;
    if (!converged) doubt.raise("a basis is nearly singular");
    if (!swept && this.#areMet()) return v;
    for (let at = residual(v, 0); at !== DONE; at = residual(v, at)) yield;
    if (this.#areMet()) return v;
    // Some of the entries set to 0 were real, such as the chance of a long run of rare events.
    v.set(correction);
    for (let at = residual(v, 0); at !== DONE; at = residual(v, at)) yield;
    if (!(yield* this.#repair(v, transposed, residual)))
      doubt.raise("small entries of a solution are lost beside large ones");
    return v;
  }

  /** Corrects for only those equations that are not met, so that the rounding of large ones cannot drown small ones. */
  *#repair(v: Float64Array, transposed: boolean, residual: Residual): Work<boolean> {
    const correction = this.#correction;
    for (let pass = 0; !this.#areMet(); pass++) {
      for (let i = 0; i < v.length; i++) correction[i] = this.#isMet(i) ? 0 : this.#sums.total(i);
      const missed = largestSize(correction);
      yield* transposed ? this.#factors.solveTransposed(correction) : this.#factors.solve(correction);
      const change = largestSize(correction);
      // A correction is not refined, so a basis that amplifies it spoils its digits.
      if (pass === MOST_REPAIRS || !(change * Number.EPSILON <= missed * HARMLESS)) return false;
      for (let i = 0; i < v.length; i++) {
        const before = v[i];
        v[i] += correction[i];
        this.low[i] += correction[i] - (v[i] - before);
        if (Math.abs(v[i]) <= DUST * change) v[i] = this.low[i] = 0;
      }
      for (let at = residual(v, 0); at !== DONE; at = residual(v, at)) yield;
    }
    return true;
  }

  /** Oettli and Prager's (1964) test of the latest residual: rounding the data could make the solution exact. */
  #isMet(equation: number): boolean {
    return Math.abs(this.#sums.total(equation)) <= ROUNDING * this.#sums.size(equation);
  }

  #areMet(): boolean {
    for (let i = 0; i < this.form.rows; i++) if (!this.#isMet(i)) return false;
    return true;
  }
}
