import type { Model } from "@momdp/core";
import { type Arrows, Graph, pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { rowExcess } from "@momdp/linalg/internal";

/** The numbers of a model that has no targets. The chain of a policy has this shape too. */
export type Dynamics = Arrows &
  Pick<Model, "probabilities" | "rewards" | "terminal" | "objectives" | "initial">;

interface Rows extends Arrows {
  readonly probabilities: Float64Array;
  readonly excess: Float64Array;
  readonly origin: Int32Array;
}

/**
 * A model's choices, or some of them with some nodes merged. A derived process leaves out the chance of staying
 * put, since each equation is written in differences, `r + Σ p (v[next] - v[node]) = 0`. That way nothing is ever
 * taken from 1, and a chance of 1e-12 to leave keeps all its digits.
 */
export class Process extends Graph implements Rows {
  readonly probabilities: Float64Array;
  /** By how much each choice's probabilities in the model add up to more than 1. */
  readonly excess: Float64Array;
  /** The model's choice behind each choice, or `~haven` for staying in a haven. */
  readonly origin: Int32Array;
  #leaving: Float64Array | undefined;
  #isModel = false;
  /** The most successors of one choice. */
  readonly terms: number;

  /** @param parent The choice behind each choice, in the process that this one is derived from. */
  constructor(
    rows: Rows,
    readonly parent: Int32Array,
  ) {
    super(rows);
    const { transitionStart, probabilities } = rows;
    this.probabilities = probabilities;
    this.excess = rows.excess;
    this.origin = rows.origin;
    let terms = 1;
    for (let choice = 0; choice < this.choices; choice++)
      terms = Math.max(terms, transitionStart[choice + 1] - transitionStart[choice]);
    this.terms = terms;
  }

  /** The sum of each choice's probabilities here. */
  get leaving(): Float64Array {
    return this.#leaving ?? this.#sumRows();
  }

  #sumRows(): Float64Array {
    const { transitionStart, probabilities } = this;
    const leaving = new Float64Array(this.choices);
    for (let choice = 0; choice < leaving.length; choice++)
      for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
        leaving[choice] += probabilities[e];
    this.#leaving = leaving;
    return leaving;
  }

  static of(dynamics: Dynamics): Process {
    const { transitionStart, probabilities: values } = dynamics;
    const rows = { begin: transitionStart, end: transitionStart.subarray(1), values };
    const [origin, excess] = [new Int32Array(rows.end.length), new Float64Array(rows.end.length)];
    for (let choice = 0; choice < origin.length; choice++) {
      origin[choice] = choice;
      // Memory that is never written costs nothing.
      const own = rowExcess(rows, choice);
      if (own !== 0) excess[choice] = own;
    }
    const process = new Process({ ...dynamics, excess, origin }, origin);
    process.#isModel = true;
    return process;
  }

  /**
   * A process of `nodes` nodes that has the listed choices.
   *
   * @param nodeOf Its node for each of this one's that those choices involve.
   * @param stays For each haven, a node of this one. There it gains a choice to stay, which leads to its node 0.
   */
  *derive(
    nodes: number,
    nodeOf: Int32Array,
    listed: Int32Array,
    stays: Int32Array = new Int32Array(0),
  ): Steps<Process> {
    const { owner, transitionStart: start } = this;
    const choiceStart = new Int32Array(nodes + 2);
    let most = stays.length;
    for (let haven = 0; haven < stays.length; haven++) choiceStart[nodeOf[stays[haven]] + 2]++;
    for (let i = 0; i < listed.length; i++) {
      choiceStart[nodeOf[owner[listed[i]]] + 2]++;
      most += start[listed[i] + 1] - start[listed[i]];
    }
    for (let node = 2; node < nodes + 2; node++) choiceStart[node] += choiceStart[node - 1];
    // Each entry moves on as its node gets choices, and so ends as the start of the next.
    const parent = new Int32Array(stays.length + listed.length);
    for (let haven = 0; haven < stays.length; haven++)
      parent[choiceStart[nodeOf[stays[haven]] + 1]++] = ~haven;
    for (let i = 0; i < listed.length; i++) parent[choiceStart[nodeOf[owner[listed[i]]] + 1]++] = listed[i];
    // The choices of a model's own process are their own origins.
    const origin = this.#isModel ? parent : parent.slice();
    const excess = new Float64Array(parent.length);
    const transitionStart = new Int32Array(parent.length + 1);
    const successors = new Int32Array(most);
    const probabilities = new Float64Array(most);
    let [entry, own] = [0, 0];
    for (let choice = 0; choice < parent.length; choice++) {
      const from = parent[choice];
      while (choiceStart[own + 1] <= choice) own++;
      if (from < 0) probabilities[entry++] = 1;
      else {
        if (origin !== parent) origin[choice] = this.origin[from];
        if (this.excess[from] !== 0) excess[choice] = this.excess[from];
        for (let e = start[from]; e < start[from + 1]; e++) {
          const next = nodeOf[this.successors[e]];
          if (next === own) continue;
          successors[entry] = next;
          probabilities[entry++] = this.probabilities[e];
        }
      }
      transitionStart[choice + 1] = entry;
      if (pauseDue(8 * (2 + entry - transitionStart[choice]))) yield;
    }
    const rows = {
      successors: successors.subarray(0, entry),
      probabilities: probabilities.subarray(0, entry),
    };
    return new Process(
      { choiceStart: choiceStart.subarray(0, -1), transitionStart, ...rows, excess, origin },
      parent,
    );
  }

  /** `Σ p (values[next] - values[node])` for a choice of a node. */
  change(node: number, choice: number, values: Float64Array): number {
    const { transitionStart, successors, probabilities } = this;
    const own = values[node];
    let sum = 0;
    for (let e = transitionStart[choice], end = transitionStart[choice + 1]; e < end; e++)
      sum += probabilities[e] * (values[successors[e]] - own);
    return sum;
  }

  /** The size of the terms of that sum. */
  sizeOfChange(node: number, choice: number, values: Float64Array): number {
    const { transitionStart, successors, probabilities } = this;
    let sum = this.leaving[choice] * Math.abs(values[node]);
    for (let e = transitionStart[choice], end = transitionStart[choice + 1]; e < end; e++)
      sum += probabilities[e] * Math.abs(values[successors[e]]);
    return sum;
  }
}
