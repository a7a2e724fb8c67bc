import {
  type AsyncOptions,
  createRandom,
  type Model,
  type Outcome,
  type RunOptions,
  requireModel,
  requireRunOptions,
  requireWholeNumber,
  runSearch,
  runSearchAsync,
  type Search,
  type Solution,
  type StopReason,
  solutionHeader,
  type Work,
} from "@momdp/core";
import type { Best } from "../criteria/scalar-solver.js";
import { ruleFingerprint } from "../layout/fingerprint.js";
import type { BackendOptions } from "../layout/layout.js";
import { RuleRecorder } from "../layout/rule-record.js";
import { foundOf, solveAnchors, unitsOf } from "../seam/anchors.js";
import { openSession, type Session, type WorkerOptions } from "../seam/session.js";
import { solveEach } from "../seam/solve-all.js";
import { findThreads, type Threads } from "../seam/threads.js";
import { inOrder, type PointWithValues, pointOf, withValueFunction } from "./points.js";

/** Options of {@link weightingFactor}. */
export interface WeightingOptions extends RunOptions, BackendOptions {
  /** How many weights to draw. Default 100. */
  readonly samples?: number;
  /** Seeds the draws. Default 0. */
  readonly seed?: number;
}

type Result = Solution<PointWithValues>;

function search(
  model: Model,
  options: WeightingOptions & WorkerOptions,
  threads?: Threads,
): Search<Omit<Result, keyof Outcome>> {
  requireModel(model);
  requireRunOptions(options, ["samples", "seed", "backend", "workers"]);
  const { samples = 100, limit = Infinity, seed, backend, workers } = options;
  requireWholeNumber("samples", samples, 1);
  const random = createRandom(seed);
  const points: PointWithValues[] = [];
  let drawn = 0;

  function* sample(session: Session): Work<StopReason | undefined> {
    const { layout, batch } = session;
    const recorder = new RuleRecorder();
    const { anchors, scales } = yield* solveAnchors(session, false);
    const units = unitsOf(anchors, scales);
    const seen = new Set<string>();
    while (drawn < samples && seen.size <= limit) {
      const length = Math.min(batch, samples - drawn);
      const requests = Array.from({ length }, () => ({
        weights: units.map((unit) => random.exponential() / unit),
        efficient: true,
        everywhere: true,
      }));
      yield* solveEach(session, requests, (i, answer, values) => {
        const best = answer.best as Best;
        const key = ruleFingerprint(best.rule, layout.stageChoices, layout.states);
        drawn++;
        if (seen.has(key) || seen.add(key).size > limit) return undefined;
        const point = pointOf(session, foundOf(best, recorder.record(best.rule), requests[i].weights));
        points.push(withValueFunction(point, values.slice()));
        return point;
      });
    }
    return seen.size > limit ? "limit" : undefined;
  }

  return {
    *work() {
      const session = yield* openSession(model, { backend, workers, threads });
      try {
        session.startWorkers();
        return yield* sample(session);
      } finally {
        session.pool.close();
      }
    },
    progress: () => ({ found: points.length, error: null, fraction: drawn / samples }),
    result: () => ({ ...solutionHeader("weighting", model), error: null, points: inOrder(points) }),
  };
}

/**
 * The distinct optimal policies of seeded random positive weights, with their value functions. Each is efficient
 * from every state; nothing is promised about those that no draw meets. The weights are uniform once each
 * objective is measured against its own range.
 */
export function weightingFactor(model: Model, options: WeightingOptions = {}): Solution<PointWithValues> {
  return runSearch(search(model, options), options);
}

/** {@link weightingFactor}, leaving the event loop free. It solves a large model on all cores. */
export async function weightingFactorAsync(
  model: Model,
  options: WeightingOptions & AsyncOptions & WorkerOptions = {},
): Promise<Solution<PointWithValues>> {
  return runSearchAsync(search(model, options, await findThreads()), options);
}
