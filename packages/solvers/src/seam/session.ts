import { type Model, requireModel, requireWholeNumber, type Work } from "@momdp/core";
import {
  type BackendOptions,
  layoutBytes,
  type OpenLayout,
  openLayout,
  openWorkspace,
} from "../layout/layout.js";
import { measure, type Shape } from "../layout/shape.js";
import { solverBytes } from "./create.js";
import { SolverPool } from "./pool.js";
import type { Threads } from "./threads.js";
import { WarmStarts } from "./warm-starts.js";

/** The option of asynchronous solvers that can use several cores. */
export interface WorkerOptions {
  /** Worker threads to start on a large model. The result does not depend on it. Default: one less than the cores. */
  readonly workers?: number;
}

/** Below this many multiplications in a backup, a solve is over before a message would arrive. */
const LARGE_BACKUP = 1e5;
const LARGEST_BATCH = 32;
const MOST_SHARED_BYTES = 2 ** 32 - 2 ** 20;

/** A model laid out for a solver, with the scalar solvers and warm starts that work on it. */
export interface Session extends OpenLayout {
  readonly pool: SolverPool;
  readonly warmStarts: WarmStarts<object>;
  /** How many queries to put in a batch. It follows from the model alone. */
  readonly batch: number;
  /** Starts the workers, if the model is large and there are threads. */
  startWorkers(): void;
}

export interface SessionOptions extends BackendOptions, WorkerOptions {
  readonly threads?: Threads;
  /** Room for the caller's own arrays. */
  readonly extraBytes?: (shape: Shape) => number;
}

export function* openSession(model: Model, options: SessionOptions): Work<Session> {
  requireModel(model);
  const { threads, backend, extraBytes, workers = (threads?.cores ?? 1) - 1 } = options;
  requireWholeNumber("workers", workers, 0);
  const shape = measure(model);
  const large = shape.backupWork >= LARGE_BACKUP;
  const own = layoutBytes(shape) + solverBytes(shape) + WarmStarts.bytes(shape) + (extraBytes?.(shape) ?? 0);
  const each = solverBytes(shape) + 256;
  const affordable = Math.max(0, Math.floor((MOST_SHARED_BYTES - own) / each));
  const started = large && threads ? Math.min(workers, LARGEST_BATCH - 1, affordable) : 0;
  const open = yield* openLayout(
    model,
    shape,
    openWorkspace(own + started * each, { backend, shared: started > 0 }),
  );
  const pool = new SolverPool(open);
  const warmStarts = new WarmStarts<object>(shape, open.workspace);
  const batch = large ? Math.min(LARGEST_BATCH, warmStarts.mostBorrowed) : 1;
  return {
    ...open,
    pool,
    warmStarts,
    batch,
    startWorkers: () => threads && pool.startWorkers(threads, started),
  };
}
