// The last resort for a large chain. Exact factors never subtract, so their error is known beforehand, however long a
// run takes: changing the entries of m rows by a share e changes each total of positive rewards by at most the share
// 2 m e (O'Cinneide, 1993), and each step of the elimination is such a change.
import type { Steps } from "@momdp/linalg";
import { preciseVector } from "@momdp/linalg/internal";
import type { Estimate, Rewards } from "./estimate.js";
import { Chain } from "./linear/chain.js";
import type { PolicyIteration } from "./policy-iteration.js";

/** Past so many entries the bound is of no use. */
const MOST_ENTRIES = 1e6;

export function* solveByFactors(
  { process, rule, root, averages, isChain }: PolicyIteration,
  rewards: Rewards,
): Steps<Estimate | undefined> {
  if (!isChain || root < 0) return undefined;
  const { nodes } = process;
  const chain = new Chain(process, MOST_ENTRIES);
  chain.effort = Chain.EXACT;
  yield* chain.load(rule, root);
  const totals: Float64Array[] = [];
  const none = new Float64Array(nodes);
  for (const of of [
    (choice: number) => rewards.high[choice],
    (choice: number) => Math.abs(rewards.high[choice]),
    (choice: number) => rewards.doubt[choice],
    () => 1,
  ]) {
    const [earned, total] = [Float64Array.from(rule, of), new Float64Array(nodes + 1)];
    if (!(yield* chain.solve(earned, total, none))) return undefined;
    // A gain is what a cycle from the root earns, over its length.
    if (averages) total[nodes] = earned[root] + process.change(root, rule[root], total);
    totals.push(total);
  }
  const [values, sizes, doubts, times] = totals;
  const share = chain.errorShare(times.reduce((most, time) => Math.max(most, time)));
  const errors = sizes.map((size, node) => (averages ? 2 : 1) * (share * size + doubts[node]));
  for (const array of averages ? [values, errors] : []) array[nodes] /= times[nodes];
  return { rule: rule.slice(), root, values: preciseVector(values), errors };
}
