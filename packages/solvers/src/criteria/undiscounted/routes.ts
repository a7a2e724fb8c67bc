import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { Queue } from "@momdp/molp/internal";
import type { Process } from "./process.js";

/** So that short routes win among equals, a step costs this share of the largest reward. */
const IMPATIENCE = 1e-6;

/**
 * Makes a rule that is sure to get to some nodes, and tends to earn much on the way. As in Dijkstra's algorithm it
 * settles the most promising node next, by a choice that can lead to settled ones; the other outcomes of that choice
 * count as trying again.
 *
 * @param settled Marks the nodes to get to, which keep their choices.
 * @param rewards By choice. Without them, the routes are short.
 * @returns A guess at the value of each node.
 */
export function* route(
  process: Process,
  rule: Int32Array,
  settled: Uint8Array,
  rewards?: Float64Array,
): Steps<Float64Array> {
  const { nodes, choiceStart, transitionStart, successors, probabilities, owner, incoming } = process;
  const toll = rewards
    ? IMPATIENCE * rewards.reduce((most, reward) => Math.max(most, Math.abs(reward)), 0) || 1
    : 1;
  const values = new Float64Array(nodes).map((_, node) => (settled[node] ? 0 : -Infinity));
  const estimates = new Float64Array(process.choices).fill(-Infinity);
  const queue = new Queue<{ urgency: number; node: number }>();

  function estimate(choice: number): number {
    let sum = (rewards?.[choice] ?? 0) - toll;
    let mass = 0;
    for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++) {
      if (!settled[successors[e]]) continue;
      sum += probabilities[e] * values[successors[e]];
      mass += probabilities[e];
    }
    return Math.max(-Number.MAX_VALUE, sum / mass);
  }
  function reconsider(node: number): void {
    const before = values[node];
    values[node] = -Infinity;
    for (let choice = choiceStart[node]; choice < choiceStart[node + 1]; choice++) {
      if (!(estimates[choice] > values[node])) continue;
      values[node] = estimates[choice];
      rule[node] = choice;
    }
    if (values[node] !== before) queue.push({ urgency: values[node], node });
  }
  function settle(node: number): number {
    settled[node] = 1;
    const end = incoming.start[node + 1];
    for (let i = incoming.start[node]; i < end; i++) {
      const choice = incoming.members[i];
      if (settled[owner[choice]]) continue;
      estimates[choice] = estimate(choice);
      if (i + 1 === end || owner[incoming.members[i + 1]] !== owner[choice]) reconsider(owner[choice]);
    }
    return 64 * (1 + end - incoming.start[node]);
  }

  for (const node of [...values.keys()].filter((goal) => settled[goal])) if (pauseDue(settle(node))) yield;
  // A node with one choice and one outcome has nothing to wait for. So traps count from the start.
  const isPlain = (node: number): boolean =>
    transitionStart[choiceStart[node + 1]] - transitionStart[choiceStart[node]] === 1;
  for (let node = 0; node < nodes; node++)
    if (!settled[node] && values[node] > -Infinity && isPlain(node) && pauseDue(settle(node))) yield;
  for (let next = queue.pop(); next !== undefined; next = queue.pop())
    if (!settled[next.node] && next.urgency === values[next.node] && pauseDue(settle(next.node))) yield;
  return values;
}
