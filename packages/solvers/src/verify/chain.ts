import type { Model } from "@momdp/core";
import { Resolvent, type SparseMatrix, type Steps, Workspace } from "@momdp/linalg";
import { PreciseResolvent, type PreciseVector } from "@momdp/linalg/internal";

/**
 * The Markov chain of one stationary rule, copied out of the model so that a backup reads memory in order. An end
 * state stays put, and so does a state that cannot be reached.
 */
export class Chain {
  readonly #matrix: SparseMatrix;
  readonly #rows: Int32Array;
  readonly #resolvent: PreciseResolvent;
  readonly #reachable: Uint8Array;
  #loaded = false;

  constructor(
    private readonly model: Model,
    states: Int32Array,
  ) {
    const { choiceStart, transitionStart } = model;
    const size = model.states.length;
    let entries = 0;
    for (let s = 0; s < size; s++) {
      let longest = 1;
      for (let c = choiceStart[s]; c < choiceStart[s + 1]; c++)
        longest = Math.max(longest, transitionStart[c + 1] - transitionStart[c]);
      entries += longest;
    }
    const own = 12 * entries + 4 * size + 64;
    const workspace = new Workspace(own + Resolvent.bytes(size, entries) + PreciseResolvent.bytes(size));
    this.#matrix = workspace.sparse(size, size, entries);
    this.#rows = new Int32Array(size).map((_, s) => s);
    this.#resolvent = new PreciseResolvent(workspace, size, new Resolvent(workspace, size, entries));
    this.#reachable = new Uint8Array(size);
    for (const state of states) this.#reachable[state] = 1;
  }

  /** Takes on a rule. */
  follow(rule: Int32Array): void {
    const { transitionStart, successors, probabilities } = this.model;
    const { end, columns, values } = this.#matrix;
    for (let state = 0, at = 0; state < end.length; state++) {
      const choice = this.#reachable[state] ? rule[state] : -1;
      if (choice < 0) {
        columns[at] = state;
        values[at++] = 1;
      }
      for (let e = transitionStart[Math.max(choice, 0)]; e < transitionStart[choice + 1]; e++) {
        columns[at] = successors[e];
        values[at++] = probabilities[e];
      }
      end[state] = at;
    }
    this.#loaded = false;
  }

  /** Writes one backup of `values` to `next`. */
  backup(rewards: Float64Array, values: Float64Array, next: Float64Array): void {
    const { discount } = this.model;
    const { end, columns, values: probabilities } = this.#matrix;
    for (let state = 0, e = 0; state < end.length; state++) {
      let sum = 0;
      for (const last = end[state]; e < last; e++) sum += probabilities[e] * values[columns[e]];
      next[state] = rewards[state] + discount * sum;
    }
  }

  /** Solves for the chain's values. This only proposes them: what is proven comes from the backup that follows. */
  *propose(rewards: PreciseVector, values: PreciseVector, residual: number): Steps {
    if (!this.#loaded) yield* this.#resolvent.load(this.#matrix, this.#rows, this.model.discount);
    this.#loaded = true;
    yield* this.#resolvent.solve(rewards, values, residual);
  }
}
