import type { DeterministicPolicy, Work } from "@momdp/core";
import type { Unfolding } from "@momdp/core/internal";
import {
  type BackendOptions,
  layoutBytes,
  type OpenLayout,
  openLayout,
  openWorkspace,
} from "../layout/layout.js";
import { policyOf, type Rule, type RuleRecord } from "../layout/rule-record.js";
import { measure, type Shape } from "../layout/shape.js";
import { CheckedSolver } from "./checked-solver.js";
import { type ModelAnswer, type ModelQuery, ModelSolver } from "./model-solver.js";
import { SolverPool, workerBytes } from "./pool.js";
import { MOST_HELPERS, sharesProducts } from "./products.js";
import type { Threads } from "./threads.js";
import { WarmStarts } from "./warm-starts.js";

export interface LayoutOptions extends BackendOptions {
  readonly threads?: Threads;
  readonly workers: number;
  /** Room in the workspace for the caller's own arrays. */
  readonly extraBytes?: (shape: Shape) => number;
}

/** Below this many multiplications in a backup, a solve is over before a message would arrive. */
const LARGE_BACKUP = 1e5;
const LARGEST_BATCH = 32;
const MOST_SHARED_BYTES = 2 ** 32 - 2 ** 20;

const isLarge = ({ backupWork }: Shape): boolean => backupWork >= LARGE_BACKUP;

/** The solver of a model with a horizon. It answers on several threads, and keeps values as warm starts. */
export class LayoutSolver extends ModelSolver {
  override readonly batch: number;
  readonly #pool: SolverPool;
  readonly #warmStarts: WarmStarts<DeterministicPolicy>;

  /** Lays a model out, with room for its solvers. */
  static *open(
    unfolding: Unfolding,
    { threads, backend, extraBytes, workers }: LayoutOptions,
  ): Work<LayoutSolver> {
    const shape = measure(unfolding.model);
    const own =
      layoutBytes(shape) + CheckedSolver.bytes(shape) + WarmStarts.bytes(shape) + (extraBytes?.(shape) ?? 0);
    const each = workerBytes(shape) + 256;
    const useful = sharesProducts(shape) ? MOST_HELPERS : LARGEST_BATCH - 1;
    const affordable = Math.max(0, Math.floor((MOST_SHARED_BYTES - own) / each));
    const count = isLarge(shape) && threads ? Math.min(workers, useful, affordable) : 0;
    const workspace = openWorkspace(own + count * each, { backend, shared: count > 0 });
    return new LayoutSolver(yield* openLayout(unfolding, shape, workspace), threads, count);
  }

  private constructor(
    override readonly opened: OpenLayout,
    private readonly threads: Threads | undefined,
    private readonly workers: number,
  ) {
    const { unfolding, layout, workspace } = opened;
    super(unfolding, layout);
    this.#pool = new SolverPool(opened);
    this.#warmStarts = new WarmStarts(layout, workspace);
    this.batch = isLarge(layout) ? Math.min(LARGEST_BATCH, this.#warmStarts.mostBorrowed) : 1;
  }

  solveInSteps(queries: readonly ModelQuery[]): Work<ModelAnswer>[] {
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

  override startWorkers(): void {
    if (this.threads) this.#pool.startWorkers(this.threads, this.workers);
  }

  override stopWorkers(): void {
    this.#pool.close();
  }

  protected get rule(): Rule {
    return this.#pool.rule;
  }

  protected policyOf(record: RuleRecord): DeterministicPolicy {
    return policyOf(this.opened, record);
  }

  *#answer(index: number, query: ModelQuery, values: Float64Array): Work<ModelAnswer> {
    const answer = this.accept(query, yield* this.#pool.answer(index), values);
    if ("solution" in answer) this.#warmStarts.keep(answer.solution, values);
    return answer;
  }
}
