import { OptionError, quote } from "../errors.js";
import { requireWithinLimit } from "../limits.js";
import { allocate } from "../memory.js";
import { option, say, type Wording } from "../message.js";
import { isRecord, requireKnownOptions, unknownName } from "../names.js";
import type { Model, ModelOptions, ModelSettings, Objective, ObjectiveSpec } from "./model.js";
import { type Findings, isProbability, nameFault, probabilityFault, rewardFault } from "./validation.js";

export type DeclaredObjective = Exclude<ObjectiveSpec, string>;

/** The states of a model under construction. */
export interface StateTable {
  readonly names: readonly string[];
  readonly index: ReadonlyMap<string, number>;
}

/** The keys of {@link ModelOptions}, for functions that take them among their own. */
export const MODEL_OPTIONS: readonly string[] = Object.freeze([
  "discount",
  "steps",
  "initial",
  "minimize",
  "normalize",
]);

export function requireModelOptions(options: ModelOptions): void {
  requireKnownOptions(options, MODEL_OPTIONS);
  if (options.normalize !== undefined && typeof options.normalize !== "boolean") {
    throw new OptionError(`normalize must be true or false, not ${quote(options.normalize)}`);
  }
  if (options.minimize !== undefined && !Array.isArray(options.minimize)) {
    throw new OptionError(`minimize must be a list of objective names, not ${quote(options.minimize)}`);
  }
}

export function readObjectives(specs: readonly ObjectiveSpec[], findings: Findings): DeclaredObjective[] {
  if (!Array.isArray(specs) || specs.length === 0) {
    findings.add({ path: ["objectives"] }, 'list at least one objective, as in ["output", "wear"]');
    findings.throwIfAny();
  }
  requireWithinLimit("objectives", specs.length, { path: ["objectives"] });
  const seen = new Set<string>();
  return Array.from(specs, (spec, position) => {
    const path = ["objectives", position];
    const objective = (isRecord(spec) ? spec : { name: spec }) as DeclaredObjective;
    const { name, sense = "max" } = objective;
    const fault = nameFault("objective", name);
    if (!findings.unknownKeys(objective, ["name", "sense", "discount"], path) && fault) {
      findings.add({ path }, fault);
    }
    if (seen.has(name)) findings.add({ path }, `the objective ${quote(name)} is repeated; rename one`);
    if (sense !== "max" && sense !== "min") {
      findings.add({ path: [...path, "sense"] }, unknownName("sense", sense, ["max", "min"]));
    }
    seen.add(name);
    return { ...objective, sense };
  });
}

function isDiscount(value: unknown): boolean {
  return typeof value === "number" && value >= 0 && value <= 1;
}

function readHorizon(
  settings: ModelSettings,
  options: ModelOptions,
  findings: Findings,
): Pick<Model, "steps" | "discount"> {
  const steps = options.steps === Infinity ? undefined : (options.steps ?? settings.steps);
  const discount = options.discount ?? settings.discount;
  if (steps !== undefined && !(Number.isInteger(steps) && steps >= 1)) {
    findings.add({ path: ["steps"] }, `it is ${quote(steps)}; use a whole number of decisions, 1 or more`);
  } else if (steps !== undefined) requireWithinLimit("steps", steps, { path: ["steps"] });

  const place = { path: ["discount"] };
  if (discount !== undefined && !isDiscount(discount)) {
    findings.add(place, `it is ${quote(discount)}; use a number from 0 to 1`);
  } else if (steps === undefined && (discount ?? 1) === 1) {
    const fault = discount === undefined ? "it is missing" : "1 lets an infinite horizon earn without bound";
    findings.add(
      place,
      say`${fault}; give ${option("discount", "a discount")} below 1, or ${option("steps")} for a finite horizon`,
    );
  }
  return { steps, discount: discount ?? 1 };
}

function completeObjectives(
  declared: readonly DeclaredObjective[],
  horizon: Pick<Model, "steps" | "discount">,
  minimize: readonly string[],
  findings: Findings,
): Objective[] {
  const names = declared.map(({ name }) => name);
  for (const name of minimize) {
    if (!names.includes(name)) findings.add({ path: ["minimize"] }, unknownName("objective", name, names));
  }
  return declared.map(({ name, sense = "max", discount }, position) => {
    const place = { path: ["objectives", position, "discount"] };
    if (discount !== undefined && !isDiscount(discount)) {
      findings.add(place, `it is ${quote(discount)}; use a number from 0 to 1`);
    } else if (discount !== undefined && horizon.steps === undefined) {
      findings.add(
        place,
        say`an objective's own discount needs a finite horizon; give ${option("steps")}, or remove it`,
      );
    }
    return Object.freeze({
      name,
      sense: minimize.includes(name) ? "min" : sense,
      discount: discount ?? horizon.discount,
      ...(discount !== undefined && { ownDiscount: true as const }),
    });
  });
}

/** Calls `visit` for each entry of an object keyed by state, and reports keys that name no state. */
function forEachState(
  key: string,
  entries: unknown,
  states: StateTable,
  findings: Findings,
  visit: (state: number, name: string, value: unknown) => void,
): void {
  if (!isRecord(entries)) {
    findings.add({ path: [key] }, `it is ${quote(entries)}; use an object whose keys are states`);
    return;
  }
  for (const name of Object.keys(entries)) {
    const state = states.index.get(name);
    if (state === undefined) findings.add({ path: [key, name] }, unknownName("state", name, states.names));
    else visit(state, name, entries[name]);
  }
}

function readInitial(given: unknown, states: StateTable, findings: Findings): Float64Array {
  const initial = new Float64Array(states.names.length);
  if (given === undefined) return initial.fill(1 / initial.length);
  const before = findings.problems.length;
  forEachState("initial", given, states, findings, (state, name, probability) => {
    if (isProbability(probability)) initial[state] = probability;
    else findings.add({ path: ["initial", name] }, probabilityFault(name, probability));
  });
  if (findings.problems.length > before) return initial;
  const sum = initial.reduce((total, probability) => total + probability, 0);
  const divisor = findings.divisor(sum, initial.length, () => ({ path: ["initial"] }));
  return initial.map((probability) => probability / divisor);
}

function chosenStart(settings: ModelSettings, { initial }: ModelOptions): unknown {
  if (typeof initial === "string") return { [initial]: 1 };
  if (isRecord(initial) && Object.keys(initial).length === 0) return undefined;
  return initial ?? settings.initial;
}

/** Compiles everything but the choices, with the options laid over the settings. */
export function readSettings(
  declared: readonly DeclaredObjective[],
  states: StateTable,
  settings: ModelSettings,
  options: ModelOptions,
  findings: Findings,
): Pick<Model, "objectives" | "steps" | "discount" | "initial" | "terminal"> {
  const horizon = readHorizon(settings, options, findings);
  const objectives = completeObjectives(declared, horizon, options.minimize ?? [], findings);
  const initial = readInitial(chosenStart(settings, options), states, findings);
  const terminal = allocate(
    Float64Array,
    states.names.length * objectives.length,
    "the terminal rewards (states times objectives)",
  );
  if (settings.terminal !== undefined) {
    forEachState("terminal", settings.terminal, states, findings, (state, name, reward) => {
      const fault = rewardFault(reward, objectives);
      if (fault) findings.add({ path: ["terminal", name] }, fault);
      else terminal.set(reward as number[], state * objectives.length);
    });
  }
  if (horizon.steps === undefined && settings.terminal && terminal.some((reward) => reward !== 0)) {
    findings.add(
      { path: ["terminal"] },
      say`terminal rewards need a finite horizon; give ${option("steps")}, or remove them`,
    );
  }
  return { objectives: Object.freeze(objectives), ...horizon, initial, terminal };
}

/** What is wrong with a choice's step under a horizon, if anything. */
export function stepFault(step: number, steps: number | undefined): Wording | undefined {
  if (step < 0 || (steps !== undefined && !(step >= steps))) return undefined;
  if (steps === undefined)
    return say`a choice with a step needs a finite horizon; give ${option("steps")}, or remove its step`;
  return say`the last step is ${steps - 1}, as steps count from 0; raise ${option("steps")}, or correct this one`;
}
