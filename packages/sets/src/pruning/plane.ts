import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { column, sequence } from "../kernels/order.js";
import { sortDescending } from "../kernels/sort.js";
import { extent, type Table } from "../points.js";

const MOST_STRIPS = 1 << 14;

function isFront({ data, count }: Table): boolean {
  for (let i = 2; i < 2 * count; i += 2)
    if (data[i] >= data[i - 2] || data[i + 1] <= data[i - 1]) return false;
  return true;
}

/** Spares the sort every point that is no higher than one in a strip further right. */
function contenders(table: Table): Int32Array {
  const { data, count } = table;
  const strips = Math.min(count >> 2, MOST_STRIPS);
  const [low, high] = extent(table, 0);
  const scale = strips / (high - low);
  if (strips < 16 || !(scale > 0 && scale < Infinity)) return sequence(count);
  const tops = new Float64Array(strips + 2).fill(-Infinity);
  for (let i = 0; i < count; i++) {
    const strip = ((data[2 * i] - low) * scale) | 0;
    if (data[2 * i + 1] > tops[strip]) tops[strip] = data[2 * i + 1];
  }
  for (let strip = strips; strip >= 0; strip--) tops[strip] = Math.max(tops[strip], tops[strip + 1]);
  const kept = new Int32Array(count);
  let size = 0;
  for (let i = 0; i < count; i++) {
    kept[size] = i;
    size += +(data[2 * i + 1] > tops[(((data[2 * i] - low) * scale) | 0) + 1]);
  }
  return kept.subarray(0, size);
}

/** Keeps, at the start of `order`, the highest of each stretch of equal `xs` if it tops all before it. */
function sweep(xs: Float64Array, ys: Float64Array, order: Int32Array, keepRepeats: boolean): number {
  let size = 0;
  let top = -Infinity;
  for (let from = 0, to = 0; from < order.length; from = to) {
    let best = from;
    for (to = from + 1; to < order.length && xs[to] === xs[from]; to++) if (ys[to] > ys[best]) best = to;
    if (ys[best] <= top) continue;
    top = ys[best];
    order[size++] = order[best];
    if (keepRepeats) for (let i = best + 1; i < to; i++) if (ys[i] === top) order[size++] = order[i];
  }
  return size;
}

/** The positions of the efficient points in two dimensions, from the greatest first coordinate down. */
export function* planeFront(table: Table, keepRepeats: boolean): Work<Int32Array> {
  if (isFront(table)) return sequence(table.count);
  const order = contenders(table);
  const xs = column(table, 0, order);
  if (pauseDue(table.count)) yield;
  yield* sortDescending(xs, order);
  return order.subarray(0, sweep(xs, column(table, 1, order), order, keepRepeats));
}
