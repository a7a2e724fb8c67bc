import type { Steps } from "@momdp/linalg";
import { SMALLEST_SCALE } from "@momdp/linalg/internal";
import type { Aim, Estimate, Rewards } from "./estimate.js";
import { solveByFactors } from "./exact-factors.js";
import { solveInWholeNumbers } from "./exact-iteration.js";
import type { PolicyIteration } from "./policy-iteration.js";
import { Refinement } from "./refinement.js";

/** Without a size to go by, the first round is solved to this share of the largest reward. */
const FIRST_ROUND = 1e-7;
const MOST_ROUNDS = 24;
/** The rounds end after so many that prove nothing better. */
const MOST_FAILURES = 3;
/** A proof is given up while its bound is this many times too wide, and there are rounds left. */
const HOPELESS = 64;
/** Errors that differ by no more than this factor are of one kind. */
const ALIKE = 64;

/** An estimate, with how many times too wide its errors are. */
interface Attempt extends Pick<Refinement, "rival"> {
  readonly estimate: Estimate;
  readonly excess: number;
}

function excessOf({ at, allowed }: Aim, values: Float64Array, errors: Float64Array): number {
  const sizes = at(values);
  return at(errors).reduce((most, error, i) => Math.max(most, error / (allowed(Math.abs(sizes[i])) + SMALLEST_SCALE)), 0);
}

/**
 * Solves for the best rule, from the one that `iteration` has, and leaves it there. Returns the closest estimate that
 * it can prove, if any. Refinement fails once a run takes about 1e15 moves, as when one rare event must follow another.
 */
export function* solveWithBounds(iteration: PolicyIteration, rewards: Rewards, aim: Aim): Steps<Estimate | undefined> {
  let best = yield* refine(iteration, rewards, aim);
  const isShort = (): boolean => !(best && best.excess <= 1);
  for (const lastResort of aim.checkable ? [] : [solveInWholeNumbers, solveByFactors]) {
    const estimate = isShort() ? yield* lastResort(iteration, rewards) : undefined;
    const excess = estimate ? excessOf(aim, estimate.values.high, estimate.errors) : Infinity;
    if (estimate && !(best && best.excess < excess / ALIKE)) best = { estimate, excess, rival: undefined };
  }
  // A rule that earns nothing may tie with one whose rewards cancel. Only the second shows what the errors are a share of.
  if (isShort() && best?.rival?.rule.some((choice, node) => choice !== best?.estimate.rule[node])) {
    iteration.follow(best.rival.rule, best.rival.root);
    const other = yield* refine(iteration, rewards, aim);
    if (other && other.excess <= ALIKE * best.excess) best = other;
  }
  if (best) iteration.follow(best.estimate.rule, best.estimate.root);
  return best?.estimate;
}

/** Improves and proves in turn, with less and less slack, until the errors are small enough or get no smaller. */
function* refine(iteration: PolicyIteration, rewards: Rewards, aim: Aim): Steps<Attempt | undefined> {
  const refinement = new Refinement(iteration, rewards);
  const { high: values } = refinement.values;
  const largest = rewards.high.reduce((most, reward) => Math.max(most, Math.abs(reward)), 0);
  // What each equation may miss by, besides rounding.
  let slack = aim.allowed(0) / iteration.amplification || FIRST_ROUND * largest;
  let best: Attempt | undefined;
  for (let round = 0, failures = 0; round < MOST_ROUNDS && failures <= MOST_FAILURES; round++) {
    if (!(yield* refinement.improve(slack))) break;
    const least = aim.at(values).reduce((size, value) => Math.min(size, Math.abs(value)), Infinity);
    const enough = aim.allowed(least) / iteration.amplification;
    if (slack > 2 * enough) {
      slack = enough;
      continue;
    }
    let reached = 0;
    const errors = yield* refinement.prove(slack, (growing) => {
      reached = excessOf(aim, values, growing);
      return failures < MOST_FAILURES - 1 && reached > HOPELESS;
    });
    const excess = errors ? excessOf(aim, values, errors) : Infinity;
    if (!(excess < (best?.excess ?? Infinity) / 4)) failures++;
    if (errors && !(best && best.excess <= excess)) best = { estimate: refinement.estimate(errors), excess, rival: refinement.rival };
    if (errors && round === 0 && slack > 0)
      iteration.amplification = Math.min(1e12, Math.max(16, (2 * excess * aim.allowed(least)) / slack));
    if (excess <= 1) break;
    slack = failures > 1 ? 0 : slack / (errors ? 4 * excess : Math.max(1e3, 16 * reached));
  }
  return best;
}
