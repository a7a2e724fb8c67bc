import { type DeterministicPolicy, finish, type Model, type Work } from "@momdp/core";
import type { Unfolding } from "@momdp/core/internal";
import type { SolveHints, WeightedOptimum, WeightedQuery, WeightedSolver } from "@momdp/molp";
import { unproven } from "@momdp/molp/internal";
import type { Answer } from "../criteria/scalar-solver.js";
import { type OpenLayout, signsOf } from "../layout/layout.js";
import { type Rule, type RuleRecord, RuleRecorder } from "../layout/rule-record.js";

/** A query to the solver of a model. One that was opened for it may be asked for the value from every state as well. */
export interface ModelQuery extends WeightedQuery<DeterministicPolicy> {
  readonly everywhere?: boolean;
}

export interface ModelOptimum extends Required<WeightedOptimum<DeterministicPolicy>> {
  /** If `everywhere` was asked for: the values by objective and then state, with every objective maximized. */
  readonly values?: Float64Array;
}

export type ModelAnswer = ModelOptimum | { readonly upperBound: number };

/** The seam: a model as a weighted solver. It turns the rules that a criterion finds into policies. */
export abstract class ModelSolver implements WeightedSolver<DeterministicPolicy> {
  readonly objectives: Model["objectives"];
  readonly scales: readonly number[];
  readonly extents: readonly number[];
  /** It follows from the model alone, so that results do not depend on the workers. */
  readonly batch: number = 1;
  /** The largest size of each objective, from any node, among the policies that it has given. */
  readonly largest: number[];
  /** The layout, where there is one. */
  readonly opened?: OpenLayout;
  protected readonly records = new WeakMap<DeterministicPolicy, RuleRecord>();
  readonly #recorder = new RuleRecorder();

  constructor(
    protected readonly unfolding: Unfolding,
    { scales, extents }: Pick<ModelSolver, "scales" | "extents">,
  ) {
    this.objectives = unfolding.original.objectives;
    this.scales = scales;
    this.extents = extents;
    this.largest = scales.map(() => 0);
  }

  abstract solveInSteps(queries: readonly ModelQuery[]): Work<ModelAnswer>[];

  /** The rule that this thread is working on, or last found. */
  protected abstract get rule(): Rule;

  protected abstract policyOf(record: RuleRecord): DeterministicPolicy;

  solve(weights: readonly number[], hints: SolveHints<DeterministicPolicy>): ModelOptimum {
    return finish(this.solveInSteps([{ ...hints, weights }])[0]) as ModelOptimum;
  }

  policyAtHand(): DeterministicPolicy {
    return this.policyOf(new RuleRecorder().record(this.rule));
  }

  /** Starts any workers. Follow it with `stopWorkers`. */
  startWorkers(): void {}

  stopWorkers(): void {}

  /** @param values Those of the unfolded model, by objective and then state. */
  protected accept(
    { near = [], everywhere }: ModelQuery,
    { upperBound, best, ...verdict }: Answer,
    values?: Float64Array,
  ): ModelAnswer {
    if (verdict.unproven) throw unproven();
    if (best === undefined) return { upperBound };
    for (const [o, size] of (best.largest ?? best.sizes).entries())
      this.largest[o] = Math.max(this.largest[o], size);
    const record = this.#recorder.record(best.rule, this.records.get(near[0]));
    const solution = this.policyOf(record);
    this.records.set(solution, record);
    return {
      solution,
      value: signsOf(this.unfolding.model).map((sign, o) => sign * best.value[o] + 0),
      upperBound,
      error: best.error,
      sizes: best.sizes,
      ...(everywhere && values && { values: this.#atStarts(values) }),
    };
  }

  #atStarts(values: Float64Array): Float64Array {
    const { copies, model } = this.unfolding;
    if (copies === undefined) return values.slice();
    const { start } = copies;
    return new Float64Array(this.objectives.length * start.length).map(
      (_, i) => values[Math.floor(i / start.length) * model.states.length + start[i % start.length]],
    );
  }
}
