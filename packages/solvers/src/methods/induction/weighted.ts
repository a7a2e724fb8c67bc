import { createRandom, type Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { type Ledger, type Move, movesAt, TIE } from "./ledger.js";
import type { Reach } from "./reach.js";

/** A weight vector for each objective alone, and then mixtures up to `count` in all. */
export function* spreadWeights(objectives: number, count: number): Generator<number[]> {
  const random = createRandom(0);
  for (let i = 0; i < (objectives === 1 ? 1 : Math.max(count, objectives)); i++) {
    const share = (i - 1) / (count - 1);
    if (i >= objectives && objectives === 2) yield [share, 1 - share];
    else
      yield Array.from({ length: objectives }, (_, k) =>
        i < objectives ? +(i === k) : random.exponential(),
      );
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
  /** The choice of each reachable state, by step and by its place in the reach. */
  readonly choices: readonly Int32Array[];
  /** The row that each start earns, by its place in the reach. */
  readonly rows: Float64Array;
}

/** Adds to `row` the expected row of the state that follows a move. */
function addFuture(row: Float64Array, { successors, probabilities }: Move, later: Float64Array): void {
  const width = row.length;
  for (let s = 0; s < successors.length; s++) {
    for (let c = 0; c < width; c++) row[c] += probabilities[s] * later[successors[s] * width + c];
  }
}

/** Scalar backward induction on a weighted sum of the keys: one pass over the reachable transitions. */
export function* weightedPolicy(
  ledger: Ledger,
  reach: Reach,
  weights: readonly number[],
): Work<WeightedPolicy> {
  const { model, steps, width } = ledger;
  const choices = new Array<Int32Array>(steps);
  let later = new Float64Array(model.states.length * width);
  let now = new Float64Array(later.length);
  const [row, best] = [new Float64Array(width), new Float64Array(width)];
  for (const state of reach.states[steps]) {
    later.set(ledger.terminal(state), state * width);
    if (pauseDue(width)) yield;
  }
  for (let step = steps - 1; step >= 0; step--) {
    choices[step] = new Int32Array(reach.states[step].length);
    for (const [place, state] of reach.states[step].entries()) {
      for (const [m, move] of (yield* movesAt(model, state, step)).entries()) {
        if (pauseDue(move.successors.length * width)) yield;
        addFuture(ledger.reward(move.choice, step, row), move, later);
        if (m > 0 && !beats(row, best, weights)) continue;
        best.set(row);
        choices[step][place] = move.choice;
      }
      now.set(best, state * width);
    }
    [later, now] = [now, later];
  }
  const rows = new Float64Array(reach.states[0].length * width);
  for (const [place, state] of reach.states[0].entries()) {
    rows.set(later.subarray(state * width, (state + 1) * width), place * width);
    if (pauseDue(width)) yield;
  }
  return { choices, rows };
}
