import { type Bound, type Decision, deterministicFront, type Model, optimize, randomModel } from "momdp";
import { ensure, type Task } from "../measurement.js";
import { ensureEarned, solverTask } from "./solvers.js";

export const GAP = 1e-4;
/** Both bind, at every size. */
export const BOUNDS: readonly Bound[] = [
  { objective: "o1", relation: ">=", bound: 34 },
  { objective: "o2", relation: ">=", bound: 35 },
];

export const budgetModel = (states: number): Model =>
  randomModel({ states, actions: 4, objectives: 3, successors: 5 });

function budgetTask(states: number, deterministic: boolean): Task<Decision> {
  const model = budgetModel(states);
  const options = deterministic ? { deterministic, epsilon: `${100 * GAP}%` as const } : { markov: false };
  return {
    run: () => optimize(model, { objective: "o0", bounds: BOUNDS, ...options }),
    check({ complete, feasible, value, error, mixture, lotteryValue = value }) {
      ensure(complete && feasible && error !== null && error[0] <= GAP * value[0], "the gap is too wide");
      for (const [i, { bound }] of BOUNDS.entries())
        ensure(
          value[1 + i] >= bound - 1e-8 && lotteryValue[1 + i] <= bound + 1e-8,
          "a bound is broken, or does not bind",
        );
      ensureEarned(model, mixture[0]);
      return { points: mixture.length, values: [value], error };
    },
  };
}

export const DETERMINISTIC: Readonly<Record<string, () => Task>> = {
  deterministic: () => budgetTask(1000, true),
  "lottery-large": () => budgetTask(100_000, false),
  "deterministic-large": () => budgetTask(100_000, true),
  "deterministic-front": () =>
    solverTask(randomModel({ states: 100, actions: 4, objectives: 2, successors: 5 }), (model) =>
      deterministicFront(model, { epsilon: "1%" }),
    ),
};
