import { choicesAt, type Model } from "@momdp/core";
import { ChoiceTable, pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { stageCount, timelineOf } from "../../layout/nodes.js";

/** A model with fewer choices, and the original's choice behind each. */
export interface Submodel {
  readonly model: Model;
  readonly origin: readonly number[];
}

/** @param allowed The choices that are left at some nodes. Such a node's state gets its own choices at every step. */
export function* submodelOf(model: Model, allowed: ReadonlyMap<number, readonly number[]>): Steps<Submodel> {
  const { choiceStart, choiceAction, choiceStep, rewards, transitionStart, successors, probabilities } =
    model;
  const [states, k, stages] = [model.states.length, model.objectives.length, stageCount(timelineOf(model))];
  const narrowed = new Set(Array.from(allowed.keys(), (node) => node % states));
  const [origin, steps]: number[][] = [[], []];
  const first = new Int32Array(states + 1);
  const table = new ChoiceTable(k);
  table.reserve(choiceAction.length, successors.length);
  const add = (choice: number, step: number): void => {
    for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++)
      table.addTransition(successors[e], probabilities[e]);
    table.addChoice(choiceAction[choice], rewards.subarray(choice * k, choice * k + k));
    origin.push(choice);
    steps.push(step);
  };
  for (let state = 0; state < states; state++) {
    const before = table.successors.length;
    if (!narrowed.has(state))
      for (let c = choiceStart[state]; c < choiceStart[state + 1]; c++) add(c, choiceStep[c]);
    for (let step = 0; narrowed.has(state) && step < stages; step++)
      for (const choice of allowed.get(step * states + state) ?? choicesAt(model, state, step))
        add(choice, stages > 1 ? step : -1);
    first[state + 1] = origin.length;
    if (pauseDue(30 * (1 + table.successors.length - before))) yield;
  }
  return { model: { ...model, ...table.inOrder(first), choiceStep: Int32Array.from(steps) }, origin };
}
