import type { Steps } from "../workspace.js";
import type { DiscountedSystem, Scratch } from "./system.js";

/** Sweeps are slow when, on average over the last three, each leaves more than this share of the residual. */
const SLOW_SWEEP = 0.8;

/**
 * Improves `x` by Jacobi sweeps `x' = b + discount P x`, with the extrapolation of MacQueen (1966).
 *
 * Let the entries of `x' - x` lie in `[low, high]`, with midpoint `m`. Since the rows of `P` sum to 1,
 *
 *     x' + discount m / (1 - discount)   has a residual of at most   discount (high - low) / 2.
 *
 * So only the spread of `x' - x` has to vanish, and it does so as fast as the chain mixes, even for a discount
 * near 1. The rows of a transpose need not sum to 1, so there `m` is 0.
 *
 * @param leastSweeps How many sweeps to make before giving up, however slow they are.
 * @returns A bound on the residual, or undefined if it gave up. `x` is then the last iterate.
 */
export function* solveBySweeps(
  system: DiscountedSystem,
  b: Float64Array,
  x: Float64Array,
  tolerance: number,
  leastSweeps: number,
  [spare, ones]: Scratch,
): Steps<number | undefined> {
  const { kernels, discount, transposed } = system;
  let [from, to] = [x, spare];
  let floor = 0;
  let recent = [Infinity, Infinity, Infinity];
  for (let sweep = 1; ; sweep++) {
    system.apply(b, from, to);
    const [low, high] = kernels.extremes(to, from);
    const middle = transposed ? 0 : (low + high) / 2;
    const residual = discount * Math.max(high - middle, middle - low);

    // The floor costs a pass over the vector and changes slowly.
    if (sweep % 4 === 1) floor = system.roundingFloor(to);
    const slow = residual > SLOW_SWEEP ** recent.length * recent[0];
    const done = residual <= Math.max(tolerance, floor) || (slow && system.isRounding(residual, to));
    if (done || (slow && sweep >= leastSweeps)) {
      const shift = done ? (discount * middle) / (1 - discount) : 0;
      kernels.combine(1, to, shift, ones.fill(1), x);
      return done ? residual : undefined;
    }
    [from, to, recent] = [to, from, [...recent.slice(1), residual]];
    yield;
  }
}
