import { choicesAt, type Model, successorsOf, type Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";

/** A state's action, by its index in the model. A state with no action has one choice, -1, that stays put. */
export interface Choice {
  readonly index: number;
  readonly successors: Int32Array;
  readonly probabilities: ArrayLike<number>;
}

/** The cost of making the objects of a choice, in the operations that `pauseDue` counts. */
const WORK_PER_CHOICE = 32;

/** What a state can do at a step; never empty. */
export function* availableChoices(model: Model, state: number, step: number): Work<Choice[]> {
  const { probabilities, transitionStart } = model;
  const choices: Choice[] = [];
  for (const index of choicesAt(model, state, step)) {
    choices.push({
      index,
      successors: successorsOf(model, state, index),
      probabilities: probabilities.subarray(transitionStart[index], transitionStart[index + 1]),
    });
    if (pauseDue(WORK_PER_CHOICE)) yield;
  }
  if (choices.length > 0) return choices;
  if (pauseDue(WORK_PER_CHOICE)) yield;
  return [{ index: -1, successors: successorsOf(model, state, -1), probabilities: [1] }];
}
