import type { SparseMatrix } from "../kernels/kernels.js";

/** Adds `alpha` times a row of the matrix to the entries of `out` from `offset` on. */
export function addRow(
  matrix: SparseMatrix,
  row: number,
  alpha: number,
  out: Float64Array,
  offset = 0,
): void {
  const { begin, end, columns, values } = matrix;
  for (let e = begin[row]; e < end[row]; e++) out[offset + columns[e]] += alpha * values[e];
}

/** Writes `I - discount P` by rows, where row `i` of `P` is row `rows[i]` of the matrix, or else row `i`. */
export function writeShifted(
  matrix: SparseMatrix,
  discount: number,
  out: Float64Array,
  rows?: Int32Array,
): void {
  const size = matrix.width;
  out.fill(0);
  for (let i = 0; i < size; i++) {
    out[i * size + i] = 1;
    addRow(matrix, rows ? rows[i] : i, -discount, out, i * size);
  }
}

/** Packs the transpose of the listed rows into `out`. */
export function transposeRows(matrix: SparseMatrix, rows: Int32Array, out: SparseMatrix): void {
  const { begin, end, columns, values } = matrix;
  out.end.fill(0);
  for (const row of rows) for (let e = begin[row]; e < end[row]; e++) out.end[columns[e]]++;
  for (let i = 1; i < out.end.length; i++) out.end[i] += out.end[i - 1];
  const next = out.begin.slice();
  rows.forEach((row, i) => {
    for (let e = begin[row]; e < end[row]; e++) {
      out.columns[next[columns[e]]] = i;
      out.values[next[columns[e]]++] = values[e];
    }
  });
}

/** The listed rows as a matrix of their own, which shares the entries. */
export function pickRows(matrix: SparseMatrix, rows: Int32Array): SparseMatrix {
  return { ...matrix, begin: rows.map((row) => matrix.begin[row]), end: rows.map((row) => matrix.end[row]) };
}

/** The transpose of a square matrix, outside any workspace. */
export function transposeOf(matrix: SparseMatrix): SparseMatrix {
  const { width, begin, end } = matrix;
  const entries = end.reduce((sum, last, row) => sum + last - begin[row], 0);
  const start = new Int32Array(width + 1);
  const [columns, values] = [new Int32Array(entries), new Float64Array(entries)];
  const transpose = { width, begin: start.subarray(0, width), end: start.subarray(1), columns, values };
  transposeRows(
    matrix,
    begin.map((_, row) => row),
    transpose,
  );
  return transpose;
}
