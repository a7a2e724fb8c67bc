import {
  type AsyncOptions,
  type Epsilon,
  type Model,
  type Outcome,
  type Point,
  parseEpsilon,
  type RunOptions,
  requireModel,
  requireRunOptions,
  runSearch,
  runSearchAsync,
  type Search,
  type Solution,
  type StopReason,
  solutionHeader,
  type Work,
} from "@momdp/core";
import { attempt } from "@momdp/core/internal";
import type { BackendOptions } from "../../layout/layout.js";
import type { Shape } from "../../layout/shape.js";
import { openSession, type Session, type WorkerOptions } from "../../seam/session.js";
import { findThreads, type Threads } from "../../seam/threads.js";
import { haveOneValue, inOrder, pointOf } from "../points.js";
import { SOLO_MS, withBounding } from "./bounding.js";
import { type Approximation, CornerSearch } from "./corner-search.js";
import { SimplexSearch } from "./simplex-search.js";

/** Options of {@link paretoFront}. */
export interface FrontOptions extends RunOptions, BackendOptions {
  /** The allowed error. Some mixture of the returned points comes within it of any achievable value. Default 0. */
  readonly epsilon?: Epsilon;
}

/** A vertex of a front. */
export interface FrontPoint extends Point {
  readonly weights: readonly number[];
}

/** What {@link paretoFront} returns. Its points ascend by their first objective. */
export type Front = Solution<FrontPoint>;

function frontSearch(
  model: Model,
  options: FrontOptions & WorkerOptions,
  threads?: Threads,
): Search<Omit<Front, keyof Outcome>> {
  requireModel(model);
  requireRunOptions(options, ["epsilon", "backend", "workers"]);
  const { epsilon = 0, limit = Infinity, timeLimit = Infinity, backend, workers } = options;
  const allowances = parseEpsilon(epsilon, model.objectives.length);
  const exact = allowances.every(({ amount, share }) => amount === 0 && share === 0);
  const extraBytes = (shape: Shape): number => (exact ? SimplexSearch.bytes(shape) : 0);
  const zeros = model.objectives.map(() => 0);
  let state: { session: Session; corners: CornerSearch; walk: SimplexSearch } | undefined;
  /** The result, if a search came to its end. */
  let ended: Approximation | undefined;

  function* work(): Work<StopReason | undefined> {
    const session = yield* openSession(model, { backend, workers, threads, extraBytes });
    const [corners, walk] = [new CornerSearch(session, allowances, limit), new SimplexSearch(session)];
    state = { session, corners, walk };
    const cornerWork = attempt(corners.work());
    let step: ReturnType<typeof cornerWork.next> | undefined;
    const turn = (): boolean => {
      if (!step?.done) step = cornerWork.next();
      return step.done || corners.status().error !== null;
    };
    try {
      if (extraBytes(session.layout) > 0) {
        const points = yield* withBounding(
          attempt(walk.work(limit)),
          turn,
          timeLimit === Infinity ? SOLO_MS : 0,
        );
        if (Array.isArray(points)) ended = { points, error: zeros };
        if (ended) return undefined;
      }
      session.startWorkers();
      for (turn(); !step?.done; turn()) yield step?.value;
      if (step.value instanceof Error) throw step.value;
      ended = corners.approximation();
      return step.value;
    } finally {
      cornerWork.return(undefined);
      session.pool.close();
    }
  }

  /** What both searches had found when they were stopped. */
  function interrupted({ corners, walk }: NonNullable<typeof state>): Approximation {
    const { points, error } = corners.approximation();
    const known = [...points];
    for (const anchor of corners.waiting())
      if (!known.some((point) => haveOneValue(point, anchor))) known.push(anchor);
    return { points: walk.joinedTo(known).slice(0, limit), error: points.length > limit ? null : error };
  }

  return {
    work,
    *wrapUp() {
      if (state && !ended) yield* state.corners.wrapUp();
    },
    progress() {
      if (ended?.error === zeros) return { found: ended.points.length, error: zeros, fraction: 1 };
      const status = state?.corners.status() ?? { found: 0, error: null };
      return ended ? status : { ...status, found: Math.max(state?.walk.count ?? 0, status.found) };
    },
    result() {
      const { points: found, error } = ended ?? (state ? interrupted(state) : { points: [], error: null });
      const points = found.map((point) => pointOf(state?.session as Session, point) as FrontPoint);
      return { ...solutionHeader("front", model), error, points: inOrder(points) };
    },
  };
}

/**
 * The vertices of the efficient surface from the initial distribution, each once, with a deterministic policy
 * that earns it and weights for which it is best. Every other efficient value is a mixture of them.
 *
 * With `epsilon`, or when a limit stops it, the points are spread over the whole surface and `error` is a
 * proven bound on what they miss.
 */
export function paretoFront(model: Model, options: FrontOptions = {}): Front {
  return runSearch(frontSearch(model, options), options);
}

/** {@link paretoFront}, leaving the event loop free. It refines a large model's front on all cores. */
export async function paretoFrontAsync(
  model: Model,
  options: FrontOptions & AsyncOptions & WorkerOptions = {},
): Promise<Front> {
  return runSearchAsync(frontSearch(model, options, await findThreads()), options);
}
