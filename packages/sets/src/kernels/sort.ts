import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";

const SHORT = 24;
const MOST_BUCKETS = 2048;
/** Keys still crowded after this many even splits are spread over many magnitudes, and are split by their bits. */
const EVEN_SPLITS = 4;

interface Scratch {
  readonly keys: Float64Array;
  readonly order: Int32Array;
  readonly bucket: Uint16Array;
  readonly ends: Int32Array;
}

function insertionSort(keys: Float64Array, order: Int32Array, from: number, to: number): void {
  for (let i = from + 1; i < to; i++) {
    const key = keys[i];
    if (keys[i - 1] >= key) continue;
    const index = order[i];
    let j = i;
    for (; j > from && keys[j - 1] < key; j--) {
      keys[j] = keys[j - 1];
      order[j] = order[j - 1];
    }
    keys[j] = key;
    order[j] = index;
  }
}

/** A whole number below 2^32 that rises with the key between `low` and `high`, and tells those two apart. */
function bitScale(low: number, high: number): (key: number) => number {
  const view = new DataView(new ArrayBuffer(8));
  const word = (key: number, offset: number): number => {
    view.setFloat64(0, Math.abs(key));
    return key < 0 ? -1 - view.getUint32(offset) : view.getUint32(offset);
  };
  const offset = word(low, 0) === word(high, 0) ? 4 : 0;
  return (key) => word(key, offset);
}

/** Gives each key a bucket, the greatest keys first. False when all keys are equal. */
function assignBuckets(
  keys: Float64Array,
  from: number,
  to: number,
  buckets: number,
  evenly: boolean,
  bucket: Uint16Array,
): boolean {
  let low = keys[from];
  let high = low;
  for (let i = from + 1; i < to; i++) {
    if (keys[i] < low) low = keys[i];
    if (keys[i] > high) high = keys[i];
  }
  if (low === high) return false;
  const scale = (buckets - 1) / (high - low);
  if (evenly && scale > 0 && scale < Infinity) {
    for (let i = from; i < to; i++) bucket[i] = ((high - keys[i]) * scale) | 0;
  } else {
    const bits = bitScale(low, high);
    const top = bits(high);
    const step = (buckets - 1) / (top - bits(low));
    for (let i = from; i < to; i++) bucket[i] = ((top - bits(keys[i])) * step) | 0;
  }
  return true;
}

/** Moves a range into its buckets, finishes the short ones and adds the others to `pending`. */
function distribute(keys: Float64Array, order: Int32Array, pending: number[], scratch: Scratch): number {
  const depth = pending.pop() as number;
  const to = pending.pop() as number;
  const from = pending.pop() as number;
  const { bucket, ends, keys: movedKeys, order: movedOrder } = scratch;
  const buckets = Math.min(to - from, MOST_BUCKETS);
  if (!assignBuckets(keys, from, to, buckets, depth < EVEN_SPLITS, bucket)) return to - from;
  ends.fill(0, 0, buckets);
  for (let i = from; i < to; i++) ends[bucket[i]]++;
  for (let b = 0, start = from; b < buckets; b++) {
    const size = ends[b];
    ends[b] = start;
    start += size;
  }
  for (let i = from; i < to; i++) {
    const place = ends[bucket[i]]++;
    movedKeys[place] = keys[i];
    movedOrder[place] = order[i];
  }
  for (let i = from; i < to; i++) {
    keys[i] = movedKeys[i];
    order[i] = movedOrder[i];
  }
  // Neighbouring short buckets share one insertion sort, in which no key leaves its bucket.
  let unsorted = from;
  for (let b = 0, start = from; b < buckets; start = ends[b++]) {
    if (ends[b] - start <= SHORT) continue;
    insertionSort(keys, order, unsorted, start);
    pending.push(start, ends[b], depth + 1);
    unsorted = ends[b];
  }
  insertionSort(keys, order, unsorted, to);
  return to - from;
}

/**
 * Sorts `keys` from the greatest down, and moves `order` along. A stable bucket sort, linear on any input.
 *
 * @param ranges The start and end of each stretch to sort by itself.
 */
export function* sortDescending(keys: Float64Array, order: Int32Array, ranges = [0, keys.length]): Work {
  const pending: number[] = [];
  for (let r = 0; r < ranges.length; r += 2) {
    if (ranges[r + 1] - ranges[r] <= SHORT) insertionSort(keys, order, ranges[r], ranges[r + 1]);
    else pending.push(ranges[r], ranges[r + 1], 0);
  }
  if (pending.length === 0) return;
  const scratch = {
    keys: new Float64Array(keys.length),
    order: new Int32Array(keys.length),
    bucket: new Uint16Array(keys.length),
    ends: new Int32Array(Math.min(keys.length, MOST_BUCKETS)),
  };
  while (pending.length > 0) if (pauseDue(distribute(keys, order, pending, scratch))) yield;
}
