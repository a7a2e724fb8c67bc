import { type HistoryPolicy, LimitError, type Work } from "@momdp/core";
import { claimHeap, pauseDue } from "@momdp/core/internal";
import type { Backup, EfficientSet, Links } from "./backup.js";
import { availableChoices } from "./choices.js";
import type { RewardEncoding } from "./encoding.js";
import { type Decide, planPolicy } from "./plan.js";
import type { ReachableStates, Unrolled } from "./reach.js";
import { takeRows, thinRows } from "./rows.js";

/** The values of one start, with their policies. */
export interface StartFront extends EfficientSet {
  readonly state: number;
  readonly policyOf: (row: number) => HistoryPolicy;
}

/** The overhead of the objects that hold one set's links, and of one returned point. */
const BYTES_PER_SET = 300;
const BYTES_PER_POINT = 120;
/** The share of the heap that is left for a coarse result, where the heap is smaller than the budget. */
const SPARE_HEAP = 0.2;

/** The policy of each row of a start. It is no method, so that its closure keeps the links alive but not the sets. */
function linkedPolicies({ encoding, reachable }: Unrolled, links: readonly Links[][], start: number) {
  const decide: Decide = (step, state, link) => {
    const { data, width } = links[step][reachable.placeOf(step, state)];
    return data.subarray(link * width, (link + 1) * width);
  };
  return (row: number): HistoryPolicy => planPolicy(encoding.model, decide, start, row);
}

/**
 * Backward induction on sets: from the last step to the first, it backs up each reachable state from its successors'
 * sets. It keeps the sets of two steps only, and the links of all steps, from which the policies are read.
 */
export class Sweep implements Unrolled {
  /** The message of the `LimitError` that last ended a run. */
  refusal = "";
  /** The step being solved. */
  step: number;
  /** By step, and by the state's place among those reachable then. */
  #links: Links[][] = [];
  #now: EfficientSet[] = [];
  /** Empty at the last step, whose successors earn their terminal rewards. */
  #later: EfficientSet[] = [];
  #freeBytes: number;

  constructor(
    readonly encoding: RewardEncoding,
    readonly reachable: ReachableStates,
    bytes: number,
  ) {
    this.step = encoding.steps - 1;
    this.#freeBytes = bytes;
  }

  /** The share of the sets that are solved, counting every step alike. */
  get fraction(): number {
    const within = this.#now.length / (this.reachable.states[this.step]?.length ?? 1);
    return (this.encoding.steps - 1 - this.step + within) / this.encoding.steps;
  }

  /** The sets of the starts that are solved so far, by ascending state. */
  get solved(): readonly EfficientSet[] {
    return this.step === 0 ? this.#now : [];
  }

  /** Solves the remaining sets, and returns false if memory runs out. It can be cut off and called again. */
  *run(backup: Backup): Work<boolean> {
    try {
      for (;;) {
        while (this.#now.length < this.reachable.states[this.step].length) yield* this.#solveNext(backup);
        if (this.step === 0) return true;
        for (const { rows } of this.#later) this.#freeBytes += rows.byteLength;
        [this.#later, this.#now] = [this.#now, []];
        this.step--;
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.refusal = error.message;
      return false;
    }
  }

  *#solveNext(backup: Backup): Work {
    const { encoding, reachable, step } = this;
    const setOf = (state: number): EfficientSet =>
      step === encoding.steps - 1
        ? { rows: encoding.terminal(state), error: encoding.zeros }
        : this.#later[reachable.placeOf(step + 1, state)];
    const choices = yield* availableChoices(encoding.model, reachable.states[step][this.#now.length], step);
    const { links, ...set } = yield* backup({ encoding, step, choices, setOf, bytes: this.#freeBytes });
    this.#store(set, links);
  }

  /** Keeps a solved set, and charges it to the budget. At step 0 that includes the points it will be listed as. */
  #store(set: EfficientSet, links: Links): void {
    const { encoding, step } = this;
    const results =
      step === 0 ? (set.rows.length / encoding.width) * (BYTES_PER_POINT + 8 * encoding.objectives) : 0;
    const bytes = BYTES_PER_SET + links.data.byteLength + set.rows.byteLength + results;
    if (bytes > this.#freeBytes) throw new LimitError("the sets are past the memory budget");
    claimHeap(BYTES_PER_SET + results, "the sets", SPARE_HEAP);
    this.#freeBytes -= bytes;
    this.#links[step] ??= [];
    this.#links[step].push(links);
    this.#now.push(set);
  }

  /** Thins the sets that the current step builds on to at most `most` rows each. */
  *coarsen(most: number): Work {
    const { width, zeros } = this.encoding;
    for (const [place, { rows, error, positions }] of this.#later.entries()) {
      if (pauseDue(width)) yield;
      if (rows.length <= most * width) continue;
      const { kept, loss } = yield* thinRows(rows, zeros, most);
      this.#later[place] = {
        rows: takeRows(rows, width, kept),
        error: error.map((amount, k) => amount + loss[k]),
        positions: positions ? takeRows(positions, 1, kept) : kept,
      };
      this.#freeBytes += rows.byteLength - this.#later[place].rows.byteLength;
      yield;
    }
  }

  /** Frees all the sets and links, and leaves no budget for more. */
  discard(): void {
    [this.#links, this.#now, this.#later] = [[], [], []];
    this.step = this.encoding.steps - 1;
    this.#freeBytes = 0;
  }

  /** The front of a start, if it is solved. */
  frontOf(state: number): StartFront | undefined {
    const set = this.solved[this.reachable.placeOf(0, state)];
    return set && { ...set, state, policyOf: linkedPolicies(this, this.#links, state) };
  }
}
