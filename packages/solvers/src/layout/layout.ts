import { type Model, OptionError } from "@momdp/core";
import { pauseDue, type Unfolding, unknownName } from "@momdp/core/internal";
import { type Backend, type SparseMatrix, type Steps, Workspace, type WorkspaceOptions } from "@momdp/linalg";
import { SMALLEST_SCALE } from "@momdp/linalg/internal";
import { idleStates } from "./idle.js";
import { type Rows, storeRows } from "./rows.js";
import { room, type Shape } from "./shape.js";

/** The option of every solver that does linear algebra. */
export interface BackendOptions {
  /** `"portable"` avoids WebAssembly. Default: `"simd"` wherever it is available. */
  readonly backend?: Backend;
}

/** The choices of one step. Steps with the same choices share one. */
export interface Stage {
  /** State `s` owns the choices from `first[s]` up to `first[s + 1]`, and has at least one. */
  readonly first: Int32Array;
  /** One row of probabilities for each choice. */
  readonly matrix: SparseMatrix;
  /** Each objective's reward for each choice, negated if the objective is minimized. */
  readonly rewards: readonly Float64Array[];
}

/** A model in a workspace, with every objective maximized. It is plain data, which workers can share. */
export interface Layout extends Shape {
  readonly stages: readonly Stage[];
  /** The largest of the objectives' discounts. */
  readonly discount: number;
  /** Each objective's discount over that one. Its rewards at step `t` are multiplied by this to the power `t`. */
  readonly relativeDiscounts: readonly number[];
  readonly initial: Float64Array;
  readonly terminal: readonly Float64Array[];
  /** The size of each objective's largest reward. */
  readonly scales: readonly number[];
  /** No value of an objective is larger in size than this. */
  readonly extents: readonly number[];
  /** Whether its rewards have both signs, and so can cancel. */
  readonly cancelling: readonly boolean[];
  /** Marks the states that never move and never earn, whose value is exactly 0. */
  readonly idle: Uint8Array;
  /** The effective horizon: the most steps there can be, each counted with its discount. */
  readonly horizon: number;
}

/** A layout, with what it takes to compute on it and to name its choices. */
export interface OpenLayout {
  /** The layout is that of the unfolded model. */
  readonly unfolding: Unfolding;
  readonly layout: Layout;
  readonly workspace: Workspace;
  /** For each step, the model's choice behind each choice; -1 for a stay. Outside the workspace, since policies keep them. */
  readonly modelChoices: readonly Int32Array[];
}

export function layoutBytes({ states, objectives, storedChoices, storedStages, entries }: Shape): number {
  const stages = room(
    (1 + objectives) * storedChoices + storedStages * (states + 1),
    (3 + objectives) * storedStages,
  );
  return 12 * entries + stages + room((1 + objectives) * states, 3 + objectives);
}

export function requireBackend({ backend }: BackendOptions): void {
  if (backend !== undefined && backend !== "simd" && backend !== "portable") {
    throw new OptionError(unknownName("backend", backend, ["simd", "portable"]));
  }
}

/** Checks the user's choice of backend, and makes a workspace. */
export function openWorkspace(bytes: number, { backend, shared }: WorkspaceOptions): Workspace {
  requireBackend({ backend });
  return new Workspace(bytes, { backend, shared });
}

/** 1 for each maximized objective, and -1 for each minimized one. */
export function signsOf(model: Model): number[] {
  return model.objectives.map(({ sense }) => (sense === "min" ? -1 : 1));
}

export function* rewardSizes(
  { objectives, rewards, terminal }: Model,
  horizon: number,
): Steps<Pick<Layout, "scales" | "extents" | "cancelling">> {
  const [scales, extents, cancelling]: [number[], number[], boolean[]] = [[], [], []];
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
    extents.push(low === high ? 0 : scales[o] * horizon);
    cancelling.push(low < 0 && high > 0);
    if (pauseDue(rewards.length / objectives.length)) yield;
  }
  return { scales, extents, cancelling };
}

/** Lists the choices of a step, or of the steps with no choice of their own if `step` is -1. Steps must ascend. */
function listChoices(
  model: Model,
  step: number,
  cursor: Int32Array,
  first: Int32Array,
  list: Int32Array,
): Int32Array {
  const { choiceStart, choiceStep } = model;
  let count = 0;
  for (let s = 0; s < cursor.length; s++) {
    const end = choiceStart[s + 1];
    let c = choiceStart[s];
    while (c < end && choiceStep[c] < 0) list[count++] = c++;
    for (c = Math.max(c, cursor[s]); c < end && choiceStep[c] === step; ) list[count++] = c++;
    cursor[s] = c;
    if (count === first[s]) list[count++] = -1;
    first[s + 1] = count;
  }
  return list.subarray(0, count);
}

function copyRewards(
  model: Model,
  objective: number,
  sign: number,
  modelChoices: Int32Array,
  reward: Float64Array,
): Float64Array {
  const k = model.objectives.length;
  for (let choice = 0; choice < reward.length; choice++)
    if (modelChoices[choice] >= 0)
      reward[choice] = sign * model.rewards[modelChoices[choice] * k + objective];
  return reward;
}

function* buildStage(
  model: Model,
  rows: Rows,
  first: Int32Array,
  modelChoices: Int32Array,
  workspace: Workspace,
): Steps<Stage> {
  const width = model.states.length;
  const count = modelChoices.length;
  // Where each row begins at the end of the last, one list serves for both.
  const adjoining = modelChoices.every(
    (c, i) => c >= 0 && (i === 0 || rows.begin[c] === rows.end[modelChoices[i - 1]]),
  );
  const bounds = workspace.integers(adjoining ? count + 1 : 2 * count);
  const [begin, end] = [bounds.subarray(0, count), bounds.subarray(-count)];
  for (let s = 0; s < width; s++) {
    for (let choice = first[s]; choice < first[s + 1]; choice++) {
      begin[choice] = modelChoices[choice] < 0 ? s : rows.begin[modelChoices[choice]];
      end[choice] = modelChoices[choice] < 0 ? s + 1 : rows.end[modelChoices[choice]];
    }
  }
  const rewards: Float64Array[] = [];
  for (const [o, sign] of signsOf(model).entries()) {
    rewards.push(copyRewards(model, o, sign, modelChoices, workspace.floats(modelChoices.length)));
    if (pauseDue(modelChoices.length)) yield;
  }
  return { first, matrix: { width, begin, end, columns: rows.columns, values: rows.values }, rewards };
}

/** Lays a model out in a workspace that has {@link layoutBytes} to spare. */
export function* openLayout(unfolding: Unfolding, shape: Shape, workspace: Workspace): Steps<OpenLayout> {
  const { model } = unfolding;
  const { states, steps, objectives } = shape;
  const rows = yield* storeRows(model, shape, workspace);
  const special = new Set(shape.storedStages > 1 ? model.choiceStep : []);
  const [cursor, list] = [new Int32Array(states), new Int32Array(shape.stageChoices)];
  const built = new Map<number, [Stage, Int32Array]>();
  const [stages, modelChoices]: [Stage[], Int32Array[]] = [[], []];
  for (let step = 0; step < shape.nodes / states; step++) {
    const key = special.has(step) ? step : -1;
    let entry = built.get(key);
    if (entry === undefined) {
      const first = workspace.integers(states + 1);
      const choices = listChoices(model, key, cursor, first, list);
      const listed = shape.storedStages === 1 ? choices : choices.slice();
      entry = [yield* buildStage(model, rows, first, listed, workspace), listed];
      built.set(key, entry);
      yield;
    }
    [stages[step], modelChoices[step]] = entry;
  }
  const discount = Math.max(...model.objectives.map((objective) => objective.discount));
  const horizon = Math.min((steps ?? Infinity) + 1, 1 / (1 - discount));
  const layout: Layout = {
    ...shape,
    stages,
    discount,
    relativeDiscounts: model.objectives.map((objective) =>
      discount === 0 ? 1 : objective.discount / discount,
    ),
    initial: workspace.floats(model.initial),
    terminal: signsOf(model).map((sign, o) => {
      const reward = workspace.floats(steps === undefined ? 0 : states);
      for (let s = 0; s < reward.length; s++) reward[s] = sign * model.terminal[s * objectives + o];
      return reward;
    }),
    ...(yield* rewardSizes(model, horizon)),
    idle: idleStates(model),
    horizon,
  };
  return { unfolding, layout, workspace, modelChoices };
}
