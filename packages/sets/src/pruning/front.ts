import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { column, invert, lexicographicOrder, orderBy } from "../kernels/order.js";
import { Staircase } from "../kernels/staircase.js";
import type { Table } from "../points.js";
import { MOST_GRADED, searchBoxes } from "./box-tree.js";
import { Divider } from "./divide.js";
import { planeFront } from "./plane.js";

/** Below this, grading the coordinates costs more than it saves. */
const FEWEST_SEARCHED = 1000;

function sweepSpace(ranks: Int32Array, heights: Float64Array): Uint8Array {
  const beaten = new Uint8Array(ranks.length);
  const staircase = new Staircase(ranks.length);
  for (let i = 0; i < ranks.length; i++) beaten[i] = +!staircase.offer(ranks[i], heights[i]);
  return beaten;
}

/** 1 for each place of the lexicographic `order` whose point an earlier one is at least as good as. */
function* beatenPlaces(table: Table, order: Int32Array): Work<Uint8Array> {
  const { dimensions, count } = table;
  if (dimensions === 1) return new Uint8Array(count).fill(1, 1);
  if (dimensions === 3) return sweepSpace(invert(yield* orderBy(table, 1, order)), column(table, 2, order));
  const searched =
    dimensions <= MOST_GRADED && count >= FEWEST_SEARCHED && (yield* searchBoxes(table, order));
  if (searched) return searched;
  const ranks = new Int32Array(count * dimensions);
  for (let k = 1; k < dimensions - 1; k++) {
    if (pauseDue(count)) yield;
    const places = yield* orderBy(table, k, order);
    for (let rank = 0; rank < count; rank++) ranks[places[rank] * dimensions + k] = rank;
  }
  const divider = new Divider(ranks, dimensions, yield* orderBy(table, dimensions - 1, order));
  yield* divider.prune(0, count);
  return divider.beaten;
}

function survivors(order: Int32Array, beaten: Uint8Array): Int32Array {
  let size = 0;
  for (let i = 0; i < order.length; i++) {
    order[size] = order[i];
    size += 1 - beaten[i];
  }
  return order.subarray(0, size);
}

/** The positions of the efficient points of a table that is maximized, from the lexicographically greatest down. */
export function* frontOf(table: Table, keepRepeats = false): Work<Int32Array> {
  if (table.count <= 1) return new Int32Array(table.count);
  if (table.dimensions === 2) return yield* planeFront(table, keepRepeats);
  const { order, repeats } = yield* lexicographicOrder(table);
  const beaten = yield* beatenPlaces(table, order);
  for (let r = 0; keepRepeats && r < repeats.length; r += 2) {
    beaten.fill(beaten[repeats[r]], repeats[r], repeats[r + 1]);
  }
  return survivors(order, beaten);
}
