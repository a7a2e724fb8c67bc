import type { SparseMatrix } from "../kernels/kernels.js";
import { pauseDue } from "../pause.js";
import type { Steps } from "../workspace.js";
import { substituteBack, substituteForward, topologicalOrder } from "./topological.js";

/** The rows of `x = b + discount P x` that are still to be eliminated. Diagonal entries are left out. */
interface Remainder {
  readonly columns: number[][];
  readonly values: number[][];
  /** The rows that have, or once had, an entry in each column. */
  readonly users: number[][];
  /** How many rows have an entry in each column now. */
  readonly uses: Int32Array;
  readonly eliminated: Uint8Array;
  /** Scratch: where each column stands in the pivot's row, from 1; negated once matched. */
  readonly position: Int32Array;
}

const WORK_PER_STEP = 2 ** 18;

/**
 * Sparse Gaussian elimination of `I - discount P`. The pivots that can cause the least fill go first, by the count
 * of Markowitz (1957): entries in the row times entries in the column. It holds only while `P` is unchanged.
 *
 * A pivot is taken as the sum of what leaves its row, and not as 1 less what stays (Grassmann, Taksar and Heyman,
 * 1985). Nothing is then ever subtracted, so every factor has a small relative error, in any order.
 */
export class SparseElimination {
  readonly #order: number[] = [];
  /** A row's sum in what remains of `I - discount P`, at first `1 - discount`. Once eliminated, its pivot. */
  readonly #diagonal: Float64Array;
  /** For each pivot in turn: the rows it was added to, and then the entries of its own row. */
  readonly #indices: number[] = [];
  readonly #factors: number[] = [];
  /** Where those parts begin: `2 n` and `2 n + 1` for pivot `n`. */
  readonly #marks: number[] = [0];
  /** The rows that are solved by substitution alone. */
  readonly #acyclic: Int32Array;

  private constructor(
    private readonly matrix: SparseMatrix,
    private readonly discount: number,
  ) {
    this.#diagonal = new Float64Array(matrix.width).fill(1 - discount);
    this.#acyclic = topologicalOrder(matrix);
  }

  /**
   * Factors the matrix, or gives up once that has taken `mostPasses` operations for each entry, or too much fill.
   *
   * @param entries How many entries `I - discount P` has, at most.
   */
  static *attempt(
    matrix: SparseMatrix,
    discount: number,
    entries: number,
    mostPasses: number,
  ): Steps<SparseElimination | undefined> {
    const [mostWork, mostFill] = [mostPasses * entries, 8 * entries + 4e6];
    const result = new SparseElimination(matrix, discount);
    const [rest, waiting] = yield* result.#read();
    let work = 0;
    let pauseAt = WORK_PER_STEP;
    // Each pass takes the pivots that cost at most a rising threshold: nearly cheapest first, without a heap.
    for (let threshold = 1; waiting.length > 0; ) {
      let kept = 0;
      for (const pivot of waiting) {
        const cost = rest.uses[pivot] * rest.columns[pivot].length;
        if (cost > threshold) waiting[kept++] = pivot;
        else work += result.#eliminate(rest, pivot);
        if (++work < pauseAt) continue;
        if (work > mostWork || result.#indices.length > mostFill) return undefined;
        pauseAt = work + WORK_PER_STEP;
        yield;
      }
      if (kept > 0.95 * waiting.length) threshold = 1.3 * threshold + 1;
      waiting.length = kept;
    }
    return result;
  }

  /** Replaces the right-hand side `x` by the solution, for the matrix or its transpose. */
  solve(x: Float64Array, transposed = false): void {
    if (transposed) this.#solveTransposed(x);
    else this.#solvePlain(x);
  }

  #solveTransposed(x: Float64Array): void {
    const [order, marks, indices, factors] = [this.#order, this.#marks, this.#indices, this.#factors];
    substituteForward(this.matrix, this.discount, this.#acyclic, x);
    for (let n = 0; n < order.length; n++) {
      x[order[n]] /= this.#diagonal[order[n]];
      for (let e = marks[2 * n + 1]; e < marks[2 * n + 2]; e++) x[indices[e]] += factors[e] * x[order[n]];
    }
    for (let n = order.length - 1; n >= 0; n--) {
      for (let e = marks[2 * n]; e < marks[2 * n + 1]; e++) x[order[n]] += factors[e] * x[indices[e]];
    }
  }

  #solvePlain(x: Float64Array): void {
    const [order, marks, indices, factors] = [this.#order, this.#marks, this.#indices, this.#factors];
    for (let n = 0; n < order.length; n++) {
      const known = x[order[n]];
      for (let e = marks[2 * n]; e < marks[2 * n + 1]; e++) x[indices[e]] += factors[e] * known;
    }
    for (let n = order.length - 1; n >= 0; n--) {
      let sum = x[order[n]];
      for (let e = marks[2 * n + 1]; e < marks[2 * n + 2]; e++) sum += factors[e] * x[indices[e]];
      x[order[n]] = sum / this.#diagonal[order[n]];
    }
    substituteBack(this.matrix, this.discount, this.#acyclic, x);
  }

  /** The rows that are left after topological elimination, and their numbers. */
  *#read(): Steps<[Remainder, number[]]> {
    const { width, begin, end, columns, values } = this.matrix;
    const rest: Remainder = {
      columns: new Array(width),
      values: new Array(width),
      users: new Array(width),
      uses: new Int32Array(width),
      eliminated: new Uint8Array(width),
      position: new Int32Array(width),
    };
    for (let i = 0; i < this.#acyclic.length; i++) rest.eliminated[this.#acyclic[i]] = 1;
    const rows: number[] = [];
    for (let row = 0; row < width; row++) if (!rest.eliminated[row]) rows.push(row);
    for (const row of rows) {
      rest.columns[row] = [];
      rest.values[row] = [];
      rest.users[row] = [];
      if (pauseDue(100)) yield;
    }
    for (const row of rows) {
      for (let e = begin[row]; e < end[row]; e++) {
        if (values[e] !== 0) this.#insert(rest, row, columns[e], this.discount * values[e]);
      }
      if (pauseDue(30 * (end[row] - begin[row]))) yield;
    }
    return [rest, rows];
  }

  #insert(rest: Remainder, row: number, column: number, value: number): void {
    if (row === column) return;
    rest.columns[row].push(column);
    rest.values[row].push(value);
    rest.users[column].push(row);
    rest.uses[column]++;
  }

  /** Substitutes the pivot's row into every row that uses it, and returns the work that took. */
  #eliminate(rest: Remainder, pivot: number): number {
    const { position } = rest;
    const columns = rest.columns[pivot];
    const values = rest.values[pivot];
    let work = 0;
    const leak = this.#diagonal[pivot];
    for (let e = 0; e < columns.length; e++) {
      position[columns[e]] = e + 1;
      this.#diagonal[pivot] += values[e];
    }
    for (const row of rest.users[pivot]) {
      if (rest.eliminated[row]) continue;
      const rowColumns = rest.columns[row];
      const rowValues = rest.values[row];
      const slot = rowColumns.indexOf(pivot);
      const factor = rowValues[slot] / this.#diagonal[pivot];
      this.#diagonal[row] += factor * leak;
      rowColumns[slot] = rowColumns[rowColumns.length - 1];
      rowValues[slot] = rowValues[rowValues.length - 1];
      rowColumns.pop();
      rowValues.pop();
      for (let e = 0; e < rowColumns.length; e++) {
        const match = position[rowColumns[e]];
        if (match === 0) continue;
        rowValues[e] += factor * values[match - 1];
        position[rowColumns[e]] = -match;
      }
      for (let e = 0; e < columns.length; e++) {
        if (position[columns[e]] > 0) this.#insert(rest, row, columns[e], factor * values[e]);
        else position[columns[e]] = e + 1;
      }
      this.#indices.push(row);
      this.#factors.push(factor);
      work += rowColumns.length + columns.length;
    }
    this.#marks.push(this.#indices.length);
    for (let e = 0; e < columns.length; e++) {
      position[columns[e]] = 0;
      rest.uses[columns[e]]--;
      this.#indices.push(columns[e]);
      this.#factors.push(values[e]);
    }
    this.#marks.push(this.#indices.length);
    this.#order.push(pivot);
    rest.eliminated[pivot] = 1;
    columns.length = values.length = rest.users[pivot].length = 0;
    return work;
  }
}
