/** What a policy does where it can get to, and how that differs from another. */

import {
  actionName,
  DeterministicPolicy,
  finish,
  type HistoryPolicy,
  type PlanNode,
  type Policy,
  type RandomizedPolicy,
} from "@momdp/core";
import { claimHeap, eachDecision, namesOf, unfold } from "@momdp/core/internal";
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

/** The decisions that a Markov policy can come to from the start, nearest first. */
export function markovVisits(given: MarkovPolicy): Visit[] {
  const policy = given.kind === "deterministic" ? new DeterministicPolicy(given.model, given.rules()) : given;
  const remembers = policy.kind === "deterministic" && policy.rules().length > 1;
  const unfolding = finish(unfold(policy.model, false));
  const { model, original, copies } = unfolding;
  const listed = new Set<string>();
  const visits: Visit[] = [];
  eachDecision(unfolding, policy, (state, step, met, choices, chances) => {
    claimHeap(64, SHOWN);
    // Without memory, a state is one place whatever has been met.
    if (copies && !remembers && listed.size === listed.add(`${step} ${state}`).size) return;
    const words = choices.map(
      (choice, i) => `${actionName(model, choice)}${choices.length > 1 ? ` ${percent(chances[i])}` : ""}`,
    );
    visits.push({
      state: original.states[state],
      step: model.steps && step,
      met: remembers ? namesOf(original, met) : undefined,
      what: words.join(", "),
    });
  });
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
