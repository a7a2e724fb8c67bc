/** What a policy does where it can get to, and how that differs from another. */

import {
  actionName,
  DeterministicPolicy,
  finish,
  type HistoryPolicy,
  type PlanNode,
  type Policy,
  type RandomizedPolicy,
  successorsOf,
} from "@momdp/core";
import { claimHeap, namesOf, project, unfold } from "@momdp/core/internal";
import { type PolicyDifference, policyDifferences } from "@momdp/solvers";
import { percent } from "./numbers.js";

/** Something that is done in a state, and at a step of a finite horizon. */
export interface Visit {
  readonly state: string;
  readonly step?: number;
  /** For a policy that remembers, the objectives whose targets have been met by then. */
  readonly met?: readonly string[];
  readonly what: string;
}

/** What a refusal calls the visits. */
export const SHOWN = "the decisions to show (states times steps)";

type MarkovPolicy = DeterministicPolicy | RandomizedPolicy;

/** The choices that can be drawn at a slot, and the name for that. An end state has the choice -1 and no name. */
function decisionsOf(policy: MarkovPolicy): (slot: number) => [Iterable<number>, string | null] {
  const { model } = policy;
  if (policy.kind === "deterministic") {
    const table = policy.choices();
    return (slot) => [[table[slot]], actionName(model, table[slot])];
  }
  const { start, choices, probabilities } = policy.lotteries();
  return (slot) => {
    const drawn = Array.from(choices.subarray(start[slot], start[slot + 1]));
    if (drawn.length < 2) return [[drawn[0] ?? -1], actionName(model, drawn[0] ?? -1)];
    const chances = drawn.map(
      (choice, i) => `${actionName(model, choice)} ${percent(probabilities[start[slot] + i])}`,
    );
    return [drawn, chances.join(", ")];
  };
}

/** The decisions that a Markov policy can come to from the start, nearest first. */
export function markovVisits(given: MarkovPolicy): Visit[] {
  const policy = given.kind === "deterministic" ? new DeterministicPolicy(given.model, given.rules()) : given;
  const remembers = policy.kind === "deterministic" && policy.rules().length > 1;
  const unfolding = finish(unfold(policy.model, false));
  const { model, original, copies } = unfolding;
  const { states, steps, initial } = model;
  const decide = decisionsOf(project(unfolding, policy));
  const listed = new Set<string>();
  const seen = new Uint8Array(states.length * (steps ?? 1));
  const queue: number[] = [];
  const reach = (slot: number): void => {
    if (seen[slot] !== 0) return;
    seen[slot] = 1;
    queue.push(slot);
  };
  for (const [state, probability] of initial.entries()) if (probability > 0) reach(state);
  const visits: Visit[] = [];
  for (const slot of queue) {
    const state = slot % states.length;
    const step = steps && (slot - state) / states.length;
    const [choices, what] = decide(slot);
    claimHeap(64, SHOWN);
    const met = remembers && copies ? namesOf(original, copies.met[state]) : undefined;
    // Without memory, a state is one place whatever has been met.
    const isNew = !copies || remembers || listed.size < listed.add(`${step} ${states[state]}`).size;
    if (what !== null && isNew) visits.push({ state: states[state], step, met, what });
    const later = step === undefined ? 0 : (step + 1) * states.length;
    for (const choice of choices) for (const next of successorsOf(model, state, choice)) reach(later + next);
  }
  return visits;
}

export function visitsOf(policy: Policy): Visit[] {
  if (policy.kind === "mixed") return policy.mixture.flatMap((part) => visitsOf(part.policy));
  if (policy.kind !== "history") return markovVisits(policy);
  const { model } = policy;
  return policy.layers().flatMap((layer, step) =>
    layer.flatMap(({ state, choice }) => {
      const what = actionName(model, choice);
      return what === null ? [] : { state: model.states[state], step, what };
    }),
  );
}

/** Where two plans part after a history that they share. */
function planDifferences(first: HistoryPolicy, second: HistoryPolicy): PolicyDifference[] {
  const { model } = first;
  const differences: PolicyDifference[] = [];
  let pairs = new Map([[first.layers()[0][0], new Set([second.layers()[0][0]])]]);
  for (let step = 0; pairs.size > 0; step++) {
    const later = new Map<PlanNode, Set<PlanNode>>();
    for (const [node, others] of pairs) {
      for (const other of others) {
        const [from, to] = [actionName(model, node.choice), actionName(model, other.choice)];
        if (from !== to) differences.push({ state: model.states[node.state], step, from, to, visited: true });
        else
          for (const [i, next] of node.next.entries())
            later.set(next, (later.get(next) ?? new Set()).add(other.next[i]));
      }
    }
    pairs = later;
  }
  return differences;
}

export function asChanges(differences: readonly PolicyDifference[]): Visit[] {
  return differences
    .filter(({ visited }) => visited)
    .map(({ state, step, met, from, to }) => ({ state, step, met, what: `${from} → ${to}` }));
}

/** The changes between the policies of two points with the same start, in the places that both can get to. */
export function changesBetween(first: Policy, second: Policy): Visit[] {
  if (first.kind === "history" && second.kind === "history") return asChanges(planDifferences(first, second));
  return asChanges(policyDifferences(first as DeterministicPolicy, second as DeterministicPolicy));
}
