/** The `model` entry of a saved file: which model it belongs to, and under which settings. */

import { describeModel, FormatError, type Model, type ModelOptions, PolicyError } from "@momdp/core";
import { FORMS, inCommand, isRecord, option, quote, say, type Wording } from "@momdp/core/internal";
import { those } from "../losses.js";
import { listed } from "../problems.js";
import { type Hashes, hashesOf } from "./hash.js";
import { isSource, type Source, sourceOf } from "./source.js";

/** The forms and own discounts of the objectives, and the flags of reading, are present only where there are any. */
export interface Identity extends Hashes, Pick<ModelOptions, "until" | "reach" | "average" | "discounts"> {
  readonly read?: Source;
  readonly choices: number;
  readonly transitions: number;
  readonly discount: number;
  /** Null for an infinite horizon. */
  readonly steps: number | null;
  /** Empty for a uniform start. */
  readonly initial: Readonly<Record<string, number>>;
  readonly minimize: readonly string[];
}

/** What every saved file holds. */
export interface Saved extends Readonly<Record<string, unknown>> {
  readonly model: Identity;
  readonly states: readonly string[];
}

function formsOf({ objectives, states }: Model): Pick<Identity, "until" | "reach" | "average"> {
  const entries = FORMS.flatMap((form) => {
    const own = objectives.filter((objective) => objective[form]);
    if (own.length === 0) return [];
    if (form === "average") return [[form, own.map(({ name }) => name)]];
    const targets = own.map((objective) => [
      objective.name,
      Array.from(objective[form] ?? [], (s) => states[s]),
    ]);
    return [[form, Object.fromEntries(targets)]];
  });
  return Object.fromEntries(entries);
}

export function identityOf(model: Model): Identity {
  const own = model.objectives.filter(({ ownDiscount }) => ownDiscount);
  const read = sourceOf(model);
  return {
    ...hashesOf(model),
    choices: model.choiceAction.length,
    transitions: model.successors.length,
    discount: model.discount,
    steps: model.steps ?? null,
    initial: describeModel(model).initial ?? {},
    minimize: model.objectives.filter(({ sense }) => sense === "min").map(({ name }) => name),
    ...formsOf(model),
    ...(own.length > 0 && {
      discounts: Object.fromEntries(own.map(({ name, discount }) => [name, discount])),
    }),
    ...(read && { read }),
  };
}

export const isText = (value: unknown): value is string => typeof value === "string";

export function isListOf(value: unknown, test: (entry: unknown) => boolean, length?: number): boolean {
  return Array.isArray(value) && value.length === (length ?? value.length) && value.every(test);
}

/** Throws unless each key of `entry` passes its test. */
export function requireFields(
  entry: unknown,
  path: readonly (string | number)[],
  tests: Readonly<Record<string, (value: unknown) => boolean>>,
): asserts entry is Readonly<Record<string, unknown>> {
  for (const [key, test] of Object.entries(tests)) {
    const value = isRecord(entry) ? entry[key] : undefined;
    if (isRecord(entry) && test(value)) continue;
    const fault =
      value === undefined ? "is missing" : `is ${quote(value)}, which is not what momdp saves here`;
    throw new FormatError(`it ${fault}; undo any edit, or save the file again`, { path: [...path, key] });
  }
}

export function requireSaved(root: unknown): asserts root is Saved {
  const isNames = (value: unknown): boolean =>
    isListOf(value, isText) && new Set(value as string[]).size === (value as string[]).length;
  const isTargets = (value: unknown): boolean =>
    value === undefined || (isRecord(value) && Object.values(value).every(isNames));
  requireFields(root, [], { model: isRecord, states: isNames });
  requireFields(root.model, ["model"], {
    hash: isText,
    dynamics: isText,
    choices: Number.isInteger,
    transitions: Number.isInteger,
    discount: Number.isFinite,
    steps: (steps) => steps === null || Number.isInteger(steps),
    initial: (initial) => isRecord(initial) && Object.values(initial).every(Number.isFinite),
    minimize: isNames,
    discounts: (own) => own === undefined || (isRecord(own) && Object.values(own).every(Number.isFinite)),
    read: (read) => read === undefined || isSource(read),
    until: isTargets,
    reach: isTargets,
    average: (names) => names === undefined || isNames(names),
  });
}

/** How two lists of names differ, with the valid ones. */
export function nameDifference(
  kind: string,
  saved: readonly string[],
  own: readonly string[],
): string | false {
  const without = (names: readonly string[], others: Set<string>): string[] =>
    names.filter((name) => !others.has(name));
  const [extra, lacking] = [without(saved, new Set(own)), without(own, new Set(saved))];
  const faults = those(
    extra.length > 0 && `has ${listed(extra)}`,
    lacking.length > 0 && `lacks ${listed(lacking)}`,
  );
  return faults.length > 0 && `it ${faults.join(" and ")} (this model's ${kind} are ${listed(own)})`;
}

function dynamicsDifference(saved: Saved, model: Model): string {
  const count = (what: string, theirs: number, ours: number): string | false =>
    theirs !== ours && `it has ${theirs} ${what} where this model has ${ours}`;
  const objectives = model.objectives.map(({ name }) => name);
  return (
    nameDifference("states", saved.states, model.states) ||
    (isListOf(saved.objectives, isText) &&
      nameDifference("objectives", saved.objectives as string[], objectives)) ||
    count("choices", saved.model.choices, model.choiceAction.length) ||
    count("transitions", saved.model.transitions, model.successors.length) ||
    `the states are the same, but a probability, a reward or an action differs (this model's actions are ${listed(model.actions)})`
  );
}

/** Throws a {@link PolicyError} unless the file was saved for this model, whatever its settings. */
export function requireDynamics(saved: Saved, model: Model, cure: Wording): void {
  if (saved.model.dynamics === hashesOf(model).dynamics) return;
  throw new PolicyError(say`this was saved for another model: ${dynamicsDifference(saved, model)}; ${cure}`);
}

/** Throws a {@link PolicyError} unless the file was saved under this model's settings too. */
export function requireSettings({ model: saved }: Saved, model: Model): void {
  if (saved.hash === hashesOf(model).hash) return;
  const own = identityOf(model);
  const describe = ({
    discount,
    steps,
    initial,
    minimize,
    until = {},
    reach = {},
    average = [],
  }: Identity): string[] => [
    `discount ${discount}`,
    steps === null ? "an infinite horizon" : `${steps} steps`,
    Object.keys(initial).length > 0 ? `a start in ${listed(Object.keys(initial).sort())}` : "a uniform start",
    `${minimize.length > 0 ? listed([...minimize].sort()) : "nothing"} minimized`,
    `${average.length > 0 ? listed([...average].sort()) : "nothing"} averaged`,
    Object.entries({ ...until, ...reach })
      .map(
        ([name, target]) =>
          `${quote(name)} ${Object.hasOwn(reach, name) ? "reaching" : "until"} ${listed([...target].sort())}`,
      )
      .sort()
      .join(" and ") || "no targets",
  ];
  const [theirs, ours] = [describe(saved), describe(own)];
  const differences = theirs.flatMap((setting, i) =>
    setting === ours[i] ? [] : [`${setting}, not ${ours[i]}`],
  );
  const fault =
    differences.join(", and ") || "other start probabilities, or other discounts of single objectives";
  const forms = FORMS.some((form) => saved[form] ?? own[form])
    ? say`${option("until")}, ${option("reach")}, ${option("average")}, `
    : "";
  const overrides = say`${forms}${option("discount")}, ${option("steps")}, ${option("initial")} and ${option("minimize")}`;
  const cure = inCommand("read the model with the saved settings", say`leave out ${overrides}`);
  throw new PolicyError(say`this result was solved with ${fault}; ${cure}, or solve it again`);
}
