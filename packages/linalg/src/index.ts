/**
 * Dense and sparse linear algebra on WebAssembly SIMD kernels, with a portable path in plain JavaScript.
 *
 * @packageDocumentation
 */
export { DenseInverse } from "./dense/inverse.js";
export { DenseLU, SingularMatrixError } from "./dense/lu.js";
export * from "./deprecated.js";
export type { Kernels, SparseMatrix, Triplets } from "./kernels/kernels.js";
export { Resolvent, type ResolventMethod } from "./sparse/resolvent.js";
export {
  type Backend,
  runSteps,
  type Steps,
  Workspace,
  type WorkspaceOptions,
  type WorkspaceShare,
} from "./workspace.js";
