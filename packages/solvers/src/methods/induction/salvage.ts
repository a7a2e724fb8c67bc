import { successorsOf, type Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { sumBackup, WORK_PER_SET } from "./backup.js";
import type { Ledger } from "./ledger.js";
import { type Decide, planPolicy } from "./plan.js";
import type { Reach } from "./reach.js";
import { efficientRows, takeRows } from "./rows.js";
import type { StartFront, Sweep } from "./sweep.js";
import { spreadWeights, type WeightedPolicy } from "./weighted.js";

/** Below this many rows to a set, the fixed cost of a sum outweighs its pairs. */
const FEWEST_AFFORDABLE = 32;
const FEWEST_USEFUL = 4;
const MOST_ROWS = 2048;
const MOST_WEIGHTS = 33;
/** What a transition costs in a weighted pass, in pairs of a sum. */
const PAIRS_PER_TRANSITION = 8;

/** The most memory that weighted policies take together, unless a single one takes more. */
const MOST_BYTES = 2 ** 30;
/** What the objects round the choices of one step take. */
const BYTES_PER_STEP = 200;

/**
 * Values exist only once step 0 is reached, so this finishes the sweep with small sets, if that takes no more than
 * about `effort` pairs. The error stays proven. Returns whether it did.
 */
export function* finishCoarsely(ledger: Ledger, reach: Reach, sweep: Sweep, effort: number): Work<boolean> {
  const affordable = Math.floor(Math.sqrt(effort / reach.transitionsBefore[sweep.step + 1]));
  if (affordable < FEWEST_AFFORDABLE) return false;
  const allowed = ledger.units.map(() => 0);
  for (let most = Math.min(affordable, MOST_ROWS); most >= FEWEST_USEFUL; most >>= 2) {
    yield* sweep.coarsen(most);
    if (yield* sweep.run((stage) => sumBackup(stage, { allowed, most }))) return true;
  }
  return false;
}

function* weightedFront(
  ledger: Ledger,
  reach: Reach,
  policies: readonly WeightedPolicy[],
  start: number,
): Work<StartFront> {
  const { model, objectives, width } = ledger;
  // A link names one of the policies, and stays the same all the way.
  const decide: Decide = (step, state, link) => {
    const choice = policies[link].choices[step][reach.placeOf(step, state)];
    return [choice, ...successorsOf(model, state, choice).map(() => link)];
  };
  const from = reach.placeOf(0, start) * width;
  const rows = new Float64Array(policies.length * width);
  for (const [i, policy] of policies.entries()) rows.set(policy.rows.subarray(from, from + width), i * width);
  const kept = yield* efficientRows(rows, objectives);
  return {
    state: start,
    rows: takeRows(rows, width, kept),
    error: ledger.units.map(() => Infinity),
    policyOf: (row) => planPolicy(model, decide, start, kept[row]),
  };
}

/** The weights whose optima about `effort` pairs pay for: each objective alone at least, as far as memory goes. */
export function affordableWeights(ledger: Ledger, reach: Reach, effort: number): number[][] {
  const count = Math.floor(effort / (PAIRS_PER_TRANSITION * reach.transitionsBefore[ledger.steps]));
  const bytes =
    BYTES_PER_STEP * ledger.steps + 4 * reach.decisions + 8 * ledger.width * reach.states[0].length;
  const weights = [...spreadWeights(ledger.objectives, Math.min(count, MOST_WEIGHTS))];
  return weights.slice(0, Math.max(1, MOST_BYTES / bytes));
}

/** A front for every start. Where the sweep has none, the values of weighted policies stand in, with no bound. */
export function* frontsOf(
  ledger: Ledger,
  reach: Reach,
  sweep: Sweep,
  starts: readonly number[],
  policies: readonly WeightedPolicy[],
): Work<StartFront[]> {
  const fronts: StartFront[] = [];
  for (const state of starts) {
    fronts.push(sweep.frontOf(state) ?? (yield* weightedFront(ledger, reach, policies, state)));
    if (pauseDue(WORK_PER_SET * (1 + policies.length))) yield;
  }
  return fronts;
}
