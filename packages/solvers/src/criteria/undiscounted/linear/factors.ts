import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";

/** The equations `x = b + P x` of some nodes. The rest of each row's probability `leaks` out of them. */
export interface Block {
  readonly start: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  readonly leaks: Float64Array;
}

/** Every row leaks at least this, so that no value overflows. */
export const LEAST_LEAK = 1e-200;
/** Of the fill that is dropped, this share counts as leaking, and the rest as staying put. */
const DROPPED_LEAKS = 0.3;
/** Factors without fill pass over longer rows than this, whose elimination would cost more than iterating. */
const LONGEST_MERGED = 64;

/**
 * LU factors of `I - P`, row by row, exact or incomplete. A pivot is the sum of what leaves its row, so nothing is
 * subtracted, and exact factors are accurate in every entry (Grassmann, Taksar and Heyman, 1985). Rows that share
 * no entries with the rest can be factored, and solved, as a range of their own.
 */
export class Factors {
  /** Row `i` has its lower part from `#marks[2 i]`, its upper part from `#marks[2 i + 1]`. */
  readonly #marks: Int32Array;
  #columns: Int32Array;
  #values: Float64Array;
  #used = 0;
  /** One over each pivot. */
  readonly #reciprocals: Float64Array;
  readonly #leaks: Float64Array;
  /** The row at work: its entries by column, and for each column the last row that had one. */
  readonly #row: Float64Array;
  readonly #holder: Int32Array;
  /** Its columns before the diagonal in descending order, and those after it. */
  readonly #before: Int32Array;
  readonly #after: Int32Array;
  #beforeCount = 0;
  #afterCount = 0;

  /** @param most The most entries that it may grow to. */
  constructor(
    size: number,
    entries: number,
    private readonly most: number,
  ) {
    this.#marks = new Int32Array(2 * size + 1);
    this.#columns = new Int32Array(entries);
    this.#values = new Float64Array(entries);
    [this.#reciprocals, this.#leaks, this.#row] = [0, 1, 2].map(() => new Float64Array(size));
    [this.#holder, this.#before, this.#after] = [0, 1, 2].map(() => new Int32Array(size));
  }

  /** Forgets all rows. */
  clear(): void {
    this.#used = 0;
    this.#holder.fill(-1);
  }

  /**
   * Factors the next rows, and drops fill that is smaller than `least`.
   *
   * @returns Whether the factors are exact; undefined if they outgrow memory.
   */
  *extend(block: Block, from: number, to: number, least: number): Steps<boolean | undefined> {
    let exact = true;
    for (let i = from; i < to; i++) {
      if (this.#used + to - from > this.#values.length && !this.#grow(to - from)) return undefined;
      if (this.#factorRow(block, i, least) > 0) exact = false;
      if (pauseDue(16 + 4 * (this.#used - this.#marks[2 * i]) ** 2)) yield;
    }
    return exact;
  }

  /** Overwrites `x`, over a range, with the solution for it. */
  solve(x: Float64Array, from: number, to: number): void {
    const marks = this.#marks;
    const columns = this.#columns;
    const values = this.#values;
    const reciprocals = this.#reciprocals;
    for (let i = from; i < to; i++) {
      let sum = x[i];
      for (let e = marks[2 * i], end = marks[2 * i + 1]; e < end; e++) sum += values[e] * x[columns[e]];
      x[i] = sum;
    }
    for (let i = to - 1; i >= from; i--) {
      let sum = x[i];
      for (let e = marks[2 * i + 1], end = marks[2 * i + 2]; e < end; e++) sum += values[e] * x[columns[e]];
      x[i] = sum * reciprocals[i];
    }
  }

  /** The same for the transpose. */
  solveTransposed(x: Float64Array, from: number, to: number): void {
    const [marks, columns, values] = [this.#marks, this.#columns, this.#values];
    for (let i = from; i < to; i++) {
      x[i] *= this.#reciprocals[i];
      for (let e = marks[2 * i + 1]; e < marks[2 * i + 2]; e++) x[columns[e]] += values[e] * x[i];
    }
    for (let i = to - 1; i >= from; i--)
      for (let e = marks[2 * i]; e < marks[2 * i + 1]; e++) x[columns[e]] += values[e] * x[i];
  }

  /** Over all steps of the elimination and each row that a step changes, the most roundings in one of its entries. */
  get roundings(): number {
    const marks = this.#marks;
    let count = 0;
    for (let i = 0; marks[2 * i] < this.#used; i++) {
      for (let e = marks[2 * i]; e < marks[2 * i + 1]; e++)
        count += 6 + marks[2 * this.#columns[e] + 2] - marks[2 * this.#columns[e] + 1];
      count += 3 + marks[2 * i + 2] - marks[2 * i];
    }
    return count;
  }

  /** How many entries a range has. */
  entries(from: number, to: number): number {
    return this.#marks[2 * to] - this.#marks[2 * from];
  }

  #grow(more: number): boolean {
    if (this.#used > this.most) return false;
    const length = Math.ceil(1.5 * this.#used) + 2 * more;
    const [columns, values] = [this.#columns, this.#values];
    this.#columns = new Int32Array(length);
    this.#values = new Float64Array(length);
    this.#columns.set(columns);
    this.#values.set(values);
    return true;
  }

  /** Returns how much it dropped. */
  #factorRow(block: Block, i: number, least: number): number {
    const marks = this.#marks;
    const columns = this.#columns;
    const values = this.#values;
    const row = this.#row;
    const holder = this.#holder;
    let used = this.#used;
    let leak = block.leaks[i] + LEAST_LEAK;
    let dropped = 0;
    this.#afterCount = 0;
    holder[i] = i;
    for (let e = block.start[i]; e < block.start[i + 1]; e++) {
      if (holder[block.columns[e]] === i) row[block.columns[e]] += block.values[e];
      else this.#insert(i, block.columns[e], block.values[e]);
    }
    marks[2 * i] = used;
    while (this.#beforeCount > 0) {
      const j = this.#before[--this.#beforeCount];
      const factor = row[j] * this.#reciprocals[j];
      columns[used] = j;
      values[used++] = factor;
      const end = marks[2 * j + 2];
      if (least === Infinity && end - marks[2 * j + 1] > LONGEST_MERGED) {
        leak += row[j];
        dropped += Number.MIN_VALUE;
        continue;
      }
      leak += factor * this.#leaks[j];
      for (let e = marks[2 * j + 1]; e < end; e++) {
        const value = factor * values[e];
        if (holder[columns[e]] === i) row[columns[e]] += value;
        else if (value < least) dropped += value;
        else this.#insert(i, columns[e], value);
      }
    }
    marks[2 * i + 1] = used;
    let pivot = leak + DROPPED_LEAKS * dropped;
    this.#leaks[i] = pivot;
    for (let a = 0; a < this.#afterCount; a++) {
      columns[used] = this.#after[a];
      values[used] = row[this.#after[a]];
      pivot += values[used++];
    }
    this.#reciprocals[i] = 1 / pivot;
    marks[2 * i + 2] = this.#used = used;
    return dropped;
  }

  #insert(i: number, column: number, value: number): void {
    this.#holder[column] = i;
    this.#row[column] = value;
    if (column > i) {
      this.#after[this.#afterCount++] = column;
      return;
    }
    const before = this.#before;
    let at = this.#beforeCount++;
    for (; at > 0 && before[at - 1] < column; at--) before[at] = before[at - 1];
    before[at] = column;
  }
}
