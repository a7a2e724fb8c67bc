import type { SparseMatrix } from "../kernels/kernels.js";
import { pauseDue } from "../pause.js";
import type { Steps } from "../workspace.js";
import { enlarged, Remainder } from "./remainder.js";
import { substituteBack, substituteForward, topologicalOrder } from "./topological.js";

const WORK_PER_STEP = 2 ** 18;

/**
 * Sparse Gaussian elimination of `I - discount P`. The pivots that can cause the least fill go first, by the count
 * of Markowitz (1957): entries in the row times entries in the column. It holds only while `P` is unchanged, and keeps its
 * memory for the next `P`.
 *
 * A pivot is taken as the sum of what leaves its row, and not as 1 less what stays (Grassmann, Taksar and Heyman,
 * 1985). Nothing is then ever subtracted, so every factor has a small relative error, in any order.
 */
export class SparseElimination {
  readonly #order: Int32Array;
  #pivots = 0;
  /** A row's sum in what remains of `I - discount P`, at first `1 - discount`. Once eliminated, its pivot. */
  readonly #diagonal: Float64Array;
  /** For each pivot in turn: the rows it was added to, and then the entries of its own row. */
  #indices = new Int32Array(0);
  #factors = new Float64Array(0);
  /** Where those parts begin: `2 n` and `2 n + 1` for pivot `n`. */
  readonly #marks: Int32Array;
  readonly #rest: Remainder;
  readonly #eliminated: Uint8Array;
  /** Scratch: where each column stands in the pivot's row, from 1; negated once matched. */
  readonly #position: Int32Array;
  /** The rows that are solved by substitution alone. */
  #acyclic: Int32Array = new Int32Array(0);
  #matrix!: SparseMatrix;
  #discount = 0;

  constructor(width: number) {
    [this.#order, this.#position, this.#marks] = [width, width, 2 * width + 1].map(
      (length) => new Int32Array(length),
    );
    this.#diagonal = new Float64Array(width);
    this.#eliminated = new Uint8Array(width);
    this.#rest = new Remainder(width);
  }

  /**
   * Factors the matrix. Returns false once that has taken `mostPasses` operations for each entry, or too much fill.
   *
   * @param entries How many entries `I - discount P` has, at most.
   */
  *factor(matrix: SparseMatrix, discount: number, entries: number, mostPasses: number): Steps<boolean> {
    const [mostWork, mostFill] = [mostPasses * entries, 8 * entries + 4e6];
    const [rest, order] = [this.#rest, this.#order];
    [this.#matrix, this.#discount, this.#pivots] = [matrix, discount, 0];
    const count = yield* this.#read();
    const waiting = order.slice(0, count);
    let work = 0;
    let pauseAt = WORK_PER_STEP;
    // Each pass takes the pivots that cost at most a rising threshold: nearly cheapest first, without a heap.
    for (let threshold = 1, left = count; left > 0; ) {
      let kept = 0;
      for (let i = 0; i < left; i++) {
        const pivot = waiting[i];
        if (rest.uses[pivot] * rest.length[pivot] > threshold) waiting[kept++] = pivot;
        else work += this.#eliminate(pivot);
        if (++work < pauseAt) continue;
        if (work > mostWork || this.#marks[2 * this.#pivots] > mostFill) return false;
        pauseAt = work + WORK_PER_STEP;
        yield;
      }
      if (kept > 0.95 * left) threshold = 1.3 * threshold + 1;
      left = kept;
    }
    return true;
  }

  /** Replaces the right-hand side `x` by the solution, for the matrix or its transpose. */
  solve(x: Float64Array, transposed = false): void {
    if (transposed) this.#solveTransposed(x);
    else this.#solvePlain(x);
  }

  #solveTransposed(x: Float64Array): void {
    const [order, marks, indices, factors] = [this.#order, this.#marks, this.#indices, this.#factors];
    substituteForward(this.#matrix, this.#discount, this.#acyclic, x);
    for (let n = 0; n < this.#pivots; n++) {
      x[order[n]] /= this.#diagonal[order[n]];
      for (let e = marks[2 * n + 1]; e < marks[2 * n + 2]; e++) x[indices[e]] += factors[e] * x[order[n]];
    }
    for (let n = this.#pivots - 1; n >= 0; n--) {
      for (let e = marks[2 * n]; e < marks[2 * n + 1]; e++) x[order[n]] += factors[e] * x[indices[e]];
    }
  }

  #solvePlain(x: Float64Array): void {
    const [order, marks, indices, factors] = [this.#order, this.#marks, this.#indices, this.#factors];
    for (let n = 0; n < this.#pivots; n++) {
      const known = x[order[n]];
      for (let e = marks[2 * n]; e < marks[2 * n + 1]; e++) x[indices[e]] += factors[e] * known;
    }
    for (let n = this.#pivots - 1; n >= 0; n--) {
      let sum = x[order[n]];
      for (let e = marks[2 * n + 1]; e < marks[2 * n + 2]; e++) sum += factors[e] * x[indices[e]];
      x[order[n]] = sum / this.#diagonal[order[n]];
    }
    substituteBack(this.#matrix, this.#discount, this.#acyclic, x);
  }

  /** Reads the rows that are left after topological elimination, and lists them in the order. Returns their number. */
  *#read(): Steps<number> {
    const [matrix, eliminated] = [this.#matrix, this.#eliminated.fill(0)];
    this.#diagonal.fill(1 - this.#discount);
    this.#acyclic = topologicalOrder(matrix);
    this.#rest.clear();
    for (let i = 0; i < this.#acyclic.length; i++) eliminated[this.#acyclic[i]] = 1;
    let count = 0;
    for (let row = 0; row < matrix.width; row++) {
      if (eliminated[row]) continue;
      this.#order[count++] = row;
      this.#rest.read(matrix, row, this.#discount);
      if (pauseDue(20 * (1 + matrix.end[row] - matrix.begin[row]))) yield;
    }
    return count;
  }

  /** Substitutes the pivot's row into every row that uses it, and returns the work that took. */
  #eliminate(pivot: number): number {
    const rest = this.#rest;
    const position = this.#position;
    const diagonal = this.#diagonal;
    const first = rest.start[pivot];
    const length = rest.length[pivot];
    const n = this.#pivots++;
    let stored = this.#marks[2 * n];
    const needed = stored + rest.uses[pivot] + length;
    if (needed > this.#indices.length)
      [this.#indices, this.#factors] = [enlarged(this.#indices, needed), enlarged(this.#factors, needed)];
    const leak = diagonal[pivot];
    for (let e = 0; e < length; e++) {
      position[rest.columns[first + e]] = e + 1;
      diagonal[pivot] += rest.values[first + e];
    }
    let work = 0;
    for (let link = rest.firstUser[pivot]; link !== 0; link = rest.links[link + 1]) {
      const row = rest.links[link];
      if (this.#eliminated[row]) continue;
      const factor = this.#substitute(pivot, row);
      diagonal[row] += factor * leak;
      this.#indices[stored] = row;
      this.#factors[stored++] = factor;
      work += rest.length[row] + length;
    }
    this.#marks[2 * n + 1] = stored;
    for (let e = first; e < first + length; e++) {
      position[rest.columns[e]] = 0;
      rest.uses[rest.columns[e]]--;
      this.#indices[stored] = rest.columns[e];
      this.#factors[stored++] = rest.values[e];
    }
    this.#marks[2 * n + 2] = stored;
    this.#order[n] = pivot;
    this.#eliminated[pivot] = 1;
    return work;
  }

  /** Replaces a row's entry for the pivot by a multiple of the pivot's row, and returns that factor. */
  #substitute(pivot: number, row: number): number {
    const rest = this.#rest;
    const position = this.#position;
    const first = rest.start[pivot];
    const length = rest.length[pivot];
    const { columns, values } = rest;
    const from = rest.start[row];
    const end = from + --rest.length[row];
    let slot = from;
    while (columns[slot] !== pivot) slot++;
    const factor = values[slot] / this.#diagonal[pivot];
    columns[slot] = columns[end];
    values[slot] = values[end];
    let unmatched = length;
    for (let e = from; e < end; e++) {
      const match = position[columns[e]];
      if (match === 0) continue;
      values[e] += factor * values[first + match - 1];
      position[columns[e]] = -match;
      unmatched--;
    }
    rest.reserve(row, unmatched - +(position[row] > 0));
    for (let e = 0; e < length; e++) {
      const column = columns[first + e];
      if (position[column] > 0) rest.insert(row, column, factor * values[first + e]);
      else position[column] = e + 1;
    }
    return factor;
  }
}
