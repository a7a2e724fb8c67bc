import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { Layout } from "./layout.js";
import { successorOffset } from "./nodes.js";

/**
 * Calls `visit` with each node that a choice can lead to. With discount 0 that is none, since nothing after the
 * first step has any weight in the occupancy program.
 */
export function forEachSuccessor(
  layout: Layout,
  node: number,
  choice: number,
  visit: (node: number) => void,
): void {
  const { states, nodes, stages, discount } = layout;
  const offset = successorOffset(layout, node);
  if (discount === 0 || offset === nodes) return;
  const { begin, end, columns, values } = stages[Math.floor(node / states)].matrix;
  for (let e = begin[choice]; e < end[choice]; e++) if (values[e] > 0) visit(offset + columns[e]);
}

/** The nodes reached so far, in order, with a way to go back to an earlier count. */
export class ReachedNodes {
  readonly nodes: Int32Array;
  count = 0;
  readonly #layout: Layout;
  readonly #reached: Uint8Array;
  readonly #perStep: Int32Array;

  /** Starts with the states that have a positive initial probability, or with all. */
  constructor(layout: Layout, everywhere: boolean) {
    this.#layout = layout;
    this.nodes = new Int32Array(layout.nodes);
    this.#reached = new Uint8Array(layout.nodes);
    this.#perStep = new Int32Array(layout.stages.length + 1);
    for (let s = 0; s < layout.states; s++) if (everywhere || layout.initial[s] > 0) this.#add(s);
  }

  has(node: number): boolean {
    return this.#reached[node] === 1;
  }

  follow(node: number, choice: number): void {
    const { states } = this.#layout;
    const next = successorOffset(this.#layout, node) / states;
    if (this.#perStep[next] < states) forEachSuccessor(this.#layout, node, choice, this.#add);
  }

  /** Follows every choice. */
  *spread(): Steps<this> {
    const { states, stages, terms } = this.#layout;
    for (let i = 0; i < this.count && this.count < this.nodes.length; i++) {
      const node = this.nodes[i];
      const { first } = stages[Math.floor(node / states)];
      for (let choice = first[node % states]; choice < first[(node % states) + 1]; choice++)
        this.follow(node, choice);
      if (pauseDue(8 * terms * (first[(node % states) + 1] - first[node % states]))) yield;
    }
    return this;
  }

  truncate(count: number): void {
    while (this.count > count) {
      const node = this.nodes[--this.count];
      this.#reached[node] = 0;
      this.#perStep[Math.floor(node / this.#layout.states)]--;
    }
  }

  readonly #add = (node: number): void => {
    if (this.#reached[node]) return;
    this.#reached[node] = 1;
    this.#perStep[Math.floor(node / this.#layout.states)]++;
    this.nodes[this.count++] = node;
  };
}
