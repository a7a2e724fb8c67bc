import {
  type AsyncOptions,
  type Model,
  type Outcome,
  type Point,
  runSearch,
  runSearchAsync,
  type Search,
  type Solution,
} from "@momdp/core";
import { requireKnownOptions, requireModel, requireRunOptions } from "@momdp/core/internal";
import { sizesOf } from "@momdp/molp/internal";
import type { BackendOptions } from "../../layout/layout.js";
import { withoutDominated } from "../dominated.js";
import { requirePlainTotals } from "../plain-totals.js";
import type { Stream } from "./faces.js";
import { type Listed, Lister } from "./lister.js";
import { type ListingOptions, listing } from "./listing.js";

function* efficientPoints(model: Model, options: BackendOptions): Stream<Listed> {
  yield* (yield* Lister.create(model, options, false)).listFromStart();
}

function search(model: Model, options: ListingOptions): Search<Omit<Solution, keyof Outcome>> {
  requireModel(model);
  requirePlainTotals(model);
  requireRunOptions(options, ["backend"]);
  return listing("linear-programming", model, efficientPoints(model, options), options, (listed) =>
    withoutDominated(listed, sizesOf(listed)),
  );
}

/**
 * Every Markov deterministic policy whose value from the initial distribution is efficient: the efficient basic
 * solutions of the occupancy program, found by pivoting on policies. Policies with equal values all count.
 * Policies that differ only where they never go count once, and what they say for such states is arbitrary.
 */
export function linearProgramming(model: Model, options: ListingOptions = {}): Solution {
  return runSearch(search(model, options), options);
}

/** {@link linearProgramming}, leaving the event loop free. */
export async function linearProgrammingAsync(
  model: Model,
  options: ListingOptions & AsyncOptions = {},
): Promise<Solution> {
  return runSearchAsync(search(model, options), options);
}

/** The points of {@link linearProgramming} one at a time, with no limit. Each is computed when it is asked for. */
export function efficientPolicies(
  model: Model,
  options: BackendOptions = {},
): Generator<Point, void, undefined> {
  requireModel(model);
  requirePlainTotals(model);
  requireKnownOptions(options, ["backend"]);
  return (function* () {
    for (const listed of efficientPoints(model, options)) if (listed) yield listed.point;
  })();
}
