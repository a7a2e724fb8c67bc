import type { Stage } from "../../layout/layout.js";
import type { Rule } from "../../layout/rule-record.js";

/**
 * One Gauss-Seidel sweep: each state takes its best choice, and at once the value of repeating that until it has moved
 * on. A choice must lead by `margin` in each step. Returns whether the rule has changed.
 */
export function improveInPlace(
  { first, matrix }: Stage,
  discount: number,
  rewards: Float64Array,
  values: Float64Array,
  rule: Rule,
  margin: number,
  backwards: boolean,
): boolean {
  const { begin, end, columns, values: probabilities } = matrix;
  let changed = false;
  for (let i = 0; i < values.length; i++) {
    const state = backwards ? values.length - 1 - i : i;
    const own = rule[state];
    let best = -Infinity;
    let value = 0;
    for (let choice = first[state]; choice < first[state + 1]; choice++) {
      let sum = 0;
      let leaving = 0;
      for (let e = begin[choice]; e < end[choice]; e++) {
        if (columns[e] === state) continue;
        sum += probabilities[e] * values[columns[e]];
        leaving += probabilities[e];
      }
      const pivot = 1 - discount + discount * leaving;
      const earned = rewards[choice] + discount * sum;
      const score = (earned - (choice === own ? 0 : margin)) / pivot;
      if (score <= best) continue;
      best = score;
      value = earned / pivot;
      rule[state] = choice;
    }
    values[state] = value;
    if (rule[state] !== own) changed = true;
  }
  return changed;
}

/** A hope that is smaller than this share of a state's value is no reason to change. */
const LEAST_HOPE = 1e-9;

/**
 * A sweep loses news on the way, wherever a choice can slip back to a state that has not had it. This one takes such a
 * slip for staying put, and so guesses the rule of a whole chain. Its values are hopes, not bounds.
 *
 * @param before The values before the last backup. News begins where that has raised them by `margin`.
 */
export function lookAhead(
  { first, matrix }: Stage,
  discount: number,
  rewards: Float64Array,
  before: Float64Array,
  values: Float64Array,
  rule: Rule,
  margin: number,
): void {
  const { begin, end, columns, values: probabilities } = matrix;
  const count = values.length;
  const hasNews = new Uint8Array(count).map((_, state) => +(values[state] > before[state] + margin));
  for (let i = 0; i < 2 * count; i++) {
    const state = i < count ? count - 1 - i : i - count;
    for (let choice = first[state]; choice < first[state + 1] && hasNews[state] < 2; choice++) {
      let sum = 0;
      let leaving = 0;
      for (let e = begin[choice]; e < end[choice]; e++) {
        if (columns[e] === state || !hasNews[columns[e]]) continue;
        sum += probabilities[e] * values[columns[e]];
        leaving += probabilities[e];
      }
      const hope = (rewards[choice] + discount * sum) / (1 - discount + discount * leaving);
      if (leaving === 0 || hope <= values[state] + LEAST_HOPE * Math.abs(values[state])) continue;
      values[state] = hope;
      rule[state] = choice;
      hasNews[state] = 1;
    }
    if (hasNews[state]) hasNews[state] = 2;
  }
}
