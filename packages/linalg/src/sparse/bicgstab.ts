import type { Kernels, SparseMatrix } from "../kernels/kernels.js";
import type { Steps, Workspace } from "../workspace.js";

/**
 * BiCGSTAB (van der Vorst, 1992) for `I - discount P`, preconditioned by incomplete LU factors.
 *
 * With each row divided by its pivot, write the matrix as `S - L - U`: diagonal, strictly lower and strictly upper.
 * The preconditioner is `(I - L) (I - U)`, and the pivots are those that make its diagonal `S`. As it shares `L` and
 * `U` with the matrix, a preconditioned product costs one pass over the entries (Eisenstat, 1981).
 */
export class Bicgstab {
  readonly #kernels: Kernels;
  readonly #lower: SparseMatrix;
  readonly #upper: SparseMatrix;
  /** One over each pivot of the incomplete factors. Rows are scaled by it. */
  readonly #scale: Float64Array;
  /** The diagonal of `S - 2 I`. */
  readonly #excess: Float64Array;
  readonly #scratch: Float64Array[];

  static bytes(size: number, entries: number): number {
    return 24 * entries + 80 * size + 512;
  }

  constructor(workspace: Workspace, size: number, entries: number) {
    this.#kernels = workspace.kernels;
    this.#lower = workspace.sparse(size, size, entries);
    this.#upper = workspace.sparse(size, size, entries);
    this.#scale = workspace.floats(size);
    this.#excess = workspace.floats(size);
    this.#scratch = Array.from({ length: 6 }, () => workspace.floats(size));
  }

  /** Builds the preconditioner. */
  prepare({ width, begin, end, columns, values }: SparseMatrix, discount: number): void {
    const { columns: lowerColumns, values: lowerValues, end: lowerEnd } = this.#lower;
    const { columns: upperColumns, values: upperValues, end: upperEnd } = this.#upper;
    // Rows are taken in order and columns ascend, so a cursor in each upper row finds the entry (j, i) for each (i, j).
    const cursor = new Int32Array(width);
    let lower = 0;
    let upper = 0;
    for (let i = 0; i < width; i++) {
      let diagonal = 1;
      let returned = 0;
      for (let e = begin[i]; e < end[i] && columns[e] <= i; e++) {
        const j = columns[e];
        if (j === i) {
          diagonal -= discount * values[e];
          break;
        }
        let mirror = cursor[j];
        while (mirror < upperEnd[j] && upperColumns[mirror] < i) mirror++;
        if (mirror < upperEnd[j] && upperColumns[mirror] === i) returned += values[e] * upperValues[mirror];
        cursor[j] = mirror;
      }
      const scale = 1 / (diagonal - discount * returned);
      this.#scale[i] = scale;
      this.#excess[i] = diagonal * scale - 2;
      cursor[i] = upper;
      for (let e = begin[i]; e < end[i]; e++) {
        if (columns[e] < i) {
          lowerColumns[lower] = columns[e];
          lowerValues[lower++] = discount * scale * values[e];
        } else if (columns[e] > i) {
          upperColumns[upper] = columns[e];
          upperValues[upper++] = discount * scale * values[e];
        }
      }
      lowerEnd[i] = lower;
      upperEnd[i] = upper;
    }
  }

  /**
   * Replaces the right-hand side `r` by an approximate solution, whose residual is smaller by about the
   * factor `reduction`. The method can stall or break down, so the caller must check the result.
   *
   * @returns The number of iterations.
   */
  *solve(r: Float64Array, reduction: number, mostIterations: number): Steps<number> {
    const kernels = this.#kernels;
    const [y, shadow, p, v, t] = this.#scratch;
    kernels.addProducts(r, this.#scale, y.fill(0), r);
    kernels.substitute(this.#lower, false, r, r);
    shadow.set(r);
    p.set(r);
    let rho = kernels.dot(r, r);
    const goal = reduction ** 2 * rho;
    let iterations = 0;
    while (iterations++ < mostIterations) {
      this.#apply(p, v);
      const alpha = rho / kernels.dot(shadow, v);
      if (!Number.isFinite(alpha)) break;
      kernels.axpy(alpha, p, y);
      kernels.axpy(-alpha, v, r);
      if (kernels.dot(r, r) <= goal) break;
      this.#apply(r, t);
      const omega = kernels.dot(t, r) / kernels.dot(t, t);
      if (!Number.isFinite(omega)) break;
      kernels.axpy(omega, r, y);
      kernels.axpy(-omega, t, r);
      const next = kernels.dot(shadow, r);
      const beta = (next / rho) * (alpha / omega);
      if (kernels.dot(r, r) <= goal || !Number.isFinite(beta)) break;
      kernels.combine(beta, p, -beta * omega, v, p);
      kernels.axpy(1, r, p);
      rho = next;
      yield;
    }
    kernels.substitute(this.#upper, true, y, r);
    return iterations;
  }

  /** The preconditioned product: `out = (I - L)⁻¹ (x + (S - 2 I) h) + h`, where `h = (I - U)⁻¹ x`. */
  #apply(x: Float64Array, out: Float64Array): void {
    const kernels = this.#kernels;
    const half = this.#scratch[5];
    kernels.substitute(this.#upper, true, x, half);
    kernels.addProducts(this.#excess, half, x, out);
    kernels.substitute(this.#lower, false, out, out);
    kernels.axpy(1, half, out);
  }
}
