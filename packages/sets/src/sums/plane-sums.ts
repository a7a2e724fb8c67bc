import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { select, type Table } from "../points.js";
import { frontOf } from "../pruning/front.js";
import { type Candidates, cellScale, type Span, type Term } from "./candidates.js";
import { PlaneSieve } from "./plane-sieve.js";

/** A block of at most this many pairs is searched pair by pair. */
const LEAF = 16;
const FEWEST_SAMPLED = 12;
const REFINEMENT = 4;
const MOST_STRIPS = 1 << 21;
const BLOCKS_PER_PAUSE = 1 << 14;

/** Efficient points of a set, from right to left and so from low to high, with their positions in it. */
interface Side {
  readonly data: Float64Array;
  readonly positions: Int32Array;
}

function sample(table: Table, front: Int32Array, stride: number): Side {
  const size = Math.max(Math.ceil(front.length / stride), FEWEST_SAMPLED);
  const spread = (_: number, i: number): number => front[Math.round((i * (front.length - 1)) / (size - 1))];
  const positions = size >= front.length ? front : new Int32Array(size).map(spread);
  return { data: select(table, positions).data, positions };
}

/** Branch and bound over the pairs of one term, which can pause between any two blocks. */
class BlockSearch {
  /** The first and last point of each side, for each block that is left. */
  readonly blocks: number[];
  readonly #term: number;
  readonly #left: Side;
  readonly #right: Side;

  constructor(term: number, left: Side, right: Side) {
    this.#term = term;
    this.#left = left;
    this.#right = right;
    this.blocks = [0, left.positions.length - 1, 0, right.positions.length - 1];
  }

  /** The scales make widths and heights comparable, so that the side that spans more is the one halved. */
  advance(found: Candidates, sieve: PlaneSieve, xScale: number, yScale: number): void {
    const { blocks } = this;
    const a = this.#left.data;
    const b = this.#right.data;
    for (let n = 0; n < BLOCKS_PER_PAUSE && blocks.length > 0 && found.room >= LEAF; n++) {
      let j1 = blocks.pop() as number;
      const j0 = blocks.pop() as number;
      let i1 = blocks.pop() as number;
      const i0 = blocks.pop() as number;
      while (!sieve.covers(a[2 * i0] + b[2 * j0], a[2 * i1 + 1] + b[2 * j1 + 1])) {
        if ((i1 - i0 + 1) * (j1 - j0 + 1) <= LEAF) {
          this.#addPairs(i0, i1, j0, j1, found, sieve);
          break;
        }
        const spanA = (a[2 * i0] - a[2 * i1]) * xScale + (a[2 * i1 + 1] - a[2 * i0 + 1]) * yScale;
        const spanB = (b[2 * j0] - b[2 * j1]) * xScale + (b[2 * j1 + 1] - b[2 * j0 + 1]) * yScale;
        if (j0 === j1 || (i0 < i1 && spanA > spanB)) {
          const middle = (i0 + i1) >>> 1;
          blocks.push(middle + 1, i1, j0, j1);
          i1 = middle;
        } else {
          const middle = (j0 + j1) >>> 1;
          blocks.push(i0, i1, middle + 1, j1);
          j1 = middle;
        }
      }
    }
  }

  #addPairs(i0: number, i1: number, j0: number, j1: number, found: Candidates, sieve: PlaneSieve): void {
    const a = this.#left.data;
    const b = this.#right.data;
    for (let i = i0; i <= i1; i++) {
      for (let j = j0; j <= j1; j++) {
        const x = a[2 * i] + b[2 * j];
        const y = a[2 * i + 1] + b[2 * j + 1];
        if (sieve.covers(x, y)) continue;
        sieve.add(x, y);
        found.data[2 * found.count] = x;
        found.data[2 * found.count + 1] = y;
        found.accept(this.#term, this.#left.positions[i], this.#right.positions[j]);
      }
    }
  }
}

/**
 * Gathers every efficient sum in two dimensions. Along two sorted fronts, a block of pairs lies below the
 * corner made of its two ends, so one look at the sieve can discard it whole. Rounds over ever finer samples
 * of the sets make the sieve tight before the last round, which then visits only pairs close to the answer.
 */
export function* gatherPlaneSums(terms: readonly Term[], spans: readonly Span[], found: Candidates): Work {
  const fronts: Int32Array[][] = [];
  let [longest, pairs] = [0, 0];
  for (const [left, right] of terms) {
    const sides = [yield* frontOf(left), yield* frontOf(right)];
    if (pauseDue(LEAF + left.count + right.count)) yield;
    fronts.push(sides);
    longest = Math.max(longest, sides[0].length, sides[1].length);
    pairs += sides[0].length * sides[1].length;
  }
  const [xScale, yScale] = spans.map((span) => cellScale(span, 2));
  function* tighten(growth: number): Work<PlaneSieve> {
    const expected = (count: number): number => Math.min(pairs, growth * count + 256);
    yield* found.prune((count) => expected(count) + LEAF);
    if (pauseDue(found.count)) yield;
    return new PlaneSieve(found, spans[0], Math.min(expected(found.count) + 1, MOST_STRIPS));
  }

  let stride = 1;
  while (longest > stride * REFINEMENT * FEWEST_SAMPLED) stride *= REFINEMENT;
  for (; stride >= 1; stride /= REFINEMENT) {
    let sieve = yield* tighten(16);
    for (const [term, tables] of terms.entries()) {
      if (tables.some((table) => table.count === 0)) continue;
      const [left, right] = tables.map((table, side) => sample(table, fronts[term][side], stride));
      for (const search = new BlockSearch(term, left, right); search.blocks.length > 0; yield) {
        if (found.room < LEAF) sieve = yield* tighten(4);
        search.advance(found, sieve, xScale, yScale);
      }
    }
  }
}
