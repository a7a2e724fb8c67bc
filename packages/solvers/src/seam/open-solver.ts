import { DeterministicPolicy, finish, type Model, type Work } from "@momdp/core";
import { lift, requireModel, requireWholeNumber, type Unfolding, unfold } from "@momdp/core/internal";
import { criterionOf } from "../criteria/index.js";
import type { OwnSolver } from "../criteria/scalar-solver.js";
import { requireBackend } from "../layout/layout.js";
import { type Rule, type RuleRecord, replay } from "../layout/rule-record.js";
import { type LayoutOptions, LayoutSolver } from "./layout-solver.js";
import { type ModelAnswer, type ModelQuery, ModelSolver } from "./model-solver.js";

/** The option of solvers that can use several cores. */
export interface WorkerOptions {
  /**
   * Worker threads to start on a large model with a discount or with steps. The result does not depend on it. Default:
   * one less than the cores. Only the asynchronous forms start any; the synchronous ones accept it and work alone.
   */
  readonly workers?: number;
}

export interface OpeningOptions extends Omit<LayoutOptions, "workers">, WorkerOptions {
  /** Whether queries may ask for the value from every state. */
  readonly everywhere?: boolean;
}

/** The seam over a criterion's own solver. */
class CriterionSolver extends ModelSolver {
  constructor(
    unfolding: Unfolding,
    private readonly solver: OwnSolver,
  ) {
    super(unfolding, solver);
  }

  solveInSteps(queries: readonly ModelQuery[]): Work<ModelAnswer>[] {
    return queries.map((query) => this.#answer(query));
  }

  protected get rule(): Rule {
    return this.solver.rule;
  }

  protected policyOf(record: RuleRecord): DeterministicPolicy {
    const { unfolding } = this;
    const { tableOf } = this.solver;
    return new DeterministicPolicy(unfolding.original, () =>
      lift(unfolding, finish(tableOf(replay(record)))),
    );
  }

  *#answer(query: ModelQuery): Work<ModelAnswer> {
    const near = query.near?.map((policy) => this.records.get(policy)).find(Boolean);
    const answer = yield* this.solver.solve(query, near && replay(near));
    return this.accept(query, answer, answer.values);
  }
}

/** Prepares a model for weighted solves. */
export function* openSolver(model: Model, options: OpeningOptions): Work<ModelSolver> {
  requireModel(model);
  const { threads, everywhere = false, workers = (threads?.cores ?? 1) - 1 } = options;
  requireWholeNumber("workers", workers, 0);
  requireBackend(options);
  const criterion = criterionOf(model);
  const unfolding = yield* unfold(model, everywhere);
  return "open" in criterion
    ? new CriterionSolver(unfolding, yield* criterion.open(unfolding.model, everywhere))
    : yield* LayoutSolver.open(unfolding, { ...options, workers });
}
