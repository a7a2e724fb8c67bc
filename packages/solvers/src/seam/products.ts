// On a very large model a solver for each thread would take more memory than the model. There the threads work on one
// solve together, and share out the rows of each product of a matrix and a vector, which is most of the work.

import type { Kernels, SparseMatrix } from "@momdp/linalg";
import type { Line } from "../layout/line.js";
import type { Shape } from "../layout/shape.js";

const FEWEST_STATES = 400_000;
const ROWS_AT_A_TIME = 2 ** 15;
/** More would only wait for memory. */
export const MOST_HELPERS = 3;
const [CLAIMED, DONE] = [0, 1];

/** A product for every thread to help with, and how many of its parts are claimed and done. */
export interface Product {
  readonly operands: Parameters<Kernels["multiply"]>;
  readonly counts: Int32Array;
}

/**
 * Backward induction keeps little, so there each thread has a solver. Full rows are multiplied in fours, whose bits could
 * depend on where a part begins.
 */
export function sharesProducts({ states, nodes, terms }: Shape): boolean {
  return nodes === states && states >= FEWEST_STATES && 2 * terms < states;
}

function rowsOf(matrix: SparseMatrix, from: number, to: number): SparseMatrix {
  return { ...matrix, begin: matrix.begin.subarray(from, to), end: matrix.end.subarray(from, to) };
}

/** Works on the parts of a product until none is unclaimed. */
export function helpWith(multiply: Kernels["multiply"], { operands, counts }: Product): void {
  const [matrix, alpha, x, out, b] = operands;
  for (;;) {
    const from = ROWS_AT_A_TIME * Atomics.add(counts, CLAIMED, 1);
    if (from >= matrix.begin.length) return;
    const to = from + ROWS_AT_A_TIME;
    multiply(rowsOf(matrix, from, to), alpha, x, out.subarray(from, to), b?.subarray(from, to));
    Atomics.add(counts, DONE, 1);
  }
}

/** A product that workers help with. It waits only for a part that one has begun, so one that is late or gone does no harm. */
export function sharedProduct(
  multiply: Kernels["multiply"],
  lines: () => readonly Line[],
): Kernels["multiply"] {
  return (...operands) => {
    const product = { operands, counts: new Int32Array(new SharedArrayBuffer(8)) };
    for (const line of lines()) line.post(product);
    helpWith(multiply, product);
    while (ROWS_AT_A_TIME * Atomics.load(product.counts, DONE) < operands[0].begin.length);
  };
}
