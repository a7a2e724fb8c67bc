import type { DeterministicPolicy, Model, RandomizedPolicy } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { firstNodeAt, timelineOf } from "../layout/nodes.js";

export type MarkovPolicy = DeterministicPolicy | RandomizedPolicy;

/** Calls `visit` with each choice that a policy may take at a node. An end state's is -1. */
export type Decide = (node: number, visit: (choice: number, probability: number) => void) => void;

export function decider(policy: MarkovPolicy): Decide {
  if (policy.kind === "deterministic") {
    const table = policy.choices();
    return (node, visit) => visit(table[node], 1);
  }
  const { start, choices, probabilities } = policy.lotteries();
  return (node, visit) => {
    if (start[node] === start[node + 1]) visit(-1, 1);
    for (let entry = start[node]; entry < start[node + 1]; entry++)
      visit(choices[entry], probabilities[entry]);
  };
}

/** Calls `visit` with each state that can follow a choice, and its probability. */
export function forEachOutcome(
  model: Model,
  state: number,
  choice: number,
  visit: (next: number, probability: number) => void,
): void {
  if (choice < 0) visit(state, 1);
  else {
    const { transitionStart, successors, probabilities } = model;
    for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
      visit(successors[e], probabilities[e]);
  }
}

/** One step of a policy's Bellman operator. Value functions are laid out by state and then objective. */
export function* backUp(
  model: Model,
  decide: Decide,
  step: number,
  later: Float64Array,
): Steps<Float64Array> {
  const { objectives, rewards, transitionStart, successors, probabilities } = model;
  const k = objectives.length;
  const now = new Float64Array(later.length);
  const first = firstNodeAt(timelineOf(model), step);
  let [state, work] = [0, 0];
  const add = (choice: number, probability: number): void => {
    work += k * (4 + (choice < 0 ? 0 : transitionStart[choice + 1] - transitionStart[choice]));
    for (let o = 0; o < k; o++) {
      let expected = choice < 0 ? later[state * k + o] : 0;
      if (choice >= 0) {
        for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++) {
          expected += probabilities[e] * later[successors[e] * k + o];
        }
      }
      now[state * k + o] +=
        probability * ((choice < 0 ? 0 : rewards[choice * k + o]) + objectives[o].discount * expected);
    }
  };
  for (; state < model.states.length; state++, work = 0) {
    decide(first + state, add);
    if (pauseDue(work)) yield;
  }
  return now;
}
