import type { Work } from "@momdp/core";
import { criterionOfLayout } from "../criteria/index.js";
import type { Answer, Query } from "../criteria/scalar-solver.js";
import type { OpenLayout } from "../layout/layout.js";
import type { Line } from "../layout/line.js";
import type { Rule } from "../layout/rule-record.js";
import type { Shape } from "../layout/shape.js";
import { CheckedSolver } from "./checked-solver.js";
import { answerGroup, type Batch, type Reply, type Setup } from "./messages.js";
import { sharedProduct, sharesProducts } from "./products.js";
import type { Threads } from "./threads.js";

/** The room that a worker takes in the workspace. */
export function workerBytes(shape: Shape): number {
  return sharesProducts(shape) ? 0 : CheckedSolver.bytes(shape);
}

/**
 * Answers batches of queries, on this thread and on any workers it has started. An answer depends on its query
 * alone, so who gives it changes nothing, and the work of a worker that fails is simply done here.
 */
export class SolverPool {
  /** The answers to the current batch that have arrived. */
  #answers: (Answer | undefined)[] = [];
  readonly #open: OpenLayout;
  readonly #own: CheckedSolver;
  #lines: Line[] = [];
  #batch: Batch = { round: 0, queries: [], next: new Int32Array(1), group: 1 };
  #failed = false;
  #wake: () => void = () => {};

  constructor(open: OpenLayout) {
    this.#open = open;
    this.#own = new CheckedSolver(open.layout, open.workspace);
  }

  /** Starts workers, which join in from the next batch on. The workspace must have room for their solvers. */
  startWorkers(threads: Threads, workers: number): void {
    const { layout, workspace } = this.#open;
    for (let started = 0; started < workers; started++) {
      const share = workspace.share(workerBytes(layout));
      if (share === undefined) return;
      if (started === 0 && sharesProducts(layout))
        workspace.kernels.multiply = sharedProduct(workspace.kernels.multiply, () => this.#lines);
      try {
        const line = threads.start();
        this.#lines.push(line);
        line.listen(
          (reply: Reply) => this.#receive(reply),
          () => this.#receive(undefined, line),
        );
        line.post({ layout, share } satisfies Setup);
      } catch {
        return;
      }
    }
  }

  /** Begins a batch. Every answer to the last one must have been taken. */
  begin(queries: readonly Query[]): void {
    const shared =
      this.#lines.length > 0 && queries.length > 1 && !this.#failed && !sharesProducts(this.#open.layout);
    const next = shared ? new Int32Array(new SharedArrayBuffer(4)) : new Int32Array(1);
    const { layout } = this.#open;
    const each = Math.ceil(queries.length / (shared ? this.#lines.length + 1 : 1));
    const group = Math.min(each, criterionOfLayout(layout).lanes(layout));
    this.#batch = { round: this.#batch.round + 1, queries, next, group };
    this.#answers = [];
    if (shared) for (const line of this.#lines) line.post(this.#batch);
  }

  /** The answer to one query of the batch. Until it is there, this thread works on those that are unclaimed. */
  *answer(index: number): Work<Answer> {
    const { queries } = this.#batch;
    for (;;) {
      const arrived = this.#answers[index];
      if (arrived) return arrived;
      const worked = yield* answerGroup(this.#own, this.#batch, (i, answer) => {
        this.#answers[i] = answer;
      });
      if (worked) continue;
      if (this.#failed && this.#lines.length === 0)
        this.#answers[index] = yield* this.#own.solve(queries[index]);
      else {
        yield new Promise<void>((resolve) => {
          this.#wake = resolve;
        });
      }
    }
  }

  /** The rule that this thread is working on, or last found. */
  get rule(): Rule {
    return this.#own.rule;
  }

  close(): void {
    for (const line of this.#lines) line.close();
  }

  #receive(reply: Reply | undefined, from?: Line): void {
    if (reply === undefined) {
      // A worker's claims are redone only once all have stopped, so that two never write to one array.
      this.#failed = true;
      this.#lines = this.#lines.filter((line) => line !== from);
      this.close();
    } else if (reply.round === this.#batch.round) this.#answers[reply.index] = reply.answer;
    this.#wake();
  }
}
