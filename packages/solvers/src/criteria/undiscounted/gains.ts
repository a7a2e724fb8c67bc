// Long-run averages, or *gains*, within one end component.
import type { Steps } from "@momdp/linalg";
import { PRECISE_ROUNDING, PreciseSum, preciseVector, TIE } from "@momdp/linalg/internal";
import { unproven } from "@momdp/molp/internal";
import { AverageIteration } from "./average-iteration.js";
import { solveWithBounds } from "./bounds.js";
import type { Accuracy, Estimate, Rewards } from "./estimate.js";
import type { Dynamics, Process } from "./process.js";
import { restrict } from "./quotient.js";

const ROUGHLY: Accuracy = { allowed: (size) => size / 4 };

/** What is earned: the sum of the objectives' rewards, or of their sizes, each times its factor. */
export interface Blend {
  readonly factors: readonly number[];
  readonly absolute?: boolean;
}

/** The blend of one objective alone. */
export function only({ objectives }: Pick<Dynamics, "objectives">, objective: number, factor = 1): Blend {
  return { factors: objectives.map((_, o) => (o === objective ? factor : 0)) };
}

/** Adds the blend of a row of a table of rewards. */
export function addBlend(
  sum: PreciseSum,
  { factors, absolute }: Blend,
  table: Float64Array,
  row: number,
): PreciseSum {
  for (let o = 0; o < factors.length; o++) {
    const reward = table[row * factors.length + o];
    if (factors[o] !== 0 && reward !== 0) sum.add(factors[o], absolute ? Math.abs(reward) : reward);
  }
  return sum;
}

/** Makes a sum a choice's reward, and adds its rounding to the doubt. */
export function storeReward(sum: PreciseSum, rewards: Rewards, choice: number): void {
  sum.store(rewards, choice);
  rewards.doubt[choice] += 4 * PRECISE_ROUNDING * sum.size;
}

/** The blend for each choice of a process, and 0 for staying in a haven. */
export function rewardsOf({ rewards: table }: Dynamics, { origin }: Process, blend: Blend): Rewards {
  const rewards = { ...preciseVector(origin.length), doubt: new Float64Array(origin.length) };
  const sum = new PreciseSum();
  for (let choice = 0; choice < origin.length; choice++)
    if (origin[choice] >= 0)
      storeReward(addBlend(sum.clear(), blend, table, origin[choice]), rewards, choice);
  // One product is held exactly. Only then can a best value of 0 be proven where rewards cancel.
  if (blend.factors.filter(Boolean).length === 1) rewards.doubt.fill(0);
  return rewards;
}

/** The best gain, which is the last entry of the estimate. `warm` keeps the rule that the iteration has. */
export function* bestGain(
  dynamics: Dynamics,
  iteration: AverageIteration,
  blend: Blend,
  accuracy: Accuracy,
  warm: boolean,
): Steps<Estimate | undefined> {
  const rewards = rewardsOf(dynamics, iteration.process, blend);
  if (!warm) yield* iteration.begin(rewards.high);
  return yield* solveWithBounds(iteration, rewards, { at: (values) => values.slice(-1), ...accuracy });
}

/** The recurrent class of the rule that an iteration has found, as a chain of its own. */
export function* recurrentClass(found: AverageIteration): Steps<AverageIteration> {
  const { process, rule, root } = found;
  const members = yield* process.reached(new Uint8Array(process.nodes).fill(1, root, root + 1), rule);
  const { process: chain, nodeOf } = yield* restrict(process, rule, members);
  const iteration = new AverageIteration(chain);
  iteration.resemble(found);
  iteration.follow(iteration.rule, nodeOf[root]);
  return iteration;
}

/**
 * The sign of the best gain of an end component, and the model's choices in a class that has it. Rewards that
 * cancel up to the rounding of the input, such as 0.1, 0.2 and -0.3, give 0.
 */
export function* signOfGain(
  dynamics: Dynamics,
  process: Process,
  blend: Blend,
): Steps<{ sign: number; choices: Int32Array }> {
  const iteration = new AverageIteration(process);
  const best = yield* bestGain(dynamics, iteration, blend, ROUGHLY, false);
  const chain = best && (yield* recurrentClass(iteration));
  const sizes =
    chain &&
    (yield* bestGain(
      dynamics,
      chain,
      { factors: blend.factors.map(Math.abs), absolute: true },
      ROUGHLY,
      true,
    ));
  if (!best || !chain || !sizes) throw unproven();
  const [gain, error, tie] = [
    best.values.high[process.nodes],
    best.errors[process.nodes],
    TIE * sizes.values.high[chain.process.nodes],
  ];
  if (error > Math.max(Math.abs(gain) / 2, tie)) throw unproven();
  return { sign: Math.abs(gain) <= tie ? 0 : Math.sign(gain), choices: chain.process.origin };
}
