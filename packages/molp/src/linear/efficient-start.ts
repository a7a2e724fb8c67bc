import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { BasisGraph } from "./basis-graph.js";
import { Corner } from "./corner.js";
import { Breakdown, type Doubt } from "./doubt.js";
import { packed } from "./keys.js";
import { movesOf, pricesOf } from "./moves.js";
import type { FullConstraints } from "./program.js";
import { type ScaledForm, scaledForm } from "./scaled-form.js";
import { elasticGain, findFeasible, maximize } from "./simplex.js";

/**
 * Weights of at least 1 under which no direction of the feasible set gains. They are the prices of the program
 * that looks for a direction in which no objective loses and some gain. If there is one, nothing is efficient.
 */
function* boundingWeights(
  { A, relations, lower, upper }: FullConstraints,
  { gains, columnScale, variables }: ScaledForm,
  doubt: Doubt,
): Work<number[] | undefined> {
  // Each objective's gain is a variable of its own, so that no sum of objectives can cancel into noise.
  function* line(entry: (j: number) => number, own: number): Work<Float64Array> {
    const entries = new Float64Array(variables + gains.length).fill(own, variables);
    for (let j = 0; j < variables; j++) entries[j] = entry(j);
    if (pauseDue(4 * entries.length)) yield;
    return entries;
  }
  const rows: Float64Array[] = [];
  for (const [o, gain] of gains.entries()) {
    rows.push(yield* line((j) => gain[j] / columnScale[j], 0));
    rows[o][variables + o] = -1;
  }
  for (const row of A) rows.push(yield* line((j) => row[j], 0));
  const direction = (bound: number): number => (Number.isFinite(bound) ? 0 : bound);
  const cone: FullConstraints = {
    A: rows,
    b: rows.map(() => 0),
    relations: [...gains.map(() => "=" as const), ...relations],
    lower: yield* line((j) => direction(lower[j]), 0),
    upper: yield* line((j) => direction(upper[j]), Infinity),
  };
  const form = yield* scaledForm(cone, [yield* line(() => 0, 1)], [1]);
  const corner = new Corner(form, doubt);
  yield* findFeasible(corner);
  if (!(yield* maximize(corner, form.gains[0]))) return undefined;
  const prices = yield* corner.basis.prices((j) => form.gains[0][j]);
  return gains.map((_, o) => (-prices[o] * form.rowScale[o]) / form.rowScale[form.rows]);
}

function* maximizeWeighted(corner: Corner, weights: readonly number[]): Work<boolean> {
  const { gains, columns } = corner.form;
  const [sum, sizes] = [new Float64Array(columns), new Float64Array(columns)];
  for (const [o, gain] of gains.entries()) {
    for (let j = 0; j < columns; j++) {
      sum[j] += weights[o] * gain[j];
      sizes[j] += weights[o] * Math.abs(gain[j]);
    }
    if (pauseDue(columns)) yield;
  }
  return yield* maximize(corner, sum, sizes);
}

/** A basis with positive weights that it is optimal for, or the reason why there is none. */
export function* efficientStart(
  constraints: FullConstraints,
  form: ScaledForm,
  doubt: Doubt,
): Work<{ corner: Corner; weights: number[] } | "infeasible" | "no-efficient-point"> {
  if (form.lower.some((least, j) => least > form.upper[j])) return "infeasible";
  const corner = new Corner(form, doubt);
  if (!(yield* findFeasible(corner))) {
    // The proof is that no move mends the rows, however slowly.
    const moves = yield* movesOf(corner, yield* pricesOf(corner, [elasticGain(form)]));
    if (moves.some(({ rates }) => rates[0] > 0)) doubt.raise("a long edge may lead to a feasible point");
    return "infeasible";
  }
  yield* corner.settle();
  // Weights with no simple ratio avoid ties, so that even a short run holds a vertex of the image.
  const skew = form.gains.map((_, o) => 1 + Math.sin(o) / 3);
  if (yield* maximizeWeighted(corner, skew)) return { corner, weights: skew };
  const weights = yield* boundingWeights(constraints, form, doubt);
  if (weights === undefined) {
    // The verdict needs a feasible point too, and taking the vertex checks that this is one.
    const graph = new BasisGraph(corner);
    yield* graph.load(packed(graph.standing()));
    yield* graph.vertex();
    return "no-efficient-point";
  }
  if (yield* maximizeWeighted(corner, weights)) return { corner, weights };
  throw new Breakdown("weights that bound every direction leave one unbounded");
}
