import type { SparseMatrix } from "../kernels/kernels.js";

/**
 * Topological elimination: the rows that no cycle leads to, self-loops aside, each before the rows it uses (Kahn,
 * 1962). They form a triangular block, so once the rest is solved they follow by substitution, with no fill. In a
 * nearly deterministic chain that is almost all rows.
 */
export function topologicalOrder({ width, begin, end, columns, values }: SparseMatrix): Int32Array {
  const uses = new Int32Array(width);
  for (let row = 0; row < width; row++) {
    for (let e = begin[row]; e < end[row]; e++) if (columns[e] !== row && values[e] !== 0) uses[columns[e]]++;
  }
  const order = new Int32Array(width);
  let count = 0;
  for (let row = 0; row < width; row++) if (uses[row] === 0) order[count++] = row;
  for (let i = 0; i < count; i++) {
    const row = order[i];
    for (let e = begin[row]; e < end[row]; e++) {
      if (columns[e] !== row && values[e] !== 0 && --uses[columns[e]] === 0) order[count++] = columns[e];
    }
  }
  return order.subarray(0, count);
}

/** The diagonal entry of `I - discount P` in a row, as a sum of what leaves it, so that nothing cancels. */
function diagonal({ begin, end, columns, values }: SparseMatrix, discount: number, row: number): number {
  let leaves = 0;
  for (let e = begin[row]; e < end[row]; e++) if (columns[e] !== row) leaves += values[e];
  return 1 - discount + discount * leaves;
}

/** Replaces the right-hand sides of the acyclic rows in `x` by their solutions, given those of all other rows. */
export function substituteBack(
  matrix: SparseMatrix,
  discount: number,
  acyclic: Int32Array,
  x: Float64Array,
): void {
  const { begin, end, columns, values } = matrix;
  for (let i = acyclic.length - 1; i >= 0; i--) {
    const row = acyclic[i];
    let sum = 0;
    for (let e = begin[row]; e < end[row]; e++) if (columns[e] !== row) sum += values[e] * x[columns[e]];
    x[row] = (x[row] + discount * sum) / diagonal(matrix, discount, row);
  }
}

/** The same for the transpose. There the acyclic rows come first, and add to the right-hand sides of the others. */
export function substituteForward(
  matrix: SparseMatrix,
  discount: number,
  acyclic: Int32Array,
  x: Float64Array,
): void {
  const { begin, end, columns, values } = matrix;
  for (const row of acyclic) {
    x[row] /= diagonal(matrix, discount, row);
    for (let e = begin[row]; e < end[row]; e++)
      if (columns[e] !== row) x[columns[e]] += discount * values[e] * x[row];
  }
}
