// The judge of `optimize`. Its bounds must ask for more of a maximized objective, or less of a minimized one.
import { atLeast, integers, pointOf, rounded } from "../fractions.js";
import { weighted } from "../oracle.js";
import {
  demand,
  demandEarned,
  demandEfficient,
  demandSmallError,
  demandValue,
  judge,
  optionsOf,
  show,
  toleranceOf,
} from "./verdict.js";

export const indexOf = ({ spec }, name) =>
  spec.objectives.findIndex((objective) => (objective.name ?? objective) === name);

/** A goal's bounds or target, as pairs of an objective and its least gain. */
export function floorsOf(trial, { target, bounds = [] }) {
  const pairs = target ? Object.entries(target) : bounds.map(({ objective, bound }) => [objective, bound]);
  return pairs.map(([name, bound]) => [
    indexOf(trial, name),
    trial.oracle.signs[indexOf(trial, name)] * bound,
  ]);
}

/** The value is as near the ideal point as any, in the norm 2 or Infinity. */
function demandNearest(front, norm, gains, tolerance) {
  const ideal = gains.map((_, o) => Math.max(...front.vertices.map((vertex) => vertex.gains[o])));
  // The value and the ideal may each be off by the tolerance. The value gets the benefit, and its rivals do not.
  const gaps = (point, margin) =>
    point.map((gain, o) => Math.max(0, ideal[o] - gain + margin * tolerance[o]));
  if (norm === Infinity) {
    const distance = Math.max(...gaps(gains, -2));
    const nearer = front.best(tolerance.map((allowed, o) => atLeast(pointOf(ideal), o, allowed - distance)));
    return demand(
      !nearer,
      () => `the gains ${show(rounded(nearer))} are nearer the ideal than ${show(gains)}`,
    );
  }
  // The norm is convex, so if any value is nearer, then so is one on the way to some vertex.
  for (const vertex of front.vertices) {
    const way = vertex.gains.map((gain, o) => gain - gains[o]);
    const share = Math.max(0, Math.min(1, weighted(way, gaps(gains, 0)) / weighted(way, way) || 0));
    const rival = gains.map((gain, o) => gain + share * way[o]);
    demand(
      Math.hypot(...gaps(rival, 2)) >= Math.hypot(...gaps(gains, -2)),
      () => `the gains ${show(rival)} are nearer the ideal than ${show(gains)}`,
    );
  }
}

/** The value is as good for the goal as any that meets `bounds(1)`, the bounds tightened by the tolerance. */
function demandOptimal(trial, goal, bounds, gains, tolerance) {
  const front = trial.oracle.front();
  const only = (name) => gains.map((_, o) => Number(o === indexOf(trial, name)));
  const demandSum = (weights, constraints, slack = 0) => {
    const best = front.best(constraints, integers(weights));
    demand(
      !best ||
        weighted(weights, rounded(best)) - weighted(weights, gains) <= slack + weighted(weights, tolerance),
      () =>
        `the value is ${show(trial.oracle.flip(gains))}, but ${show(trial.oracle.flip(rounded(best)))} is achievable`,
    );
  };
  if (goal.objective) demandSum(only(goal.objective), bounds(1));
  if (goal.weights) demandSum(goal.weights, bounds(1));
  if (goal.order) {
    // Only the first objective has slack here. Past the second, near ties leave the right answer open.
    const [first, second] = goal.order;
    const [o, slack] = [indexOf(trial, first), goal.slack?.[first] ?? 0];
    demandSum(only(first), bounds(1), slack);
    const top = front.best(bounds(-1), integers(only(first)));
    const margin = slack > 0 || goal.bounds?.length > 0 ? tolerance[o] - slack : 0;
    if (second) demandSum(only(second), [...bounds(1), atLeast(top, o, margin)]);
  }
  // Ranges depend on how the solver breaks ties, so a compromise by range has no one right answer.
  if (goal.compromise && goal.scale !== "range") {
    if (goal.compromise === 1)
      demandSum(
        gains.map(() => 1),
        [],
      );
    else demandNearest(front, goal.compromise, gains, tolerance);
  }
}

function demandDecision(trial, goal, { feasible, value, mixture, policy, error }) {
  const { oracle } = trial;
  const front = oracle.front();
  demandSmallError(error, front.scale);
  const tolerance = toleranceOf(front.scale, error);
  const gains = oracle.flip(value);
  const floors = floorsOf(trial, goal);
  const bounds = (tightening) =>
    floors.map(([o, floor]) => atLeast(pointOf(gains.with(o, floor)), o, tightening * tolerance[o]));

  if (feasible)
    demand(front.best(bounds(-1)), () => `feasible, but the bounds cannot be met within ${show(tolerance)}`);
  else demand(!front.best(bounds(0)), () => "not feasible, but the bounds can be met");

  const parts = mixture.map((part) => ({ ...part, policy: part.policy.toJSON() }));
  const shares = parts.map(({ probability }) => probability);
  demand(
    shares.every((share) => share >= 0) && Math.abs(shares.reduce((a, b) => a + b) - 1) <= 1e-9,
    () => `the mixture's probabilities are ${show(shares)}`,
  );
  for (const part of parts) demandValue(trial, oracle.evaluate(part.policy), undefined, part.value, error);
  demandEarned(trial, "the mixture", oracle.evaluate({ mixture: parts }).from(), value, tolerance);
  demandEarned(trial, "the policy", oracle.evaluate(policy.toJSON()).from(), value, tolerance);
  if (!feasible) return;

  for (const [o, floor] of floors) {
    demand(
      floor - gains[o] <= tolerance[o],
      () => `the value ${show(value)} misses the bound on objective ${o}`,
    );
  }
  demandEfficient(trial, "the value", front, gains, tolerance);
  demandOptimal(trial, goal, bounds, gains, tolerance);
}

export const judgeDecision = (trial, goal) =>
  judge(
    () => trial.library.optimize(trial.model, optionsOf(trial, goal)),
    (decision) => demandDecision(trial, goal, decision),
  );
