import {
  type AsyncOptions,
  type Model,
  OptionError,
  type RunOptions,
  runSearch,
  runSearchAsync,
  type Solution,
} from "@momdp/core";
import { attempt, option, quote, requireModel, requireRunOptions, say } from "@momdp/core/internal";
import { EXACT } from "@momdp/linalg/internal";
import { propose } from "../criteria/index.js";
import type { ModelSolver } from "../seam/model-solver.js";
import { openSolver } from "../seam/open-solver.js";
import { requireFront } from "../verify/claim.js";
import type { Guesser } from "../verify/precise-backups.js";
import { type FrontVerdict, Proof } from "../verify/proof.js";

/** Options of {@link verifyFront}. */
export interface VerifyOptions extends RunOptions {
  /**
   * The slack allowed on top of the solution's `error`, as a share of each objective's scale: the largest total of
   * absolute rewards among the front's policies. A larger fault is never accepted. Where rounding allows no proof
   * this fine, the verdict has `stoppedBy: "precision"`. Default 1e-9.
   */
  readonly tolerance?: number;
  /** The most problems to report. Default: no limit. */
  readonly limit?: number;
}

function guesser(): Guesser {
  let solver: ModelSolver | undefined;
  return function* (model, factors) {
    solver ??= yield* openSolver(model, {});
    const answer = yield* attempt(solver.solveInSteps([{ weights: factors.map(Math.abs) }])[0]);
    return "solution" in answer ? answer.solution.choices() : undefined;
  };
}

function proof(model: Model, solution: Solution, options: VerifyOptions & AsyncOptions): Proof {
  requireModel(model);
  requireRunOptions(options, ["tolerance"]);
  const { tolerance = EXACT, limit = Infinity } = options;
  if (!(typeof tolerance === "number" && tolerance >= 0 && tolerance < 1)) {
    throw new OptionError(
      say`${option("tolerance")} must be a share from 0 to below 1, not ${quote(tolerance)}`,
    );
  }
  requireFront(model, solution);
  return new Proof(model, solution, tolerance, limit, { propose, guess: guesser() });
}

/**
 * Proves a front again by plain Bellman backups, and trusts none of the code that found it. Within the solution's
 * `error` and a tolerance, it proves that each policy earns its value, that no policy beats the front for any
 * weights, and that each point is best for its own `weights`. It does not prove that every point is needed.
 * Without a discount the solver proposes a certificate, and the proof is a separate check of its inequalities.
 *
 * @throws OptionError when the solution is not a front, or names other objectives, senses or states than the model.
 */
export function verifyFront(model: Model, solution: Solution, options: VerifyOptions = {}): FrontVerdict {
  return runSearch(proof(model, solution, options), options);
}

/** {@link verifyFront} in short slices, so that the event loop stays free and `signal` can stop it. */
export async function verifyFrontAsync(
  model: Model,
  solution: Solution,
  options: VerifyOptions & AsyncOptions = {},
): Promise<FrontVerdict> {
  return runSearchAsync(proof(model, solution, options), options);
}
