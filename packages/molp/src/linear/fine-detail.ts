import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { TIE } from "@momdp/linalg/internal";
import type { ScaledForm } from "./scaled-form.js";
import { FINE } from "./tolerances.js";

const MOST_COMPARED = 10_000;
/** How often unrelated numbers may come as close as two that are taken for a near tie. */
const CHANCE = 1e-4;

/**
 * Whether a program holds rare entries or near ties. The product of two such details is as small as rounding,
 * so there a difference of that size may be real. Elsewhere it is a tie, such as that of 0.1 + 0.2 and 0.3.
 *
 * @param others Numbers of the program that the form no longer holds.
 */
export function* hasFineDetail(
  { entry, b, lower, upper, rewards }: ScaledForm,
  others: readonly number[] = [],
): Work<boolean> {
  const mantissas = new Set([1, 2]);
  for (const numbers of [others, b, entry, lower, upper, ...rewards]) {
    for (const number of numbers) {
      if (pauseDue(8)) yield;
      const size = Math.abs(number);
      if (size === 0 || size === Infinity) continue;
      if (size < FINE && numbers !== lower && numbers !== upper && numbers !== others) return true;
      if (mantissas.size < MOST_COMPARED) mantissas.add(size / 2 ** Math.floor(Math.log2(size)));
    }
  }
  const sorted = Float64Array.from(mantissas).sort();
  const near = CHANCE / sorted.length ** 2;
  return sorted.some((mantissa, i) => mantissa - sorted[i - 1] > TIE / 4 && mantissa - sorted[i - 1] < near);
}
