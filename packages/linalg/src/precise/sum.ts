import type { SparseMatrix } from "../kernels/kernels.js";

/** A vector in double-double arithmetic. Entry `i` is `high[i] + low[i]`, which holds about 32 digits. */
export interface PreciseVector {
  readonly high: Float64Array;
  readonly low: Float64Array;
}

/** Zeros of a length, or the given doubles themselves. */
export function preciseVector(from: number | Float64Array): PreciseVector {
  const high = typeof from === "number" ? new Float64Array(from) : from;
  return { high, low: new Float64Array(high.length) };
}

const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `sum = a + b` (Knuth). */
function sumError(a: number, b: number, sum: number): number {
  const taken = sum - a;
  return a - (sum - taken) + (b - taken);
}

/** What rounding took from `product = a * b` (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aLow * bLow - (product - aHigh * bHigh - aLow * bHigh - aHigh * bLow);
}

/** `(sum - 1) / sum` for a row of probabilities. The row times `1 - excess` sums to exactly 1. */
export function rowExcess(
  { begin, end, values }: Pick<SparseMatrix, "begin" | "end" | "values">,
  row: number,
): number {
  let high = 0;
  let low = 0;
  for (let e = begin[row]; e < end[row]; e++) {
    const sum = high + values[e];
    low += sumError(high, values[e], sum);
    high = sum;
  }
  return (high - 1 + low) / high;
}

/** A sum of products that carries its rounding errors along, for twice the precision (Ogita, Rump and Oishi, 2005). */
export class PreciseSum {
  high = 0;
  low = 0;
  /** The sum of the terms' absolute values. The rounding error is relative to this. */
  size = 0;

  /** The sum, rounded once. */
  get value(): number {
    return this.high + this.low;
  }

  clear(): this {
    this.high = 0;
    this.low = 0;
    this.size = 0;
    return this;
  }

  /** Adds `factor * (high + low)`. */
  add(factor: number, high: number, low = 0): this {
    const product = factor * high;
    const sum = this.high + product;
    this.low += sumError(this.high, product, sum) + productError(factor, high, product) + factor * low;
    this.high = sum;
    this.size += Math.abs(product);
    return this;
  }

  /** Adds `factor * x[index]`. */
  addEntry(factor: number, x: PreciseVector, index: number): this {
    return this.add(factor, x.high[index], x.low[index]);
  }

  /** Adds `factor * (x[to] - x[from])`. Equal entries add exactly nothing, not even to the size. */
  addDifference(factor: number, { high, low }: PreciseVector, to: number, from: number): this {
    if (high[to] === high[from] && low[to] === low[from]) return this;
    const difference = high[to] - high[from];
    this.size += Math.abs(factor * high[from]);
    return this.add(factor, difference, sumError(high[to], -high[from], difference) + (low[to] - low[from]));
  }

  /** Adds `factor` times the mean of `x` under a row of probabilities, whose columns count from `offset`. */
  addMean(factor: number, matrix: SparseMatrix, row: number, x: PreciseVector, offset = 0): this {
    return this.addRow(factor, matrix, row, x, offset, rowExcess(matrix, row));
  }

  /** Adds `factor * (1 - excess)` times the product of a row with `x`. */
  addRow(factor: number, matrix: SparseMatrix, row: number, x: PreciseVector, offset = 0, excess = 0): this {
    const { begin, end, columns, values } = matrix;
    let high = 0;
    let low = 0;
    let size = 0;
    for (let e = begin[row]; e < end[row]; e++) {
      const entry = x.high[offset + columns[e]];
      const product = values[e] * entry;
      const sum = high + product;
      low += sumError(high, product, sum) + productError(values[e], entry, product);
      low += values[e] * x.low[offset + columns[e]];
      high = sum;
      size += Math.abs(product);
    }
    this.size += Math.abs(factor) * (size - Math.abs(high));
    return this.add(factor, high, low - excess * high);
  }

  /** Writes the sum to `x[index]`. */
  store(x: PreciseVector, index: number): void {
    const high = this.high + this.low;
    x.high[index] = high;
    x.low[index] = sumError(this.high, this.low, high);
  }
}
