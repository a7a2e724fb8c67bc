import { type HistoryPolicy, LimitError, type Work } from "@momdp/core";
import { claimHeap, pauseDue } from "@momdp/core/internal";
import type { Backup, Links, ValueSet } from "./backup.js";
import { type Ledger, movesAt } from "./ledger.js";
import { type Decide, planPolicy } from "./plan.js";
import type { Reach } from "./reach.js";
import { takeRows, thinRows } from "./rows.js";

/** The values of one start, with their policies. */
export interface StartFront extends ValueSet {
  readonly state: number;
  readonly policyOf: (row: number) => HistoryPolicy;
}

/** What the objects round one table of links take, and those of one returned point. */
const BYTES_PER_SET = 300;
const BYTES_PER_POINT = 120;
/** The share of the heap that is left for a coarse result, where the heap is smaller than the budget. */
const SPARE_HEAP = 0.2;

/** Made out here so that policies hold on to the links alone, and not to the sets. */
function linkedPolicies({ model }: Ledger, reach: Reach, links: readonly Links[][], start: number) {
  const decide: Decide = (step, state, link) => {
    const { data, width } = links[step][reach.placeOf(step, state)];
    return data.subarray(link * width, (link + 1) * width);
  };
  return (row: number): HistoryPolicy => planPolicy(model, decide, start, row);
}

/** The pass from the last step to the first. It keeps the sets of two steps, and the links of all. */
export class Sweep {
  /** The message of the refusal that last ended a run. */
  refusal = "";
  readonly #ledger: Ledger;
  readonly #reach: Reach;
  /** By step, and by the state's place in the reach. */
  readonly #links: Links[][] = [];
  #step: number;
  #now: ValueSet[] = [];
  /** Empty at the last step, whose successors earn their terminal rewards. */
  #later: ValueSet[] = [];
  #freeBytes: number;

  constructor(ledger: Ledger, reach: Reach, bytes: number) {
    this.#ledger = ledger;
    this.#reach = reach;
    this.#step = ledger.steps - 1;
    this.#freeBytes = bytes;
  }

  /** The step being solved. */
  get step(): number {
    return this.#step;
  }

  /** The share of the sets that are solved, counting every step alike. */
  get fraction(): number {
    const within = this.#now.length / (this.#reach.states[this.#step]?.length ?? 1);
    return (this.#ledger.steps - 1 - this.#step + within) / this.#ledger.steps;
  }

  /** The sets of the starts that are solved so far, in the order of the reach. */
  get solved(): readonly ValueSet[] {
    return this.#step === 0 ? this.#now : [];
  }

  /** Solves the remaining sets, and returns false if memory runs out. It can be cut off and called again. */
  *run(backup: Backup): Work<boolean> {
    try {
      for (;;) {
        while (this.#now.length < this.#reach.states[this.#step].length) yield* this.#solveNext(backup);
        if (this.#step === 0) return true;
        for (const { rows } of this.#later) this.#freeBytes += rows.byteLength;
        [this.#later, this.#now] = [this.#now, []];
        this.#step--;
      }
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.refusal = error.message;
      return false;
    }
  }

  *#solveNext(backup: Backup): Work {
    const [ledger, reach, step] = [this.#ledger, this.#reach, this.#step];
    const setOf = (state: number): ValueSet =>
      step === ledger.steps - 1
        ? { rows: ledger.terminal(state), error: ledger.units.map(() => 0) }
        : this.#later[reach.placeOf(step + 1, state)];
    const moves = yield* movesAt(ledger.model, reach.states[step][this.#now.length], step);
    const { links, ...set } = yield* backup({ ledger, step, moves, setOf, bytes: this.#freeBytes });
    const results =
      step === 0 ? (set.rows.length / ledger.width) * (BYTES_PER_POINT + 8 * ledger.objectives) : 0;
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
    const { width, units } = this.#ledger;
    for (const [place, { rows, error, positions }] of this.#later.entries()) {
      if (pauseDue(width)) yield;
      if (rows.length <= most * width) continue;
      const { kept, loss } = yield* thinRows(
        rows,
        units.map(() => 0),
        most,
      );
      this.#later[place] = {
        rows: takeRows(rows, width, kept),
        error: error.map((amount, k) => amount + loss[k]),
        positions: positions ? takeRows(positions, 1, kept) : kept,
      };
      this.#freeBytes += rows.byteLength - this.#later[place].rows.byteLength;
      yield;
    }
  }

  /** The front of a start, if it is solved. */
  frontOf(state: number): StartFront | undefined {
    const set = this.solved[this.#reach.placeOf(0, state)];
    return set && { ...set, state, policyOf: linkedPolicies(this.#ledger, this.#reach, this.#links, state) };
  }
}
