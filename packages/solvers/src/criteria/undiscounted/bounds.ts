import type { Steps } from "@momdp/linalg";
import { type Aim, type Estimate, excessOf, type Rewards } from "./estimate.js";
import { solveByFactors } from "./exact-factors.js";
import { isSmall, solveInWholeNumbers } from "./exact-iteration.js";
import { bracket } from "./plateaus.js";
import type { PolicyIteration } from "./policy-iteration.js";
import { type Attempt, leastCost, refine } from "./rounds.js";

/** Errors that differ by no more than this factor are of one kind. */
const ALIKE = 64;

/**
 * Solves for the best rule, from the one that `iteration` has, and leaves it there. Returns the closest estimate that
 * it can prove, if any. Refinement comes first. It fails once a run can take about 1e15 moves: by choice, which
 * merging plateaus cures, or because one rare event must follow another, which takes exact arithmetic.
 */
export function* solveWithBounds(
  iteration: PolicyIteration,
  rewards: Rewards,
  aim: Aim,
): Steps<Estimate | undefined> {
  const mayDawdle = leastCost(iteration, rewards) === 0 && (aim.checkable || !isSmall(iteration.process));
  const { best: first, values } = yield* refine(iteration, rewards, aim, mayDawdle);
  let best = first;
  const isShort = (): boolean => !(best && best.excess <= 1);
  const consider = (other: Attempt | undefined): void => {
    if (other && !(best && best.excess < other.excess / (other.excess > 1 ? ALIKE : 1))) best = other;
  };
  if (mayDawdle && !best) consider(yield* bracket(iteration, rewards, aim, values));
  if (mayDawdle && !best) consider((yield* refine(iteration, rewards, aim)).best);
  for (const lastResort of aim.checkable ? [] : [solveInWholeNumbers, solveByFactors]) {
    const estimate = isShort() ? yield* lastResort(iteration, rewards) : undefined;
    consider(estimate && { estimate, excess: excessOf(aim, estimate) });
  }
  // A rule that earns nothing may tie with one whose rewards cancel. Only the second shows what the errors are a share of.
  if (isShort() && best?.rival?.rule.some((choice, node) => choice !== best?.estimate.rule[node])) {
    iteration.follow(best.rival.rule, best.rival.root);
    consider((yield* refine(iteration, rewards, aim, mayDawdle)).best);
  }
  if (best) iteration.follow(best.estimate.rule, best.estimate.root);
  return best?.estimate;
}
