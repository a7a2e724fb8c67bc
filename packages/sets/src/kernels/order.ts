import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Table } from "../points.js";
import { sortDescending } from "./sort.js";

/** The numbers from 0 up to `count`. */
export function sequence(count: number): Int32Array {
  const order = new Int32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  return order;
}

/** One coordinate of the points at these positions. */
export function column({ data, dimensions }: Table, dimension: number, order: Int32Array): Float64Array {
  const keys = new Float64Array(order.length);
  for (let i = 0; i < order.length; i++) keys[i] = data[order[i] * dimensions + dimension];
  return keys;
}

/** The stretches of equal keys inside sorted ranges. */
function tiedRanges(keys: Float64Array, ranges: readonly number[]): number[] {
  const tied: number[] = [];
  for (let r = 0; r < ranges.length; r += 2) {
    for (let from = ranges[r], to = from; from < ranges[r + 1]; from = to) {
      while (to < ranges[r + 1] && keys[to] === keys[from]) to++;
      if (to - from > 1) tied.push(from, to);
    }
  }
  return tied;
}

/** Points from the lexicographically greatest down. No point can be dominated by a later one. */
export interface Lexicographic {
  /** The position of each point in the table. Equal points keep their order. */
  readonly order: Int32Array;
  /** The start and end of each stretch of `order` that repeats one point. */
  readonly repeats: readonly number[];
}

/** Sorts by the first coordinate, then its ties by the second, and so on. */
export function* lexicographicOrder(table: Table): Work<Lexicographic> {
  const { data, dimensions, count } = table;
  const order = sequence(count);
  const keys = column(table, 0, order);
  let ranges = [0, count];
  for (let k = 0; k < dimensions && ranges.length > 0; k++) {
    for (let r = 0; k > 0 && r < ranges.length; r += 2) {
      for (let i = ranges[r]; i < ranges[r + 1]; i++) keys[i] = data[order[i] * dimensions + k];
    }
    if (pauseDue(count)) yield;
    yield* sortDescending(keys, order, ranges);
    ranges = tiedRanges(keys, ranges);
  }
  return { order, repeats: ranges };
}

/** The inverse of a permutation. */
export function invert(order: Int32Array): Int32Array {
  const ranks = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) ranks[order[i]] = i;
  return ranks;
}

/** The places of `order`, from the greatest coordinate in one dimension down. Ties go to the earlier place. */
export function* orderBy(table: Table, dimension: number, order: Int32Array): Work<Int32Array> {
  const places = sequence(order.length);
  yield* sortDescending(column(table, dimension, order), places);
  return places;
}
