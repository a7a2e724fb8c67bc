import {
  type Model,
  ModelBuilder,
  ModelError,
  type ModelOptions,
  type ModelSettings,
  type ObjectiveSpec,
} from "@momdp/core";
import { isList, isRecord, quote, requireKnownOptions } from "@momdp/core/internal";
import { requireOneOf } from "./problems.js";
import { expectation } from "./records.js";

/** Nested lists of numbers, as NumPy's `tolist()` gives them. The innermost may be typed arrays. */
export type NumberArray = ArrayLike<number | NumberArray>;

/** What the arrays of every layout come with. */
export interface ArraySettings extends ModelSettings {
  /** The objectives, in the order of the rewards' last axis. */
  readonly objectives: readonly ObjectiveSpec[];
  /** Names of the states. Default: "0", "1" and so on. */
  readonly states?: readonly string[];
  /** Names of the actions. Default: "0", "1" and so on. */
  readonly actions?: readonly string[];
}

/** The arrays of pymdptoolbox, where every state has every action. */
export interface ToolboxArrays extends ArraySettings {
  /** Names the layout. */
  readonly layout: "pymdptoolbox";
  /** `P[action][state][next]`. */
  readonly P: NumberArray;
  /** `R[state][objective]`, `R[state][action][objective]` or `R[action][state][next][objective]`. */
  readonly R: NumberArray;
}

/** The arrays of QuantEcon's `DiscreteDP`, in its product form or, with both lists of indices, its pair form. */
export interface QuantEconArrays extends ArraySettings {
  /** Names the layout. */
  readonly layout: "quantecon";
  /** `Q[state][action][next]`, or `Q[pair][next]`. */
  readonly Q: NumberArray;
  /** `R[state][action][objective]`, or `R[pair][objective]`. `-Infinity` marks an action that the state lacks. */
  readonly R: NumberArray;
  /** The state of each pair. Default: the product form. */
  readonly sIndices?: ArrayLike<number>;
  /** The action of each pair. Default: the product form. */
  readonly aIndices?: ArrayLike<number>;
}

type Path = readonly (string | number)[];

/** One choice, and the path of its probabilities. */
interface Entry {
  readonly state: unknown;
  readonly action: unknown;
  readonly row: Path;
  reward(probabilities: ArrayLike<number>): unknown;
}

/** Walks the arrays by path, and checks the length of each axis on the way. */
class Axes {
  constructor(private readonly arrays: object) {}

  at(path: Path): unknown {
    return path.reduce<unknown>(
      (value, key) => (value as Record<string, unknown> | null)?.[key],
      this.arrays,
    );
  }

  /** The list at `path`, which must have `length` entries if that is given. */
  list(path: Path, noun: string, length?: number): ArrayLike<number> {
    const value = this.at(path);
    if (isList(value) && value.length === (length ?? (value.length || 1))) return value as ArrayLike<number>;
    const found = isList(value) ? `has ${value.length} entries` : `is ${quote(value)}`;
    const wanted = length === undefined ? `each ${noun}` : `each of the ${length} ${noun}s`;
    throw new ModelError(`it ${found}; give a list with an entry for ${wanted}, and check the layout`, {
      path,
    });
  }
}

function* toolboxEntries(axes: Axes, states: number, k: number): Generator<Entry> {
  const actions = axes.list(["P"], "action").length;
  const depth = [1, 2, 3].filter((level) => isList(axes.at(["R", ...new Array(level).fill(0)]))).length;
  axes.list(["R"], depth === 3 ? "action" : "state", depth === 3 ? actions : states);
  const rewardOf = (state: number, action: number, probabilities: ArrayLike<number>): unknown => {
    if (depth < 2) return axes.list(["R", state], "objective", k);
    if (depth === 2) return axes.list(["R", state], "action", actions)[action];
    axes.list(["R", action], "state", states);
    const byNext = Array.from(axes.list(["R", action, state], "state", states), (_, next) =>
      axes.list(["R", action, state, next], "objective", k),
    );
    const entry = (next: number, o: number): number =>
      typeof byNext[next][o] === "number" ? byNext[next][o] : NaN;
    return Array.from({ length: k }, (_, o) => expectation(probabilities, (next) => entry(next, o)));
  };
  for (let state = 0; state < states; state++) {
    for (let action = 0; action < actions; action++) {
      axes.list(["P", action], "state", states);
      yield { state, action, row: ["P", action, state], reward: (row) => rewardOf(state, action, row) };
    }
  }
}

function* quantEconEntries(axes: Axes, states: number, paired: boolean): Generator<Entry> {
  const offered = (reward: unknown): boolean =>
    !(isList(reward) ? Array.from(reward) : [reward]).includes(-Infinity);
  if (paired) {
    const pairs = axes.list(["Q"], "pair").length;
    const [R, s, a] = ["R", "sIndices", "aIndices"].map((key) => axes.list([key], "pair", pairs));
    for (let i = 0; i < pairs; i++)
      if (offered(R[i])) yield { state: s[i], action: a[i], row: ["Q", i], reward: () => R[i] };
    return;
  }
  axes.list(["R"], "state", states);
  for (let state = 0; state < states; state++) {
    const R = axes.list(["R", state], "action", axes.list(["Q", state], "action").length);
    for (let action = 0; action < R.length; action++) {
      if (offered(R[action])) yield { state, action, row: ["Q", state, action], reward: () => R[action] };
    }
  }
}

function requireIndex(kind: string, index: unknown, count: number, path: Path): asserts index is number {
  if (Number.isInteger(index) && (index as number) >= 0 && (index as number) < count) return;
  const range = count < Infinity ? ` to ${count - 1}, or name more ${kind}s` : "";
  throw new ModelError(`its ${kind} is ${quote(index)}; use an index from 0${range}`, { path });
}

/**
 * Compiles a model from arrays in the layout of pymdptoolbox or QuantEcon. The rewards have one more axis
 * than there, last, for the objectives. Shapes cannot tell the layouts apart, so the caller names it.
 *
 * @throws {@link ModelError} with the path of each entry at fault.
 */
export function fromArrays(arrays: ToolboxArrays | QuantEconArrays, options: ModelOptions = {}): Model {
  if (!isRecord(arrays)) throw new ModelError(`the arrays are ${quote(arrays)}; use an object with a layout`);
  requireOneOf("layout", arrays.layout, ["pymdptoolbox", "quantecon"]);
  const toolbox = arrays.layout === "pymdptoolbox";
  const shared = [
    "layout",
    "R",
    "objectives",
    "states",
    "actions",
    "discount",
    "steps",
    "initial",
    "terminal",
  ];
  requireKnownOptions(arrays, [...shared, ...(toolbox ? ["P"] : ["Q", "sIndices", "aIndices"])]);
  const axes = new Axes(arrays);
  const paired = !toolbox && (arrays.sIndices ?? arrays.aIndices) !== undefined;
  const states = axes.list(toolbox ? ["P", 0] : paired ? ["Q", 0] : ["Q"], "state").length;
  const paths: Path[] = [];
  const builder = new ModelBuilder(arrays.objectives, options, (choice) => ({ path: paths[choice] }));
  if (arrays.states !== undefined) axes.list(["states"], "state", states);
  if (arrays.actions !== undefined) axes.list(["actions"], "action");
  const successors = Int32Array.from({ length: states }, (_, s) => {
    const name = arrays.states ? arrays.states[s] : String(s);
    if (builder.state(name) === s) return s;
    throw new ModelError(`the state ${quote(name)} is repeated; rename one`, { path: ["states", s] });
  });
  const entries = toolbox
    ? toolboxEntries(axes, states, arrays.objectives.length)
    : quantEconEntries(axes, states, paired);
  for (const { state, action, row, reward } of entries) {
    requireIndex("state", state, states, row);
    requireIndex("action", action, arrays.actions?.length ?? Infinity, row);
    const probabilities = axes.list(row, "state", states);
    paths.push(row);
    builder.choice({
      state,
      action: arrays.actions ? arrays.actions[action] : String(action),
      reward: reward(probabilities) as number[],
      successors,
      probabilities,
    });
  }
  return builder.build(arrays);
}
