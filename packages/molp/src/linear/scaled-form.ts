import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { FullConstraints } from "./program.js";
import { requireRoom } from "./room.js";
import { powerOfTwo, rowScales } from "./row-scales.js";

/**
 * A program as equalities over bounded columns, in units that keep its entries near 1. After the columns of
 * the variables come one slack for each row, and then two elastic columns for each row, `+1` and `-1`, which
 * measure by how much it is broken. Every scale is a power of 2, so scaling rounds nothing.
 */
export interface ScaledForm {
  readonly rows: number;
  readonly variables: number;
  /** The number of columns of all three kinds. */
  readonly columns: number;
  /** Column `j` owns the nonzero entries from `start[j]` up to `start[j + 1]`. */
  readonly start: Int32Array;
  readonly row: Int32Array;
  readonly entry: Float64Array;
  readonly b: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The coefficient of each column in each objective, to be maximized. */
  readonly rewards: readonly Float64Array[];
  /** What each row, and after the rows each objective, was multiplied by. Negative for a minimized objective. */
  readonly rowScale: Float64Array;
  /** What each scaled variable is multiplied by to give the user's. */
  readonly columnScale: Float64Array;
}

/** Sets the upper bound of the elastic columns, which is 0 except while a feasible point is sought. */
export function boundElastic({ upper, variables, rows }: ScaledForm, bound: number): void {
  upper.fill(bound, variables + rows);
}

/** Scales a program whose objective `o` is `signs[o]` times `C[o]`. */
export function* scaledForm(
  { A, b, relations, lower, upper }: FullConstraints,
  C: readonly ArrayLike<number>[],
  signs: readonly number[],
): Work<ScaledForm> {
  const rows = A.length;
  const variables = lower.length;
  const columns = variables + 3 * rows;
  requireRoom(rows, variables, C.length, 0);
  const lines = [...A, ...C];
  let entries = 0;
  for (const line of lines) {
    for (let j = 0; j < variables; j++) if (line[j] !== 0) entries++;
    if (pauseDue(variables)) yield;
  }
  requireRoom(rows, variables, C.length, entries);
  const rowScale = yield* rowScales(lines, b, variables, entries);
  for (const [o, sign] of signs.entries()) rowScale[rows + o] *= sign;
  const form = {
    rows,
    variables,
    columns,
    start: new Int32Array(columns + 1),
    row: new Int32Array(entries + 3 * rows),
    entry: new Float64Array(entries + 3 * rows),
    b: new Float64Array(rows),
    lower: new Float64Array(columns),
    upper: new Float64Array(columns),
    rewards: C.map(() => new Float64Array(columns)),
    rowScale,
    columnScale: new Float64Array(variables),
  };
  let end = 0;
  for (let j = 0; j < variables; j++) {
    if (pauseDue(8 * lines.length)) yield;
    let largest = 0;
    for (let i = 0; i < rows; i++) largest = Math.max(largest, Math.abs(A[i][j] * rowScale[i]));
    if (largest === 0)
      largest = C.reduce((most, c, o) => Math.max(most, Math.abs(c[j] * rowScale[rows + o])), 0) || 1;
    const scale = powerOfTwo(-Math.log2(largest));
    for (let i = 0; i < rows; i++) {
      if (A[i][j] === 0) continue;
      form.row[end] = i;
      form.entry[end++] = A[i][j] * rowScale[i] * scale;
    }
    for (let o = 0; o < C.length; o++) form.rewards[o][j] = C[o][j] * rowScale[rows + o] * scale;
    form.start[j + 1] = end;
    form.columnScale[j] = scale;
    form.lower[j] = lower[j] / scale;
    form.upper[j] = upper[j] / scale;
  }
  for (let added = 0; added < 3 * rows; added++) {
    form.row[end] = added % rows;
    form.entry[end++] = added < 2 * rows ? 1 : -1;
    form.start[variables + added + 1] = end;
  }
  for (const [i, relation] of relations.entries()) {
    form.b[i] = b[i] * rowScale[i];
    if (relation === "<=") form.upper[variables + i] = Infinity;
    if (relation === ">=") form.lower[variables + i] = -Infinity;
  }
  return form;
}

/** The user's variables for scaled columns. Adding 0 turns -0 into 0. */
export function unscaled({ columnScale }: ScaledForm, columns: Float64Array): number[] {
  const x = new Array<number>(columnScale.length);
  for (let j = 0; j < x.length; j++) x[j] = columns[j] * columnScale[j] + 0;
  return x;
}
