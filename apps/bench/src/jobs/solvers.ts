import {
  benchmarkModel,
  type Decision,
  evaluatePolicy,
  type InductionOptions,
  linearProgramming,
  type Model,
  optimize,
  type Point,
  type Policy,
  paretoFront,
  randomModel,
  type Solution,
  vectorBackwardInduction,
  vectorPolicyIteration,
} from "momdp";
import { ensure, type Task } from "../measurement.js";

const SAMPLED = 20;

export function ensureEarned(model: Model, { policy, value }: Point<Policy>): void {
  const earned = evaluatePolicy(model, policy).value;
  ensure(
    earned.every((entry, o) => Math.abs(entry - value[o]) <= 1e-8 * Math.abs(entry)),
    "a policy misses its value",
  );
}

/** A solver whose result must be whole, and of which a sample of policies must earn their values. */
export function solverTask(
  model: Model,
  solve: (model: Model) => Solution<Point<Policy>>,
  vertices = false,
): Task<Solution<Point<Policy>>> {
  return {
    run: () => solve(model),
    check({ complete, points }) {
      ensure(complete, "the result is incomplete");
      for (let i = 0; i < SAMPLED; i++)
        ensureEarned(model, points[Math.floor((i * points.length) / SAMPLED)]);
      ensure(
        !vertices || points.length === paretoFront(model).points.length,
        "the policies are not the front's",
      );
      return { points: points.length };
    },
  };
}

function inductionTask(
  size: Omit<Parameters<typeof randomModel>[0], "objectives">,
  options: InductionOptions,
): Task {
  return solverTask(randomModel({ ...size, objectives: 2 }), (model) =>
    vectorBackwardInduction(model, options),
  );
}

function optimizeTask(): Task<Decision> {
  const model = benchmarkModel("sparse");
  const bound = 37;
  return {
    run: () => optimize(model, { objective: "o0", bounds: [`o1>=${bound}`] }),
    check(decision) {
      ensure(
        decision.complete && decision.feasible && Math.abs(decision.value[1] - bound) < 1e-8,
        "the bound does not bind",
      );
      ensureEarned(model, decision);
      return { points: decision.mixture.length };
    },
  };
}

export const SOLVERS: Readonly<Record<string, () => Task>> = {
  "linear-programming": () => solverTask(benchmarkModel("dense-2"), linearProgramming, true),
  "policy-iteration": () => solverTask(benchmarkModel("dense-2"), vectorPolicyIteration, true),
  "policy-iteration-sparse": () =>
    solverTask(randomModel({ states: 30, actions: 3, objectives: 2, successors: 2 }), vectorPolicyIteration),
  "induction-exact": () => inductionTask({ states: 2, actions: 2, steps: 6 }, {}),
  "induction-1%": () =>
    inductionTask({ states: 20, actions: 3, successors: 3, steps: 10 }, { epsilon: "1%" }),
  "induction-evolutionary": () =>
    inductionTask({ states: 20, actions: 3, steps: 20 }, { method: "evolutionary" }),
  optimize: optimizeTask,
};
