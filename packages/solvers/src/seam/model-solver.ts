import { type DeterministicPolicy, finish, type Model, type Work } from "@momdp/core";
import { requireModel, requireWholeNumber } from "@momdp/core/internal";
import type { SolveHints, WeightedOptimum, WeightedQuery, WeightedSolver } from "@momdp/molp";
import { unproven } from "@momdp/molp/internal";
import {
  type BackendOptions,
  layoutBytes,
  type OpenLayout,
  openLayout,
  openWorkspace,
  signsOf,
} from "../layout/layout.js";
import { policyOf, type RuleRecord, RuleRecorder } from "../layout/rule-record.js";
import { measure, type Shape } from "../layout/shape.js";
import { CheckedSolver } from "./checked-solver.js";
import { SolverPool } from "./pool.js";
import type { Threads } from "./threads.js";
import { WarmStarts } from "./warm-starts.js";

/** The option of solvers that can use several cores. */
export interface WorkerOptions {
  /**
   * Worker threads to start on a large model. The result does not depend on it. Default: one less than the cores.
   * Only the asynchronous forms start any; the synchronous ones accept it and work alone.
   */
  readonly workers?: number;
}

export interface OpeningOptions extends BackendOptions, WorkerOptions {
  readonly threads?: Threads;
  /** Room in the workspace for the caller's own arrays. */
  readonly extraBytes?: (shape: Shape) => number;
}

/** A query to the solver of a model, which may ask for the value from every state as well. */
export interface ModelQuery extends WeightedQuery<DeterministicPolicy> {
  readonly everywhere?: boolean;
}

export interface ModelOptimum extends Required<WeightedOptimum<DeterministicPolicy>> {
  /** If `everywhere` was asked for: the values by objective and then state, with every objective maximized. */
  readonly values?: Float64Array;
}

/** Below this many multiplications in a backup, a solve is over before a message would arrive. */
const LARGE_BACKUP = 1e5;
const LARGEST_BATCH = 32;
const MOST_SHARED_BYTES = 2 ** 32 - 2 ** 20;

const isLarge = ({ backupWork }: Shape): boolean => backupWork >= LARGE_BACKUP;

/** The seam: a model as a weighted solver. It turns rules into policies, and keeps their values as warm starts. */
export class ModelSolver implements WeightedSolver<DeterministicPolicy> {
  readonly objectives: Model["objectives"];
  readonly scales: readonly number[];
  readonly extents: readonly number[];
  /** It follows from the model alone, so that results do not depend on the workers. */
  readonly batch: number;
  /** The largest size of each objective, from any node, among the policies that it has given. */
  readonly largest: number[];
  readonly #pool: SolverPool;
  readonly #warmStarts: WarmStarts<DeterministicPolicy>;
  readonly #recorder = new RuleRecorder();
  readonly #records = new WeakMap<DeterministicPolicy, RuleRecord>();

  /** Lays a model out, with room for its solvers. */
  static *open(model: Model, options: OpeningOptions): Work<ModelSolver> {
    requireModel(model);
    const { threads, backend, extraBytes, workers = (threads?.cores ?? 1) - 1 } = options;
    requireWholeNumber("workers", workers, 0);
    const shape = measure(model);
    const own =
      layoutBytes(shape) + CheckedSolver.bytes(shape) + WarmStarts.bytes(shape) + (extraBytes?.(shape) ?? 0);
    const each = CheckedSolver.bytes(shape) + 256;
    const affordable = Math.max(0, Math.floor((MOST_SHARED_BYTES - own) / each));
    const count = isLarge(shape) && threads ? Math.min(workers, LARGEST_BATCH - 1, affordable) : 0;
    const workspace = openWorkspace(own + count * each, { backend, shared: count > 0 });
    return new ModelSolver(yield* openLayout(model, shape, workspace), threads, count);
  }

  private constructor(
    readonly opened: OpenLayout,
    private readonly threads: Threads | undefined,
    private readonly workers: number,
  ) {
    const { model, layout, workspace } = opened;
    this.objectives = model.objectives;
    this.scales = layout.scales;
    this.extents = layout.extents;
    this.largest = layout.scales.map(() => 0);
    this.#pool = new SolverPool(opened);
    this.#warmStarts = new WarmStarts(layout, workspace);
    this.batch = isLarge(layout) ? Math.min(LARGEST_BATCH, this.#warmStarts.mostBorrowed) : 1;
  }

  solve(weights: readonly number[], hints: SolveHints<DeterministicPolicy>): ModelOptimum {
    return finish(this.solveInSteps([{ ...hints, weights }])[0]) as ModelOptimum;
  }

  solveInSteps(queries: readonly ModelQuery[]): Work<ModelOptimum | { readonly upperBound: number }>[] {
    const arrays = this.#warmStarts.borrow(queries.length);
    this.#pool.begin(
      queries.map(({ near = [], ...query }, i) => ({
        ...query,
        warmStarts: this.#warmStarts.near(near),
        keep: arrays[i],
      })),
    );
    return queries.map((query, i) => this.#answer(i, query, arrays[i]));
  }

  /** The policy that this thread is working on, or last found. */
  policyAtHand(): DeterministicPolicy {
    return policyOf(this.opened, new RuleRecorder().record(this.#pool.rule));
  }

  /** Starts the workers, if the model is large and there are threads. Follow it with `stopWorkers`. */
  startWorkers(): void {
    if (this.threads) this.#pool.startWorkers(this.threads, this.workers);
  }

  stopWorkers(): void {
    this.#pool.close();
  }

  *#answer(
    index: number,
    { near = [], everywhere }: ModelQuery,
    values: Float64Array,
  ): Work<ModelOptimum | { readonly upperBound: number }> {
    const { upperBound, best, ...verdict } = yield* this.#pool.answer(index);
    if (verdict.unproven) throw unproven();
    if (best === undefined) return { upperBound };
    for (const [o, size] of (best.largest ?? best.sizes).entries())
      this.largest[o] = Math.max(this.largest[o], size);
    const record = this.#recorder.record(best.rule, this.#records.get(near[0]));
    const solution = policyOf(this.opened, record);
    this.#records.set(solution, record);
    this.#warmStarts.keep(solution, values);
    const value = signsOf(this.opened.model).map((sign, o) => sign * best.value[o] + 0);
    return {
      solution,
      value,
      upperBound,
      error: best.error,
      sizes: best.sizes,
      ...(everywhere && { values: values.slice() }),
    };
  }
}
