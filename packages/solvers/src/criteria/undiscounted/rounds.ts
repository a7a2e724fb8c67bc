import type { Steps } from "@momdp/linalg";
import { SMALLEST_SCALE } from "@momdp/linalg/internal";
import { type Aim, type Estimate, excessOf, type Rewards } from "./estimate.js";
import type { PolicyIteration } from "./policy-iteration.js";
import { Refinement } from "./refinement.js";

/** Without a size to go by, the first round is solved to this share of the largest reward. */
const FIRST_ROUND = 1e-7;
/** This keeps clear of underflow. */
const LEAST_SLACK = 1e-20 * SMALLEST_SCALE;
const MOST_ROUNDS = 24;
/** The rounds end after so many that prove nothing better. */
const MOST_FAILURES = 3;
/** A proof is given up once its bound is this many times too wide, if there are rounds left. */
const HOPELESS = 16;

/** An estimate, with how many times too wide its errors are. */
export interface Attempt extends Partial<Pick<Refinement, "rival">> {
  readonly estimate: Estimate;
  readonly excess: number;
}

/** The least that a move costs, or 0 if some are free or gain. */
export function leastCost(
  { process, averages, isChain }: PolicyIteration,
  { high, moves = high }: Rewards,
): number {
  const { origin, leaving } = process;
  let least = Infinity;
  for (let choice = 0; choice < high.length && !averages && !isChain; choice++)
    if (origin[choice] >= 0) least = Math.min(least, Math.max(0, -moves[choice] / leaving[choice]));
  return least;
}

/**
 * Improves and proves in turn, with less and less slack, until the errors are small enough or get no smaller.
 *
 * @param hasty Whether to stop once a proof fails because some policy dawdles far longer than the rule.
 * @returns The closest estimate, if any is proven, and the last values.
 */
export function* refine(
  iteration: PolicyIteration,
  rewards: Rewards,
  aim: Aim,
  hasty = false,
): Steps<{ best?: Attempt; values: Float64Array }> {
  const refinement = new Refinement(iteration, rewards);
  const { values } = refinement;
  // A proof pays a bonus of a few times the slack for each move. While moves cost more, dawdling does not pay.
  const most = leastCost(iteration, rewards) / 16 || Infinity;
  const slackFor = (allowed: number): number =>
    Math.max(LEAST_SLACK, Math.min(most, allowed / iteration.amplification));
  let largest = 0;
  for (let choice = 0; choice < rewards.high.length; choice++)
    largest = Math.max(largest, Math.abs(rewards.high[choice]));
  /** What each equation may miss by, besides rounding. */
  let slack = aim.allowed(0) > 0 ? slackFor(aim.allowed(0)) : Math.min(most, FIRST_ROUND * largest);
  let best: Attempt | undefined;
  for (let round = 0, failures = 0; round < MOST_ROUNDS && failures <= MOST_FAILURES; round++) {
    if (!(yield* refinement.improve(slack))) break;
    const allowed = aim.allowed(
      aim.at(values.high).reduce((size, value) => Math.min(size, Math.abs(value)), Infinity),
    );
    if (slack > 2 * slackFor(allowed)) {
      slack = slackFor(allowed);
      continue;
    }
    // The first errors are those along the rule. Later ones are those of whatever adds them up most.
    const excesses: number[] = [];
    const errors = yield* refinement.prove(
      slack,
      (growing) => {
        excesses.push(excessOf(aim, { values, errors: growing }));
        const bar = excesses.length === 1 ? 1 : HOPELESS * Math.max(1, excesses[0]);
        return failures < MOST_FAILURES - 1 && excesses[excesses.length - 1] > bar;
      },
      hasty,
    );
    const excess = errors ? excessOf(aim, { values, errors }) : Infinity;
    const own = !errors && excesses.length === 1 && excesses[0] > 1;
    const reached = errors ? excess : (excesses.at(-1) ?? 0);
    if (errors && !(best && best.excess <= excess)) {
      if (best && excess > best.excess / 4) failures++;
      best = { estimate: refinement.estimate(errors), excess, rival: refinement.rival };
    } else if (!own || round > 2) failures++;
    if ((errors || own) && round <= 2 && slack > LEAST_SLACK)
      iteration.amplification = Math.min(1e12, Math.max(16, (8 * reached * allowed) / slack));
    if (excess <= 1 || (hasty && !errors && !own)) break;
    slack = Math.max(
      LEAST_SLACK,
      failures > 1 ? 0 : slack / (errors || own ? 4 * reached : Math.max(1e3, 16 * reached)),
    );
  }
  return { best, values: values.high };
}
