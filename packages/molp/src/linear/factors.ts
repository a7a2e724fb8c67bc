import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";

/** LU factors with partial pivoting, stored by columns. Bases are mostly slacks, so the loops skip zeros. */
export class Factors {
  /** Fill it with the matrix, at `column * size + row`, and call {@link Factors.factor}. */
  readonly matrix: Float64Array;
  readonly #swaps: Int32Array;
  /** Each column of the factors is 0 outside the rows from its first up to its end. */
  readonly #first: number[] = [];
  readonly #end: number[] = [];

  constructor(private readonly size: number) {
    this.matrix = new Float64Array(size * size);
    this.#swaps = new Int32Array(size);
  }

  /** Factors the matrix in place. False when it is singular. */
  *factor(): Work<boolean> {
    const { matrix: a, size: n } = this;
    for (let k = 0; k < n; k++) {
      const own = k * n;
      let best = k;
      let end = k + 1;
      for (let i = k + 1; i < n; i++) {
        if (a[own + i] === 0) continue;
        end = i + 1;
        if (Math.abs(a[own + i]) > Math.abs(a[own + best])) best = i;
      }
      if (a[own + best] === 0) return false;
      this.#swaps[k] = best;
      if (best !== k) for (let column = 0; column < n * n; column += n) swap(a, column + k, column + best);
      for (let i = k + 1; i < end; i++) a[own + i] /= a[own + k];
      for (let column = own + n; end > k + 1 && column < n * n; column += n) {
        const factor = a[column + k];
        if (factor === 0) continue;
        subtract(a, column, factor, a, own, k + 1, end);
        if (pauseDue(end - k)) yield;
      }
      if (pauseDue(4 * n)) yield;
    }
    for (let k = 0; k < n; k++) {
      let [first, end] = [0, n];
      while (a[k * n + first] === 0) first++;
      while (a[k * n + end - 1] === 0) end--;
      this.#first[k] = first;
      this.#end[k] = end;
      if (pauseDue(n)) yield;
    }
    return true;
  }

  /** Replaces `v` with the solution of `matrix x = v`. */
  *solve(v: Float64Array): Work {
    const { matrix: a, size: n } = this;
    for (let k = 0; k < n; k++) swap(v, k, this.#swaps[k]);
    for (let k = 0; k < n; k++) {
      if (v[k] === 0) continue;
      subtract(v, 0, v[k], a, k * n, k + 1, this.#end[k]);
      if (pauseDue(n)) yield;
    }
    for (let k = n - 1; k >= 0; k--) {
      if (v[k] === 0) continue;
      v[k] /= a[k * n + k];
      subtract(v, 0, v[k], a, k * n, this.#first[k], k);
      if (pauseDue(n)) yield;
    }
  }

  /** Replaces `v` with the solution of `y matrix = v`. */
  *solveTransposed(v: Float64Array): Work {
    const { matrix: a, size: n } = this;
    for (let k = 0; k < n; k++) {
      v[k] = remainder(v[k], v, a, k * n, this.#first[k], k) / a[k * n + k];
      if (pauseDue(n)) yield;
    }
    for (let k = n - 1; k >= 0; k--) {
      v[k] = remainder(v[k], v, a, k * n, k + 1, this.#end[k]);
      if (pauseDue(n)) yield;
    }
    for (let k = n - 1; k >= 0; k--) swap(v, k, this.#swaps[k]);
  }
}

/** Takes a multiple of the column of `a` at `own` from that of `v` at `at`, in the rows from `from` up to `to`. */
function subtract(
  v: Float64Array,
  at: number,
  factor: number,
  a: Float64Array,
  own: number,
  from: number,
  to: number,
): void {
  for (let i = from; i < to; i++) v[at + i] -= factor * a[own + i];
}

/** What is left of `sum` without the product of `v` and the column of `a` at `own`, in those rows. */
function remainder(
  sum: number,
  v: Float64Array,
  a: Float64Array,
  own: number,
  from: number,
  to: number,
): number {
  let left = sum;
  for (let i = from; i < to; i++) left -= v[i] * a[own + i];
  return left;
}

function swap(numbers: Float64Array, i: number, j: number): void {
  const kept = numbers[i];
  numbers[i] = numbers[j];
  numbers[j] = kept;
}
