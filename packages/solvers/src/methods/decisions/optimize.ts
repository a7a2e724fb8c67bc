import {
  type AsyncOptions,
  type Decision,
  type DeterministicPolicy,
  type Epsilon,
  type Model,
  OptionError,
  objectiveIndex,
  type Policy,
  type Progress,
  parseEpsilon,
  type RandomizedPolicy,
  type RunOptions,
  runSearch,
  runSearchAsync,
  type Search,
  solutionHeader,
  type Work,
} from "@momdp/core";
import { option, quote, requireModel, requireRunOptions, say } from "@momdp/core/internal";
import type { Goal } from "@momdp/molp";
import { GOAL_KEYS, GoalSearch, type Plan, readGoal, WeightedSums } from "@momdp/molp/internal";
import type { BackendOptions } from "../../layout/layout.js";
import type { ModelSolver } from "../../seam/model-solver.js";
import { openSolver } from "../../seam/open-solver.js";
import { DeterministicSearch } from "../deterministic/decision-search.js";
import { evaluation } from "../evaluation/evaluate-policy.js";
import { type Chosen, undecided } from "./chosen.js";
import { endlessTotalsHint } from "./endless-totals.js";
import { laterEquivalent, markovEquivalent } from "./markov-equivalent.js";

/** Options of {@link optimize}. */
export interface OptimizeOptions extends Goal, RunOptions, BackendOptions {
  /** Has no effect, since there is one result. */
  readonly limit?: number;
  /** With `false`, no time goes into a Markov policy until it is used, and where there may be none, `policy` is the mixture. Default true. */
  readonly markov?: boolean;
  /** Whether to draw no lots, and give the best policy with one action for each state and step. Default false. */
  readonly deterministic?: boolean;
  /**
   * With `deterministic`: how much better another such policy may be. A share is of the objective's range, or of its
   * value if that is less. Default 0, which can take exponential time.
   */
  readonly epsilon?: Epsilon;
}

function requireOptions(model: Model, options: OptimizeOptions): void {
  requireModel(model);
  requireRunOptions(options, [...GOAL_KEYS, "backend", "markov", "deterministic", "epsilon"]);
  const { deterministic = false, epsilon } = options;
  if (typeof deterministic !== "boolean")
    throw new OptionError(say`${option("deterministic")} must be true or false, not ${quote(deterministic)}`);
  if (epsilon !== undefined && !deterministic)
    throw new OptionError(
      say`${option("epsilon")} goes with ${option("deterministic")}; the best lottery is always exact`,
    );
}

/** Finds the best lottery over a model's policies by column generation, and then one Markov policy that earns the same. */
export class DecisionSearch implements Search<Chosen> {
  readonly #plan: Plan;
  readonly #backend: BackendOptions;
  readonly #markov: boolean;
  #solver: ModelSolver | undefined;
  #search: GoalSearch<DeterministicPolicy> | undefined;
  #chosen: Chosen;

  constructor(
    private readonly model: Model,
    options: OptimizeOptions,
  ) {
    requireOptions(model, options);
    this.#plan = readGoal(model, options);
    this.#backend = { backend: options.backend };
    this.#markov = options.markov !== false;
    this.#chosen = undecided(model, this.#plan.method);
  }

  /** What the policies found show each objective's scale to be at least. */
  get sizes(): number[] {
    return this.#search?.sizes ?? [];
  }

  *work(): Work<undefined> {
    this.#solver = yield* openSolver(this.model, this.#backend);
    this.#search = new GoalSearch(new WeightedSums(this.#solver), this.#plan);
    yield* this.#search.work();
    yield* this.wrapUp();
    const hint =
      !this.#chosen.feasible &&
      (yield* endlessTotalsHint(this.model, this.#plan.bounds, this.#solver.extents));
    if (hint) this.#chosen = { ...this.#chosen, hint };
    return undefined;
  }

  /** The lottery stands at once. Its Markov form follows if there is time, or else when it is used. */
  *wrapUp(): Work {
    const lottery = this.#search?.result();
    if (!lottery?.mixture.length)
      return yield* this.#makeDo(
        this.#solver?.policyAtHand() ?? (this.#chosen.policy as DeterministicPolicy),
      );
    const mixture = lottery.mixture.map(({ solution, ...part }) => ({ ...part, policy: solution }));
    const header = solutionHeader(this.#plan.method, this.model);
    this.#chosen = { ...header, ...lottery, mixture, policy: laterEquivalent(mixture, this.#backend) };
    if (this.#markov)
      this.#chosen = { ...this.#chosen, policy: yield* markovEquivalent(mixture, this.sizes, this.#backend) };
  }

  progress(): Omit<Progress, "seconds"> {
    return this.#search?.progress() ?? { found: 0, error: null };
  }

  result(): Chosen {
    return this.#chosen;
  }

  /** Makes do with the policy that the first solve had got to. */
  *#makeDo(policy: DeterministicPolicy): Work {
    const { value } = yield* evaluation(policy, this.#backend);
    if (!value.every(Number.isFinite)) return;
    const feasible = this.#plan.bounds.every(({ objective, relation, bound }) => {
      const earned = value[objectiveIndex(this.model, objective)];
      return relation === "<=" ? earned <= bound : earned >= bound;
    });
    this.#chosen = { ...this.#chosen, feasible, value, mixture: [{ probability: 1, value, policy }], policy };
  }
}

function search(model: Model, options: OptimizeOptions): Search<Chosen> {
  if (!options?.deterministic) return new DecisionSearch(model, options);
  requireOptions(model, options);
  const allowances = parseEpsilon(options.epsilon ?? 0, model.objectives.length);
  return new DeterministicSearch(model, readGoal(model, options), allowances, { backend: options.backend });
}

/**
 * Chooses one trade-off without computing the front: the best value of one objective under bounds on the
 * others, or the best by weights, by a lexicographic order, by nearness to the ideal, or against a target.
 *
 * The answer is a lottery over at most as many deterministic policies as there are objectives, and a Markov
 * policy that earns the same. Bounds apply to expected totals. If they cannot be met, `feasible` is false and
 * the value is the nearest achievable: the one that misses them by the least share of each objective's range.
 *
 * With `deterministic` the answer is one policy, by branch and bound. A good one comes early, and if a limit stops the
 * search, `error` bounds how much better another could be.
 *
 * @typeParam P The type of the decision's `policy`. Write `optimize<Policy>` for a model with targets or without a
 *   discount, where it can be the mixture itself.
 */
export function optimize<P extends Policy = DeterministicPolicy | RandomizedPolicy>(
  model: Model,
  options: OptimizeOptions,
): Decision<NoInfer<P>> {
  return runSearch(search(model, options), options) as Decision<P>;
}

/** {@link optimize}, leaving the event loop free. */
export async function optimizeAsync<P extends Policy = DeterministicPolicy | RandomizedPolicy>(
  model: Model,
  options: OptimizeOptions & AsyncOptions,
): Promise<Decision<NoInfer<P>>> {
  return (await runSearchAsync(search(model, options), options)) as Decision<P>;
}
