import { LIMITS, LimitError, type Model, type Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { availableChoices } from "./choices.js";
import type { RewardEncoding } from "./encoding.js";

/** A model unrolled over its steps: what each choice earns at a step, and which states can be there. */
export type Unrolled = { readonly encoding: RewardEncoding; readonly reachable: ReachableStates };

/** The states that some policy can be in at each step. Only these are solved. */
export class ReachableStates {
  /** Ascending, for each step found so far; the last list is for after the last step. */
  readonly states: Int32Array[];
  /** For each step found so far, the number of transitions in all the steps before it. */
  readonly transitionsBefore = [0];
  /** The number of states over all steps so far, which is the size of a Markov policy on them. */
  decisions = 0;
  readonly #model: Model;

  constructor(model: Model, starts: readonly number[]) {
    this.#model = model;
    this.states = [Int32Array.from(starts).sort()];
  }

  /** Finds the remaining steps. It can be cut off and called again. */
  *explore(): Work {
    const model = this.#model;
    const steps = model.steps as number;
    const seenAt = new Int32Array(model.states.length).fill(-1);
    let stationary = true;
    for (let step = this.states.length - 1; step < steps; step = this.states.length - 1) {
      const here = this.states[step];
      const next: number[] = [];
      let transitions = 0;
      for (const state of here) {
        // A state's choices that exist at one step only come last, so its last choice tells if it has any.
        stationary &&= !(model.choiceStep[model.choiceStart[state + 1] - 1] >= 0);
        for (const { successors } of yield* availableChoices(model, state, step)) {
          transitions += successors.length;
          for (const successor of successors) {
            if (seenAt[successor] < step) next.push(successor);
            seenAt[successor] = step;
          }
          if (pauseDue(successors.length)) yield;
        }
      }
      const settled = next.length === here.length && here.every((state) => seenAt[state] === step);
      // If the set of states repeats and no choice depends on the step, all later steps have this set too.
      const repeats = settled && stationary ? steps - step : 1;
      this.#add(settled ? here : Int32Array.from(next).sort(), transitions, repeats);
    }
  }

  #add(next: Int32Array, transitions: number, repeats: number): void {
    const { states, transitionsBefore } = this;
    this.decisions += repeats * states[states.length - 1].length;
    if (this.decisions > LIMITS.decisions) {
      throw new LimitError(
        `a policy has over ${LIMITS.decisions} decisions (reachable states times steps), which is past the limit; use fewer steps`,
      );
    }
    for (let r = 0; r < repeats; r++) {
      states.push(next);
      transitionsBefore.push(transitionsBefore[transitionsBefore.length - 1] + transitions);
    }
  }

  /** Where a reachable state stands among those of its step. */
  placeOf(step: number, state: number): number {
    const states = this.states[step];
    let low = 0;
    for (let high = states.length - 1; low < high; ) {
      const middle = (low + high) >>> 1;
      if (states[middle] < state) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
