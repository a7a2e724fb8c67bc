import { type Model, OptionError, unknownName } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import {
  type Backend,
  type SparseMatrix,
  type Steps,
  type Tiles,
  tileBytes,
  tileMatrix,
  Workspace,
  type WorkspaceOptions,
} from "@momdp/linalg";
import { SMALLEST_SCALE } from "@momdp/linalg/internal";
import { idleStates } from "./idle.js";
import { type Rows, storeRows } from "./rows.js";
import { room, type Shape } from "./shape.js";

/** The option of every solver that does linear algebra. */
export interface BackendOptions {
  /** `"portable"` avoids WebAssembly. Default: `"simd"` wherever it is available. */
  readonly backend?: Backend;
}

/** The arcs of one step. Steps with the same choices share one. */
export interface Stage {
  /** State `s` owns the arcs from `first[s]` up to `first[s + 1]`, and has at least one. */
  readonly first: Int32Array;
  /** One row of probabilities for each arc. */
  readonly matrix: SparseMatrix;
  /** Each objective's reward for each arc, negated if the objective is minimized. */
  readonly gains: readonly Float64Array[];
}

/** A model in a workspace, with every objective maximized. It is plain data, which workers can share. */
export interface Layout extends Shape {
  readonly stages: readonly Stage[];
  /** Of the one stage of an infinite horizon, where they speed it up. */
  readonly tiles: Tiles | undefined;
  /** The largest of the objectives' discounts. */
  readonly discount: number;
  /** Each objective's discount over that one. Its gains at step `t` are multiplied by this to the power `t`. */
  readonly relativeDiscounts: readonly number[];
  readonly initial: Float64Array;
  readonly terminal: readonly Float64Array[];
  /** The size of each objective's largest reward. */
  readonly scales: readonly number[];
  /** How many signs its rewards have: none if all are 0, and two if they can cancel. */
  readonly signs: readonly number[];
  /** Marks the states that never move and never earn, whose value is exactly 0. */
  readonly idle: Uint8Array;
  /** No value is larger than this many times its objective's scale. */
  readonly horizon: number;
}

/** A layout, with what it takes to compute on it and to name its arcs. */
export interface OpenLayout {
  readonly model: Model;
  readonly layout: Layout;
  readonly workspace: Workspace;
  /** For each step, the model's choice behind each arc; -1 for a stay. Outside the workspace, since policies keep them. */
  readonly choices: readonly Int32Array[];
}

export function layoutBytes({
  states,
  steps,
  objectives,
  storedChoices,
  storedStages,
  entries,
}: Shape): number {
  const stages = room(
    (1 + objectives) * storedChoices + storedStages * (states + 1),
    (3 + objectives) * storedStages,
  );
  return (
    12 * entries +
    (steps === undefined ? tileBytes(states, entries) : 0) +
    stages +
    room((1 + objectives) * states, 3 + objectives)
  );
}

/** Checks the user's choice of backend, and makes a workspace. */
export function openWorkspace(bytes: number, { backend, shared }: WorkspaceOptions): Workspace {
  if (backend !== undefined && backend !== "simd" && backend !== "portable") {
    throw new OptionError(unknownName("backend", backend, ["simd", "portable"]));
  }
  return new Workspace(bytes, { backend, shared });
}

export function signsOf(model: Model): number[] {
  return model.objectives.map(({ sense }) => (sense === "min" ? -1 : 1));
}

function* rewardSizes({ objectives, rewards, terminal }: Model): Steps<Pick<Layout, "scales" | "signs">> {
  const [scales, signs]: number[][] = [[], []];
  for (let o = 0; o < objectives.length; o++) {
    let low = 0;
    let high = 0;
    for (const table of [rewards, terminal]) {
      for (let i = o; i < table.length; i += objectives.length) {
        if (table[i] < low) low = table[i];
        if (table[i] > high) high = table[i];
      }
    }
    scales.push(low === high ? 1 : Math.max(-low, high, SMALLEST_SCALE));
    signs.push(+(low < 0) + +(high > 0));
    if (pauseDue(rewards.length / objectives.length)) yield;
  }
  return { scales, signs };
}

/** Lists the arcs of a step, or of the steps with no choice of their own if `step` is -1. Steps must ascend. */
function listChoices(
  model: Model,
  step: number,
  cursor: Int32Array,
  first: Int32Array,
  list: Int32Array,
): Int32Array {
  const { choiceStart, choiceStep } = model;
  let arcs = 0;
  for (let s = 0; s < cursor.length; s++) {
    const end = choiceStart[s + 1];
    let c = choiceStart[s];
    while (c < end && choiceStep[c] < 0) list[arcs++] = c++;
    for (c = Math.max(c, cursor[s]); c < end && choiceStep[c] === step; ) list[arcs++] = c++;
    cursor[s] = c;
    if (arcs === first[s]) list[arcs++] = -1;
    first[s + 1] = arcs;
  }
  return list.slice(0, arcs);
}

function copyGains(
  model: Model,
  objective: number,
  sign: number,
  choices: Int32Array,
  gain: Float64Array,
): Float64Array {
  const k = model.objectives.length;
  for (let arc = 0; arc < gain.length; arc++)
    if (choices[arc] >= 0) gain[arc] = sign * model.rewards[choices[arc] * k + objective];
  return gain;
}

function* buildStage(
  model: Model,
  rows: Rows,
  first: Int32Array,
  choices: Int32Array,
  workspace: Workspace,
): Steps<Stage> {
  const width = model.states.length;
  const [begin, end] = [workspace.integers(choices.length), workspace.integers(choices.length)];
  for (let s = 0; s < width; s++) {
    for (let arc = first[s]; arc < first[s + 1]; arc++) {
      begin[arc] = choices[arc] < 0 ? s : rows.begin[choices[arc]];
      end[arc] = choices[arc] < 0 ? s + 1 : rows.end[choices[arc]];
    }
  }
  const gains: Float64Array[] = [];
  for (const [o, sign] of signsOf(model).entries()) {
    gains.push(copyGains(model, o, sign, choices, workspace.floats(choices.length)));
    if (pauseDue(choices.length)) yield;
  }
  return { first, matrix: { width, begin, end, columns: rows.columns, values: rows.values }, gains };
}

/** Lays a model out in a workspace that has {@link layoutBytes} to spare. */
export function* openLayout(model: Model, shape: Shape, workspace: Workspace): Steps<OpenLayout> {
  const { states, steps, objectives } = shape;
  const rows = yield* storeRows(model, shape, workspace);
  const special = new Set(steps === undefined ? [] : model.choiceStep);
  const [cursor, list] = [new Int32Array(states), new Int32Array(shape.stageChoices)];
  const built = new Map<number, [Stage, Int32Array]>();
  const [stages, choices]: [Stage[], Int32Array[]] = [[], []];
  for (let step = 0; step < (steps ?? 1); step++) {
    const key = special.has(step) ? step : -1;
    let entry = built.get(key);
    if (entry === undefined) {
      const first = workspace.integers(states + 1);
      const arcs = listChoices(model, key, cursor, first, list);
      entry = [yield* buildStage(model, rows, first, arcs, workspace), arcs];
      built.set(key, entry);
      yield;
    }
    [stages[step], choices[step]] = entry;
  }
  const discount = Math.max(...model.objectives.map((objective) => objective.discount));
  const layout: Layout = {
    ...shape,
    stages,
    tiles: steps === undefined ? tileMatrix(workspace, stages[0].matrix) : undefined,
    discount,
    relativeDiscounts: model.objectives.map((objective) =>
      discount === 0 ? 1 : objective.discount / discount,
    ),
    initial: workspace.floats(model.initial),
    terminal: signsOf(model).map((sign, o) => {
      const gain = workspace.floats(steps === undefined ? 0 : states);
      for (let s = 0; s < gain.length; s++) gain[s] = sign * model.terminal[s * objectives + o];
      return gain;
    }),
    ...(yield* rewardSizes(model)),
    idle: idleStates(model),
    horizon: Math.min((steps ?? Infinity) + 1, 1 / (1 - discount)),
  };
  return { model, layout, workspace, choices };
}
