import type { HistoryPolicy, Model, PlanNode, Policy } from "@momdp/core";
import { atStarts, hasTargets, pauseDue, project, unfold } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PreciseSum } from "@momdp/linalg/internal";
import { criterionOf } from "../../criteria/index.js";
import { forEachOutcome } from "../../criteria/markov.js";
import { type BackendOptions, requireBackend } from "../../layout/layout.js";

/** Values by state and then objective, and the states they are known for; all, if absent. */
export interface Values {
  readonly table: Float64Array;
  readonly starts?: ReadonlySet<number>;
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
  requireBackend(options);
  if (hasTargets(policy.model)) {
    const unfolding = yield* unfold(policy.model, true);
    const { table } = yield* valuesOf(project(unfolding, policy), options);
    return { table: atStarts(unfolding, table, policy.model.objectives.length), starts: startsOf(policy) };
  }
  if (policy.kind === "history") return yield* planValues(policy);
  if (policy.kind === "mixed") {
    const table = new Float64Array(policy.model.terminal.length);
    for (const { probability, policy: part } of policy.mixture) {
      const values = yield* valuesOf(part, options);
      for (let i = 0; i < table.length; i++) table[i] += probability * values.table[i];
    }
    return { table, starts: startsOf(policy) };
  }
  return { table: yield* criterionOf(policy.model).evaluate(policy, options) };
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
    // An infinite total is in the high part alone.
    means.push(Number.isFinite(sum.high) ? sum.value : sum.high);
    if (pauseDue(8 * initial.length)) yield;
  }
  return means;
}
