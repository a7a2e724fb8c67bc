import {
  type Model,
  ModelBuilder,
  ModelError,
  type ModelOptions,
  type ModelSettings,
  type ObjectiveSpec,
} from "@momdp/core";
import { isRecord, quote, requireKnownOptions } from "@momdp/core/internal";
import { requireOneOf } from "../problems.js";
import { ArrayChoices } from "./choices.js";
import { ARRAY_LAYOUTS, type ArrayLayout } from "./layouts.js";
import type { NumberArray, Path, SparseArray } from "./values.js";

/** What the arrays of every layout come with. */
export interface ArraySettings extends ModelSettings {
  /** The objectives, in the order of the rewards' last axis. */
  readonly objectives: readonly ObjectiveSpec[];
  /** Names of the states. Default: "0", "1" and so on. */
  readonly states?: readonly string[];
  /** Names of the actions. Default: "0", "1" and so on. */
  readonly actions?: readonly string[];
}

/** The arrays of pymdptoolbox. */
export interface ToolboxArrays extends ArraySettings {
  /** Names the layout. */
  readonly layout: "pymdptoolbox";
  /** `P[action][state][next]`. Each action's matrix may be sparse. A row of zeros marks an action that the state lacks. */
  readonly P: NumberArray | readonly (NumberArray | SparseArray)[];
  /** `R[state][objective]`, `R[state][action][objective]` or `R[action][state][next][objective]`. One objective needs no axis. */
  readonly R: NumberArray | readonly SparseArray[];
}

/** The arrays of QuantEcon's `DiscreteDP`, in its product form or, with both lists of indices, its pair form. */
export interface QuantEconArrays extends ArraySettings {
  /** Names the layout. */
  readonly layout: "quantecon";
  /** `Q[state][action][next]`, or `Q[pair][next]`, which may be sparse. */
  readonly Q: NumberArray | SparseArray;
  /** `R[state][action][objective]`, or `R[pair][objective]`. `-Infinity` marks an action that the state lacks. */
  readonly R: NumberArray;
  /** The state of each pair. Default: the product form. */
  readonly sIndices?: ArrayLike<number>;
  /** The action of each pair. Default: the product form. */
  readonly aIndices?: ArrayLike<number>;
}

/** Arrays in any layout. */
export interface ShapedArrays extends ArraySettings {
  /** The order of the axes of `P`. Default: the one that its shape allows. */
  readonly layout?: ArrayLayout;
  /** The probabilities. */
  readonly P: NumberArray | readonly (NumberArray | SparseArray)[];
  /** The rewards: by state, by state and action, or with the axes of `P`; and then by objective. */
  readonly R: NumberArray | readonly SparseArray[];
}

const KEYS = [
  "layout",
  "P",
  "Q",
  "R",
  "sIndices",
  "aIndices",
  "objectives",
  "states",
  "actions",
  "discount",
  "steps",
  "initial",
  "terminal",
];

/** The objectives that have an entry in the rewards. */
export function rewardedOf(objectives: readonly ObjectiveSpec[]): ObjectiveSpec[] {
  return objectives.filter((own) => !isRecord(own) || !own.reach);
}

function requireIndex(kind: string, index: unknown, count: number, path: Path): asserts index is number {
  if (Number.isInteger(index) && (index as number) >= 0 && (index as number) < count) return;
  const range = count < Infinity ? ` to ${count - 1}, or name more ${kind}s` : "";
  throw new ModelError(`its ${kind} is ${quote(index)}; use an index from 0${range}`, { path });
}

export function modelOfArrays(choices: ArrayChoices, arrays: ArraySettings, options: ModelOptions): Model {
  const { axes, states } = choices;
  const paths: Path[] = [];
  const builder = new ModelBuilder(arrays.objectives, options, (choice) => ({ path: paths[choice] }));
  if (arrays.states !== undefined) axes.list(["states"], "state", states);
  if (arrays.actions !== undefined) axes.list(["actions"], "action");
  for (let s = 0; s < states; s++) {
    const name = arrays.states ? arrays.states[s] : String(s);
    if (builder.state(name) !== s)
      throw new ModelError(`the state ${quote(name)} is repeated; rename one`, { path: ["states", s] });
  }
  const nameOf = (action: number): string => (arrays.actions ? arrays.actions[action] : String(action));
  const minimized = rewardedOf(arrays.objectives).map((own) =>
    typeof own === "string"
      ? !!options.minimize?.includes(own)
      : own?.sense === "min" || !!options.minimize?.includes(own?.name),
  );
  let [lacking, first] = [0, ""];
  for (const { state, action, path, outcome } of choices.entries(minimized)) {
    requireIndex("state", state, states, path);
    requireIndex("action", action, arrays.actions?.length ?? Infinity, path);
    if (outcome === undefined) {
      if (lacking++ === 0) first = `state ${quote(builder.states[state])}, action ${quote(nameOf(action))}`;
      continue;
    }
    paths.push(path);
    builder.choice({ state, action: nameOf(action), ...outcome });
  }
  if (paths.length === 0)
    builder.problem({ path: [choices.name] }, "no state has an action; check the probabilities");
  if (lacking > 0)
    builder.warn(
      `a row of zeros was taken as an action that its state lacks: ${first}${lacking > 1 ? `, and ${lacking - 1} more` : ""}`,
    );
  if (choices.warning) builder.warn(choices.warning);
  return builder.build(arrays);
}

/**
 * Compiles a model from arrays in the layout of pymdptoolbox, QuantEcon or MATLAB's toolbox. With several objectives
 * the rewards have one more axis than there, last. If there are as many actions as states, name the layout.
 *
 * @throws {@link ModelError} with the path of each entry at fault.
 */
export function fromArrays(
  arrays: ToolboxArrays | QuantEconArrays | ShapedArrays,
  options: ModelOptions = {},
): Model {
  if (!isRecord(arrays as unknown))
    throw new ModelError(`the arrays are ${quote(arrays)}; use an object with P and R`);
  requireKnownOptions(arrays, KEYS);
  if (arrays.layout !== undefined) requireOneOf("layout", arrays.layout, ARRAY_LAYOUTS);
  const count = Array.isArray(arrays.objectives) ? rewardedOf(arrays.objectives).length : undefined;
  return modelOfArrays(new ArrayChoices(arrays, count), arrays, options);
}
