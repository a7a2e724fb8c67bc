import { type Component, finish, type Lotteries, type Model, RandomizedPolicy } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { chainSolver } from "../../criteria/discounted/chain.js";
import { forEachOutcome, type MarkovPolicy } from "../../criteria/markov.js";
import type { BackendOptions } from "../../layout/layout.js";

/** How often a table of choices visits each state at each step; discounted, over an infinite horizon. */
function* visitsOf(model: Model, table: Int32Array, options: BackendOptions): Steps<Float64Array> {
  const states = model.states.length;
  if (model.steps === undefined) {
    const solve = yield* chainSolver(model, (state, visit) => visit(table[state], 1), true, options);
    return yield* solve(model.initial);
  }
  const visits = new Float64Array(table.length);
  visits.set(model.initial);
  for (let later = states; later < table.length; later += states) {
    for (let state = 0; state < states; state++) {
      const here = visits[later - states + state];
      if (here === 0) continue;
      forEachOutcome(model, state, table[later - states + state], (next, probability) => {
        visits[later + next] += here * probability;
      });
      if (pauseDue(20)) yield;
    }
    yield;
  }
  return visits;
}

/**
 * The Markov policy that takes each action as often as a lottery over policies does, and so earns the same
 * from the initial distribution (Derman and Strauch). Where the lottery never goes, it follows the first policy.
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
    visits[i] = yield* visitsOf(policy.model, tables[i], options);
  }

  const slots = tables[0].length;
  const start = new Int32Array(slots + 1);
  const [choices, probabilities]: number[][] = [[], []];
  for (let slot = 0; slot < slots; slot++) {
    let total = 0;
    for (let i = 0; i < tables.length && tables[0][slot] >= 0; i++) {
      const mass = mixture[i].probability * visits[i][slot];
      if (!(mass > 0)) continue;
      const known = choices.indexOf(tables[i][slot], start[slot]);
      const entry = known < 0 ? choices.push(tables[i][slot]) - 1 : known;
      probabilities[entry] = (known < 0 ? 0 : probabilities[entry]) + mass;
      total += mass;
    }
    for (let entry = start[slot]; entry < choices.length; entry++) probabilities[entry] /= total;
    if (total === 0 && tables[0][slot] >= 0) probabilities[choices.push(tables[0][slot]) - 1] = 1;
    start[slot + 1] = choices.length;
    if (pauseDue(10 * tables.length)) yield;
  }
  return { start, choices: Int32Array.from(choices), probabilities: Float64Array.from(probabilities) };
}
