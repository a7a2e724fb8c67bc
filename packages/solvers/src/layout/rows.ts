import type { Model } from "@momdp/core";
import type { SparseMatrix, Steps, Workspace } from "@momdp/linalg";
import { type Shape, storedLength } from "./shape.js";

/** The row of probabilities of every choice, stored once. Before them, entry `s` is the stay of state `s`. */
export type Rows = Omit<SparseMatrix, "width">;

const ENTRIES_PER_PAUSE = 2 ** 18;
/** From this length on a row is copied whole. */
const LONG_ROW = 24;

/** Gives each row its place. Those of one step lie together, so that a pass over the step reads memory in order. */
function place({ states, steps = 0, choiceStep, transitionStart }: Model): Pick<Rows, "begin" | "end"> {
  const end = choiceStep.map((_, c) =>
    storedLength(transitionStart[c + 1] - transitionStart[c], states.length),
  );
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
    const count = transitionStart[c + 1] - first;
    if (count >= LONG_ROW && count === end[c] - begin[c]) {
      columns.set(successors.subarray(first, first + count), begin[c]);
      values.set(probabilities.subarray(first, first + count), begin[c]);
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

export function* storeRows(model: Model, { states, entries }: Shape, workspace: Workspace): Steps<Rows> {
  const rows = { ...place(model), columns: workspace.integers(entries), values: workspace.floats(entries) };
  for (let s = 0; s < states; s++) rows.columns[s] = s;
  rows.values.fill(1, 0, states);
  const stride = Math.ceil((ENTRIES_PER_PAUSE * rows.begin.length) / entries);
  for (let from = 0; from < rows.begin.length; from += stride) {
    copy(model, rows, from, Math.min(rows.begin.length, from + stride));
    yield;
  }
  return rows;
}
