import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { efficientSubsetWork, type FlatPoints, thinFrontWork } from "@momdp/sets";
import { TIE } from "./encoding.js";

/** The parts of a row; see `RewardEncoding`. */
export const KEYS = 0;
const MAGNITUDES = 1;
export const VALUES = 2;

/** One part of every row, as points. */
export function partOf(
  rows: Float64Array,
  objectives: number,
  part: number,
  factor = 1,
): FlatPoints<Float64Array> {
  const data = new Float64Array(rows.length / 3);
  for (let from = part * objectives, to = 0; to < data.length; from += 3 * objectives) {
    for (let k = 0; k < objectives; k++) data[to++] = factor * rows[from + k];
  }
  return { data, dimensions: objectives };
}

/** The rows at these positions, from an array of rows of any kind. */
export function takeRows<T extends Float64Array | Int32Array>(rows: T, width: number, kept: Int32Array): T {
  const taken = rows.slice(0, kept.length * width) as T;
  for (let i = 0, to = 0; i < kept.length; i++) {
    for (let c = 0, from = kept[i] * width; c < width; c++) taken[to++] = rows[from + c];
  }
  return taken;
}

/** The efficient rows, best in the first objective first, counting keys equal up to rounding as equal. */
export function* efficientRows(rows: Float64Array, objectives: number): Work<Int32Array> {
  const tolerance = partOf(rows, objectives, MAGNITUDES, TIE);
  if (pauseDue(rows.length)) yield;
  const keys = partOf(rows, objectives, KEYS);
  if (pauseDue(rows.length)) yield;
  return (yield* efficientSubsetWork(keys, { tolerance })).indices;
}

/** The same for rows that are already efficient and in order, which in the plane leaves only neighbours to compare. */
export function* distinctRows(rows: Float64Array, objectives: number): Work<Int32Array> {
  if (objectives !== 2) return yield* efficientRows(rows, objectives);
  const tied = (a: number, b: number, k: number): boolean =>
    Math.abs(rows[6 * a + k] - rows[6 * b + k]) <= TIE * Math.max(rows[6 * a + 2 + k], rows[6 * b + 2 + k]);
  const kept = new Int32Array(rows.length / 6);
  let size = 0;
  for (let row = 0; row < kept.length; row++) {
    if (size > 0 && tied(kept[size - 1], row, 1)) continue;
    while (size > 0 && tied(kept[size - 1], row, 0)) size--;
    kept[size++] = row;
  }
  return kept.subarray(0, size);
}

/** How far the keys of some rows spread in each objective; 0 where that is only rounding. */
export function keyRanges(rows: Float64Array, objectives: number): number[] {
  return Array.from({ length: objectives }, (_, k) => {
    let [low, high] = [k, k];
    for (let at = k; at < rows.length; at += 3 * objectives) {
      if (rows[at] < rows[low]) low = at;
      if (rows[at] > rows[high]) high = at;
    }
    const range = rows[high] - rows[low];
    return range > TIE * Math.max(rows[low + objectives], rows[high + objectives]) ? range : 0;
  });
}

/** Thins rows by `tolerance`, and by more if that leaves over `most`. The kept cover the others to within `loss`. */
export function* thinRows(rows: Float64Array, tolerance: readonly number[], most: number) {
  const objectives = tolerance.length;
  const keys = partOf(rows, objectives, KEYS);
  if (pauseDue(rows.length)) yield;
  let thinned = yield* thinFrontWork(keys, tolerance);
  if (thinned.indices.length > most) {
    const ranges = keyRanges(rows, objectives);
    const cells = 2 * most ** (1 / Math.max(objectives - 1, 1));
    for (let share = 1 / cells; thinned.indices.length > most; share *= 1.5) {
      if (pauseDue(rows.length)) yield;
      // A range that is only rounding still needs some tolerance, or the loop might never end.
      const amounts = ranges.map((range, k) => Math.max(tolerance[k], share * (range || TIE)));
      thinned = yield* thinFrontWork(keys, amounts);
    }
  }
  return { kept: thinned.indices, loss: thinned.error };
}

/** The position of a row whose key has the greatest weighted sum. */
export function bestRow(rows: Float64Array, weights: readonly number[]): number {
  const width = 3 * weights.length;
  let best = 0;
  let top = -Infinity;
  for (let at = 0; at < rows.length; at += width) {
    let score = 0;
    for (let k = 0; k < weights.length; k++) score += weights[k] * rows[at + k];
    if (score <= top) continue;
    best = at;
    top = score;
  }
  return best / width;
}
