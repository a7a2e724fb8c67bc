import { pauseDue, type Steps } from "../pause.js";
import { type Arrows, type Components, componentsOf } from "./components.js";

/** Items sorted by a key. Those with key `k` are the `members` from `start[k]` up to `start[k + 1]`. */
export interface Groups {
  readonly start: Int32Array;
  readonly members: Int32Array;
}

/** Groups the indices of `keys` by their entries, each group in ascending order. A negative key is in none. */
export function groupBy(keys: Int32Array, count: number): Groups {
  const start = new Int32Array(count + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) start[keys[i] + 1]++;
  for (let key = 0; key < count; key++) start[key + 1] += start[key];
  const next = start.slice();
  const members = new Int32Array(start[count]);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) members[next[keys[i]]++] = i;
  return { start, members };
}

export function membersOf({ start, members }: Groups, key: number): Int32Array {
  return members.subarray(start[key], start[key + 1]);
}

/** The indices below `count` that pass a test. */
export function indicesWhere(count: number, passes: (index: number) => unknown): Int32Array {
  const indices = new Int32Array(count);
  let found = 0;
  for (let i = 0; i < count; i++) if (passes(i)) indices[found++] = i;
  return 4 * found > count ? indices.subarray(0, found) : indices.slice(0, found);
}

/** For each item of consecutive ranges, the number of its range. */
function rangeOfEach(start: Int32Array): Int32Array {
  const ranges = new Int32Array(start[start.length - 1]);
  for (let range = 0, item = 0; item < ranges.length; range++)
    for (const end = start[range + 1]; item < end; item++) ranges[item] = range;
  return ranges;
}

/** Arrows, with the ways to follow them backwards. */
export class Graph implements Arrows {
  readonly choiceStart: Int32Array;
  readonly transitionStart: Int32Array;
  readonly successors: Int32Array;
  readonly nodes: number;
  readonly choices: number;
  /** The node of each choice. */
  readonly owner: Int32Array;
  #incoming: Groups | undefined;
  #components: Components | undefined;

  constructor({ choiceStart, transitionStart, successors }: Arrows) {
    this.choiceStart = choiceStart;
    this.transitionStart = transitionStart;
    this.successors = successors;
    this.nodes = choiceStart.length - 1;
    this.choices = transitionStart.length - 1;
    this.owner = rangeOfEach(choiceStart);
  }

  /** For each node, the choices that can lead to it. */
  get incoming(): Groups {
    if (this.#incoming === undefined) {
      this.#incoming = groupBy(this.successors, this.nodes);
      const { members } = this.#incoming;
      const choiceOf = rangeOfEach(this.transitionStart);
      for (let i = 0; i < members.length; i++) members[i] = choiceOf[members[i]];
    }
    return this.#incoming;
  }

  /** The strongly connected components over all choices. */
  *components(): Steps<Components> {
    this.#components ??= yield* componentsOf(this);
    return this.#components;
  }

  /** Marks the nodes that can be reached from those with a positive entry: by any choices, or by those of a rule. */
  *reached(from: ArrayLike<number>, rule?: Int32Array): Steps<Uint8Array> {
    const { choiceStart, transitionStart, successors } = this;
    const reached = new Uint8Array(this.nodes);
    const queue = new Int32Array(this.nodes);
    let count = 0;
    for (let node = 0; node < this.nodes; node++) if (from[node] > 0) queue[count++] = node;
    for (let i = 0; i < count; i++) reached[queue[i]] = 1;
    for (let i = 0; i < count; i++) {
      const node = queue[i];
      if (choiceStart[node] === choiceStart[node + 1]) continue;
      const first = transitionStart[rule ? rule[node] : choiceStart[node]];
      const end = transitionStart[rule ? rule[node] + 1 : choiceStart[node + 1]];
      for (let e = first; e < end; e++) {
        if (!reached[successors[e]]) queue[count++] = successors[e];
        reached[successors[e]] = 1;
      }
      if (pauseDue(4 * (1 + end - first))) yield;
    }
    return reached;
  }
}
