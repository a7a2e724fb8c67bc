import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { type Candidates, cellScale, type Span, type Term } from "./candidates.js";

const MOST_CELLS = 1 << 20;
const PAIRS_AT_ONCE = 1 << 13;

/** A grid over all dimensions but the last. Each cell holds the best last coordinate known strictly beyond it. */
class SpaceSieve {
  readonly #floors: Float64Array;
  readonly #lows: Float64Array;
  readonly #scales: Float64Array;
  readonly #side: number;

  constructor({ data, dimensions, count }: Candidates, spans: readonly Span[]) {
    const axes = spans.slice(0, -1);
    const side = Math.floor(Math.min(16 * count + 1, MOST_CELLS) ** (1 / Math.max(axes.length, 1)));
    const floors = new Float64Array(side ** axes.length).fill(-Infinity);
    this.#side = side;
    this.#floors = floors;
    this.#lows = Float64Array.from(axes, ([low]) => low);
    this.#scales = Float64Array.from(axes, (span) => cellScale(span, side));
    for (let at = 0; at < count * dimensions; at += dimensions) {
      const cell = this.#cellOf(data, at, 1);
      if (cell >= 0) floors[cell] = Math.max(floors[cell], data[at + axes.length]);
    }
    for (let stride = 1; stride < floors.length; stride *= side) {
      for (let slab = 0; slab < floors.length; slab += stride * side) {
        for (let cell = slab + stride * (side - 1) - 1; cell >= slab; cell--) {
          floors[cell] = Math.max(floors[cell], floors[cell + stride]);
        }
      }
    }
  }

  /** The cell `back` places below a point's own along every axis, or -1. */
  #cellOf(data: Float64Array, at: number, back: number): number {
    let cell = 0;
    for (let k = 0; k < this.#lows.length; k++) {
      const place = (((data[at + k] - this.#lows[k]) * this.#scales[k]) | 0) - back;
      if (place < 0) return -1;
      cell = cell * this.#side + place;
    }
    return cell;
  }

  covers(data: Float64Array, at: number): boolean {
    return data[at + this.#lows.length] <= this.#floors[this.#cellOf(data, at, 0)];
  }
}

/** Offers the sums of point `i` of the left set with the right set's points from `from` up to `to`. */
function addRow(
  [left, right]: Term,
  [term, i, from, to]: readonly number[],
  found: Candidates,
  sieve: SpaceSieve,
): void {
  const { data, dimensions } = found;
  for (let j = from; j < to; j++) {
    const at = found.count * dimensions;
    for (let k = 0; k < dimensions; k++) {
      data[at + k] = left.data[i * dimensions + k] + right.data[j * dimensions + k];
    }
    if (!sieve.covers(data, at)) found.accept(term, i, j);
  }
}

/** Gathers every efficient sum in any number of dimensions. It looks at each pair, but stores only contenders. */
export function* gatherSpaceSums(terms: readonly Term[], spans: readonly Span[], found: Candidates): Work {
  let pairs = terms.reduce((sum, [left, right]) => sum + left.count * right.count, 0);
  let sieve = new SpaceSieve(found, spans);
  // Rows go in coarse-to-fine order across all terms, so that the sieve soon knows every part of the answer.
  const rows = terms.reduce((most, [left]) => Math.max(most, left.count), 1);
  for (let stride = 2 ** (32 - Math.clz32(rows)); stride >= 2; stride /= 2) {
    for (const [term, [left, right]] of terms.entries()) {
      for (let i = stride / 2 - 1; i < left.count; i += stride) {
        for (let from = 0, to = 0; from < right.count; from = to) {
          if (found.room === 0) {
            yield* found.prune((count) => Math.min(pairs, 3 * count + 4096));
            if (pauseDue(found.data.length)) yield;
            sieve = new SpaceSieve(found, spans);
          }
          to = Math.min(right.count, from + found.room, from + PAIRS_AT_ONCE);
          addRow(terms[term], [term, i, from, to], found, sieve);
          pairs -= to - from;
          if (pauseDue((to - from) * found.dimensions)) yield;
        }
      }
    }
  }
}
