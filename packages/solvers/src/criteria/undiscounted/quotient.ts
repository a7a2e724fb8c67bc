import { type Components, indicesWhere } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PolicyIteration } from "./policy-iteration.js";
import type { Process } from "./process.js";

/** A process in which each of some components of another is one node. Its node 0 is where runs end. */
export interface Quotient {
  readonly source: Process;
  readonly process: Process;
  /** The node for each of the source's, or -1. */
  readonly nodeOf: Int32Array;
}

/** On the way through a component, a route is shortened only by more than this share of a step. */
const DETOUR = 0.02;

/**
 * Merges each component into one node, and leaves out the choices that then lead nowhere else.
 *
 * @param order The nodes to keep. Node 0 of a source that is itself a quotient is kept besides.
 * @param stays See {@link Process.derive}.
 */
export function* collapse(
  source: Process,
  { component, count }: Components,
  order: Int32Array,
  { usable, stays }: { usable?: Uint8Array; stays?: Int32Array } = {},
): Steps<Quotient> {
  const { owner, transitionStart, successors } = source;
  const nodeOf = new Int32Array(source.nodes).fill(-1);
  const merged = new Int32Array(count);
  let nodes = 1;
  if (!stays) nodeOf[0] = 0;
  for (let i = 0; i < order.length; i++) {
    const node = order[i];
    if (component[node] >= 0) merged[component[node]] ||= nodes++;
    nodeOf[node] = component[node] >= 0 ? merged[component[node]] : nodes++;
  }
  const listed = indicesWhere(source.choices, (choice) => {
    const own = nodeOf[owner[choice]];
    if (own < 0 || usable?.[choice] === 0) return false;
    for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
      if (nodeOf[successors[e]] !== own) return true;
    return false;
  });
  return { source, nodeOf, process: yield* source.derive(nodes, nodeOf, listed, stays) };
}

/**
 * The source's rule for a rule of the quotient. A merged node is left by the choice of one member, and the others
 * take a short route to that one. Nodes that stay in a haven, or were not kept, get their first choice.
 *
 * @param inside Marks the source's choices by which the members of a component reach each other.
 */
export function* expand(
  { source, process, nodeOf }: Quotient,
  inside: Uint8Array,
  rule: Int32Array,
): Steps<Int32Array> {
  const { owner } = source;
  const expanded = source.choiceStart.slice(0, -1);
  const wanderer = new Int32Array(source.nodes);
  let count = 1;
  nodeOf.forEach((merged, node) => {
    const exit = merged > 0 ? process.parent[rule[merged]] : -1;
    if (exit >= 0 && owner[exit] === node) expanded[node] = exit;
    else if (exit >= 0) wanderer[node] = count++;
  });
  if (count === 1) return expanded;
  const ways = yield* source.derive(
    count,
    wanderer,
    indicesWhere(source.choices, (choice) => inside[choice] && wanderer[owner[choice]]),
  );
  const iteration = new PolicyIteration(ways);
  const rewards = new Float64Array(ways.choices).fill(-1);
  yield* iteration.begin(rewards);
  const first = iteration.rule.slice();
  const values = new Float64Array(count + 1);
  values.set(iteration.guess ?? []);
  const improved =
    iteration.isChain || (yield* iteration.run({ rewards, margins: rewards.map(() => DETOUR), values }));
  for (const choice of (improved ? iteration.rule : first).subarray(1))
    expanded[owner[ways.parent[choice]]] = ways.parent[choice];
  return expanded;
}

/** The chain of a rule over the nodes that are marked, which must hold their successors. It keeps their order. */
export function* restrict(source: Process, rule: Int32Array, kept: Uint8Array): Steps<Quotient> {
  const members = indicesWhere(source.nodes, (node) => kept[node]);
  const nodeOf = new Int32Array(source.nodes).fill(-1);
  const listed = new Int32Array(members.length);
  let count = 0;
  for (let i = 0; i < members.length; i++) {
    const node = members[i];
    nodeOf[node] = i;
    if (source.choiceStart[node] < source.choiceStart[node + 1]) listed[count++] = rule[node];
  }
  return { source, nodeOf, process: yield* source.derive(members.length, nodeOf, listed.subarray(0, count)) };
}
