// Where moves are free, a policy may dawdle for 1e30 steps on a *plateau* of nearly equal values, as in the safe part of
// a slippery maze. Then no bonus is small enough for a proof. But merging nodes only adds ways to move, so the best
// value with each plateau merged is an upper bound, and a close one. A rule that pays a toll gives the lower bound.
import { type Components, endComponents, indicesWhere, pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { type Aim, type Estimate, excessOf, type Rewards } from "./estimate.js";
import { PolicyIteration } from "./policy-iteration.js";
import type { Process } from "./process.js";
import { collapse, restrict } from "./quotient.js";
import { Refinement } from "./refinement.js";
import { type Attempt, refine } from "./rounds.js";

/** The toll for a move, as a share of the difference up to which neighbours are on one plateau. */
const TOLL = 1 / 32;
/** If the bounds are too far apart, both fall by this factor. */
const NARROWING = 1e-2;
const MOST_NARROWINGS = 3;
/** How often plateaus are looked for again in a merged process. */
const MOST_LEVELS = 4;

/** A process with its rewards, and its node for each of the first one's. */
interface Merged {
  readonly process: Process;
  readonly rewards: Rewards;
  readonly nodeOf: Int32Array;
}

/** Joins each node to the successors whose values are within `step` of its own. */
function* plateausOf(
  { nodes, choiceStart, transitionStart, successors }: Process,
  values: Float64Array,
  step: number,
): Steps<Components> {
  const leader = Int32Array.from({ length: nodes }, (_, node) => node);
  const find = (node: number): number => {
    let at = node;
    for (; leader[at] !== at; at = leader[at]) leader[at] = leader[leader[at]];
    return at;
  };
  for (let node = 1; node < nodes; node++) {
    const end = transitionStart[choiceStart[node + 1]];
    for (let e = transitionStart[choiceStart[node]]; e < end; e++)
      if (successors[e] > 0 && Math.abs(values[successors[e]] - values[node]) <= step)
        leader[find(node)] = find(successors[e]);
    if (pauseDue(8 * (end - transitionStart[choiceStart[node]]))) yield;
  }
  return { component: leader.map((_, node) => find(node)), count: nodes };
}

function rewardsFor({ parent }: Process, { high, low, doubt }: Rewards): Rewards {
  const pick = (array: Float64Array): Float64Array => Float64Array.from(parent, (choice) => array[choice]);
  return { high: pick(high), low: pick(low), doubt: pick(doubt) };
}

/** Undefined if a choice that then leads nowhere else earns something, since repeating it would have no bound. */
function* merge(
  { process: source, rewards, nodeOf }: Merged,
  components: Components,
): Steps<Merged | undefined> {
  const { process, nodeOf: next } = yield* collapse(
    source,
    components,
    indicesWhere(source.nodes, (node) => node > 0),
  );
  const kept = new Uint8Array(source.choices);
  for (const choice of process.parent) kept[choice] = 1;
  if (kept.some((is, choice) => !is && rewards.high[choice] + 2 * rewards.doubt[choice] > 0))
    return undefined;
  return { process, rewards: rewardsFor(process, rewards), nodeOf: nodeOf.map((node) => next[node]) };
}

/** Merging can close loops that cost next to nothing. */
function freeLoopsOf({ process, rewards }: Merged, toll: number): Steps<Components> {
  return endComponents(
    process,
    Uint8Array.from(
      rewards.high,
      (reward, choice) => +(process.origin[choice] >= 0 && Math.abs(reward) <= toll),
    ),
  );
}

/** An estimate for the best value with plateaus merged, by the nodes of the first process. */
function* upperBound(
  first: Merged,
  rough: Float64Array,
  step: number,
  aim: Aim,
): Steps<Pick<Estimate, "values" | "errors"> | undefined> {
  let [merged, values]: [Merged | undefined, Float64Array] = [first, rough];
  for (let level = 0; level < MOST_LEVELS; level++) {
    const flat: Merged | undefined = yield* merge(
      merged,
      yield* plateausOf(merged.process, values, step * 4 ** level),
    );
    merged = flat && (yield* merge(flat, yield* freeLoopsOf(flat, TOLL * step)));
    if (merged === undefined) return undefined;
    const { process, rewards, nodeOf } = merged;
    const spread = (array: Float64Array): Float64Array =>
      new Float64Array(nodeOf.length + 1).map((_, node) => array[nodeOf[node] ?? 0]);
    const iteration = new PolicyIteration(process);
    yield* iteration.begin(rewards.high);
    const found = yield* refine(
      iteration,
      rewards,
      { ...aim, at: (array) => aim.at(spread(array)) },
      level < MOST_LEVELS - 1,
    );
    const { values: best, errors } = found.best?.estimate ?? {};
    if (best && errors)
      return { values: { high: spread(best.high), low: spread(best.low) }, errors: spread(errors) };
    ({ values } = found);
  }
  return undefined;
}

/** Bounds the best value from both sides, given rough `values`. */
export function* bracket(
  iteration: PolicyIteration,
  rewards: Rewards,
  aim: Aim,
  rough: Float64Array,
): Steps<Attempt | undefined> {
  const { process } = iteration;
  const allowed = aim.allowed(
    aim.at(rough).reduce((size, value) => Math.min(size, Math.abs(value)), Infinity),
  );
  const closer = { ...aim, allowed: (size: number) => aim.allowed(size) / 8 };
  const first = { process, rewards, nodeOf: Int32Array.from({ length: process.nodes }, (_, node) => node) };
  let best: Attempt | undefined;
  for (let round = 0; round < MOST_NARROWINGS && allowed > 0 && !(best && best.excess <= 1); round++) {
    const step = (allowed / iteration.amplification) * NARROWING ** round;
    const refinement = new Refinement(iteration, rewards);
    iteration.guess = rough;
    if (!(yield* refinement.improve(TOLL * step))) break;
    const rule = iteration.rule.slice();
    const { process: chain } = yield* restrict(process, rule, new Uint8Array(process.nodes).fill(1));
    const walker = new PolicyIteration(chain);
    walker.resemble(iteration);
    walker.guess = refinement.values.high;
    const lower = (yield* refine(walker, rewardsFor(chain, rewards), closer)).best?.estimate;
    const upper = lower && (yield* upperBound(first, refinement.values.high, step, closer));
    if (!lower || !upper) break;
    const shortfalls = lower.errors.map(
      (error, node) => Math.max(0, upper.values.high[node] - lower.values.high[node]) + error,
    );
    const estimate = { rule, root: 0, ...upper, shortfalls };
    const excess = excessOf(aim, estimate);
    if (!(best && best.excess <= excess)) best = { estimate, excess };
  }
  return best;
}
