import { LimitError } from "../errors.js";
import { objectiveIndex } from "../model/lookup.js";
import type { Model } from "../model/model.js";

/** A set of targets is a whole number, with one bit for each distinct target of a model. */
export interface TargetMarks {
  /** The bit of each objective's target, or 0. */
  readonly ofObjective: readonly number[];
  /** The targets that each state is in. */
  readonly ofState: Int32Array;
}

const MOST_TARGETS = 28;
const known = new WeakMap<Model["objectives"], TargetMarks>();

export function hasTargets({ objectives }: Model): boolean {
  return objectives.some(({ until, reach }) => until ?? reach);
}

export function marksOf({ objectives, states }: Model): TargetMarks {
  const found = known.get(objectives);
  if (found) return found;
  const targets: Int32Array[] = [];
  const ofState = new Int32Array(states.length);
  const ofObjective = objectives.map(({ until, reach: target = until }) => {
    if (target === undefined) return 0;
    const twin = targets.findIndex(
      (other) => other.length === target.length && other.every((state, i) => state === target[i]),
    );
    const bit = 1 << (twin >= 0 ? twin : targets.push(target) - 1);
    if (targets.length > MOST_TARGETS)
      throw new LimitError(`the objectives have more than ${MOST_TARGETS} different targets; use fewer`);
    for (const state of target) ofState[state] |= bit;
    return bit;
  });
  known.set(objectives, { ofObjective, ofState });
  return { ofObjective, ofState };
}

/** The set of the targets of some objectives. */
export function setOf(model: Model, met: readonly string[]): number {
  return met.reduce((set, name) => set | marksOf(model).ofObjective[objectiveIndex(model, name)], 0);
}

/** The objectives whose targets are in a set. */
export function namesOf(model: Model, set: number): string[] {
  return model.objectives.filter((_, o) => marksOf(model).ofObjective[o] & set).map(({ name }) => name);
}
