import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { Layout } from "./layout.js";

/**
 * Calls `visit` with each node that an arc can lead to. With discount 0 that is none, since nothing after the
 * first step has any weight in the occupancy program.
 */
export function forEachSuccessor(
  layout: Layout,
  node: number,
  arc: number,
  visit: (node: number) => void,
): void {
  const { states, steps, stages, discount } = layout;
  const step = Math.floor(node / states);
  if (discount === 0 || step + 1 === steps) return;
  const { begin, end, columns, values } = stages[step].matrix;
  const offset = steps === undefined ? 0 : (step + 1) * states;
  for (let e = begin[arc]; e < end[arc]; e++) if (values[e] > 0) visit(offset + columns[e]);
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

  follow(node: number, arc: number): void {
    const { states, steps } = this.#layout;
    const next = steps === undefined ? 0 : Math.floor(node / states) + 1;
    if (this.#perStep[next] < states) forEachSuccessor(this.#layout, node, arc, this.#add);
  }

  /** Follows every arc. */
  *spread(): Steps<this> {
    const { states, stages, terms } = this.#layout;
    for (let i = 0; i < this.count && this.count < this.nodes.length; i++) {
      const node = this.nodes[i];
      const { first } = stages[Math.floor(node / states)];
      for (let arc = first[node % states]; arc < first[(node % states) + 1]; arc++) this.follow(node, arc);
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
