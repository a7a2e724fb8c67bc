import type { Allowance, Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Unrolled } from "./reach.js";
import { keyRanges } from "./rows.js";
import { spreadWeights, weightedPolicy } from "./weighted.js";

/** Keeps the sum of many rounded losses from passing epsilon. */
const MARGIN = 1 - 2 ** -30;

/** Copies each key of `row`, with its magnitude, to the first of two rows if it is lower and to the second if higher. */
function widen(ends: Float64Array, row: Float64Array, always: boolean): void {
  const objectives = row.length / 3;
  for (let k = 0; k < objectives; k++) {
    const high = row.length + k;
    if (always || row[k] < ends[k]) [ends[k], ends[k + objectives]] = [row[k], row[k + objectives]];
    if (always || row[k] > ends[high]) [ends[high], ends[high + objectives]] = [row[k], row[k + objectives]];
  }
}

/**
 * Each objective's narrowest range, other than 0, over the starts. It is measured between the values that are best
 * in one objective. They are efficient, so it never overstates the front's range, and with two objectives equals it.
 */
function* narrowestRanges(unrolled: Unrolled): Work<number[]> {
  const { objectives, width } = unrolled.encoding;
  const starts = unrolled.reachable.states[0].length;
  // Two rows for each start: the lowest key so far in each objective, and the highest.
  const ends = new Float64Array(2 * starts * width);
  const endsOf = (place: number): Float64Array => ends.subarray(2 * place * width, 2 * (place + 1) * width);
  for (const [pass, weights] of [...spreadWeights(objectives, objectives)].entries()) {
    const { rows } = yield* weightedPolicy(unrolled, weights);
    for (let place = 0; place < starts; place++) {
      widen(endsOf(place), rows.subarray(place * width, (place + 1) * width), pass === 0);
      if (pauseDue(width)) yield;
    }
  }
  let narrowest = new Array<number>(objectives).fill(Infinity);
  for (let place = 0; place < starts; place++) {
    const ranges = keyRanges(endsOf(place), objectives);
    narrowest = narrowest.map((range, k) => Math.min(range, ranges[k] || Infinity));
    yield;
  }
  return narrowest.map((range) => (range === Infinity ? 0 : range));
}

/**
 * The error, in keys, that the sets of each step may have, inherited error included. Over `T` steps that is
 * `epsilon (rᵗ - rᵀ) / (1 - rᵀ)` at step `t`, with `r = √discount`, or `epsilon (1 - t / T)` without a discount.
 * The square root makes the sets smallest in total when their ranges shrink with the discount.
 */
export function* allowedErrors(
  unrolled: Unrolled,
  allowances: readonly Allowance[],
): Work<(step: number) => number[]> {
  const { model, steps, units } = unrolled.encoding;
  const ranges = allowances.some(({ share }) => share > 0) ? yield* narrowestRanges(unrolled) : undefined;
  const totals = allowances.map(({ amount, share }, k) =>
    Math.min(MARGIN * (amount / units[k] + share * (ranges?.[k] ?? 0)), Number.MAX_VALUE),
  );
  return (step) =>
    totals.map((total, k) => {
      const root = Math.sqrt(model.objectives[k].discount);
      const last = root ** steps;
      return total * (root === 1 ? 1 - step / steps : (root ** step - last) / (1 - last));
    });
}
