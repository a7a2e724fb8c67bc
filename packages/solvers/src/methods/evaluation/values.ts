import type { HistoryPolicy, Model, PlanNode, Policy } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PreciseSum } from "@momdp/linalg/internal";
import { chainSolver } from "../../criteria/discounted/chain.js";
import { backUp, decider, forEachOutcome, type MarkovPolicy } from "../../criteria/markov.js";
import type { BackendOptions } from "../../layout/layout.js";

/** Values by state and then objective, and the states they are known for; all, if absent. */
export interface Values {
  readonly table: Float64Array;
  readonly starts?: ReadonlySet<number>;
}

function* stationaryValues(policy: MarkovPolicy, options: BackendOptions): Steps<Float64Array> {
  const { model } = policy;
  const k = model.objectives.length;
  const decide = decider(policy);
  const solve = yield* chainSolver(model, decide, false, options);
  const table = yield* backUp(model, decide, 0, new Float64Array(model.states.length * k));
  for (let o = 0; o < k; o++) {
    const value = yield* solve(new Float64Array(model.states.length).map((_, s) => table[s * k + o]));
    for (let s = 0; s < value.length; s++) table[s * k + o] = value[s];
  }
  return table;
}

/** The values from step 0. `each` hears of those from every step on, the terminal rewards first. */
export function* valuesBackwards(
  policy: MarkovPolicy,
  each?: (table: Float64Array) => void,
): Steps<Float64Array> {
  const { model } = policy;
  const decide = decider(policy);
  let table = model.terminal;
  for (let step = model.steps as number; ; table = yield* backUp(model, decide, --step, table)) {
    each?.(table);
    if (step === 0) return table;
  }
}

function* planValues(policy: HistoryPolicy): Steps<Values> {
  const { model } = policy;
  const k = model.objectives.length;
  let later = new Map<PlanNode, number[]>();
  for (const layer of policy.layers().reverse()) {
    const known = later;
    const earnedAt = ({ state, choice, next }: PlanNode): number[] => {
      const value = model.objectives.map((_, o) => (choice < 0 ? 0 : model.rewards[choice * k + o]));
      let position = 0;
      forEachOutcome(model, state, choice, (successor, probability) => {
        const rest = known.get(next[position++]) ?? model.terminal.subarray(successor * k);
        for (let o = 0; o < k; o++) value[o] += model.objectives[o].discount * probability * rest[o];
      });
      return value;
    };
    later = new Map();
    for (const node of layer) {
      later.set(node, earnedAt(node));
      if (pauseDue((20 + k) * (1 + node.next.length))) yield;
    }
  }
  const table = new Float64Array(model.states.length * k);
  for (const [{ state }, value] of later) table.set(value, state * k);
  return { table, starts: new Set([...later.keys()].map(({ state }) => state)) };
}

export function* valuesOf(policy: Policy, options: BackendOptions): Steps<Values> {
  if (policy.kind === "history") return yield* planValues(policy);
  if (policy.kind === "mixed") {
    const table = new Float64Array(policy.model.terminal.length);
    for (const { probability, policy: part } of policy.mixture) {
      const values = yield* valuesOf(part, options);
      for (let i = 0; i < table.length; i++) table[i] += probability * values.table[i];
    }
    return { table, starts: startsOf(policy) };
  }
  if (policy.model.steps === undefined) return { table: yield* stationaryValues(policy, options) };
  return { table: yield* valuesBackwards(policy) };
}

/** The states a policy can start in; all, if undefined. */
export function startsOf(policy: Policy): ReadonlySet<number> | undefined {
  if (policy.kind === "history") return new Set(policy.layers()[0].map(({ state }) => state));
  if (policy.kind !== "mixed") return undefined;
  const [first, ...others] = policy.mixture.flatMap((part) => startsOf(part.policy) ?? []);
  return first && new Set([...first].filter((state) => others.every((starts) => starts.has(state))));
}

/** A table of values as lists, `[state][objective]`. */
export function* nest({ states, objectives }: Model, { table, starts }: Values): Steps<number[][]> {
  const lists: number[][] = [];
  for (let s = 0; s < states.length; s++) {
    lists.push(
      starts?.has(s) === false ? [] : objectives.map((_, o) => table[s * objectives.length + o] + 0),
    );
    if (pauseDue(20 + 2 * objectives.length)) yield;
  }
  return lists;
}

/** The mean of a table of values over a distribution of states. */
export function* expectation(
  { objectives }: Model,
  table: Float64Array,
  initial: Float64Array,
): Steps<number[]> {
  const means: number[] = [];
  for (const o of objectives.keys()) {
    const sum = new PreciseSum();
    for (let s = 0; s < initial.length; s++)
      if (initial[s] > 0) sum.add(initial[s], table[s * objectives.length + o]);
    means.push(sum.value);
    if (pauseDue(8 * initial.length)) yield;
  }
  return means;
}
