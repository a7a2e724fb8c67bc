import type { Steps, Workspace } from "@momdp/linalg";
import { EXACT, ONE_SOLVE } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import { planesOf } from "../criteria/bellman.js";
import { criterionOfLayout } from "../criteria/index.js";
import type { PreciseEquations } from "../criteria/precise-equations.js";
import type { Answer, Earned, Query, ScalarSolver } from "../criteria/scalar-solver.js";
import { clearIdle, leastSize } from "../layout/idle.js";
import type { Layout } from "../layout/layout.js";
import type { Rule } from "../layout/rule-record.js";
import type { Shape } from "../layout/shape.js";
import { PrecisePolicyIteration } from "./precise-policy-iteration.js";

/** Past this many steps, doubles are of no use even for a first guess. */
const LONGEST_IN_DOUBLES = 1e12;

/** Whether an answer is as accurate as its query asks. */
function meets({ extents, idle }: Layout, query: Query, { upperBound, best }: Answer): boolean {
  if (best === undefined) return true;
  const { value, error } = best;
  const { weights, slack, efficient, everywhere, keep } = query;
  const computed = everywhere
    ? planesOf(keep, value.length).map((plane) => leastSize(idle, plane))
    : best.sizes;
  const sizes = computed.map((size, o) => Math.max(0, size - error[o]));
  const allowed = sizes.map((size, o) => Math.max(slack?.[o] ?? 0, ONE_SOLVE * size));
  const weightSizes = weights.map(Math.abs);
  const loss = upperBound - weightedSum(weights, value) + weightedSum(weightSizes, error);
  if (!(error.every((size, o) => size <= allowed[o]) && loss <= 4 * weightedSum(weightSizes, allowed)))
    return false;
  // A policy that is no worse anywhere is better in one objective by at most the loss over that one's weight.
  return (
    !efficient ||
    sizes.every(
      (size, o) => extents[o] === 0 || (weights[o] !== 0 && loss <= (EXACT / 2) * weightSizes[o] * size),
    )
  );
}

/**
 * The solver behind every answer. It answers in doubles, where errors are bounded against the largest value of
 * any state. If that bound is too coarse for the value from the start, it goes on in double-double arithmetic.
 */
export class CheckedSolver implements ScalarSolver {
  rule: Rule;
  readonly #layout: Layout;
  readonly #quick: ScalarSolver;
  /** Its precise equations, which others may use between solves. */
  readonly equations: PreciseEquations;
  #precise: PrecisePolicyIteration | undefined;

  static bytes(shape: Shape): number {
    return criterionOfLayout(shape).solverBytes(shape);
  }

  constructor(layout: Layout, workspace: Workspace) {
    this.#layout = layout;
    ({ quick: this.#quick, equations: this.equations } = criterionOfLayout(layout).solvers(
      layout,
      workspace,
    ));
    this.rule = this.#quick.rule;
  }

  *foresee(queries: readonly Query[]): Steps {
    if (this.#quick.foresee) yield* this.#quick.foresee(queries);
  }

  *solve(query: Query): Steps<Answer> {
    this.rule = this.#quick.rule;
    if (this.#layout.horizon > LONGEST_IN_DOUBLES) {
      query.keep.fill(0);
      return yield* this.#solvePrecisely(query);
    }
    const answer = yield* this.#quick.solve(query);
    if (query.everywhere)
      for (const plane of planesOf(query.keep, query.weights.length)) clearIdle(this.#layout.idle, plane);
    return meets(this.#layout, query, answer) ? answer : yield* this.#solvePrecisely(query, answer.best);
  }

  *#solvePrecisely(
    { weights, cutoff = -Infinity, efficient = false, keep, warmStarts }: Query,
    rough?: Earned,
  ): Steps<Answer> {
    this.#precise ??= new PrecisePolicyIteration(this.#layout, this.equations);
    const precise = this.#precise;
    const planes = planesOf(keep, weights.length);
    this.equations.reset();
    precise.startFrom(this.rule, weights, planes);
    this.rule = precise.rule;
    const upperBound = yield* precise.optimize(weights, efficient, warmStarts);
    if (precise.proven && upperBound <= cutoff) return { upperBound };
    if (efficient) yield* precise.settleTies(weights, rough?.sizes);
    const best = {
      ...(yield* precise.evaluate(planes)),
      largest: rough?.largest,
      rule: precise.rule.slice(),
    };
    return precise.proven ? { upperBound, best } : { upperBound, unproven: true };
  }
}
