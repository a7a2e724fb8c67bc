import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { BasicSolution } from "./basic-solution.js";
import { BasisGraph } from "./basis-graph.js";
import { Breakdown, type Doubt } from "./doubt.js";
import { packed } from "./keys.js";
import { movesOf, pricesOf } from "./moves.js";
import type { FullConstraints } from "./program.js";
import { type ScaledForm, scaledForm } from "./scaled-form.js";
import { elasticReward, findFeasible, maximize } from "./simplex.js";

/**
 * Weights of at least 1 under which no direction of the feasible set gains. They are the prices of the program
 * that looks for a direction in which no objective loses and some gain. If there is one, nothing is efficient.
 */
function* boundingWeights(
  { A, relations, lower, upper }: FullConstraints,
  { rewards, columnScale, variables }: ScaledForm,
  doubt: Doubt,
): Work<number[] | undefined> {
  // Each objective's gain is a variable of its own, so that no sum of objectives can cancel into noise.
  function* line(entry: (j: number) => number, own: number): Work<Float64Array> {
    const entries = new Float64Array(variables + rewards.length).fill(own, variables);
    for (let j = 0; j < variables; j++) entries[j] = entry(j);
    if (pauseDue(4 * entries.length)) yield;
    return entries;
  }
  const rows: Float64Array[] = [];
  for (const [o, reward] of rewards.entries()) {
    rows.push(yield* line((j) => reward[j] / columnScale[j], 0));
    rows[o][variables + o] = -1;
  }
  for (const row of A) rows.push(yield* line((j) => row[j], 0));
  const direction = (bound: number): number => (Number.isFinite(bound) ? 0 : bound);
  const cone: FullConstraints = {
    A: rows,
    b: rows.map(() => 0),
    relations: [...rewards.map(() => "=" as const), ...relations],
    lower: yield* line((j) => direction(lower[j]), 0),
    upper: yield* line((j) => direction(upper[j]), Infinity),
  };
  const form = yield* scaledForm(cone, [yield* line(() => 0, 1)], [1]);
  const solution = new BasicSolution(form, doubt);
  yield* findFeasible(solution);
  if (!(yield* maximize(solution, form.rewards[0]))) return undefined;
  const prices = yield* solution.basis.prices((j) => form.rewards[0][j]);
  return rewards.map((_, o) => (-prices[o] * form.rowScale[o]) / form.rowScale[form.rows]);
}

function* maximizeWeighted(solution: BasicSolution, weights: readonly number[]): Work<boolean> {
  const { rewards, columns } = solution.form;
  const [sum, sizes] = [new Float64Array(columns), new Float64Array(columns)];
  for (const [o, reward] of rewards.entries()) {
    for (let j = 0; j < columns; j++) {
      sum[j] += weights[o] * reward[j];
      sizes[j] += weights[o] * Math.abs(reward[j]);
    }
    if (pauseDue(columns)) yield;
  }
  return yield* maximize(solution, sum, sizes);
}

/** A basis with positive weights that it is optimal for, or the reason why there is none. */
export function* efficientStart(
  constraints: FullConstraints,
  form: ScaledForm,
  doubt: Doubt,
): Work<{ solution: BasicSolution; weights: number[] } | "infeasible" | "no-efficient-point"> {
  if (form.lower.some((least, j) => least > form.upper[j])) return "infeasible";
  const solution = new BasicSolution(form, doubt);
  if (!(yield* findFeasible(solution))) {
    // The proof is that no move mends the rows, however slowly.
    const moves = yield* movesOf(solution, yield* pricesOf(solution, [elasticReward(form)]));
    if (moves.some(({ rates }) => rates[0] > 0)) doubt.raise("a long edge may lead to a feasible point");
    return "infeasible";
  }
  yield* solution.settle();
  // Weights with no simple ratio avoid ties, so that even a short run holds a vertex of the image.
  const skew = form.rewards.map((_, o) => 1 + Math.sin(o) / 3);
  if (yield* maximizeWeighted(solution, skew)) return { solution, weights: skew };
  const weights = yield* boundingWeights(constraints, form, doubt);
  if (weights === undefined) {
    // The verdict needs a feasible point too, and taking the vertex checks that this is one.
    const graph = new BasisGraph(solution);
    yield* graph.load(packed(graph.standing()));
    yield* graph.vertex();
    return "no-efficient-point";
  }
  if (yield* maximizeWeighted(solution, weights)) return { solution, weights };
  throw new Breakdown("weights that bound every direction leave one unbounded");
}
