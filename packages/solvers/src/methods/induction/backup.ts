import { LimitError, type Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { efficientSums, type FlatPoints } from "@momdp/sets";
import type { Choice } from "./choices.js";
import type { RewardEncoding } from "./encoding.js";
import { distinctRows, KEYS, partOf, takeRows, thinRows } from "./rows.js";

/** Values that can be earned from one state at one step. */
export interface EfficientSet {
  /** One row of the reward encoding for each value. */
  readonly rows: Float64Array;
  /** How far, in keys, the rows can fall short of the exact set. Infinite when that is not known. */
  readonly error: readonly number[];
  /** Which of the state's links each row belongs to, if the set was thinned after they were stored. */
  readonly positions?: Int32Array;
}

/** Back-pointers. A value's link is `width` numbers: its choice, then which link to follow in each successor. */
export interface Links {
  readonly data: Int32Array;
  readonly width: number;
}

/** What the backup of one state at one step works from. */
export interface BackupTask {
  readonly encoding: RewardEncoding;
  readonly step: number;
  readonly choices: readonly Choice[];
  /** The set of a successor at the next step. */
  readonly setOf: (state: number) => EfficientSet;
  /** The memory it may use. Needing more is a `LimitError`. */
  readonly bytes: number;
}

/** A way to find a state's set from its successors' sets. */
export type Backup = (task: BackupTask) => Work<EfficientSet & { readonly links: Links }>;

/** How much a backup may drop. */
export interface Thinning {
  /** The error that the set may end up with, including what it inherits. */
  readonly allowed: readonly number[];
  /** The most rows to keep, whatever the error. */
  readonly most: number;
}

/** The rows `left + probability * right`, for every pair. */
interface Term {
  readonly left: Float64Array;
  readonly right: Float64Array;
  readonly probability: number;
}

/** Sums, with the term and the two rows that each came from. */
interface Sums extends EfficientSet {
  readonly origins: Int32Array;
}

/** How the sums of one choice came about. */
interface Trail {
  /** The origins of each partial sum. */
  readonly sums: readonly Int32Array[];
  /** The `positions` of each successor's set. */
  readonly positions: readonly EfficientSet["positions"][];
}

const NUMBERS_PER_PAUSE = 1 << 19;
/** The fixed cost of a set, however small it is, in the operations that `pauseDue` counts. */
export const WORK_PER_SET = 64;

/** Room for a table of links, as wide as the widest choice needs. */
export function emptyLinks(choices: readonly Choice[], count: number): Links {
  const width = 1 + choices.reduce((most, { successors }) => Math.max(most, successors.length), 0);
  return { data: new Int32Array(count * width), width };
}

function addRows(terms: readonly Term[], origins: Int32Array, width: number, rows: Float64Array): void {
  for (let at = 0, to = 0; at < origins.length; at += 3) {
    const { left, right, probability } = terms[origins[at]];
    const i = origins[at + 1] * width;
    const j = origins[at + 2] * width;
    for (let c = 0; c < width; c++) rows[to++] = left[i + c] + probability * right[j + c];
  }
}

function* rowsOf(terms: readonly Term[], origins: Int32Array, width: number): Work<Float64Array> {
  const rows = new Float64Array((origins.length / 3) * width);
  const batch = Math.ceil(NUMBERS_PER_PAUSE / width);
  for (let from = 0; 3 * from < origins.length; from += batch) {
    if (from > 0) yield;
    addRows(terms, origins.subarray(3 * from, 3 * (from + batch)), width, rows.subarray(from * width));
  }
  return rows;
}

/** A set plus a single row is the same set, moved: nothing to prune. */
function* shifted(term: Term, width: number, error: readonly number[]): Work<Sums> {
  const side = term.left.length > width ? 1 : 2;
  const origins = new Int32Array((3 * Math.max(term.left.length, term.right.length)) / width);
  for (let i = 0; 3 * i < origins.length; i++) origins[3 * i + side] = i;
  return { rows: yield* rowsOf([term], origins, width), origins, error };
}

/** The efficient sums, thinned with a tolerance of `(allowed - inherited) / parts`. */
function* summed(
  terms: readonly Term[],
  inherited: readonly number[],
  { allowed, most }: Thinning,
  parts: number,
  bytes: number,
): Work<Sums> {
  const objectives = inherited.length;
  const width = 3 * objectives;
  // At its peak a sum holds each point about four times as a candidate, and twice as a row.
  const limit = Math.min(Math.floor(bytes / (80 * objectives + 80)), 2 ** 27);
  if (limit < 1) throw new LimitError("the sets are past the memory budget");
  const pairs: [FlatPoints, FlatPoints][] = [];
  for (const { left, right, probability } of terms) {
    pairs.push([partOf(left, objectives, KEYS), partOf(right, objectives, KEYS, probability)]);
    if (pauseDue(WORK_PER_SET + left.length + right.length)) yield;
  }
  let { origins } = yield* efficientSums(pairs, { limit });
  let rows = yield* rowsOf(terms, origins, width);
  const keep = (kept: Int32Array): void => {
    if (kept.length * width === rows.length) return;
    [rows, origins] = [takeRows(rows, width, kept), takeRows(origins, 3, kept)];
  };
  yield;
  keep(yield* distinctRows(rows, objectives));
  const tolerance = allowed.map((amount, k) => Math.max(0, amount - inherited[k]) / parts);
  if (rows.length <= most * width && tolerance.every((amount) => amount === 0)) {
    return { rows, origins, error: inherited };
  }
  yield;
  const { kept, loss } = yield* thinRows(rows, tolerance, most);
  keep(kept);
  return { rows, origins, error: inherited.map((amount, k) => amount + loss[k]) };
}

/** Follows each final sum back through the partial sums of its choice, to one row of each successor. */
function* traceLinks(choices: readonly Choice[], trails: readonly Trail[], origins: Int32Array): Work<Links> {
  const links = emptyLinks(choices, origins.length / 3);
  const trace = (row: number): void => {
    const { data, width } = links;
    const choice = origins[3 * row];
    const { sums, positions } = trails[choice];
    data[row * width] = choices[choice].index;
    let sum = row;
    for (let s = sums.length; s >= 0; s--) {
      const from = s === sums.length ? origins : sums[s];
      data[row * width + 1 + s] = positions[s]?.[from[3 * sum + 2]] ?? from[3 * sum + 2];
      sum = from[3 * sum + 1];
    }
  };
  for (let row = 0; 3 * row < origins.length; row++) {
    trace(row);
    if (pauseDue(links.width)) yield;
  }
  return links;
}

/**
 * The exact backup: `efficient( ∪ over choices of  reward + Σ p(j) U(j) )`, with Minkowski sums.
 * A dominated partial sum stays dominated whatever is added, so successors are added one at a time, pruning as they
 * go. The last successor of every choice is added in one joint sum, which also takes the union.
 *
 * A choice's error is `Σ p(j) error(j)`, and the set's is the largest of those, each plus what its thinning loses.
 */
export function* sumBackup(task: BackupTask, thinning: Thinning): ReturnType<Backup> {
  const { encoding, step, choices, setOf } = task;
  const terms: Term[] = [];
  const trails: Trail[] = [];
  let { bytes } = task;
  let worst = encoding.zeros;
  for (const { index, successors, probabilities } of choices) {
    const sets: EfficientSet[] = [];
    const inherited = worst.map(() => 0);
    for (let s = 0; s < successors.length; s++) {
      sets.push(setOf(successors[s]));
      for (let k = 0; k < inherited.length; k++) inherited[k] += probabilities[s] * sets[s].error[k];
      if (pauseDue(WORK_PER_SET + encoding.width)) yield;
    }
    const trail: Int32Array[] = [];
    let error: readonly number[] = inherited;
    let term = { left: encoding.reward(index, step), right: sets[0].rows, probability: probabilities[0] };
    for (let s = 1; s < sets.length; s++) {
      const partial: Sums = yield* Math.min(term.left.length, term.right.length) === encoding.width
        ? shifted(term, encoding.width, error)
        : summed([term], error, thinning, sets.length - s + 1, bytes);
      if (pauseDue(WORK_PER_SET + partial.rows.length)) yield;
      trail.push(partial.origins);
      bytes -= partial.origins.byteLength;
      error = partial.error;
      term = { left: partial.rows, right: sets[s].rows, probability: probabilities[s] };
    }
    bytes -= term.left.byteLength + term.right.byteLength;
    worst = worst.map((amount, k) => Math.max(amount, error[k]));
    terms.push(term);
    trails.push({ sums: trail, positions: sets.map(({ positions }) => positions) });
  }
  const { rows, origins, error } = yield* summed(terms, worst, thinning, 1, bytes);
  yield;
  return { rows, error, links: yield* traceLinks(choices, trails, origins) };
}
