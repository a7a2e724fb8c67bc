import { ROUNDING } from "../accuracy.js";
import { type Kernels, largestSize, type SparseMatrix } from "../kernels/kernels.js";
import type { Workspace } from "../workspace.js";
import { transposeRows } from "./rows.js";

/** Rounding leaves a residual of about this share of the solution's size. */
const LEAST_RESIDUAL = ROUNDING / 4;

/** Two vectors in the workspace that a method may overwrite. */
export type Scratch = readonly [Float64Array, Float64Array];

/** The equations `x = b + discount P x`, for any `b`. The size of a vector is its largest absolute entry. */
export class DiscountedSystem {
  readonly kernels: Kernels;
  /** `P`. Its rows sum to 1, or its columns if it is `transposed`. */
  readonly matrix: SparseMatrix;
  #discount = 0;
  #transposed = false;

  /** The most room it takes in a workspace, apart from padding. */
  static bytes(size: number, entries: number): number {
    return 12 * entries + 4 * size;
  }

  constructor(workspace: Workspace, size: number, entries: number) {
    this.kernels = workspace.kernels;
    this.matrix = workspace.sparse(size, size, entries);
  }

  get discount(): number {
    return this.#discount;
  }

  get transposed(): boolean {
    return this.#transposed;
  }

  /** How many entries `P` has. */
  get entries(): number {
    return this.matrix.end[this.matrix.width - 1];
  }

  /** Makes `P` of the listed rows of a matrix, or the transpose of that. */
  load(matrix: SparseMatrix, rows: Int32Array, discount: number, transposed: boolean): void {
    if (transposed) transposeRows(matrix, rows, this.matrix);
    else this.kernels.copyRows(matrix, rows, this.matrix);
    this.#discount = discount;
    this.#transposed = transposed;
  }

  /** `out = b + discount P x`. */
  apply(b: Float64Array, x: Float64Array, out: Float64Array): void {
    this.kernels.multiply(this.matrix, this.#discount, x, out, b);
  }

  /** `out = b + discount P x - x`. Returns its size. */
  residual(b: Float64Array, x: Float64Array, out: Float64Array): number {
    this.apply(b, x, out);
    this.kernels.axpy(-1, x, out);
    return largestSize(this.kernels, out);
  }

  /** The least residual worth aiming for near `x`, given rounding. */
  roundingFloor(x: Float64Array): number {
    return LEAST_RESIDUAL * largestSize(this.kernels, x);
  }

  /** Whether a residual that has stopped falling is one that rounding explains. */
  isRounding(residual: number, x: Float64Array): boolean {
    return residual <= 16 * LEAST_RESIDUAL * largestSize(this.kernels, x);
  }
}
