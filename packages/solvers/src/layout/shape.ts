import type { Model } from "@momdp/core";
import { requireWithinLimit } from "@momdp/core/internal";
import { stageCount, type Timeline } from "./nodes.js";

/** The sizes of a model as the solvers lay it out. Here an end state has one choice too: to stay. */
export interface Shape extends Timeline {
  readonly objectives: number;
  readonly nodes: number;
  /** At most this many choices in one step, */
  readonly stageChoices: number;
  /** in all steps, */
  readonly choices: number;
  /** and in the steps that differ from each other. */
  readonly storedChoices: number;
  readonly storedStages: number;
  /** Matrix entries in all, */
  readonly entries: number;
  /** and at most in the rows of one decision rule. */
  readonly ruleEntries: number;
  /** The most successors of one choice. */
  readonly terms: number;
  /** Multiplications in one backup of every node. */
  readonly backupWork: number;
}

/** The entries that a row is stored with. One that is at least half full is filled up, since full rows are faster. */
export function storedLength(transitions: number, states: number): number {
  return 2 * transitions >= states ? states : transitions;
}

export function measure(model: Model): Shape {
  const { steps, choiceStart, choiceStep, transitionStart } = model;
  const states = model.states.length;
  const stages = stageCount({ states, steps });
  requireWithinLimit("decisions", states * stages);
  const ownChoices = new Int32Array(stages);
  let [commonChoices, entries, ruleEntries, backupWork, terms] = [0, states, 0, 0, 1];
  for (let s = 0; s < states; s++) {
    let longest = 1;
    let common = 0;
    for (let c = choiceStart[s]; c < choiceStart[s + 1]; c++) {
      const length = storedLength(transitionStart[c + 1] - transitionStart[c], states);
      longest = Math.max(longest, length);
      terms = Math.max(terms, transitionStart[c + 1] - transitionStart[c]);
      entries += length;
      backupWork += length * (choiceStep[c] < 0 ? stages : 1);
      if (choiceStep[c] < 0) common++;
      else ownChoices[choiceStep[c]]++;
    }
    commonChoices += Math.max(common, 1);
    ruleEntries += longest;
  }
  const own = ownChoices.reduce((sum, count) => sum + count, 0);
  const storedStages = 1 + ownChoices.filter(Boolean).length;
  return {
    states,
    objectives: model.objectives.length,
    steps,
    nodes: states * stages,
    stageChoices: commonChoices + ownChoices.reduce((most, count) => Math.max(most, count), 0),
    choices: commonChoices * stages + own,
    storedChoices: commonChoices * storedStages + own,
    storedStages,
    entries,
    ruleEntries,
    terms,
    backupWork,
  };
}

/** The workspace that this many numbers take in so many arrays, none wider than a double. */
export function room(numbers: number, arrays: number): number {
  return 8 * numbers + 16 * arrays;
}
