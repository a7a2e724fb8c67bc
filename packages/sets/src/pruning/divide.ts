import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { Staircase } from "../kernels/staircase.js";

/** Up to this many pairs for each point, comparing all pairs beats dividing. */
const PAIRS_PER_POINT = 10;
const POINTS_PER_PAUSE = 256;

/**
 * Finds the dominated points in four or more dimensions by divide and conquer (Kung, Luccio and Preparata
 * 1975), in O(n log^(d-2) n).
 *
 * A point is named by its lexicographic place, which is also its rank in dimension 0. Ranks are distinct and
 * low is good, so there are no ties. Every list of points ascends, which lets the last three dimensions be
 * settled by one sweep with no sorting.
 */
export class Divider {
  /** 1 for each point that an earlier one is at least as good as. */
  readonly beaten: Uint8Array;
  readonly #ranks: Int32Array;
  readonly #dimensions: number;
  readonly #staircase: Staircase;
  /** A stack of lists of points. */
  #lists: Int32Array;
  /** A stack of the arguments of the calls to `#filter` that are still to be made. */
  readonly #pending: number[] = [];

  /**
   * @param ranks At `point * dimensions + dimension`.
   * @param byLast The points in the order of their last dimension.
   */
  constructor(ranks: Int32Array, dimensions: number, byLast: Int32Array) {
    this.beaten = new Uint8Array(byLast.length);
    this.#ranks = ranks;
    this.#dimensions = dimensions;
    this.#staircase = new Staircase(byLast.length);
    this.#lists = new Int32Array(4 * byLast.length);
    this.#lists.set(byLast);
  }

  /** Leaves the survivors of a range at its start, ascending, and returns their end. */
  *prune(from: number, to: number): Work<number> {
    if (to - from <= POINTS_PER_PAUSE) return this.#pruneAtOnce(from, to);
    const middle = (from + to) >>> 1;
    const betterEnd = yield* this.prune(from, middle);
    const worseEnd = yield* this.prune(middle, to);
    this.#pending.push(from, betterEnd, middle, worseEnd, this.#dimensions - 2, this.beaten.length);
    while (this.#pending.length > 0) if (pauseDue(this.#filterNext())) yield;
    yield;
    return this.#merge(from, betterEnd, middle, worseEnd);
  }

  #pruneAtOnce(from: number, to: number): number {
    if (to - from <= 1) return to;
    const middle = (from + to) >>> 1;
    const betterEnd = this.#pruneAtOnce(from, middle);
    const worseEnd = this.#pruneAtOnce(middle, to);
    this.#filter(from, betterEnd, middle, worseEnd, this.#dimensions - 2, this.beaten.length);
    while (this.#pending.length > 0) this.#filterNext();
    return this.#merge(from, betterEnd, middle, worseEnd);
  }

  #merge(a0: number, a1: number, b0: number, b1: number): number {
    const top = this.beaten.length;
    const lists = this.#lists;
    let end = top;
    for (let a = a0, b = b0; a < a1 || b < b1; ) {
      const point = b === b1 || (a < a1 && lists[a] < lists[b]) ? lists[a++] : lists[b++];
      if (this.beaten[point] === 0) lists[end++] = point;
    }
    for (let i = top; i < end; i++) lists[a0 + i - top] = lists[i];
    return a0 + end - top;
  }

  /** Makes the newest pending call, and returns about how much work that was. */
  #filterNext(): number {
    const pending = this.#pending;
    const top = pending.pop() as number;
    const k = pending.pop() as number;
    const b1 = pending.pop() as number;
    const b0 = pending.pop() as number;
    const a1 = pending.pop() as number;
    const a0 = pending.pop() as number;
    this.#filter(a0, a1, b0, b1, k, top);
    return (a1 - a0 + b1 - b0) * k;
  }

  /**
   * Marks the points of list b that one of list a beats in the dimensions up to `k`, or leaves that to pending
   * calls on shorter lists. Lists end before `top`.
   */
  #filter(a0: number, a1: number, b0: number, b1: number, k: number, top: number): void {
    const total = a1 - a0 + b1 - b0;
    if ((a1 - a0) * (b1 - b0) <= PAIRS_PER_POINT * total) this.#compareAll(a0, a1, b0, b1, k);
    else if (k === 2) this.#sweep(a0, a1, b0, b1);
    else this.#divide(a0, a1, b0, b1, k, top);
  }

  #divide(a0: number, a1: number, b0: number, b1: number, k: number, top: number): void {
    // Halve the span in which the ranks of the two lists overlap. If there is none, the pivot parts them.
    const low = Math.max(this.#bound(a0, a1, k, 1), this.#bound(b0, b1, k, 1));
    const high = Math.min(this.#bound(a0, a1, k, -1), this.#bound(b0, b1, k, -1));
    const pivot = (low + high) >>> 1;
    if (top + a1 - a0 + b1 - b0 >= this.#lists.length) {
      const grown = new Int32Array(2 * this.#lists.length);
      grown.set(this.#lists);
      this.#lists = grown;
    }
    const goodA = this.#copy(a0, a1, k, pivot, 1, top);
    const badA = this.#copy(a0, a1, k, pivot, 0, goodA);
    const badB = this.#copy(b0, b1, k, pivot, 0, badA);
    const goodB = this.#copy(b0, b1, k, pivot, 1, badB);
    // The last of these is made first. The others then write over the list that only it needs.
    this.#pending.push(top, goodA, badA, badB, k - 1, badB);
    this.#pending.push(goodA, badA, badA, badB, k, badB);
    this.#pending.push(top, goodA, badB, goodB, k, goodB);
  }

  /** The least rank of a list if `sign` is 1, and the greatest if it is -1. */
  #bound(from: number, to: number, k: number, sign: number): number {
    const lists = this.#lists;
    const ranks = this.#ranks;
    const d = this.#dimensions;
    let least = this.beaten.length;
    for (let i = from; i < to; i++) least = Math.min(least, sign * ranks[lists[i] * d + k]);
    return sign * least;
  }

  /** Appends the unbeaten points of a list that are on one side of the pivot, and returns their end. */
  #copy(from: number, to: number, k: number, pivot: number, good: number, top: number): number {
    const lists = this.#lists;
    const ranks = this.#ranks;
    const d = this.#dimensions;
    const beaten = this.beaten;
    let end = top;
    for (let i = from; i < to; i++) {
      const point = lists[i];
      lists[end] = point;
      end += (((pivot - ranks[point * d + k]) >>> 31) ^ good) & ~beaten[point];
    }
    return end;
  }

  #compareAll(a0: number, a1: number, b0: number, b1: number, last: number): void {
    const lists = this.#lists;
    const ranks = this.#ranks;
    const d = this.#dimensions;
    for (let b = b0; b < b1; b++) {
      const point = lists[b];
      const row = point * d;
      const first = ranks[row + 1];
      const second = ranks[row + 2];
      for (let a = a0; a < a1 && lists[a] < point; a++) {
        const other = lists[a] * d;
        if (((ranks[other + 1] - first) & (ranks[other + 2] - second)) >= 0) continue;
        let k = 3;
        while (k <= last && ranks[other + k] < ranks[row + k]) k++;
        if (k <= last) continue;
        this.beaten[point] = 1;
        break;
      }
    }
  }

  #sweep(a0: number, a1: number, b0: number, b1: number): void {
    const lists = this.#lists;
    const ranks = this.#ranks;
    const d = this.#dimensions;
    const staircase = this.#staircase;
    for (let a = a0, b = b0; b < b1; b++) {
      const point = lists[b];
      for (; a < a1 && lists[a] < point; a++)
        staircase.offer(ranks[lists[a] * d + 1], ~ranks[lists[a] * d + 2]);
      if (staircase.covers(ranks[point * d + 1], ~ranks[point * d + 2])) this.beaten[point] = 1;
    }
    staircase.clear();
  }
}
