import { type Component, finish, type Lotteries, RandomizedPolicy } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { criterionOf } from "../../criteria/index.js";
import type { MarkovPolicy } from "../../criteria/markov.js";
import type { BackendOptions } from "../../layout/layout.js";

/**
 * The Markov policy that takes each action as often as a lottery over policies does, and so earns the same
 * from the initial distribution (Derman and Strauch, 1966). Where the lottery never goes, it follows the first policy.
 */
export function* markovEquivalent(
  mixture: readonly Component[],
  options: BackendOptions,
): Steps<MarkovPolicy> {
  const [{ policy: first }] = mixture;
  return mixture.length === 1
    ? first
    : new RandomizedPolicy(first.model, yield* lotteriesOf(mixture, options));
}

/** The same policy, worked out only when it is used. */
export function laterMarkovEquivalent(mixture: readonly Component[], options: BackendOptions): MarkovPolicy {
  const [{ policy: first }] = mixture;
  return mixture.length === 1
    ? first
    : new RandomizedPolicy(first.model, () => finish(lotteriesOf(mixture, options)));
}

function* lotteriesOf(mixture: readonly Component[], options: BackendOptions): Steps<Lotteries> {
  const [tables, visits]: [Int32Array[], Float64Array[]] = [[], []];
  for (const [i, { policy }] of mixture.entries()) {
    tables[i] = policy.choices();
    visits[i] = yield* criterionOf(policy.model).occupancies(policy.model, tables[i], options);
  }

  const nodes = tables[0].length;
  const start = new Int32Array(nodes + 1);
  const [choices, probabilities]: number[][] = [[], []];
  for (let node = 0; node < nodes; node++) {
    let total = 0;
    for (let i = 0; i < tables.length && tables[0][node] >= 0; i++) {
      const mass = mixture[i].probability * visits[i][node];
      if (!(mass > 0)) continue;
      const known = choices.indexOf(tables[i][node], start[node]);
      const entry = known < 0 ? choices.push(tables[i][node]) - 1 : known;
      probabilities[entry] = (known < 0 ? 0 : probabilities[entry]) + mass;
      total += mass;
    }
    for (let entry = start[node]; entry < choices.length; entry++) probabilities[entry] /= total;
    if (total === 0 && tables[0][node] >= 0) probabilities[choices.push(tables[0][node]) - 1] = 1;
    start[node + 1] = choices.length;
    if (pauseDue(10 * tables.length)) yield;
  }
  return { start, choices: Int32Array.from(choices), probabilities: Float64Array.from(probabilities) };
}
