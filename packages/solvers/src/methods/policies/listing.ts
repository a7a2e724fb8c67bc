import {
  type Model,
  type Outcome,
  type Point,
  type RunOptions,
  type Search,
  type Solution,
  solutionHeader,
  type Work,
} from "@momdp/core";
import { inOrder } from "@momdp/molp/internal";
import type { BackendOptions } from "../../layout/layout.js";
import { presort } from "../points.js";
import type { Stream } from "./faces.js";
import type { Listed } from "./lister.js";

/** Options of the solvers that list every efficient policy. */
export interface ListingOptions extends RunOptions, BackendOptions {
  /** The most policies to return. Ties can make their number exponential. Default 10,000. */
  readonly limit?: number;
}

const DEFAULT_LIMIT = 10_000;

/**
 * The search that collects a stream of points. It is incomplete only if a point past the limit exists.
 *
 * @param sift Picks the points to keep once all are there.
 */
export function listing<T extends Point>(
  method: string,
  model: Model,
  stream: Stream<Listed<T>>,
  { limit = DEFAULT_LIMIT }: RunOptions,
  sift?: (listed: Listed<T>[]) => Work<Listed<T>[]>,
): Search<Omit<Solution<T>, keyof Outcome>> {
  let listed: Listed<T>[] = [];
  function* wrapUp(): Work {
    if (sift && listed.length > 0) listed = yield* sift(listed);
  }
  return {
    *work() {
      let stoppedBy: "limit" | undefined;
      for (const next of stream) {
        if (next && listed.length >= limit) stoppedBy = "limit";
        if (stoppedBy) break;
        if (next && listed.push(next)) presort(listed);
        yield;
      }
      yield* wrapUp();
      return stoppedBy;
    },
    wrapUp,
    progress: () => ({ found: listed.length, error: null }),
    result: (stoppedBy) => ({
      ...solutionHeader(method, model),
      error: stoppedBy ? null : model.objectives.map(() => 0),
      points: inOrder(listed.map(({ point }) => point)),
    }),
  };
}
