// Long-run averages, or *gains*, within one end component.
import type { Steps } from "@momdp/linalg";
import { TIE } from "@momdp/linalg/internal";
import { unproven } from "@momdp/molp/internal";
import { AverageIteration } from "./average-iteration.js";
import { solveWithBounds } from "./bounds.js";
import type { Accuracy, Estimate } from "./estimate.js";
import type { Dynamics, Process } from "./process.js";
import { restrict } from "./quotient.js";
import { type Blend, modelRows, RewardTable } from "./rewards.js";

const ROUGHLY: Accuracy = { allowed: (size) => size / 4 };

const tables = new WeakMap<Process, RewardTable>();

/** The best gain, which is the last entry of the estimate. `warm` keeps the rule that the iteration has. */
export function* bestGain(
  dynamics: Dynamics,
  iteration: AverageIteration,
  blend: Blend,
  accuracy: Accuracy,
  warm: boolean,
): Steps<Estimate | undefined> {
  const { process } = iteration;
  const { objectives } = dynamics;
  const table =
    tables.get(process) ??
    new RewardTable(
      process,
      objectives.length,
      modelRows(
        dynamics,
        objectives.map(() => true),
      ),
    );
  tables.set(process, table);
  const rewards = table.of(blend);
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
