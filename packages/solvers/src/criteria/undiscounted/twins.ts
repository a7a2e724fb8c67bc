import { Column } from "@momdp/core/internal";
import { mix, wordsOf } from "./lumping.js";
import type { Dynamics, Process } from "./process.js";

/** Finds the havens that have the same numbers, node for node. */
export class Twins {
  readonly #kinds = new Map<number, { readonly numbers: Float64Array; readonly kind: number }[]>();
  readonly #numbers = new Column<Float64Array>(Float64Array, "the end components");

  /** @param place Each node's place in its haven. */
  constructor(
    private readonly dynamics: Dynamics,
    private readonly base: Process,
    private readonly place: Int32Array,
  ) {}

  /** The kind of the haven that has these choices, which is `next` if it is new. */
  kindOf(choices: Int32Array, next: number): number {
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
    const own = column.entries;
    const hash = wordsOf(own).reduce((mixed, word) => mix(mixed + word + 1), 0) >> 2;
    const kinds = this.#kinds.get(hash) ?? [];
    const known = kinds.find(
      ({ numbers }) => numbers.length === own.length && numbers.every((number, i) => number === own[i]),
    );
    if (known === undefined) this.#kinds.set(hash, [...kinds, { numbers: own.slice(), kind: next }]);
    return known?.kind ?? next;
  }
}
