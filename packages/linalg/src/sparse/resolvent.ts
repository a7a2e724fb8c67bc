import { ROUNDING } from "../accuracy.js";
import { DenseLU } from "../dense/lu.js";
import { type Kernels, largestSize, type SparseMatrix } from "../kernels/kernels.js";
import { pauseDue } from "../pause.js";
import { runSteps, type Steps, type Workspace } from "../workspace.js";
import { SparseElimination } from "./elimination.js";
import { Krylov } from "./krylov.js";
import { transposeOf, transposeRows, writeShifted } from "./rows.js";
import { multiplyTiled, type Tiles, tileBytes, tileMatrix } from "./tiles.js";

/** How a {@link Resolvent} solves: plain sweeps, preconditioned BiCGSTAB, sparse elimination or dense LU. */
export type ResolventMethod = "sweeps" | "krylov" | "sparse" | "dense";

const ALWAYS_DENSE = 40;
const LARGEST_DENSE = 4000;
/** Elimination keeps its rows as JavaScript arrays, so it is the first choice only up to this size. */
const LARGEST_EAGER_SPARSE = 200_000;
/** Sweeps that shrink the residual by less than this factor make way for BiCGSTAB. */
const SLOW_SWEEP = 0.8;
const KRYLOV_ITERATIONS = 150;
/** Rounding leaves a residual of about this share of the solution's size. */
const LEAST_RESIDUAL = ROUNDING / 4;
const LEAST_CAUTION = 1e-3;
const REFINEMENT = 1e-14;

function fitsDense(size: number, entries: number): boolean {
  return size <= ALWAYS_DENSE || (size <= LARGEST_DENSE && size ** 2 <= 20 * entries);
}

/**
 * Solves `x = b + discount P x` for a matrix `P` of probabilities and a discount below 1.
 *
 * It picks its method from the size of `P` and from how fast the cheaper methods converge: sweeps where `P`
 * mixes fast, then BiCGSTAB, then a direct method if its fill stays in proportion to the entries of `P`.
 * It counts operations, not time, so equal calls give equal bits. Every result is judged by its true residual.
 */
export class Resolvent {
  readonly #workspace: Workspace;
  readonly #kernels: Kernels;
  readonly #packed: SparseMatrix;
  readonly #image: Float64Array;
  readonly #backup: Float64Array;
  #discount = 0;
  #transposed = false;
  #method: ResolventMethod | undefined;
  #prepared = false;
  #patience = 1;
  #tiles: Tiles | undefined;
  #spareTiles: Tiles | undefined;
  #krylov: Krylov | undefined;
  #refinement: Float64Array[] | undefined;
  #dense: DenseLU | undefined;
  #direct: { solve(x: Float64Array): void } | undefined;

  /** The most room it takes in a workspace. */
  static bytes(size: number, entries: number): number {
    const dense = fitsDense(size, entries) ? DenseLU.bytes(size) : 0;
    return 12 * entries + 36 * size + 160 + Krylov.bytes(size, entries) + tileBytes(size, entries) + dense;
  }

  /** @param entries The most entries that `P` will have. */
  constructor(workspace: Workspace, size: number, entries: number) {
    this.#workspace = workspace;
    this.#kernels = workspace.kernels;
    this.#packed = workspace.sparse(size, size, entries);
    this.#image = workspace.floats(size);
    this.#backup = workspace.floats(size);
  }

  /** The method in use. It carries over to the next `P`, until `reset`. */
  get method(): ResolventMethod | undefined {
    return this.#method;
  }

  /** Forgets which method has worked, so that what follows does not depend on what came before. */
  reset(): void {
    this.#method = undefined;
    this.#patience = 1;
  }

  /** Makes `P` of the listed rows of a matrix, each of which sums to 1; or the transpose of that. */
  load(matrix: SparseMatrix, rows: Int32Array, discount: number, transposed = false): void {
    if (!(discount >= 0 && discount < 1))
      throw new RangeError(`the discount is ${discount}, not from 0 to below 1`);
    if (transposed) transposeRows(matrix, rows, this.#packed);
    else this.#kernels.copyRows(matrix, rows, this.#packed);
    this.#tiles = tileMatrix(this.#workspace, this.#packed, this.#spareTiles);
    this.#spareTiles ??= this.#tiles;
    this.#discount = discount;
    this.#transposed = transposed;
    this.#prepared = false;
    const size = rows.length;
    const threadlike = this.#entries() <= 1.5 * size && size <= LARGEST_EAGER_SPARSE;
    this.#method ??= size <= ALWAYS_DENSE ? "dense" : threadlike ? "sparse" : "sweeps";
  }

  /**
   * Improves the guess `x` until no entry of the residual exceeds `tolerance`, or rounding allows no better.
   * The error in `x` is at most the residual over `1 - discount`; for the transpose this holds of their sums.
   *
   * @returns A bound on the entries of the residual.
   */
  solve(b: Float64Array, x: Float64Array, tolerance = 0): number {
    return runSteps(this.solveInSteps(b, x, tolerance));
  }

  /** As `solve`, with pauses. */
  *solveInSteps(b: Float64Array, x: Float64Array, tolerance = 0): Steps<number> {
    if (largestSize(this.#kernels, b) === 0) {
      x.fill(0);
      return 0;
    }
    for (;;) {
      if (!this.#prepared) yield* this.#prepare();
      let residual: number | undefined;
      if (this.#direct) residual = this.#solveDirectly(this.#direct, b, x);
      else if (this.#method === "krylov") residual = yield* this.#iterate(b, x, tolerance);
      else residual = yield* this.#sweep(b, x, tolerance);
      if (this.#direct && pauseDue(4 * this.#entries())) yield;
      if (residual !== undefined) return residual;
      const direct = fitsDense(x.length, this.#entries()) ? "dense" : "sparse";
      this.#method = this.#method === "sweeps" ? "krylov" : direct;
      this.#prepared = false;
    }
  }

  /**
   * One round of iterative refinement. A solve is accurate against the largest entry of `x`; after this, small
   * entries that do not depend on the large ones are accurate in their own right.
   */
  *refineInSteps(b: Float64Array, x: Float64Array): Steps {
    this.#refinement ??= [this.#workspace.floats(x.length), this.#workspace.floats(x.length)];
    const [residual, correction] = this.#refinement;
    const size = this.#residual(b, x);
    residual.set(this.#image);
    yield* this.solveInSteps(residual, correction.fill(0), REFINEMENT * size);
    this.#kernels.axpy(1, correction, x);
  }

  #entries(): number {
    return this.#packed.end[this.#packed.width - 1];
  }

  *#prepare(): Steps {
    const matrix = this.#packed;
    this.#direct = undefined;
    if (this.#method === "sparse") {
      const entries = this.#entries() + matrix.width;
      const work = this.#patience * KRYLOV_ITERATIONS * 4 * entries;
      const transposed = this.#transposed;
      const chain = transposed ? transposeOf(matrix) : matrix;
      const factors = yield* SparseElimination.attempt(chain, this.#discount, work, 8 * entries + 4e6);
      this.#direct = factors && { solve: (x) => factors.solve(x, transposed) };
      if (!this.#direct) [this.#method, this.#patience] = ["sweeps", 2 * this.#patience];
    } else if (this.#method === "dense") {
      this.#dense ??= new DenseLU(this.#workspace, matrix.width);
      writeShifted(matrix, this.#discount, this.#dense.matrix);
      yield* this.#dense.factorInSteps();
      this.#direct = this.#dense;
    } else if (this.#method === "krylov") {
      this.#krylov ??= new Krylov(this.#workspace, matrix.width, matrix.values.length);
      this.#krylov.prepare(matrix, this.#discount);
    }
    this.#prepared = true;
  }

  /** Leaves the residual of `x` in the image, and returns its size. */
  #residual(b: Float64Array, x: Float64Array): number {
    multiplyTiled(this.#kernels, this.#packed, this.#tiles, this.#discount, x, this.#image, b);
    this.#kernels.axpy(-1, x, this.#image);
    return largestSize(this.#kernels, this.#image);
  }

  #solveDirectly(factors: { solve(x: Float64Array): void }, b: Float64Array, x: Float64Array): number {
    x.set(b);
    factors.solve(x);
    const residual = this.#residual(b, x);
    if (residual <= LEAST_RESIDUAL * largestSize(this.#kernels, x)) return residual;
    factors.solve(this.#image);
    this.#kernels.axpy(1, this.#image, x);
    return this.#residual(b, x);
  }

  /** Whether a residual that has stopped falling is one that rounding explains. */
  #isRounding(residual: number, x: Float64Array): boolean {
    return residual <= 16 * LEAST_RESIDUAL * largestSize(this.#kernels, x);
  }

  /**
   * Jacobi sweeps with MacQueen's extrapolation: since rows sum to 1, the constant part of the error is
   * known in closed form, and only its spread has to die down. Returns undefined if that is slow.
   */
  *#sweep(b: Float64Array, x: Float64Array, tolerance: number): Steps<number | undefined> {
    const kernels = this.#kernels;
    const discount = this.#discount;
    // Once the other methods have failed too, sweeps get ever longer turns, since they alone always converge.
    const leastSweeps = 5 + KRYLOV_ITERATIONS * (this.#patience - 1);
    let [from, to] = [x, this.#image];
    let floor = 0;
    let recent = [Infinity, Infinity, Infinity];
    for (let sweep = 1; ; sweep++) {
      multiplyTiled(kernels, this.#packed, this.#tiles, discount, from, to, b);
      const [low, high] = kernels.extremes(to, from);
      const middle = this.#transposed ? 0 : (low + high) / 2;
      const residual = discount * Math.max(high - middle, middle - low);
      const shift = (discount * middle) / (1 - discount);
      if (sweep % 4 === 1) floor = LEAST_RESIDUAL * largestSize(kernels, to);
      const slow = residual > SLOW_SWEEP ** recent.length * recent[0];
      const done = residual <= Math.max(tolerance, floor) || (slow && this.#isRounding(residual, to));
      if (done || (slow && sweep >= leastSweeps)) {
        kernels.combine(1, to, done ? shift : 0, this.#backup.fill(1), x);
        return done ? residual : undefined;
      }
      [from, to, recent] = [to, from, [...recent.slice(1), residual]];
      yield;
    }
  }

  /** Rounds of BiCGSTAB on the true residual. Returns undefined when they stall or run long. */
  *#iterate(b: Float64Array, x: Float64Array, tolerance: number): Steps<number | undefined> {
    const kernels = this.#kernels;
    const image = this.#image;
    let left = this.#patience * KRYLOV_ITERATIONS;
    for (let residual = this.#residual(b, x), caution = 0.5; ; ) {
      const goal = Math.max(tolerance, LEAST_RESIDUAL * largestSize(kernels, x));
      if (residual <= goal) return residual;
      if (left <= 0) return undefined;
      // Scaled to size 1, the squares that the method takes can neither overflow nor vanish.
      kernels.combine(1 / residual, image, 0, image, image);
      left -= yield* (this.#krylov as Krylov).solve(
        image,
        Math.max(1e-12, (caution * goal) / residual),
        left,
      );
      this.#backup.set(x);
      kernels.axpy(residual, image, x);
      const next = Number.isFinite(kernels.dot(image, image)) ? this.#residual(b, x) : Infinity;
      if (next >= residual) {
        x.set(this.#backup);
        if (this.#isRounding(residual, x)) return residual;
        // The method shrinks another norm than the largest entry, so a short run may well raise that.
        if (caution < LEAST_CAUTION) return undefined;
        caution /= 30;
      }
      residual = next < residual ? next : this.#residual(b, x);
    }
  }
}
