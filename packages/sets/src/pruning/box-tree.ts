import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { invert, sequence } from "../kernels/order.js";
import { sortDescending } from "../kernels/sort.js";
import type { Table } from "../points.js";

const FAN_BITS = 3;
const FAN = 1 << FAN_BITS;
const SAMPLE = 2048;
/** Past this many boxes for each point, divide and conquer is the faster way. */
const BOXES_PER_POINT = 2500;
/** The points whose share of boxes is granted ahead, so that a slow start is forgiven. */
const POINTS_AHEAD = 2048;
const BOXES_PER_PAUSE = 1 << 19;

/** The most dimensions whose grades fit in one word with a useful number of bits. */
export const MOST_GRADED = 7;

/** Grades coordinate `k` of every point by its quantile, 0 for the best, and packs the grade into the point's code. */
function grade(
  { data, dimensions }: Table,
  order: Int32Array,
  k: number,
  width: number,
  codes: Int32Array,
): void {
  const grades = 1 << (width - 1);
  const at = (i: number): number => data[order[Math.floor((i * order.length) / SAMPLE)] * dimensions + k];
  const sample = new Float64Array(SAMPLE).map((_, i) => at(i)).sort();
  const cuts = new Float64Array(grades).map((_, g) => sample[SAMPLE - 1 - (g * SAMPLE) / grades]);
  for (let i = 0; i < order.length; i++) {
    const coordinate = data[order[i] * dimensions + k];
    let g = 0;
    for (let step = grades >> 1; step > 0; step >>= 1) g += step & -(coordinate < cuts[g + step]);
    codes[i] |= g << ((k - 1) * width);
  }
}

/** Interleaves the bits of the grades, so that sorting brings close points together. */
function curveKeys(codes: Int32Array, fields: number, width: number): Float64Array {
  const spread = new Int32Array(1 << width).map((_, g) => {
    let bits = 0;
    for (let bit = 0; bit < width; bit++) bits |= ((g >> bit) & 1) << (bit * fields);
    return bits;
  });
  const keys = new Float64Array(codes.length);
  for (let i = 0; i < codes.length; i++) {
    for (let f = 0; f < fields; f++) keys[i] += spread[(codes[i] >>> (f * width)) & (spread.length - 1)] << f;
  }
  return keys;
}

/**
 * A tree over fixed places, in which each node holds the best grades of the points put in below it. Each grade
 * has a guard bit above it, so one subtraction compares a whole point with a box.
 */
class BoxTree {
  boxes = 0;
  readonly #nodes: Int32Array;
  /** The leaves are the nodes from here on. Node `n` has the children from `FAN * n` on, and the root is 1. */
  readonly #leaves: number;
  readonly #owners: Int32Array;
  readonly #guards: number;
  readonly #stack = new Int32Array(FAN * 12);

  constructor(
    private readonly table: Table,
    private readonly width: number,
    places: number,
  ) {
    this.#leaves = FAN ** Math.ceil(Math.log2(Math.max(places, 2)) / FAN_BITS);
    let guards = 0;
    for (let f = 1; f < table.dimensions; f++) guards |= 1 << (f * width - 1);
    this.#guards = guards;
    this.#nodes = new Int32Array(this.#leaves + places + FAN).fill(guards);
    this.#owners = new Int32Array(places);
  }

  put(place: number, point: number, code: number): void {
    const [nodes, guards] = [this.#nodes, this.#guards];
    this.#owners[place] = point;
    for (let node = this.#leaves + place; node > 0; node >>= FAN_BITS) {
      const noBetter = ((code | guards) - nodes[node]) & guards;
      const kept = noBetter - (noBetter >>> (this.width - 1));
      nodes[node] = (nodes[node] & kept) | (code & ~kept);
    }
  }

  /** Whether a point in the tree is at least as good as this one in every dimension but the first. */
  covers(point: number, code: number): boolean {
    const nodes = this.#nodes;
    const guards = this.#guards;
    const stack = this.#stack;
    const guarded = code | guards;
    stack[0] = 1;
    for (let top = 1; top > 0; ) {
      const node = stack[--top];
      if (node >= this.#leaves) {
        if (this.#beats(this.#owners[node - this.#leaves], point)) return true;
        continue;
      }
      for (let child = node << FAN_BITS, end = child + FAN; child < end; child++) {
        stack[top] = child;
        top += +(((guarded - nodes[child]) & guards) === guards);
      }
      this.boxes += FAN;
    }
    return false;
  }

  #beats(other: number, point: number): boolean {
    const { data, dimensions } = this.table;
    this.boxes += FAN;
    for (let k = 1; k < dimensions; k++)
      if (data[other * dimensions + k] < data[point * dimensions + k]) return false;
    return true;
  }
}

/**
 * Marks each place of the lexicographic `order` whose point an earlier one is at least as good as, by a search
 * among those kept so far. That is quick on most inputs and has no good bound, so it gives up if it gets slow.
 */
export function* searchBoxes(table: Table, order: Int32Array): Work<Uint8Array | undefined> {
  const fields = table.dimensions - 1;
  const width = Math.floor(32 / fields);
  const codes = new Int32Array(order.length);
  for (let k = 1; k <= fields; k++) {
    grade(table, order, k, width, codes);
    if (pauseDue(order.length * width)) yield;
  }
  const curve = sequence(order.length);
  yield* sortDescending(curveKeys(codes, fields, width), curve);
  const places = invert(curve);
  const tree = new BoxTree(table, width, order.length);
  const beaten = new Uint8Array(order.length);
  const search = (from: number): number => {
    let i = from;
    for (const pauseAt = tree.boxes + BOXES_PER_PAUSE; i < order.length && tree.boxes < pauseAt; i++) {
      if (tree.covers(order[i], codes[i])) beaten[i] = 1;
      else tree.put(places[i], order[i], codes[i]);
    }
    return i;
  };
  for (let done = 0; done < order.length; yield) {
    done = search(done);
    if (tree.boxes > BOXES_PER_POINT * (done + POINTS_AHEAD)) return undefined;
  }
  return beaten;
}
