import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";

const MOST_SWEEPS = 30;
const SETTLED = 0.25;
/** An entry this many bits below the largest of its row and of its column says nothing about units. */
const DUST_BITS = 36;
const MOST_FITS = 4;

/** The nonzero entries by the logarithms of their sizes. Row `i` owns those from `start[i]` up to `start[i + 1]`. */
interface Entries {
  readonly start: Int32Array;
  readonly column: Int32Array;
  readonly size: Float64Array;
}

export const powerOfTwo = (exponent: number): number =>
  2 ** Math.min(Math.max(Math.round(exponent), -500), 500);

/** Shifts for the rows and columns that bring the sizes nearest to 0 in the least squares. */
function* fit({ start, column, size }: Entries, columns: number): Work<[Float64Array, Float64Array]> {
  const rows = start.length - 1;
  const rowShift = new Float64Array(rows);
  const [columnShift, columnCount] = [new Float64Array(columns), new Array<number>(columns).fill(0)];
  for (let i = 0; i < rows; i++) {
    for (let e = start[i]; e < start[i + 1]; e++) columnCount[column[e]]++;
    if (pauseDue(columns)) yield;
  }
  for (let sweep = 0, change = Infinity; sweep < MOST_SWEEPS && change > SETTLED; sweep++) {
    columnShift.fill(0);
    for (let i = 0; i < rows; i++) {
      for (let e = start[i]; e < start[i + 1]; e++) {
        columnShift[column[e]] -= (size[e] + rowShift[i]) / columnCount[column[e]];
      }
      if (pauseDue(columns)) yield;
    }
    change = 0;
    for (let i = 0; i < rows; i++) {
      let shift = 0;
      for (let e = start[i]; e < start[i + 1]; e++) {
        shift -= (size[e] + columnShift[column[e]]) / (start[i + 1] - start[i]);
      }
      change = Math.max(change, Math.abs(shift - rowShift[i]));
      rowShift[i] = shift;
      if (pauseDue(columns)) yield;
    }
  }
  return [rowShift, columnShift];
}

/** Removes the entries that are next to nothing after these shifts. False when there are none. */
function* dropDust(
  { start, column, size }: Entries,
  rowShift: Float64Array,
  columnShift: Float64Array,
): Work<boolean> {
  const rows = rowShift.length;
  const rowTop = new Array<number>(rows).fill(-Infinity);
  const columnTop = new Array<number>(columnShift.length).fill(-Infinity);
  for (let i = 0; i < rows; i++) {
    for (let e = start[i]; e < start[i + 1]; e++) {
      const scaled = size[e] + rowShift[i] + columnShift[column[e]];
      rowTop[i] = Math.max(rowTop[i], scaled);
      columnTop[column[e]] = Math.max(columnTop[column[e]], scaled);
    }
    if (pauseDue(columnShift.length)) yield;
  }
  let [e, kept] = [0, 0];
  for (let i = 0; i < rows; i++) {
    for (; e < start[i + 1]; e++) {
      const scaled = size[e] + rowShift[i] + columnShift[column[e]];
      if (scaled <= Math.min(rowTop[i], columnTop[column[e]]) - DUST_BITS) continue;
      column[kept] = column[e];
      size[kept++] = size[e];
    }
    start[i + 1] = kept;
    if (pauseDue(columnShift.length)) yield;
  }
  return kept < e;
}

/**
 * Row scales that bring the nonzero entries nearest to 1 in the least squares of their logarithms (Curtis and
 * Reid, 1972). Unlike scaling by the largest entry, this undoes any choice of units for rows and columns.
 * Entries that are next to nothing would drag their rows along, so they are left out and the fit is repeated.
 *
 * @param count The number of nonzero entries in `lines`.
 */
export function* rowScales(
  lines: readonly ArrayLike<number>[],
  b: ArrayLike<number>,
  width: number,
  count: number,
): Work<Float64Array> {
  const start = new Int32Array(lines.length + 1);
  const entries = {
    start,
    column: new Int32Array(count + b.length),
    size: new Float64Array(count + b.length),
  };
  for (let i = 0, end = 0; i < lines.length; i++) {
    for (let j = 0; j <= width; j++) {
      const entry = j < width ? lines[i][j] : i < b.length ? b[i] : 0;
      if (entry === 0) continue;
      entries.column[end] = j;
      entries.size[end++] = Math.log2(Math.abs(entry));
    }
    start[i + 1] = end;
    if (pauseDue(4 * width)) yield;
  }
  for (let fits = 1; ; fits++) {
    const [rowShift, columnShift] = yield* fit(entries, width + 1);
    if (fits === MOST_FITS || !(yield* dropDust(entries, rowShift, columnShift)))
      return rowShift.map(powerOfTwo);
  }
}
