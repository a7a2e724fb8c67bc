import {
  type Component,
  DeterministicPolicy,
  finish,
  type Lotteries,
  MixedPolicy,
  type Model,
  type Policy,
  RandomizedPolicy,
} from "@momdp/core";
import { attempt, Halt, hasTargets, pauseDue, project, type Unfolding, unfold } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { EXACT } from "@momdp/linalg/internal";
import type { Occupancies } from "../../criteria/criterion.js";
import { criterionOf } from "../../criteria/index.js";
import type { BackendOptions } from "../../layout/layout.js";
import { evaluation } from "../evaluation/evaluate-policy.js";

/** A policy's table of choices, and how much it is at each node. */
type Occupied = Occupancies & { readonly table: Int32Array };

/** With targets or without a discount, a lottery may need to remember what it drew. */
function alwaysHasOne(model: Model): boolean {
  return !hasTargets(model) && criterionOf(model).name !== "undiscounted";
}

function mixed(mixture: readonly Component[]): MixedPolicy {
  return new MixedPolicy(mixture.map(({ probability, policy }) => ({ probability, policy })));
}

/**
 * The Markov policy that takes each action as often as a lottery over policies does, and so earns the same
 * from the initial distribution (Derman and Strauch, 1966). Where the lottery never goes, it follows the first policy.
 * Where that need not earn the same, it is evaluated; and if it does not, the result is the lottery itself.
 *
 * @param sizes What each objective's scale is at least.
 */
export function* markovEquivalent(
  mixture: readonly Component[],
  sizes: readonly number[],
  options: BackendOptions,
): Steps<Policy> {
  const [{ policy: first }] = mixture;
  if (mixture.length === 1) return first;
  if (alwaysHasOne(first.model))
    return new RandomizedPolicy(first.model, yield* lotteriesOf(mixture, options));
  const built = mixture.map((part) => ({
    ...part,
    policy: new DeterministicPolicy(first.model, part.policy.rules()),
  }));
  if (built.some(({ policy }) => policy.rules().length > 1)) return mixed(mixture);
  const policy = new RandomizedPolicy(first.model, yield* lotteriesOf(built, options));
  const earned = yield* attempt(evaluation(policy, options));
  const isEarned = (value: number, o: number): boolean =>
    Math.abs(mixture.reduce((rest, part) => rest - part.probability * part.value[o], value)) <=
    (EXACT / 4) * sizes[o];
  return !(earned instanceof Halt) && earned.value.every(isEarned) ? policy : mixed(mixture);
}

/** A policy that earns the same, and takes no work until it is used. */
export function laterEquivalent(mixture: readonly Component[], options: BackendOptions): Policy {
  const [{ policy: first }] = mixture;
  if (mixture.length === 1) return first;
  return alwaysHasOne(first.model)
    ? new RandomizedPolicy(first.model, () => finish(lotteriesOf(mixture, options)))
    : mixed(mixture);
}

/** A state's visits count as long as some objective is not settled. */
function* occupy(
  unfolding: Unfolding,
  policy: DeterministicPolicy,
  options: BackendOptions,
): Steps<Occupied> {
  const { model, original, copies } = unfolding;
  const table = policy.choices();
  const unfolded = copies ? project(unfolding, policy).choices() : table;
  const { visits, lasting } = yield* criterionOf(model).occupancies(model, unfolded, options);
  if (copies === undefined) return { table, visits, lasting };
  const fold = (counts: Float64Array): Float64Array => {
    const folded = new Float64Array(table.length);
    counts.forEach((count, node) => {
      const first = Math.floor(node / copies.state.length) * original.states.length;
      if (unfolded[node] >= 0) folded[first + copies.state[node % copies.state.length]] += count;
    });
    return folded;
  };
  return { table, visits: fold(visits), lasting: lasting && fold(lasting) };
}

function* lotteriesOf(mixture: readonly Component[], options: BackendOptions): Steps<Lotteries> {
  const unfolding = yield* unfold(mixture[0].policy.model, false);
  const parts: Occupied[] = [];
  for (const { policy } of mixture) parts.push(yield* occupy(unfolding, policy, options));

  const [{ table: first }] = parts;
  const start = new Int32Array(first.length + 1);
  const [choices, probabilities]: number[][] = [[], []];
  for (let node = 0; node < first.length; node++) {
    const lasts = parts.some(({ lasting }) => lasting && lasting[node] > 0);
    let total = 0;
    for (let i = 0; i < parts.length && first[node] >= 0; i++) {
      const { table, visits, lasting = visits } = parts[i];
      const mass = mixture[i].probability * (lasts ? lasting : visits)[node];
      if (!(mass > 0)) continue;
      const known = choices.indexOf(table[node], start[node]);
      const entry = known < 0 ? choices.push(table[node]) - 1 : known;
      probabilities[entry] = (known < 0 ? 0 : probabilities[entry]) + mass;
      total += mass;
    }
    for (let entry = start[node]; entry < choices.length; entry++) probabilities[entry] /= total;
    if (total === 0 && first[node] >= 0) probabilities[choices.push(first[node]) - 1] = 1;
    start[node + 1] = choices.length;
    if (pauseDue(10 * parts.length)) yield;
  }
  return { start, choices: Int32Array.from(choices), probabilities: Float64Array.from(probabilities) };
}
