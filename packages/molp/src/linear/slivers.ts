import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { EXACT } from "@momdp/linalg/internal";
import { dotSize } from "./arithmetic.js";
import type { BasicSolution } from "./basic-solution.js";
import { maximize } from "./simplex.js";

/**
 * Whether the edges that were too steep to follow lead to nothing that matters. Each sliver is the net change of a
 * mix of moves, which gains in one objective and loses next to nothing in the others. The edge can only be optimal
 * where that objective's weight is below the ratio of the two. What is missed there is at most that weight times
 * the range of the objective over the feasible set. This moves the basic solution.
 *
 * @param start The weights at which the search began. From inside a sliver it may never have got out.
 */
export function* areSliversHarmless(
  slivers: readonly number[][],
  scales: readonly number[],
  start: readonly number[],
  solution: BasicSolution,
): Work<boolean> {
  const weights = scales.map(() => 0);
  for (const nets of slivers) {
    const shares = nets.map((net, o) => net && net / scales[o]);
    const [gain, loss] = [Math.max(...shares), -Math.min(0, ...shares)];
    if (!(gain > 0 && gain < Infinity)) return false;
    const o = shares.indexOf(gain);
    weights[o] = Math.max(weights[o], loss / gain);
    if (pauseDue(8 * nets.length)) yield;
  }
  let missed = 0;
  for (const [o, reward] of solution.form.rewards.entries()) {
    if (weights[o] === 0) continue;
    if (start[o] * scales[o] <= 2 * weights[o] * dotSize(start, scales)) return false;
    if (
      !(yield* maximize(
        solution,
        reward.map((entry) => -entry),
      ))
    )
      return false;
    missed += weights[o] * (1 + dotSize(reward, solution.x) / scales[o]);
  }
  return missed <= EXACT / 4;
}
