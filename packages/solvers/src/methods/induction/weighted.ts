import { createRandom, type Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { availableChoices, type Choice } from "./choices.js";
import { TIE } from "./encoding.js";
import type { Unrolled } from "./reach.js";

/** A weight vector for each objective alone, and then mixtures up to `count` in all. */
export function* spreadWeights(objectives: number, count: number): Generator<number[]> {
  const random = createRandom(0);
  for (let i = 0; i < (objectives === 1 ? 1 : Math.max(count, objectives)); i++) {
    const share = (i - 1) / (count - 1);
    if (i < objectives) yield Array.from({ length: objectives }, (_, k) => +(i === k));
    else if (objectives === 2) yield [share, 1 - share];
    else yield Array.from({ length: objectives }, () => random.exponential());
  }
}

/** True when row `a` has the greater weighted key, or ties and is lexicographically greater. */
function beats(a: Float64Array, b: Float64Array, weights: readonly number[]): boolean {
  const objectives = weights.length;
  const noise = (k: number): number => TIE * Math.max(a[objectives + k], b[objectives + k]);
  let lead = 0;
  let doubt = 0;
  for (let k = 0; k < objectives; k++) {
    lead += weights[k] * (a[k] - b[k]);
    doubt += weights[k] * noise(k);
  }
  for (let k = 0; k < objectives && Math.abs(lead) <= doubt; k++) {
    lead = a[k] - b[k];
    doubt = noise(k);
  }
  return lead > doubt;
}

/** A Markov policy with an efficient value from every start. */
export interface WeightedPolicy {
  /** The decision rule of each step: a choice for each reachable state, by ascending state. */
  readonly rules: readonly Int32Array[];
  /** The row that each start earns, by ascending state. */
  readonly rows: Float64Array;
}

/** Adds to `row` the expected row of the state that follows a choice. */
function addFuture(row: Float64Array, { successors, probabilities }: Choice, later: Float64Array): void {
  const width = row.length;
  for (let s = 0; s < successors.length; s++) {
    for (let c = 0; c < width; c++) row[c] += probabilities[s] * later[successors[s] * width + c];
  }
}

/**
 * Scalar backward induction on a weighted sum of the keys (Puterman, 1994, section 4.5). Ties go to the
 * lexicographically greater row, so the values are efficient even where a weight is 0.
 */
export function* weightedPolicy(
  { encoding, reachable }: Unrolled,
  weights: readonly number[],
): Work<WeightedPolicy> {
  const { model, steps, width } = encoding;
  const rules = new Array<Int32Array>(steps);
  let later = new Float64Array(model.states.length * width);
  let now = new Float64Array(later.length);
  const [row, best] = [new Float64Array(width), new Float64Array(width)];
  for (const state of reachable.states[steps]) {
    later.set(encoding.terminal(state), state * width);
    if (pauseDue(width)) yield;
  }
  for (let step = steps - 1; step >= 0; step--) {
    rules[step] = new Int32Array(reachable.states[step].length);
    for (const [place, state] of reachable.states[step].entries()) {
      for (const [m, choice] of (yield* availableChoices(model, state, step)).entries()) {
        if (pauseDue(choice.successors.length * width)) yield;
        addFuture(encoding.reward(choice.index, step, row), choice, later);
        if (m > 0 && !beats(row, best, weights)) continue;
        best.set(row);
        rules[step][place] = choice.index;
      }
      now.set(best, state * width);
    }
    [later, now] = [now, later];
  }
  const rows = new Float64Array(reachable.states[0].length * width);
  for (const [place, state] of reachable.states[0].entries()) {
    rows.set(later.subarray(state * width, (state + 1) * width), place * width);
    if (pauseDue(width)) yield;
  }
  return { rules, rows };
}
