import type { DenseLU } from "../dense/lu.js";
import type { Steps } from "../workspace.js";
import type { SparseElimination } from "./elimination.js";
import { transposeOf, writeShifted } from "./rows.js";
import type { DiscountedSystem, Scratch } from "./system.js";

/** A factorization of `I - discount P`. */
export interface Factors {
  /** Replaces the right-hand side `x` by the solution. */
  solve(x: Float64Array): void;
}

/** Factors the system by dense LU, in the memory of `lu`. */
export function* factorDense({ matrix, discount }: DiscountedSystem, lu: DenseLU): Steps<Factors> {
  writeShifted(matrix, discount, lu.matrix);
  yield* lu.factorInSteps();
  return lu;
}

/** Factors the system by sparse elimination, unless that costs more than about `mostPasses` passes over `P`. */
export function* factorSparse(
  system: DiscountedSystem,
  elimination: SparseElimination,
  mostPasses: number,
): Steps<Factors | undefined> {
  const { matrix, discount, transposed } = system;
  // Elimination needs rows that sum to 1, so a transpose is turned back.
  const chain = transposed ? transposeOf(matrix) : matrix;
  const done = yield* elimination.factor(chain, discount, system.entries + matrix.width, mostPasses);
  return done ? { solve: (x) => elimination.solve(x, transposed) } : undefined;
}

/**
 * Overwrites `x` with the solution by the factors, and refines it once if its residual is more than rounding.
 *
 * @returns The size of the residual.
 */
export function solveDirectly(
  system: DiscountedSystem,
  factors: Factors,
  b: Float64Array,
  x: Float64Array,
  [r]: Scratch,
): number {
  x.set(b);
  factors.solve(x);
  const residual = system.residual(b, x, r);
  if (residual <= system.roundingFloor(x)) return residual;
  factors.solve(r);
  system.kernels.axpy(1, r, x);
  return system.residual(b, x, r);
}
