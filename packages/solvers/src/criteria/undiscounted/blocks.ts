import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { PRECISE_ROUNDING, PreciseSum, preciseVector } from "@momdp/linalg/internal";
import { solveWithBounds } from "./bounds.js";
import type { Accuracy, Estimate, Rewards } from "./estimate.js";
import { PolicyIteration } from "./policy-iteration.js";
import type { Process } from "./process.js";

/** Nodes from `from` up to `to`. */
export interface NodeRange {
  readonly from: number;
  to: number;
}

/** Neighbouring ranges are joined up to this size, or this share of all nodes, since each has a cost of its own. */
const [JOINED_NODES, JOINED_SHARE] = [1000, 1 / 64];

/** The ranges that hold every cycle. A node outside them leads only to earlier nodes, and one inside to none past its range. */
export function cyclicRanges({ nodes, choiceStart, transitionStart, successors }: Process): NodeRange[] {
  const ranges: NodeRange[] = [];
  const most = Math.min(JOINED_NODES, JOINED_SHARE * nodes);
  let open: NodeRange | undefined;
  for (let node = 1, e = 0; node < nodes; node++) {
    let furthest = 0;
    for (const end = transitionStart[choiceStart[node + 1]]; e < end; e++)
      if (successors[e] > furthest) furthest = successors[e];
    if (furthest < node) continue;
    if (open && (node < open.to || furthest - open.from < most)) open.to = Math.max(open.to, furthest + 1);
    else open = ranges[ranges.push({ from: node, to: furthest + 1 }) - 1];
  }
  return ranges;
}

/** A range with cycles, as a process of its own. Leaving it ends the run, and earns the value of where that leads. */
export class Block {
  readonly iteration: PolicyIteration;
  /** Its nodes at which a run from the start can come in. */
  readonly entries: number[] = [];
  readonly #rewards: Rewards;
  /** Its first choice, among the whole's. */
  readonly #offset: number;

  /** @param nodeOf Zeros, to work in. */
  static *open(whole: Process, range: NodeRange, nodeOf: Int32Array): Steps<Block> {
    const { from, to } = range;
    const listed = new Int32Array(whole.choiceStart[to] - whole.choiceStart[from]);
    for (let i = 0; i < listed.length; i++) listed[i] = whole.choiceStart[from] + i;
    for (let node = from; node < to; node++) nodeOf[node] = node - from + 1;
    const process = yield* whole.derive(to - from + 1, nodeOf, listed);
    nodeOf.fill(0, from, to);
    return new Block(whole, range, process);
  }

  private constructor(
    private readonly whole: Process,
    readonly range: NodeRange,
    process: Process,
  ) {
    this.iteration = new PolicyIteration(process);
    this.#offset = whole.choiceStart[range.from];
    this.#rewards = { ...preciseVector(process.choices), doubt: new Float64Array(process.choices) };
  }

  /**
   * Fills in its part of an estimate that has the earlier nodes. Returns false if it proves nothing.
   *
   * @param near A rule of the whole to start from.
   */
  *solve(
    rewards: Rewards,
    estimate: Estimate,
    accuracy: Accuracy,
    near: Int32Array | undefined,
  ): Steps<boolean> {
    const { iteration, entries } = this;
    const { from, to } = this.range;
    const offset = this.#offset;
    const inherited = yield* this.#fill(rewards, estimate);
    const own = { ...this.#rewards, moves: rewards.high.subarray(offset) };
    if (near)
      iteration.follow(
        iteration.rule.map((choice, node) => (node === 0 ? choice : near[from + node - 1] - offset)),
      );
    else yield* iteration.begin(own.high);
    const at = (array: Float64Array): Float64Array =>
      Float64Array.of(entries.reduce((most, node) => Math.max(most, Math.abs(array[node])), 0));
    const found = yield* solveWithBounds(iteration, own, { ...accuracy, at });
    if (found === undefined) return false;
    estimate.values.high.set(found.values.high.subarray(1, -1), from);
    estimate.values.low.set(found.values.low.subarray(1, -1), from);
    for (let node = from, i = 1; node < to; node++, i++) {
      estimate.rule[node] = found.rule[i] + offset;
      // A run leaves once, so it meets at most one of the errors outside.
      estimate.errors[node] = found.errors[i] + (found.shortfalls?.[i] ?? 0) + inherited;
    }
    return true;
  }

  /** Adds to each choice's reward what it earns by leaving. Returns the largest error of a node that it leaves to. */
  *#fill(rewards: Rewards, { values, errors }: Estimate): Steps<number> {
    const { transitionStart, successors, probabilities, excess } = this.whole;
    const own = this.#rewards;
    const { from } = this.range;
    const sum = new PreciseSum();
    let inherited = 0;
    for (let i = 0, choice = this.#offset; i < own.doubt.length; i++, choice++) {
      sum.clear();
      for (let e = transitionStart[choice]; e < transitionStart[choice + 1]; e++) {
        if (successors[e] >= from) continue;
        sum.addEntry(probabilities[e], values, successors[e]);
        inherited = Math.max(inherited, errors[successors[e]]);
      }
      // A reward is multiplied by the sum of the probabilities, which these values have been already.
      sum.low -= sum.high * excess[choice];
      const rounding =
        sum.size === 0
          ? 0
          : PRECISE_ROUNDING * (2 + transitionStart[choice + 1] - transitionStart[choice]) ** 2;
      sum.addEntry(1, rewards, choice).store(own, i);
      own.doubt[i] = rewards.doubt[choice] + rounding * sum.size;
      if (pauseDue(8 * (2 + transitionStart[choice + 1] - transitionStart[choice]))) yield;
    }
    return inherited;
  }
}
