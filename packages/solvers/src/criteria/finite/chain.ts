import type { Model } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { Occupancies } from "../criterion.js";
import { backUp, decider, forEachOutcome, type MarkovPolicy } from "../markov.js";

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

/** The probability that a table of choices is in each state at each step. */
export function* occupancies(model: Model, table: Int32Array): Steps<Occupancies> {
  const states = model.states.length;
  const visits = new Float64Array(table.length);
  visits.set(model.initial);
  for (let node = 0; node < table.length - states; node++) {
    const state = node % states;
    if (visits[node] > 0) {
      forEachOutcome(model, state, table[node], (next, probability) => {
        visits[node - state + states + next] += visits[node] * probability;
      });
    }
    if (pauseDue(30)) yield;
  }
  return { visits };
}
