import { allocate, requireMemory } from "../memory.js";
import { Column } from "./column.js";
import type { Model } from "./model.js";

export type ChoiceArrays = Pick<
  Model,
  | "choiceStart"
  | "choiceAction"
  | "choiceStep"
  | "rewards"
  | "transitionStart"
  | "successors"
  | "probabilities"
>;

const LONGEST_INSERTION_SORT = 24;

/** Choices in the order they arrive, and their rearrangement into the order of a model. */
export class ChoiceTable {
  readonly state = new Column<Int32Array>(Int32Array, "the choices");
  readonly action = new Column<Int32Array>(Int32Array, "the choices");
  readonly step = new Column<Int32Array>(Int32Array, "the choices");
  readonly rewards = new Column<Float64Array>(Float64Array, "the rewards");
  readonly start = new Column<Int32Array>(Int32Array, "the choices");
  readonly successors = new Column<Int32Array>(Int32Array, "the transitions");
  readonly probabilities = new Column<Float64Array>(Float64Array, "the transitions");

  constructor(private readonly objectives: number) {
    this.start.push(0);
  }

  reserve(choices: number, transitions: number): void {
    this.#requireRoom(choices, transitions, 1);
    for (const column of [this.state, this.action, this.step, this.start]) column.reserve(choices + 1);
    this.rewards.reserve(choices * this.objectives);
    this.successors.reserve(transitions);
    this.probabilities.reserve(transitions);
  }

  #requireRoom(choices: number, transitions: number, copies: number): void {
    const bytes = choices * (16 + 8 * this.objectives) + 12 * transitions;
    const what = `${choices} choices with ${this.objectives} objectives and ${transitions} transitions`;
    requireMemory(copies * bytes, what);
  }

  /** With {@link ChoiceTable.addChoice}, the way in for choices that need no check and exist at every step. */
  addTransition(successor: number, probability: number): void {
    this.successors.push(successor);
    this.probabilities.push(probability);
  }

  /** Takes the transitions since the last choice. Add choices in the order of their states, and then call `inOrder`. */
  addChoice(action: number, rewards: ArrayLike<number>): void {
    this.action.push(action);
    for (let o = 0; o < this.objectives; o++) this.rewards.push(rewards[o]);
    this.closeRow(1);
  }

  inOrder(choiceStart: Int32Array): ChoiceArrays {
    return {
      choiceStart,
      choiceAction: this.action.entries,
      choiceStep: allocate(Int32Array, this.action.length, "the choices").fill(-1),
      rewards: this.rewards.entries,
      transitionStart: this.start.entries,
      successors: this.successors.entries,
      probabilities: this.probabilities.entries,
    };
  }

  /** Ends the row of transitions pushed since the last one: sorts it, merges repeats and divides it. */
  closeRow(divisor: number): void {
    const from = this.start.data[this.start.length - 1];
    const to = this.successors.data;
    const p = this.probabilities.data;
    sortRow(to, p, from, this.successors.length);
    let end = from;
    for (let e = from; e < this.successors.length; e++) {
      if (end > from && to[end - 1] === to[e]) p[end - 1] += p[e] / divisor;
      else {
        to[end] = to[e];
        p[end++] = p[e] / divisor;
      }
    }
    this.successors.length = this.probabilities.length = end;
    this.start.push(end);
  }

  /** Sorts by state and then step. `order` gives the arrival number of each sorted choice. */
  arrange(states: number): { arrays: ChoiceArrays; order: Int32Array } {
    const state = this.state.finished();
    const step = this.step.finished();
    const choiceStart = new Int32Array(states + 1);
    for (const s of state) choiceStart[s + 1]++;
    for (let s = 0; s < states; s++) choiceStart[s + 1] += choiceStart[s];
    const next = choiceStart.slice();
    const order = new Int32Array(state.length);
    for (let c = 0; c < state.length; c++) order[next[state[c]]++] = c;
    if (step.some((t) => t >= 0)) {
      for (let s = 0; s < states; s++) {
        order.subarray(choiceStart[s], choiceStart[s + 1]).sort((a, b) => step[a] - step[b] || a - b);
      }
    }
    if (order.some((c, position) => c !== position)) {
      return { arrays: { choiceStart, ...this.#permuted(order) }, order };
    }
    const arrays = {
      choiceStart,
      choiceAction: this.action.finished(),
      choiceStep: step,
      rewards: this.rewards.finished(),
      transitionStart: this.start.finished(),
      successors: this.successors.finished(),
      probabilities: this.probabilities.finished(),
    };
    return { arrays, order };
  }

  #permuted(order: Int32Array): Omit<ChoiceArrays, "choiceStart"> {
    const k = this.objectives;
    this.#requireRoom(order.length, this.successors.length, 2);
    const rewards = allocate(Float64Array, order.length * k, "the rewards");
    const transitionStart = new Int32Array(order.length + 1);
    const successors = allocate(Int32Array, this.successors.length, "the transitions");
    const probabilities = allocate(Float64Array, this.successors.length, "the transitions");
    let end = 0;
    order.forEach((c, position) => {
      for (let o = 0; o < k; o++) rewards[position * k + o] = this.rewards.data[c * k + o];
      for (let e = this.start.data[c]; e < this.start.data[c + 1]; e++) {
        successors[end] = this.successors.data[e];
        probabilities[end++] = this.probabilities.data[e];
      }
      transitionStart[position + 1] = end;
    });
    const choiceAction = order.map((c) => this.action.data[c]);
    const choiceStep = order.map((c) => this.step.data[c]);
    return { choiceAction, choiceStep, rewards, transitionStart, successors, probabilities };
  }
}

function sortRow(to: Int32Array, p: Float64Array, from: number, end: number): void {
  for (let e = from + 1; e < end; e++) {
    const state = to[e];
    if (state >= to[e - 1]) continue;
    if (end - from > LONGEST_INSERTION_SORT) {
      const order = Array.from({ length: end - from }, (_, i) => from + i).sort((a, b) => to[a] - to[b]);
      p.set(
        Float64Array.from(order, (i) => p[i]),
        from,
      );
      to.subarray(from, end).sort();
      return;
    }
    const probability = p[e];
    let slot = e;
    for (; slot > from && to[slot - 1] > state; slot--) {
      to[slot] = to[slot - 1];
      p[slot] = p[slot - 1];
    }
    to[slot] = state;
    p[slot] = probability;
  }
}
