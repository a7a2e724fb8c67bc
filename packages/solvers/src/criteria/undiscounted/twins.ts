import { Column } from "@momdp/core/internal";
import type { Dynamics, Process } from "./process.js";

/** Finds the havens that have the same numbers, node for node, and keeps one value for each kind. */
export class Twins<T> {
  readonly #kinds = new Map<number, { readonly numbers: Float64Array; value?: T }[]>();
  readonly #numbers = new Column<Float64Array>(Float64Array, "the end components");

  /** @param place Each node's place in its haven. */
  constructor(
    private readonly dynamics: Dynamics,
    private readonly base: Process,
    private readonly place: Int32Array,
  ) {}

  /** The kind of the haven that has these choices. */
  of(choices: Int32Array): { value?: T } {
    const { owner, transitionStart, successors, probabilities } = this.base;
    const { rewards, objectives } = this.dynamics;
    const column = this.#numbers;
    column.length = 0;
    for (const choice of choices) {
      column.push(this.place[owner[choice]]);
      column.push(transitionStart[choice + 1] - transitionStart[choice]);
      for (let o = 0; o < objectives.length; o++) column.push(rewards[choice * objectives.length + o]);
      for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++) {
        column.push(this.place[successors[e]]);
        column.push(probabilities[e]);
      }
    }
    const own = column.data.subarray(0, column.length);
    const hash =
      new Int32Array(own.buffer, 0, 2 * own.length).reduce(
        (mixed, word) => Math.imul(mixed ^ word ^ (mixed >>> 15), 0x9e3779b1),
        0,
      ) >> 2;
    const kinds = this.#kinds.get(hash) ?? [];
    this.#kinds.set(hash, kinds);
    const known = kinds.find(
      ({ numbers }) => numbers.length === own.length && numbers.every((number, i) => number === own[i]),
    );
    return known ?? kinds[kinds.push({ numbers: own.slice() }) - 1];
  }
}
