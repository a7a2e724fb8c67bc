// Judges of the solvers that return a front or a list of efficient policies.
import { isCovered, isNear } from "../oracle.js";
import {
  demand,
  demandBest,
  demandEarned,
  demandEfficient,
  demandSmallError,
  demandValue,
  judge,
  larger,
  optionsOf,
  show,
  toleranceOf,
} from "./verdict.js";

/** Efficient policies that a list leaves out are counted by brute force, in models with at most so many. */
const MOST_TRIED = 100;

const evaluated = ({ oracle }, points) =>
  points.map((point) => ({ ...point, evaluation: oracle.evaluate(point.policy.toJSON()) }));

function demandCover({ oracle }, place, front, listed, tolerance) {
  const missed = front.vertices.find((vertex) => !isCovered(vertex, listed, tolerance));
  demand(
    !missed,
    () =>
      `${place}the ${listed.length} points miss the vertex ${show(oracle.flip(missed.gains))} by more than ${show(tolerance)}`,
  );
}

/** Holds `points` against the true front from a state, or from the start. Returns the gains and the tolerance. */
function demandFront(trial, { error, complete }, points, state) {
  const { oracle, spec } = trial;
  const front = oracle.front(state);
  const tolerance = toleranceOf(front.scale, error);
  const place = state === undefined ? "" : `from ${spec.states[state]}, `;
  const listed = points.map(({ value, valueFunction, evaluation, weights }, i) => {
    const stated = state === undefined ? value : valueFunction[state];
    const gains = oracle.flip(stated);
    demandEarned(trial, `${place}the policy of point ${i}`, evaluation.from(state), stated, tolerance);
    if (weights) demandBest(trial, `${place}the point`, front, weights, gains, tolerance);
    return gains;
  });
  const distinct = [...new Map(listed.map((gains) => [String(gains), gains])).values()];
  for (const gains of distinct) {
    demandEfficient(trial, `${place}the point`, front, gains, tolerance);
    // A policy that one state needs may lead from another by less than its digits show, and must still be listed.
    if (state !== undefined) continue;
    const better = distinct.find(
      (other) => other.every((gain, o) => gain >= gains[o]) && !isNear(other, gains, tolerance),
    );
    demand(
      !better,
      () =>
        `${place}the point ${show(oracle.flip(gains))} is dominated by the point ${show(oracle.flip(better))}`,
    );
  }
  if (complete) demandCover(trial, place, front, distinct, tolerance);
  return { state, front, listed, tolerance };
}

/**
 * Judges a list of policies that are to be efficient from each of `starts`. The verdict counts the efficient policies
 * whose values are `unlisted`. If ties make the list reach the `limit`, it is `cut`, and need not cover the front.
 */
export function judgeList(trial, solver, starts, limit = 200) {
  const { library, model, oracle } = trial;
  return judge(
    () => library[solver](model, optionsOf(trial, { limit })),
    (result) => {
      demand(
        result.complete || oracle.count > limit,
        () => `lists more than the ${oracle.count} policies there are`,
      );
      if (result.complete)
        demandSmallError(result.error, starts.map((state) => oracle.front(state).scale).reduce(larger));
      const points = evaluated(trial, result.points);
      const views = starts.map((state) => demandFront(trial, result, points, state));
      for (const { evaluation, value } of points)
        demandValue(trial, evaluation, undefined, value, result.error);
      if (!result.complete) return { cut: 1 };
      if (oracle.count > MOST_TRIED) return {};
      const isListed = (policy) =>
        points.some((_, i) =>
          views.every(({ state, listed, tolerance }) =>
            isNear(listed[i], policy.from(state).gains, tolerance),
          ),
        );
      const isEfficient = (policy) =>
        views.every(({ state, front }) => front.isEfficient(policy.from(state).exact));
      return { unlisted: oracle.all().filter((policy) => isEfficient(policy) && !isListed(policy)).length };
    },
  );
}

export const judgeLinearProgramming = (trial) => judgeList(trial, "linearProgramming", [undefined]);

export const judgeVectorPolicyIteration = (trial) =>
  judgeList(trial, "vectorPolicyIteration", [...trial.spec.states.keys()]);

/** A verdict that is no disagreement holds the solver's `front`, unless the solver stopped. `mostError` is a share of the scale. */
export const judgeExactFront = (trial, mostError) =>
  judge(
    () => trial.library.paretoFront(trial.model, optionsOf(trial)),
    (front) => {
      demand(front.complete, () => `stopped by ${front.stoppedBy}`);
      demandSmallError(front.error, trial.oracle.front().scale, mostError);
      demandFront(trial, front, evaluated(trial, front.points));
      return { front };
    },
  );

export const judgeApproximateFront = (trial) =>
  judge(
    () => trial.library.paretoFront(trial.model, optionsOf(trial, { epsilon: "1%" })),
    ({ points, error }) => {
      const { oracle } = trial;
      const front = oracle.front();
      const allowed = toleranceOf(front.scale).map((rounding, o) => {
        const gains = front.vertices.map((vertex) => vertex.gains[o]);
        // The solver knows the range only to the rounding of its two ends.
        return Math.max(rounding, (Math.max(...gains) - Math.min(...gains) + 2 * rounding) / 100);
      });
      demand(
        error && allowed.every((most, o) => error[o] <= most),
        () => `the error ${show(error)} exceeds epsilon, ${show(allowed)}`,
      );
      // The error is often the very gap to a vertex, so its own last digits must not decide.
      const tolerance = toleranceOf(
        front.scale,
        error.map((gap, o) => gap + 1e-12 * front.scale[o]),
      );
      for (const [i, { evaluation, value }] of evaluated(trial, points).entries()) {
        demandEarned(trial, `the policy of point ${i}`, evaluation.from(), value, tolerance);
      }
      demandCover(
        trial,
        "",
        front,
        points.map(({ value }) => oracle.flip(value)),
        tolerance,
      );
      return { kind: "agreement" };
    },
  );

/** Judges the neighbours that `analyzeFront` finds on an exact front. */
export const judgeAnalysis = ({ library }, front) =>
  judge(
    () => library.analyzeFront(front),
    ({ vertices }) => {
      const neighbours = vertices.map((vertex) => vertex.neighbours.map(({ point }) => point));
      demand(
        vertices.length === front.points.length,
        () => `${vertices.length} vertices for ${front.points.length} points`,
      );
      for (const [i, own] of neighbours.entries()) {
        const right =
          front.objectives.length === 2
            ? show(own) === show([i - 1, i + 1].filter((other) => other in vertices))
            : own.length > 0 || vertices.length === 1;
        demand(right, () => `vertex ${i} of ${vertices.length} has the neighbours ${show(own)}`);
        for (const other of own)
          demand(neighbours[other].includes(i), () => `vertex ${i} borders ${other}, but not the reverse`);
      }
    },
  );
