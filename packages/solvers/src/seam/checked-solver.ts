import type { Steps } from "@momdp/linalg";
import { EXACT, ONE_SOLVE } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import type { PreciseEquations } from "../criteria/precise-equations.js";
import { type Answer, planesOf, type Query, type ScalarSolver } from "../criteria/scalar-solver.js";
import { clearIdle, leastSize } from "../layout/idle.js";
import type { Layout } from "../layout/layout.js";
import type { Rule } from "../layout/rule-record.js";
import { PrecisePolicyIteration } from "./precise-policy-iteration.js";

/** Past this many steps, doubles are of no use even for a first guess. */
const LONGEST_IN_DOUBLES = 1e12;

/** Whether an answer is as accurate as its query asks. */
function meets({ signs, idle }: Layout, query: Query, { ceiling, best }: Answer): boolean {
  if (best === undefined) return true;
  const { gains, error } = best;
  const { weights, slack, efficient, everywhere, keep } = query;
  const computed = everywhere
    ? planesOf(keep, gains.length).map((plane) => leastSize(idle, plane))
    : best.sizes;
  const sizes = computed.map((size, o) => Math.max(0, size - error[o]));
  const allowed = sizes.map((size, o) => Math.max(slack?.[o] ?? 0, ONE_SOLVE * size));
  const pulls = weights.map(Math.abs);
  const loss = ceiling - weightedSum(weights, gains) + weightedSum(pulls, error);
  if (!(error.every((size, o) => size <= allowed[o]) && loss <= 4 * weightedSum(pulls, allowed)))
    return false;
  // A policy that is no worse anywhere is better in one objective by at most the loss over that one's weight.
  return !efficient || sizes.every((size, o) => signs[o] === 0 || loss <= (EXACT / 2) * pulls[o] * size);
}

/**
 * The solver that every solver gets. It answers in doubles, where errors are bounded against the largest value of
 * any state. If that bound is too coarse for the value from the start, it goes on in double-double arithmetic.
 */
export class CheckedSolver implements ScalarSolver {
  rule: Rule;
  readonly #layout: Layout;
  readonly #quick: ScalarSolver;
  readonly #equations: PreciseEquations;
  #precise: PrecisePolicyIteration | undefined;

  constructor(layout: Layout, quick: ScalarSolver, equations: PreciseEquations) {
    this.#layout = layout;
    this.#quick = quick;
    this.#equations = equations;
    this.rule = quick.rule;
  }

  *solve(query: Query): Steps<Answer> {
    this.rule = this.#quick.rule;
    if (this.#layout.horizon > LONGEST_IN_DOUBLES) query.keep.fill(0);
    else {
      const answer = yield* this.#quick.solve(query);
      if (query.everywhere)
        for (const plane of planesOf(query.keep, query.weights.length)) clearIdle(this.#layout.idle, plane);
      if (meets(this.#layout, query, answer)) return answer;
    }
    return yield* this.#solvePrecisely(query);
  }

  *#solvePrecisely({ weights, cutoff = -Infinity, efficient = false, keep }: Query): Steps<Answer> {
    this.#precise ??= new PrecisePolicyIteration(this.#layout, this.#equations);
    const precise = this.#precise;
    const planes = planesOf(keep, weights.length);
    this.#equations.reset();
    precise.startFrom(this.rule, weights, planes);
    this.rule = precise.rule;
    const ceiling = yield* precise.optimize(weights, efficient);
    if (precise.proven && ceiling <= cutoff) return { ceiling };
    if (efficient) yield* precise.settleTies(weights);
    const best = { ...(yield* precise.evaluate(planes)), rule: precise.rule.slice() };
    return precise.proven ? { ceiling, best } : { ceiling, unproven: true };
  }
}
