import type { Model } from "@momdp/core";
import type { SparseMatrix, Steps, Workspace } from "@momdp/linalg";
import { type Shape, storedLength } from "./shape.js";

/** The row of probabilities of every choice, stored once. Before them, entry `s` is the stay of state `s`. */
export type Rows = Omit<SparseMatrix, "width">;

const ENTRIES_PER_PAUSE = 2 ** 18;
/** From this length on a run of entries is copied whole. */
const LONG_RUN = 24;

/** Gives each row its place. Those of one step lie together, so that a pass over the step reads memory in order. */
function place(model: Model, { storedStages }: Shape): Pick<Rows, "begin" | "end"> {
  const { states, steps = 0, choiceStep, transitionStart } = model;
  const lengthOf = (c: number): number =>
    storedLength(transitionStart[c + 1] - transitionStart[c], states.length);
  if (storedStages === 1) {
    const start = new Int32Array(choiceStep.length + 1).fill(states.length, 0, 1);
    for (let c = 0; c < choiceStep.length; c++) start[c + 1] = start[c] + lengthOf(c);
    return { begin: start.subarray(0, -1), end: start.subarray(1) };
  }
  const end = choiceStep.map((_, c) => lengthOf(c));
  const next = new Int32Array(steps + 2);
  for (let c = 0; c < end.length; c++) next[choiceStep[c] + 2] += end[c];
  next[0] = states.length;
  for (let layer = 1; layer < next.length; layer++) next[layer] += next[layer - 1];
  const begin = new Int32Array(end.length);
  for (let c = 0; c < end.length; c++) {
    begin[c] = next[choiceStep[c] + 1];
    end[c] = next[choiceStep[c] + 1] += end[c];
  }
  return { begin, end };
}

function copy(
  { states, transitionStart, successors, probabilities }: Model,
  rows: Rows,
  from: number,
  to: number,
): void {
  const { begin, end, columns, values } = rows;
  for (let c = from; c < to; c++) {
    const first = transitionStart[c];
    // Rows that keep their length and their order are copied as one.
    let last = c;
    while (
      last < to &&
      end[last] - begin[c] === transitionStart[last + 1] - first &&
      begin[last] - begin[c] === transitionStart[last] - first
    )
      last++;
    if (transitionStart[last] - first >= LONG_RUN) {
      columns.set(successors.subarray(first, transitionStart[last]), begin[c]);
      values.set(probabilities.subarray(first, transitionStart[last]), begin[c]);
      c = last - 1;
      continue;
    }
    const full = end[c] - begin[c] === states.length;
    for (let s = 0; full && s < states.length; s++) columns[begin[c] + s] = s;
    for (let e = transitionStart[c]; e < transitionStart[c + 1]; e++) {
      const at = begin[c] + (full ? successors[e] : e - transitionStart[c]);
      columns[at] = successors[e];
      values[at] = probabilities[e];
    }
  }
}

export function* storeRows(model: Model, shape: Shape, workspace: Workspace): Steps<Rows> {
  const { states, entries } = shape;
  const rows = {
    ...place(model, shape),
    columns: workspace.integers(entries),
    values: workspace.floats(entries),
  };
  for (let s = 0; s < states; s++) rows.columns[s] = s;
  rows.values.fill(1, 0, states);
  const stride = Math.ceil((ENTRIES_PER_PAUSE * rows.begin.length) / entries);
  for (let from = 0; from < rows.begin.length; from += stride) {
    copy(model, rows, from, Math.min(rows.begin.length, from + stride));
    yield;
  }
  return rows;
}
