import type { Layout } from "./layout.js";

/** Numbers the choices of all steps one after another. Such a number is a *row*. */
export class RowIndex {
  /** The first row of each step, and then the number of rows. */
  readonly offsets: Int32Array;
  readonly count: number;
  readonly #layout: Layout;

  constructor(layout: Layout) {
    const { states, stages } = layout;
    this.#layout = layout;
    this.offsets = new Int32Array(stages.length + 1);
    for (const [step, { first }] of stages.entries())
      this.offsets[step + 1] = this.offsets[step] + first[states];
    this.count = this.offsets[stages.length];
  }

  /** A node's rows run from this up to the next node's. */
  first(node: number): number {
    const { states, stages } = this.#layout;
    const step = Math.floor(node / states);
    return this.offsets[step] + (step < stages.length ? stages[step].first[node - step * states] : 0);
  }

  countOf(node: number): number {
    return this.first(node + 1) - this.first(node);
  }

  rowOf(node: number, choice: number): number {
    return this.offsets[Math.floor(node / this.#layout.states)] + choice;
  }

  choiceOf(node: number, row: number): number {
    return row - this.rowOf(node, 0);
  }

  /** The node of each row. */
  nodes(): Int32Array {
    const nodes = new Int32Array(this.count);
    for (let node = 0, row = 0; row < this.count; node++)
      for (const end = this.first(node + 1); row < end; row++) nodes[row] = node;
    return nodes;
  }
}
