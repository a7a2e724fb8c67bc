import {
  type AsyncOptions,
  createRandom,
  type Model,
  type Outcome,
  runSearch,
  runSearchAsync,
  type Search,
  type Solution,
  solutionHeader,
  type Work,
} from "@momdp/core";
import { hinting, inCommand, option, say, type Wording } from "@momdp/core/internal";
import { allowedErrors } from "./allowance.js";
import { type Backup, sumBackup } from "./backup.js";
import { evolveBackup } from "./evolve.js";
import { largestRewards } from "./largest.js";
import { Ledger } from "./ledger.js";
import { type InductionPoint, Listing, type StartCompromise } from "./listing.js";
import { type InductionOptions, readSettings, type Settings } from "./options.js";
import { Reach } from "./reach.js";
import { affordableWeights, finishCoarsely, frontsOf } from "./salvage.js";
import { Sweep } from "./sweep.js";
import { type WeightedPolicy, weightedPolicy } from "./weighted.js";

/** What {@link vectorBackwardInduction} returns. Its points go by start, and then from the best in the first objective. */
export interface InductionSolution extends Solution<InductionPoint> {
  /** The compromise among the returned points of each start. */
  readonly compromises: readonly StartCompromise[];
  /** What to try next, when memory ran out. */
  readonly hint?: string;
}

/** Pairs of points to spend on finishing after a stop: seconds' worth when memory ran out, and a moment's when time did. */
const AFTER_MEMORY = 1e8;
const AFTER_TIME = 4e6;
/** About how many numbers can be listed as points in the moment after a stop. A point counts as 20 besides its value. */
const LISTED_AFTER_TIME = 1e6;

function* chooseBackup(ledger: Ledger, reach: Reach, settings: Settings): Work<Backup> {
  const random = createRandom(settings.seed);
  if (settings.evolutionary) return (stage) => evolveBackup(stage, settings, random);
  const allowedAt = yield* allowedErrors(ledger, reach, settings.allowances);
  return (stage) => sumBackup(stage, { allowed: allowedAt(stage.step), most: Infinity });
}

function memoryHint({ evolutionary, allowances, bytes }: Settings, { step, refusal }: Sweep): Wording {
  if (refusal.includes("heap")) return `the result is coarse, since ${refusal}`;
  const exact = allowances.every(({ amount, share }) => amount + share === 0);
  const approximate = exact
    ? say`set ${option("epsilon")}, such as "1%"`
    : say`raise ${option("epsilon")}, use ${inCommand("the evolutionary method", say`${option("method")} evolutionary`)}`;
  const cure = evolutionary ? say`lower ${option("population")}` : approximate;
  return say`the sets outgrew ${bytes / 2 ** 20} MB at step ${step}, so the result is coarse; ${cure}, or raise ${option("memory")}`;
}

function inductionSearch(
  model: Model,
  options: InductionOptions,
): Search<Omit<InductionSolution, keyof Outcome>> {
  const settings = readSettings(model, options);
  const { starts, limit } = settings;
  const objectives = model.objectives.length;
  const reach = new Reach(model, starts);
  let pass: { readonly ledger: Ledger; readonly sweep: Sweep } | undefined;
  const policies: WeightedPolicy[] = [];
  let listing = new Listing();
  let hint: Wording | undefined;

  function* prepare(): Work<NonNullable<typeof pass>> {
    if (pass === undefined) {
      const ledger = new Ledger(model, yield* largestRewards(objectives, model.rewards, model.terminal));
      pass = { ledger, sweep: new Sweep(ledger, reach, settings.bytes) };
    }
    yield* reach.explore();
    return pass;
  }

  /** Lists what there is. An earlier listing stands until the new one is whole. */
  function* list(ledger: Ledger, sweep: Sweep, most: number): Work {
    const fronts = yield* frontsOf(ledger, reach, sweep, starts, policies);
    const next = new Listing();
    if (listing.size === 0) listing = next;
    yield* next.fill(ledger, fronts, most);
    listing = next;
  }

  /** Adds the optima of those weights that have none yet. */
  function* addPolicies(ledger: Ledger, weights: readonly number[][]): Work {
    for (const next of weights.slice(policies.length))
      policies.push(yield* weightedPolicy(ledger, reach, next));
  }

  return {
    *work() {
      let { ledger, sweep } = yield* prepare();
      const fits = yield* sweep.run(yield* chooseBackup(ledger, reach, settings));
      if (!fits) hint = memoryHint(settings, sweep);
      if (!fits && !(yield* finishCoarsely(ledger, reach, sweep, AFTER_MEMORY))) {
        // A sweep that solved no start is of no use, and its memory is needed.
        if (sweep.solved.length === 0) sweep = new Sweep(ledger, reach, 0);
        pass = { ledger, sweep };
        yield* addPolicies(ledger, affordableWeights(ledger, reach, AFTER_MEMORY));
      }
      yield* list(ledger, sweep, limit);
      if (!fits) return "memory";
      return listing.cut ? "limit" : undefined;
    },
    // It can be cut off anywhere, so it lists the cheapest answer first, and then better ones.
    *wrapUp() {
      const { ledger, sweep } = yield* prepare();
      const most = Math.min(
        limit,
        Math.max(starts.length, Math.floor(LISTED_AFTER_TIME / (20 + objectives))),
      );
      if (sweep.solved.length === starts.length) return yield* list(ledger, sweep, most);
      const weights = affordableWeights(ledger, reach, AFTER_TIME);
      for (let count = 1; policies.length < weights.length || listing.size === 0; count *= 2) {
        yield* addPolicies(ledger, weights.slice(0, count));
        yield* list(ledger, sweep, most);
      }
      if (yield* finishCoarsely(ledger, reach, sweep, AFTER_TIME)) yield* list(ledger, sweep, most);
    },
    progress() {
      const solved = pass?.sweep.solved.reduce((sum, { rows }) => sum + rows.length / (3 * objectives), 0);
      return {
        found: listing.size || Math.min(solved ?? 0, limit),
        error: listing.error,
        fraction: pass?.sweep.fraction ?? 0,
      };
    },
    result() {
      const { error, compromises } = listing;
      const header = solutionHeader(settings.evolutionary ? "evolutionary" : "backward-induction", model);
      return { ...header, error, ...(hint && hinting(hint)), compromises, points: listing.close() };
    },
  };
}

/**
 * For each start, the values that no deterministic history-dependent policy dominates, each with a policy that
 * earns it (Mifrani 2024). Over a finite horizon these sets obey
 *
 *     U(t, s) = efficient( ∪ over actions a of  reward(t, s, a) + discount · Σ p(j | t, s, a) · U(t + 1, j) ).
 *
 * The front need not be convex, and can grow doubly exponentially with the steps; `epsilon` keeps it small, with a
 * proven `error`. Values equal to about 12 digits count once, and a change of units changes no policy.
 *
 * When memory runs out, it solves the remaining steps coarsely, so every start still gets achievable values. After a
 * time limit or a signal it does the same for a fifth of a second. On a large model that leaves some starts, or all,
 * without a point, and `error` null.
 *
 * @throws `OptionError` if the model has an infinite horizon, and `LimitError` past `LIMITS.decisions`.
 */
export function vectorBackwardInduction(model: Model, options: InductionOptions = {}): InductionSolution {
  return runSearch(inductionSearch(model, options), options);
}

/** {@link vectorBackwardInduction} without blocking the event loop. Aborting `signal` stops it as a time limit does. */
export async function vectorBackwardInductionAsync(
  model: Model,
  options: InductionOptions & AsyncOptions = {},
): Promise<InductionSolution> {
  return runSearchAsync(inductionSearch(model, options), options);
}
