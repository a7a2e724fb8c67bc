import { type Components, type Graph, groupBy, pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";

/**
 * The marked nodes, each after those it leads to, apart from cycles. Cycles that do not lead to each other come
 * together, so that many small ones can be solved as one block.
 *
 * @param merged Nodes that are to become one, so that a cycle among them is none.
 */
export function* topologicalOrder(graph: Graph, marked: Uint8Array, merged: Components): Steps<Int32Array> {
  const { choiceStart, transitionStart, successors } = graph;
  const { component, count } = yield* graph.components();
  const { start, members } = groupBy(component, count);
  // A rank is odd for a cycle. It exceeds that of any cycle that follows, and is at least that of all else that does.
  const ranks = new Int32Array(count);
  let highest = 0;
  for (let own = 0; own < count; own++) {
    const first = merged.component[members[start[own]]];
    let rank = 0;
    let isCycle = 0;
    for (let m = start[own]; m < start[own + 1]; m++) {
      const node = members[m];
      const end = transitionStart[choiceStart[node + 1]];
      if (m > start[own] && (first < 0 || merged.component[node] !== first)) isCycle = 1;
      for (let e = transitionStart[choiceStart[node]]; e < end; e++)
        rank = Math.max(rank, ranks[component[successors[e]]]);
      if (pauseDue(4 * (2 + end - transitionStart[choiceStart[node]]))) yield;
    }
    ranks[own] = rank + (rank & 1) + isCycle;
    highest = Math.max(highest, ranks[own]);
  }
  const order = new Int32Array(graph.nodes);
  const byRank = groupBy(ranks, highest + 1).members;
  let placed = 0;
  for (let i = 0; i < count; i++) {
    for (let m = start[byRank[i] + 1] - 1; m >= start[byRank[i]]; m--)
      if (marked[members[m]]) order[placed++] = members[m];
  }
  return order.subarray(0, placed);
}
