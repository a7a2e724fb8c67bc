import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";

const MOST_AT_ONCE = 4096;
/** About what a comparison of two objects costs, in numbers read. */
const WORK_PER_COMPARISON = 8;

/** What `list.toSorted(compare)` gives, by a merge sort that pauses. */
export function* sorted<T>(list: readonly T[], compare: (a: T, b: T) => number): Work<T[]> {
  if (list.length <= MOST_AT_ONCE) {
    if (pauseDue(WORK_PER_COMPARISON * list.length)) yield;
    return list.toSorted(compare);
  }
  const left = yield* sorted(list.slice(0, list.length >> 1), compare);
  const right = yield* sorted(list.slice(list.length >> 1), compare);
  const merged: T[] = [];
  for (let i = 0, j = 0; merged.length < list.length; ) {
    const fromLeft = j === right.length || (i < left.length && compare(left[i], right[j]) <= 0);
    merged.push(fromLeft ? left[i++] : right[j++]);
    if (pauseDue(WORK_PER_COMPARISON)) yield;
  }
  return merged;
}
