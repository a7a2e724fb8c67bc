// An *end component* is a set of nodes and choices in which a policy can stay forever, and visit all of them again
// and again. Whatever the policy, the choices that a run takes infinitely often form one (de Alfaro, 1997).
import { pauseDue, type Steps } from "../pause.js";
import { type Components, componentsOf } from "./components.js";
import { Graph, groupBy, indicesWhere } from "./graph.js";

export interface EndComponents extends Components {
  /** Marks the choices that belong to their node's component. */
  readonly inside: Uint8Array;
}

/** Whether a choice can lead out of its node, or else out of its node's component. */
function leaves(
  { owner, transitionStart, successors }: Graph,
  choice: number,
  component?: Int32Array,
): boolean {
  const node = owner[choice];
  for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
    if (component ? component[successors[e]] !== component[node] : successors[e] !== node) return true;
  return false;
}

/** The choices that may still lie in an end component. */
class Candidates {
  /** The successors, with -1 for those of choices that are out. */
  readonly targets: Int32Array;
  /** For each node, how many of its candidates can lead to another. */
  readonly #moving: Int32Array;
  /** The nodes that have none left, and so cannot share a component. */
  readonly #stuck: number[] = [];

  constructor(
    private readonly graph: Graph,
    readonly inside: Uint8Array,
  ) {
    const { choices, owner } = graph;
    this.targets = graph.successors.slice();
    this.#moving = new Int32Array(graph.nodes);
    for (let choice = 0; choice < choices; choice++) if (leaves(graph, choice)) this.#moving[owner[choice]]++;
    for (let node = 0; node < graph.nodes; node++) if (this.#moving[node] === 0) this.#stuck.push(node);
  }

  /** Takes out a choice that can lead to another node. */
  remove(choice: number): void {
    const { owner, transitionStart } = this.graph;
    this.inside[choice] = 0;
    for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++) this.targets[e] = -1;
    if (--this.#moving[owner[choice]] === 0) this.#stuck.push(owner[choice]);
  }

  /** Takes out all that leads to a stuck node. Returns false if nothing is left that could join two nodes. */
  *propagate(): Steps<boolean> {
    if (!this.#moving.some(Boolean)) return false;
    const { owner, incoming } = this.graph;
    for (let node = this.#stuck.pop(); node !== undefined; node = this.#stuck.pop()) {
      for (let i = incoming.start[node]; i < incoming.start[node + 1]; i++) {
        const choice = incoming.members[i];
        if (this.inside[choice] && owner[choice] !== node) this.remove(choice);
      }
      if (pauseDue(16 * (1 + incoming.start[node + 1] - incoming.start[node]))) yield;
    }
    return this.#moving.some(Boolean);
  }
}

/** Takes out the choices that leave their strongly connected component, until none does. Undefined if no node then shares one. */
function* prune(graph: Graph, inside: Uint8Array): Steps<Int32Array | undefined> {
  const { choices, transitionStart } = graph;
  const candidates = new Candidates(graph, inside);
  while (yield* candidates.propagate()) {
    const { component } = yield* componentsOf(graph, candidates.targets);
    let removed = false;
    for (let choice = 0; choice < choices; choice++) {
      if (pauseDue(2 * (transitionStart[choice + 1] - transitionStart[choice]))) yield;
      if (!inside[choice] || !leaves(graph, choice, component)) continue;
      candidates.remove(choice);
      removed = true;
    }
    if (!removed) return component;
  }
  return undefined;
}

/** The graph of some nodes, with the listed choices of theirs, which lead to no others. */
function subgraph(
  { owner, transitionStart, successors, nodes }: Graph,
  members: Int32Array,
  listed: Int32Array,
): Graph {
  const place = new Int32Array(nodes);
  for (let i = 0; i < members.length; i++) place[members[i]] = i;
  const start = new Int32Array(listed.length + 1);
  for (let i = 0; i < listed.length; i++)
    start[i + 1] = start[i] + transitionStart[listed[i] + 1] - transitionStart[listed[i]];
  const targets = new Int32Array(start[listed.length]);
  for (let i = 0; i < listed.length; i++)
    for (let e = start[i]; e < start[i + 1]; e++)
      targets[e] = place[successors[transitionStart[listed[i]] + e - start[i]]];
  const { start: choiceStart } = groupBy(
    listed.map((choice) => place[owner[choice]]),
    members.length,
  );
  return new Graph({ choiceStart, transitionStart: start, successors: targets });
}

/**
 * The maximal end components made of the `usable` choices. Each lies within a strongly connected component, and only
 * those that lose a choice need a closer look.
 *
 * @param ends Marks the nodes that count as a component of their own although they have no choice.
 */
export function* endComponents(graph: Graph, usable: Uint8Array, ends?: Uint8Array): Steps<EndComponents> {
  const { nodes, choices, owner, transitionStart } = graph;
  const { component: strong, count: strongCount } = yield* graph.components();
  const inside = new Uint8Array(choices);
  const [loses, moves] = [new Uint8Array(strongCount), new Uint8Array(strongCount)];
  for (let choice = 0; choice < choices; choice++) {
    if (pauseDue(2 * (transitionStart[choice + 1] - transitionStart[choice]))) yield;
    if (usable[choice] && !leaves(graph, choice, strong)) inside[choice] = 1;
    else loses[strong[owner[choice]]] = 1;
    if (inside[choice] && leaves(graph, choice)) moves[strong[owner[choice]]] = 1;
  }
  const isOpen = (node: number): number => loses[strong[node]] & moves[strong[node]];
  const members = indicesWhere(nodes, isOpen);
  const listed = indicesWhere(
    members.length > 0 ? choices : 0,
    (choice) => inside[choice] && isOpen(owner[choice]),
  );
  const kept = new Uint8Array(listed.length).fill(1);
  const finer = yield* prune(subgraph(graph, members, listed), kept);
  for (let i = 0; i < listed.length; i++) inside[listed[i]] = kept[i];

  const stays = ends?.slice() ?? new Uint8Array(nodes);
  for (let choice = 0; choice < choices; choice++) if (inside[choice]) stays[owner[choice]] = 1;
  /** One more than the number of each strong component, and then of each finer one. */
  const numbers = new Int32Array(strongCount + members.length);
  const component = new Int32Array(nodes);
  let count = 0;
  for (let node = 0, member = 0; node < nodes; node++) {
    const key = node === members[member] ? strongCount + (finer ? finer[member++] : member++) : strong[node];
    if (stays[node] && (numbers[key] === 0 || !moves[strong[node]])) numbers[key] = ++count;
    component[node] = stays[node] ? numbers[key] - 1 : -1;
  }
  return { component, count, inside };
}
