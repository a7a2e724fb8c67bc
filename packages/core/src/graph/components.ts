import { pauseDue, type Steps } from "../pause.js";

/** Nodes that own choices, which lead to nodes, in the arrays of a model. A model is one. */
export interface Arrows {
  readonly choiceStart: Int32Array;
  readonly transitionStart: Int32Array;
  readonly successors: Int32Array;
}

/** A partition of some nodes. */
export interface Components {
  /** The component of each node, or -1. */
  readonly component: Int32Array;
  readonly count: number;
}

/**
 * The strongly connected components (Tarjan, 1972), numbered so that no edge leads to a later one. The edges of node
 * `v` lead to the `targets` from `begin[v]` up to `end[v]`; a negative target is no edge.
 */
export function* strongComponents(
  begin: Int32Array,
  end: Int32Array,
  targets: Int32Array,
): Steps<Components> {
  const nodes = begin.length;
  const component = new Int32Array(nodes).fill(-1);
  const cursor = begin.slice();
  /** For a node on the stack: its place there from 1, and the earliest place that it is known to reach. */
  const place = new Int32Array(nodes);
  const low = new Int32Array(nodes);
  const stack = new Int32Array(nodes);
  const path = new Int32Array(nodes);
  let count = 0;
  let top = 0;
  for (let root = 0; root < nodes; root++) {
    path[0] = root;
    for (let depth = place[root] === 0 ? 0 : -1; depth >= 0; ) {
      const node = path[depth];
      if (place[node] === 0) {
        stack[top++] = node;
        place[node] = low[node] = top;
        if (pauseDue(8 * (2 + end[node] - begin[node]))) yield;
      }
      let e = cursor[node];
      for (; e < end[node]; e++) {
        const next = targets[e];
        if (next < 0 || component[next] >= 0) continue;
        if (place[next] === 0) break;
        if (low[next] < low[node]) low[node] = low[next];
      }
      cursor[node] = e;
      if (e < end[node]) path[++depth] = targets[e];
      else depth--;
      if (e < end[node] || low[node] < place[node]) continue;
      while (top >= place[node]) component[stack[--top]] = count;
      count++;
    }
  }
  return { component, count };
}

/** The strongly connected components over all choices, or over other targets in place of their successors. */
export function componentsOf(
  { choiceStart, transitionStart, successors }: Arrows,
  targets = successors,
): Steps<Components> {
  const first = choiceStart.map((choice) => transitionStart[choice]);
  return strongComponents(first.subarray(0, -1), first.subarray(1), targets);
}
