// An *end component* is a set of nodes and choices in which a policy can stay forever, and visit all of them again
// and again. Whatever the policy, the choices that a run takes infinitely often form one (de Alfaro, 1997).
import { pauseDue, type Steps } from "../pause.js";
import { type Components, componentsOf } from "./components.js";
import type { Graph } from "./graph.js";

export interface EndComponents extends Components {
  /** Marks the choices that belong to their node's component. */
  readonly inside: Uint8Array;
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
    const { choices, owner, transitionStart } = graph;
    this.targets = graph.successors.slice();
    this.#moving = new Int32Array(graph.nodes);
    for (let choice = 0; choice < choices; choice++) {
      if (!inside[choice]) this.#erase(transitionStart[choice], transitionStart[choice + 1]);
      else if (this.leaves(choice)) this.#moving[owner[choice]]++;
    }
  }

  /** Whether a choice can lead out of its node, or else out of its node's component. */
  leaves(choice: number, component?: Int32Array): boolean {
    const { owner, transitionStart, successors } = this.graph;
    const node = owner[choice];
    for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
      if (component ? component[successors[e]] !== component[node] : successors[e] !== node) return true;
    return false;
  }

  /** Takes out a choice that can lead to another node. */
  remove(choice: number): void {
    const { owner, transitionStart } = this.graph;
    this.inside[choice] = 0;
    this.#erase(transitionStart[choice], transitionStart[choice + 1]);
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

  #erase(from: number, end: number): void {
    for (let e = from; e < end; e++) this.targets[e] = -1;
  }
}

/**
 * The maximal end components made of the `usable` choices. It takes out the choices that leave their strongly
 * connected component, until none does.
 *
 * @param ends Marks the nodes that count as a component of their own although they have no choice.
 */
export function* endComponents(graph: Graph, usable: Uint8Array, ends?: Uint8Array): Steps<EndComponents> {
  const { nodes, choices, owner, transitionStart } = graph;
  const candidates = new Candidates(graph, usable.slice());
  const { inside } = candidates;
  let strong: Int32Array | undefined;
  for (let removed = true; removed && (yield* candidates.propagate()); ) {
    ({ component: strong } = yield* componentsOf(graph, candidates.targets));
    removed = false;
    for (let choice = 0; choice < choices; choice++) {
      if (pauseDue(2 * (transitionStart[choice + 1] - transitionStart[choice]))) yield;
      if (!inside[choice] || !candidates.leaves(choice, strong)) continue;
      candidates.remove(choice);
      removed = true;
    }
    if (removed) strong = undefined;
  }
  const stays = ends?.slice() ?? new Uint8Array(nodes);
  for (let choice = 0; choice < choices; choice++) if (inside[choice]) stays[owner[choice]] = 1;
  const numbers = new Int32Array(nodes).fill(-1);
  let count = 0;
  const component = numbers.map((_, node) => {
    const key = strong ? strong[node] : node;
    if (stays[node] && numbers[key] < 0) numbers[key] = count++;
    return stays[node] ? numbers[key] : -1;
  });
  return { component, count, inside };
}
