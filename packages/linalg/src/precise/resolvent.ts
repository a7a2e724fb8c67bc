import { PRECISE_RESIDUAL, residualShare, SMALLEST_SCALE } from "../accuracy.js";
import type { SparseMatrix } from "../kernels/kernels.js";
import { pauseDue } from "../pause.js";
import { SparseElimination } from "../sparse/elimination.js";
import type { Resolvent } from "../sparse/resolvent.js";
import { pickRows, transposeOf } from "../sparse/rows.js";
import type { Steps, Workspace } from "../workspace.js";
import { PreciseSum, type PreciseVector, rowExcess } from "./sum.js";

const ALWAYS_ELIMINATED = 64;
/** When `1 - discount` is below this, rounding swamps it in every method but elimination. */
const LEAST_ITERATED_LEAK = 1e-12;
/** So many rounds suffice unless the entries of the solution differ greatly in size. */
const ROUNDS_BEFORE_ELIMINATING = 4;
const MOST_ROUNDS = 64;
/** What elimination may spend, in operations for each entry of the matrix. */
const ELIMINATION_EFFORT = 2000;

/**
 * Solves `x = b + discount P x` so that every entry of `x` has a small relative error, however small it is and
 * however near the discount is to 1. Each row of `P` counts as summing to exactly 1.
 *
 * The method is iterative refinement with residuals in double-double arithmetic. It ends when each equation holds
 * to a share of its own terms: the componentwise backward error of Oettli and Prager. Corrections come from a
 * {@link Resolvent}, which is accurate only against the largest entry. So the equations that hold already are left
 * out, and each round turns to smaller ones. If that takes long, elimination gets all sizes right at once.
 */
export class PreciseResolvent {
  readonly #resolvent: Resolvent;
  readonly #residual: Float64Array;
  readonly #correction: Float64Array;
  readonly #rows: Int32Array;
  readonly #sum = new PreciseSum();
  #system: System | undefined;
  #elimination: SparseElimination | undefined;
  /** The same, while it holds the present system. */
  #factors: SparseElimination | undefined;
  /** True if elimination last succeeded, false if it gave up, and undefined if untried since the last reset. */
  #eliminates: boolean | undefined;

  /** The room it takes in a workspace, apart from its resolvent. */
  static bytes(size: number): number {
    return 20 * size + 48;
  }

  /** @param resolvent It may serve others between a solve and the next load. */
  constructor(workspace: Workspace, size: number, resolvent: Resolvent) {
    this.#resolvent = resolvent;
    this.#rows = workspace.integers(size);
    this.#residual = workspace.floats(size);
    this.#correction = workspace.floats(size);
  }

  /** Forgets which method has worked, so that what follows does not depend on what came before. */
  reset(): void {
    this.#eliminates = undefined;
    this.#resolvent.reset();
  }

  /** Makes `P` of the listed rows of a matrix, or the transpose of that. */
  *load(matrix: SparseMatrix, rows: Int32Array, discount: number, transposed = false): Steps {
    const chain = pickRows(matrix, rows);
    const excess = new Float64Array(rows.length);
    let entries = 0;
    for (let i = 0; i < rows.length; i++) {
      excess[i] = rowExcess(chain, i);
      entries += chain.end[i] - chain.begin[i];
    }
    if (pauseDue(4 * entries)) yield;
    this.#system = { chain, excess, entries, discount, transposed, transpose: lazyTranspose(chain) };
    this.#factors = undefined;
    const direct = rows.length <= ALWAYS_ELIMINATED || 1 - discount < LEAST_ITERATED_LEAK;
    if (this.#eliminates ?? direct) yield* this.#eliminate(this.#system);
    this.#rows.set(rows);
    if (!this.#factors) this.#resolvent.load(matrix, this.#rows, discount, transposed);
  }

  /**
   * Improves the guess `x` until no residual exceeds the share `goal` of the terms of its equation.
   *
   * @returns The largest share that is left.
   */
  *solve(b: PreciseVector, x: PreciseVector, goal = PRECISE_RESIDUAL): Steps<number> {
    const system = this.#system as System;
    // Iteration only approaches 0, with a relative error of 1, so the entries that must be 0 are set outright.
    const zeros = this.#factors ? undefined : yield* zerosOf(system, b.high);
    for (let round = 0; ; round++) {
      const stuck = round === ROUNDS_BEFORE_ELIMINATING && this.#eliminates === undefined;
      if (stuck && !this.#factors) yield* this.#eliminate(system);
      for (const part of [x.high, x.low]) {
        if (this.#factors && (round === 0 || stuck)) part.fill(0);
        else for (const zero of zeros ?? []) part[zero] = 0;
      }
      const { share, smallest } = yield* this.#measure(system, b, x, this.#factors ? 0 : goal / 4);
      const done = share <= goal || round === MOST_ROUNDS;
      if (done && !this.#factors) return share;
      yield* this.#correct(system, x, (goal / 4) * smallest);
      // With factors at hand one more correction is cheap, and takes the error down to the size of the residual.
      if (done) return share;
    }
  }

  /** Adds to `x` the solution for the residual: by the factors, or else by the resolvent to this tolerance. */
  *#correct({ transposed }: System, x: PreciseVector, tolerance: number): Steps {
    const correction = this.#correction;
    if (this.#factors) {
      correction.set(this.#residual);
      this.#factors.solve(correction, transposed);
    } else yield* this.#resolvent.solveInSteps(this.#residual, correction.fill(0), tolerance);
    for (let i = 0; i < correction.length; i++)
      this.#sum.clear().addEntry(1, x, i).add(1, correction[i]).store(x, i);
  }

  *#eliminate({ chain, discount, entries }: System): Steps {
    this.#elimination ??= new SparseElimination(chain.width);
    this.#eliminates = yield* this.#elimination.factor(
      chain,
      discount,
      entries + chain.width,
      ELIMINATION_EFFORT,
    );
    this.#factors = this.#eliminates ? this.#elimination : undefined;
  }

  /** Writes the residuals above the share `ignored`, and finds the largest share and the smallest equation. */
  *#measure(
    system: System,
    b: PreciseVector,
    x: PreciseVector,
    ignored: number,
  ): Steps<{ share: number; smallest: number }> {
    const { chain, excess, discount, transposed } = system;
    const matrix = transposed ? system.transpose() : chain;
    const from = transposed ? { high: x.high, low: x.low.map((low, i) => low - excess[i] * x.high[i]) } : x;
    const sum = this.#sum;
    let share = 0;
    let smallest = Infinity;
    for (let i = 0; i < excess.length; i++) {
      sum.clear().addEntry(1, b, i).addEntry(-1, x, i);
      sum.addRow(discount, matrix, i, from, 0, transposed ? 0 : excess[i]);
      const own = residualShare(Math.abs(sum.value), sum.size);
      this.#residual[i] = own > ignored ? sum.value : 0;
      share = Math.max(share, own);
      if (sum.size > 0) smallest = Math.min(smallest, sum.size);
      if (pauseDue(8 * (4 + matrix.end[i] - matrix.begin[i]))) yield;
    }
    return { share, smallest: Math.max(smallest, SMALLEST_SCALE) };
  }
}

interface System {
  /** The rows of `P`, the `rowExcess` of each, and the number of their entries. */
  readonly chain: SparseMatrix;
  readonly excess: Float64Array;
  readonly entries: number;
  readonly discount: number;
  readonly transposed: boolean;
  /** The transpose of `chain`, made when first asked for. */
  readonly transpose: () => SparseMatrix;
}

function lazyTranspose(matrix: SparseMatrix): () => SparseMatrix {
  let transpose: SparseMatrix | undefined;
  return () => {
    transpose ??= transposeOf(matrix);
    return transpose;
  };
}

/** The entries of the solution that are zero because no path joins them to a nonzero entry of `b`. */
function* zerosOf(system: System, b: Float64Array): Steps<Int32Array> {
  if (!b.includes(0)) return new Int32Array(0);
  const { begin, end, columns, values } = system.transposed ? system.chain : system.transpose();
  const joined = new Uint8Array(b.length);
  const queue = new Int32Array(b.length);
  let count = 0;
  for (let i = 0; i < b.length; i++) if (b[i] !== 0) queue[count++] = i;
  for (let at = 0; at < count; at++) joined[queue[at]] = 1;
  for (let at = 0; at < count; at++) {
    for (let e = begin[queue[at]]; e < end[queue[at]]; e++) {
      if (values[e] === 0 || joined[columns[e]]) continue;
      joined[columns[e]] = 1;
      queue[count++] = columns[e];
    }
    if (pauseDue(4 + end[queue[at]] - begin[queue[at]])) yield;
  }
  count = 0;
  for (let i = 0; i < b.length; i++) if (!joined[i]) queue[count++] = i;
  return queue.subarray(0, count);
}
