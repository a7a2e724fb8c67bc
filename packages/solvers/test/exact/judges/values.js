// Judges of the solvers that evaluate a policy or maximize a weighted sum.
import { integers } from "../fractions.js";
import { weighted } from "../oracle.js";
import {
  demand,
  demandBest,
  demandSmallError,
  demandValue,
  judge,
  larger,
  optionsOf,
  toleranceOf,
} from "./verdict.js";

/** The value and the value function are those of the policy. Returns its evaluation. */
function demandValues(trial, policy, { value, valueFunction }, error) {
  const evaluation = trial.oracle.evaluate(policy);
  demandValue(trial, evaluation, undefined, value, error);
  for (const state of trial.spec.states.keys())
    demandValue(trial, evaluation, state, valueFunction[state], error);
  return evaluation;
}

export const judgeEvaluation = (trial, policy) =>
  judge(
    () => trial.library.evaluatePolicy(trial.model, policy, { backend: trial.backend }),
    (result) => {
      const { size } = demandValues(trial, policy, result, result.error).from();
      if (result.error) demandSmallError(result.error, larger(size, trial.oracle.front().scale));
    },
  );

/** Judges `policyIteration` or `backwardInduction`, whose policy is to be best from every state. */
export const judgeOptimum = (trial, solver, weights) =>
  judge(
    () => trial.library[solver](trial.model, optionsOf(trial, { weights })),
    (result) => {
      const { oracle, spec } = trial;
      const evaluation = demandValues(trial, result.policy.toJSON(), result, result.error);
      if (result.error) demandSmallError(result.error, larger(evaluation.from().size, oracle.front().scale));
      const best = oracle.optimum(integers(weights), evaluation);
      for (const state of [undefined, ...spec.states.keys()]) {
        const { gains } = evaluation.from(state);
        if (weighted(weights, gains) >= weighted(weights, best.from(state).gains)) continue;
        const front = oracle.front(state);
        const what = `from ${spec.states[state] ?? "the start"} the value`;
        demandBest(trial, what, front, weights, gains, toleranceOf(front.scale, result.error));
      }
    },
  );

/** A sample promises no cover, so its `error` may be null. */
export const judgeWeighting = (trial, seed) =>
  judge(
    () => trial.library.weightingFactor(trial.model, optionsOf(trial, { samples: 8, seed })),
    ({ points, error }) => {
      const front = trial.oracle.front();
      demand(points.length > 0, () => "there are no points");
      if (error) demandSmallError(error, front.scale);
      for (const point of points) {
        const { gains } = demandValues(trial, point.policy.toJSON(), point, error).from();
        demandBest(trial, "the point", front, point.weights, gains, toleranceOf(front.scale, error));
      }
    },
  );
