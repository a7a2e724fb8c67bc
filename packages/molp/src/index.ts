/**
 * Fronts and constrained optima over any weighted solver, multi-objective linear programming, small linear
 * programs, and the geometry of weight space.
 *
 * @packageDocumentation
 */
export * from "./linear/index.js";
export { type Corner, Envelope } from "./weight-space/envelope.js";
export type { Face } from "./weight-space/faces.js";
export { WeightRegion } from "./weight-space/region.js";
export { envelopeVertices, type Vertex, weightedSum } from "./weight-space/vertices.js";
export type { Bound } from "./weighted-sums/bounds.js";
export type { ByObjective } from "./weighted-sums/by-objective.js";
export {
  type ConstrainedOptions,
  constrainedOptimum,
  constrainedOptimumAsync,
} from "./weighted-sums/constrained-optimum.js";
export {
  type ConvexFront,
  type ConvexFrontOptions,
  convexFront,
  convexFrontAsync,
} from "./weighted-sums/convex-front.js";
export type { Goal } from "./weighted-sums/goal.js";
export type { BestLottery } from "./weighted-sums/goal-search.js";
export type {
  SolveHints,
  WeightedOptimum,
  WeightedQuery,
  WeightedSolver,
} from "./weighted-sums/weighted-solver.js";
