import { type AsyncOptions, type Outcome, type RunOptions, runSearch, runSearchAsync } from "@momdp/core";
import { requireKnownOptions, requireRunOptions } from "@momdp/core/internal";
import { GOAL_KEYS, type Goal, readGoal } from "./goal.js";
import { type BestLottery, GoalSearch } from "./goal-search.js";
import type { WeightedSolver } from "./weighted-solver.js";
import { WeightedSums } from "./weighted-sums.js";

/** Options of {@link constrainedOptimum}. */
export interface ConstrainedOptions extends Goal, Omit<RunOptions, "limit"> {}

function search<T>(solver: WeightedSolver<T>, options: ConstrainedOptions): GoalSearch<T> {
  const sums = new WeightedSums(solver);
  requireKnownOptions(options, [...GOAL_KEYS, "timeLimit", "onProgress", "signal"]);
  requireRunOptions(options, GOAL_KEYS);
  return new GoalSearch(sums, readGoal(sums, options));
}

/**
 * The best lottery over the solutions of any problem that has a weighted solver, by column generation. The goal is
 * one objective under bounds on the others, weights, a lexicographic order, nearness to the ideal, or a target.
 */
export function constrainedOptimum<T>(
  solver: WeightedSolver<T>,
  options: ConstrainedOptions,
): BestLottery<T> & Outcome {
  return runSearch(search(solver, options), options);
}

/** {@link constrainedOptimum}, leaving the event loop free between solves. */
export async function constrainedOptimumAsync<T>(
  solver: WeightedSolver<T>,
  options: ConstrainedOptions & AsyncOptions,
): Promise<BestLottery<T> & Outcome> {
  return runSearchAsync(search(solver, options), options);
}
