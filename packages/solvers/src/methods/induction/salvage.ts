import { successorsOf, type Work } from "@momdp/core";
import { sumBackup } from "./backup.js";
import { type Decide, planPolicy } from "./plan.js";
import type { Unrolled } from "./reach.js";
import { efficientRows, takeRows } from "./rows.js";
import type { StartFront, Sweep } from "./sweep.js";
import { spreadWeights, type WeightedPolicy, weightedPolicy } from "./weighted.js";

/** Below this many rows to a set, the fixed cost of a sum outweighs its pairs. */
const FEWEST_AFFORDABLE = 32;
const FEWEST_USEFUL = 4;
const MOST_ROWS = 2048;
const MOST_WEIGHTS = 33;
/** What a transition costs in a weighted pass, in pairs of a sum. */
const PAIRS_PER_TRANSITION = 8;

/** The most memory that weighted policies take together, unless a single one takes more. */
const MOST_BYTES = 2 ** 30;
/** The overhead of the array that holds one decision rule. */
const BYTES_PER_STEP = 200;

/**
 * Finishes a sweep that was stopped, since the starts have values only once it reaches step 0. Sets of `n` rows cost
 * about `n²` pairs for each transition left, so they are thinned to the `n` that `effort` pairs pay for. The error
 * stays proven. Returns false if no useful `n` is affordable, or none fits in memory.
 */
export function* finishCoarsely(sweep: Sweep, effort: number): Work<boolean> {
  const affordable = Math.floor(Math.sqrt(effort / sweep.reachable.transitionsBefore[sweep.step + 1]));
  if (affordable < FEWEST_AFFORDABLE) return false;
  const allowed = sweep.encoding.zeros;
  for (let most = Math.min(affordable, MOST_ROWS); most >= FEWEST_USEFUL; most >>= 2) {
    yield* sweep.coarsen(most);
    if (yield* sweep.run((task) => sumBackup(task, { allowed, most }))) return true;
  }
  return false;
}

/** The last resort: optima of weighted sums. Their values are efficient, but nothing bounds what lies between them. */
export class WeightedOptima {
  readonly policies: WeightedPolicy[] = [];

  constructor(private readonly unrolled: Unrolled) {}

  /** The weights whose optima about `effort` pairs pay for: each objective alone at least, as far as memory goes. */
  affordableWeights(effort: number): number[][] {
    const { steps, width, objectives } = this.unrolled.encoding;
    const { transitionsBefore, decisions, states } = this.unrolled.reachable;
    const count = Math.floor(effort / (PAIRS_PER_TRANSITION * transitionsBefore[steps]));
    const bytes = BYTES_PER_STEP * steps + 4 * decisions + 8 * width * states[0].length;
    const weights = [...spreadWeights(objectives, Math.min(count, MOST_WEIGHTS))];
    return weights.slice(0, Math.max(1, MOST_BYTES / bytes));
  }

  /** Solves for these weights, skipping as many as it has solved before. */
  *extend(weights: readonly number[][]): Work {
    for (const next of weights.slice(this.policies.length))
      this.policies.push(yield* weightedPolicy(this.unrolled, next));
  }

  /** The efficient values of the policies from one start. */
  *frontOf(start: number): Work<StartFront> {
    const [{ encoding, reachable }, policies] = [this.unrolled, this.policies];
    const { model, objectives, width } = encoding;
    // A link names one of the policies, and stays the same all the way.
    const decide: Decide = (step, state, link) => {
      const choice = policies[link].rules[step][reachable.placeOf(step, state)];
      return [choice, ...successorsOf(model, state, choice).map(() => link)];
    };
    const from = reachable.placeOf(0, start) * width;
    const rows = new Float64Array(policies.length * width);
    for (const [i, policy] of policies.entries())
      rows.set(policy.rows.subarray(from, from + width), i * width);
    const kept = yield* efficientRows(rows, objectives);
    return {
      state: start,
      rows: takeRows(rows, width, kept),
      error: encoding.units.map(() => Infinity),
      policyOf: (row) => planPolicy(model, decide, start, kept[row]),
    };
  }
}
