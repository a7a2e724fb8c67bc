// A node that lies on no cycle takes one backup, once the nodes that it leads to are solved. Its error is theirs, and
// the rounding of that backup.
import { PRECISE_ROUNDING, PreciseSum, sumRounding } from "@momdp/linalg/internal";
import type { Estimate, Rewards } from "./estimate.js";
import type { Process } from "./process.js";

const sum = new PreciseSum();

/** Solves the nodes from `from` up to `to`, each of which leads only to earlier ones. */
export function backUp(
  process: Process,
  rewards: Rewards,
  estimate: Estimate,
  from: number,
  to: number,
  precisely: boolean,
): void {
  const { choiceStart, transitionStart, successors, probabilities, leaving } = process;
  const { rule, errors } = estimate;
  const { high, low } = estimate.values;
  const earned = rewards.high;
  const doubts = rewards.doubt;
  const rounding = 2 * sumRounding(process.terms);
  for (let node = from; node < to; node++) {
    const first = choiceStart[node];
    const end = choiceStart[node + 1];
    let e = transitionStart[first];
    rule[node] = first;
    if (transitionStart[end] === e + 1 && earned[first] === 0 && doubts[first] === 0) {
      const next = successors[e];
      high[node] = high[next];
      low[node] = low[next];
      errors[node] = errors[next];
      continue;
    }
    let best = -Infinity;
    let upper = -Infinity;
    let widest = 0;
    for (let choice = first; choice < end; choice++) {
      let total = earned[choice];
      let size = Math.abs(total);
      let doubt = doubts[choice];
      for (const last = transitionStart[choice + 1]; e < last; e++) {
        const term = probabilities[e] * high[successors[e]];
        total += term;
        size += Math.abs(term);
        doubt += probabilities[e] * errors[successors[e]];
      }
      const share = 1 / leaving[choice];
      const value = total * share;
      const noise = rounding * size * share;
      upper = Math.max(upper, value + noise + doubt * share);
      // Of choices that tie, the first stays.
      if (value - noise <= best) continue;
      best = value;
      widest = noise;
      rule[node] = choice;
    }
    high[node] = best;
    low[node] = 0;
    errors[node] = upper - best;
    if (precisely) refineBackup(process, rewards, estimate, node, widest, rounding);
  }
}

/** Corrects a node's value by the advantages over it, in twice the precision for the choices that may be best. */
function refineBackup(
  process: Process,
  rewards: Rewards,
  { rule, values, errors }: Estimate,
  node: number,
  margin: number,
  rounding: number,
): void {
  const { choiceStart, transitionStart, successors, probabilities, leaving, excess } = process;
  const { high } = values;
  let best = -Infinity;
  let bestError = 0;
  let upper = -Infinity;
  for (let choice = choiceStart[node]; choice < choiceStart[node + 1]; choice++) {
    const first = transitionStart[choice];
    const end = transitionStart[choice + 1];
    let lead = rewards.high[choice];
    let size = Math.abs(lead);
    let doubt = rewards.doubt[choice];
    for (let e = first; e < end; e++) {
      lead += probabilities[e] * (high[successors[e]] - high[node]);
      size += probabilities[e] * (Math.abs(high[successors[e]]) + Math.abs(high[node]));
      doubt += probabilities[e] * errors[successors[e]];
    }
    let noise = rounding * size;
    if (lead + noise >= -margin * leaving[choice]) {
      sum.clear().addEntry(1, rewards, choice);
      sum.low += sum.high * excess[choice];
      for (let e = first; e < end; e++) sum.addDifference(probabilities[e], values, successors[e], node);
      lead = sum.value;
      noise = PRECISE_ROUNDING * (1 + end - first) * sum.size + rounding * Math.abs(lead);
    }
    const error = ((1 + rounding) * doubt + noise) / leaving[choice];
    lead /= leaving[choice];
    upper = Math.max(upper, lead + error);
    if (lead - noise / leaving[choice] <= best) continue;
    best = lead;
    bestError = error;
    rule[node] = choice;
  }
  sum.clear().add(1, high[node]).add(1, best).store(values, node);
  errors[node] = Math.max(bestError, upper - best);
}
