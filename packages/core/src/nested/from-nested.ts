import { ModelError, OptionError, quote } from "../errors.js";
import { ModelBuilder } from "../model/builder.js";
import { rewarded } from "../model/forms.js";
import type { Model, ModelOptions, ObjectiveSpec } from "../model/model.js";
import { MODEL_OPTIONS, readObjectives } from "../model/settings.js";
import { Findings, nameFault } from "../model/validation.js";
import { isList, isRecord, requireKnownOptions } from "../names.js";
import {
  inspectLength,
  inspectRewards,
  inspectTransitions,
  numberedObjectives,
  requireSteps,
  usualLength,
} from "./check.js";
import {
  type Layout,
  type NestedModel,
  type NestedVector,
  numbered,
  placeIn,
  readHorizon,
  sizeOf,
  unboxed,
} from "./layout.js";

/** Options of {@link fromNested}. The lists hold no discount, so an infinite horizon needs `discount`. */
export interface NestedOptions extends ModelOptions {
  /** The objectives, in the order of the rewards. Default: "objective 1", "objective 2" and so on, maximized. */
  readonly objectives?: readonly ObjectiveSpec[];
  /** Names of the states, in order. Default: "1", "2" and so on. */
  readonly states?: readonly string[];
}

type Steps = NestedModel["P"];

const vector = (entry: NestedVector): ArrayLike<number> => unboxed(entry) as ArrayLike<number>;

function stateNames(given: readonly string[] | undefined, count: number): readonly string[] {
  if (given === undefined) return Array.from({ length: count }, (_, state) => numbered(state));
  const place = { path: ["states"] };
  if (!Array.isArray(given) || given.length !== count) {
    throw new OptionError(`it ${sizeOf(given)}; give a name for each of the ${count} states`, place);
  }
  const seen = new Set<string>();
  for (const name of given) {
    const fault = seen.has(name)
      ? `the state ${quote(name)} is repeated; rename one`
      : nameFault("state", name);
    if (fault) throw new OptionError(fault, place);
    seen.add(name);
  }
  return given;
}

/** Reports where `P`, `R`, `S` and `A` disagree. `P` and `R` are each valid alone. */
function inspectAgreement(layout: Layout, { P, R, S, A }: NestedModel): void {
  const { findings, states } = layout;
  for (const [key, entry] of Object.entries({ S: unboxed(S), A })) {
    if (entry === undefined || (isList(entry) && entry.length === states)) continue;
    findings.add(
      { path: [key] },
      `it ${sizeOf(entry)}; give one for each of the ${states} states, or remove it`,
    );
  }
  findings.throwIfAny();
  for (const [step, entry] of P.entries()) {
    for (const [state, { length }] of entry.entries()) {
      const others = { R: R[step][state], ...(A && { A: unboxed(A[state]) }) };
      for (const [key, other] of Object.entries(others)) {
        if (isList(other) && other.length === length) continue;
        const reason = `the number of actions is ${length}, but in ${key} the list ${sizeOf(other)}; make them agree`;
        findings.add(placeIn(layout, "P", step, state), reason);
      }
    }
  }
}

function sameVector(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

function isConstant(lists: Steps, state: number): boolean {
  const first = lists[0][state];
  return lists.every(
    (entry) =>
      entry[state].length === first.length &&
      entry[state].every((numbers, action) => sameVector(vector(numbers), vector(first[action]))),
  );
}

function addChoices(builder: ModelBuilder, P: Steps, R: Steps): void {
  const successors = Int32Array.from(builder.states.keys());
  for (const state of successors) {
    const constant = isConstant(P, state) && isConstant(R, state);
    for (let step = 0; step < (constant ? 1 : P.length); step++) {
      for (const [action, row] of P[step][state].entries()) {
        builder.choice({
          state,
          action: numbered(action),
          step: constant ? undefined : step,
          reward: vector(R[step][state][action]),
          successors,
          probabilities: vector(row),
        });
      }
    }
  }
}

/**
 * Compiles a model from the `[step][state][action]` lists of the R package multiobjectiveMDP. Actions are
 * named "1", "2" and so on. A state whose data is the same at every step is stored once.
 *
 * @throws {@link ModelError} with every problem found, each with its state, action and step.
 */
export function fromNested(nested: NestedModel, options: NestedOptions = {}): Model {
  requireKnownOptions(options, [...MODEL_OPTIONS, "objectives", "states"]);
  if (!isRecord(nested)) throw new ModelError(`the model is ${quote(nested)}; use an object with P and R`);
  const { objectives: givenObjectives, states: givenStates, ...modelOptions } = options;
  const findings = new Findings(options.normalize);
  findings.unknownKeys(nested, ["P", "R", "horizon", "S", "A", "warnings"], []);
  findings.throwIfAny();
  const P = requireSteps("P", nested.P, findings) as Steps;
  const R = requireSteps("R", nested.R, findings) as Steps;
  const horizon = readHorizon(nested.horizon, findings) ?? (R.length > 1 ? R.length : Infinity);
  inspectLength("P", P.length, horizon, findings);
  inspectLength("R", R.length, horizon, findings);
  const steps = horizon === Infinity ? undefined : P.length;
  if (steps !== undefined && (options.steps ?? steps) !== steps) {
    findings.add(
      { path: ["steps"] },
      `it is ${quote(options.steps)}, but the lists hold ${steps}; leave it out`,
    );
  }
  const objectives = givenObjectives ?? numberedObjectives(R);
  const objectiveNames = rewarded(readObjectives(objectives, {}, findings)).map(({ name }) => name);
  findings.throwIfAny();

  const names = stateNames(givenStates, usualLength([...P, ...R]));
  const stateName = (state: number): string => names[state];
  const layout = { findings, stepwise: steps !== undefined, states: names.length, stateName };
  inspectTransitions(layout, P);
  inspectRewards(layout, R, objectiveNames);
  findings.throwIfAny();
  inspectAgreement(layout, nested);
  findings.throwIfAny();

  const builder = new ModelBuilder(objectives, modelOptions);
  for (const name of names) builder.state(name);
  addChoices(builder, P, R.slice(0, P.length));
  if (steps === undefined) return builder.build();
  const ends = names.map((name, state) => [name, unboxed(R[steps][state])]);
  return builder.build({ steps, terminal: Object.fromEntries(ends) });
}
