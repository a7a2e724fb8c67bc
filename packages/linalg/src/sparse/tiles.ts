// No solver uses tiles, which double a matrix's memory. They serve the deprecated exports alone.
import type { Kernels, SparseMatrix, Triplets } from "../kernels/kernels.js";
import type { Workspace } from "../workspace.js";

/** A band of this many columns reads two megabytes of a vector, which stay in the cache. */
const BAND_BITS = 18;
const SAMPLED_ROWS = 1000;

/**
 * A matrix's entries regrouped by bands of columns. A product with a wide matrix whose entries lie all over waits
 * for memory at nearly every entry; band by band, it is two to three times as fast.
 */
export interface Tiles extends Triplets {
  /** How many entries are in use. */
  readonly count: number;
}

const isWide = (width: number): boolean => width > 1.5 * 2 ** BAND_BITS;

/** The most room that {@link tileMatrix} takes in a workspace. */
export function tileBytes(width: number, entries: number): number {
  return isWide(width) ? 16 * entries + 48 : 0;
}

function isScattered({ width, begin, end, columns }: SparseMatrix): boolean {
  let balance = 0;
  for (let sample = 0; sample < SAMPLED_ROWS; sample++) {
    const row = Math.floor((sample * begin.length) / SAMPLED_ROWS);
    const diagonal = (sample * width) / SAMPLED_ROWS;
    for (let e = begin[row]; e < end[row]; e++)
      balance += Math.abs(columns[e] - diagonal) >> (BAND_BITS - 1) ? 2 : -1;
  }
  return balance > 0;
}

/**
 * Tiles a matrix, or returns undefined if that would not pay.
 *
 * @param reuse Earlier tiles of a matrix with the same arrays, to be overwritten.
 */
export function tileMatrix(workspace: Workspace, matrix: SparseMatrix, reuse?: Tiles): Tiles | undefined {
  const { width, begin, end, columns, values } = matrix;
  if (!(isWide(width) && isScattered(matrix))) return undefined;
  const next = new Int32Array((width >> BAND_BITS) + 2);
  for (let row = 0; row < begin.length; row++) {
    for (let e = begin[row]; e < end[row]; e++) next[(columns[e] >> BAND_BITS) + 1]++;
  }
  for (let band = 1; band < next.length; band++) next[band] += next[band - 1];
  const room = values.length;
  const into = reuse ?? {
    rows: workspace.integers(room),
    columns: workspace.integers(room),
    values: workspace.floats(room),
  };
  for (let row = 0; row < begin.length; row++) {
    for (let e = begin[row]; e < end[row]; e++) {
      const place = next[columns[e] >> BAND_BITS]++;
      into.rows[place] = row;
      into.columns[place] = columns[e];
      into.values[place] = values[e];
    }
  }
  return { ...into, count: next[next.length - 1] };
}

/** `out = alpha A x + b`, by the matrix's tiles if it has them. */
export function multiplyTiled(
  kernels: Kernels,
  matrix: SparseMatrix,
  tiles: Tiles | undefined,
  alpha: number,
  x: Float64Array,
  out: Float64Array,
  b: Float64Array,
): void {
  if (tiles === undefined) {
    kernels.multiply(matrix, alpha, x, out, b);
    return;
  }
  out.set(b);
  kernels.scatter(tiles, tiles.count, alpha, x, out);
}
