import type { Steps } from "../workspace.js";
import type { Bicgstab } from "./bicgstab.js";
import type { DiscountedSystem, Scratch } from "./system.js";

/** A run aims at this share of the goal at first. Each failed run divides the share, until it is below the least. */
const [FIRST_AIM, AIM_DIVISOR, LEAST_AIM] = [0.5, 30, 1e-3];
/** One run is not asked to shrink the residual to a smaller share than this. */
const LEAST_REDUCTION = 1e-12;

/**
 * Improves `x` by restarted BiCGSTAB. Each run solves `(I - discount P) d = r` roughly, for the true residual `r`
 * of `x`. Then `x + d` replaces `x` only if its residual is smaller, so a breakdown cannot spoil the result.
 *
 * @param bicgstab Prepared for this system.
 * @returns The size of the residual, or undefined if the runs stall or use up `mostIterations`.
 */
export function* solveByKrylov(
  system: DiscountedSystem,
  bicgstab: Bicgstab,
  b: Float64Array,
  x: Float64Array,
  tolerance: number,
  mostIterations: number,
  [r, previous]: Scratch,
): Steps<number | undefined> {
  const { kernels } = system;
  let left = mostIterations;
  let aim = FIRST_AIM;
  for (let residual = system.residual(b, x, r); ; ) {
    const goal = Math.max(tolerance, system.roundingFloor(x));
    if (residual <= goal) return residual;
    if (left <= 0) return undefined;
    // With `r` scaled to size 1, inner products can neither overflow nor vanish. The run leaves `d / residual` in it.
    kernels.combine(1 / residual, r, 0, r, r);
    left -= yield* bicgstab.solve(r, Math.max(LEAST_REDUCTION, (aim * goal) / residual), left);
    previous.set(x);
    kernels.axpy(residual, r, x);
    const next = Number.isFinite(kernels.dot(r, r)) ? system.residual(b, x, r) : Infinity;
    if (next >= residual) {
      x.set(previous);
      if (system.isRounding(residual, x)) return residual;
      // BiCGSTAB measures a preconditioned 2-norm, so a short run may raise the largest entry. Try a longer one.
      if (aim < LEAST_AIM) return undefined;
      aim /= AIM_DIVISOR;
    }
    residual = next < residual ? next : system.residual(b, x, r);
  }
}
