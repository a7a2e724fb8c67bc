import type { Progress, Search, StopReason, Work } from "@momdp/core";
import { EXACT } from "@momdp/linalg/internal";
import { Breakdown, Doubt } from "./doubt.js";
import { searchExact } from "./exact/search.js";
import { fitsInWholeNumbers } from "./exact/whole-program.js";
import { Findings, type Found } from "./findings.js";
import { withoutIdleVariables } from "./presolve.js";
import type { Problem } from "./program.js";
import { searchRounded } from "./rounded-search.js";
import { solveLpInSteps } from "./solve-lp.js";
import { APART, MOST_BLUR } from "./tolerances.js";

function* isNearlyFeasible({ A, b, relations, lower, upper }: Problem): Work<boolean> {
  const { status } = yield* solveLpInSteps({
    c: new Float64Array(lower.length),
    A,
    b,
    relations,
    lower,
    upper,
  });
  return status === "optimal";
}

/**
 * Ecker and Kouada's (1978) enumeration. Efficient bases are connected by efficient edges, so a search that
 * starts at one and follows only such edges finds them all. It runs in doubles, and starts again in whole numbers
 * at the first decision that it cannot prove. A program too large for those is finished in doubles, as unproven.
 */
export class Enumeration implements Search<Found> {
  #found = new Findings([], [], 0, 0);

  /** @param reading Validates the program, which for a large one takes long enough to need pauses. */
  constructor(
    private readonly reading: Work<Problem>,
    private readonly limit: number,
  ) {}

  *work(): Work<StopReason | undefined> {
    const given = yield* this.reading;
    yield;
    const { problem, kept } = yield* withoutIdleVariables(given);
    const afresh = (): Findings => new Findings(problem.C, kept, given.lower.length, this.limit);
    const doubt = new Doubt();
    this.#found = afresh();
    const rounded = searchRounded(problem, this.#found, doubt);
    yield* this.#run(rounded, doubt, true);
    if (doubt.reason === undefined) return this.#found.full;
    if (yield* fitsInWholeNumbers(problem)) {
      const inDoubles = this.#found;
      this.#found = afresh();
      yield* this.#run(searchExact(problem, this.#found), doubt, false);
      if (this.#found.status !== "infeasible") return this.#found.full ?? (yield* this.#tidy(problem.signs));
      // Rows that contradict each other only in their last digits were most likely meant to agree.
      if (!(yield* isNearlyFeasible(problem))) return undefined;
      this.#found = inDoubles;
    }
    yield* this.#run(rounded, doubt, false);
    this.#found.retract();
    return this.#found.full ?? "precision";
  }

  progress(): Omit<Progress, "seconds"> {
    return { found: this.#found.points.length, error: null };
  }

  result(): Found {
    return this.#found.result();
  }

  /**
   * Drops the vertices that only rounding in the data has made. With a discount of 1 - 1e-9, say, the last digit of the
   * data moves the values by more than `EXACT`, so points inside an edge of the image become vertices. Returns
   * `"precision"` if a dropped vertex stood out by more than `EXACT / 2`.
   */
  *#tidy(signs: readonly number[]): Work<"precision" | undefined> {
    const found = this.#found;
    const { scales, blurs } = found;
    if (!scales.every(Number.isFinite)) return "precision";
    const blur = blurs.reduce((most, own, o) => Math.max(most, scales[o] && own / scales[o]), 0);
    if (!(blur > EXACT)) return undefined;
    yield* found.thin(signs, EXACT / 2);
    return (yield* found.thin(signs, Math.min(blur, MOST_BLUR), APART)) ? "precision" : undefined;
  }

  /** Runs a search until it ends or the findings are full, and with `untilDoubt` until it doubts itself. */
  *#run(search: Work, doubt: Doubt, untilDoubt: boolean): Work {
    try {
      while (!this.#found.full && !(untilDoubt && doubt.reason) && !search.next().done) yield;
    } catch (error) {
      if (!(error instanceof Breakdown)) throw error;
      doubt.raise(error.message);
    }
  }
}
