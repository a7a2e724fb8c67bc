/**
 * Solvers for multi-objective Markov decision processes, and decisions on their fronts.
 *
 * @packageDocumentation
 */
export {
  analyzeFront,
  analyzeFrontAsync,
  type FrontAnalysis,
  type Neighbour,
  type VertexAnalysis,
} from "./analysis/analyze-front.js";
export { type PolicyDifference, policyDifferences } from "./analysis/differences.js";
export { representativeSubset, representativeSubsetAsync } from "./analysis/representative.js";
export {
  type Assessment,
  type AssessOptions,
  assessPolicy,
  assessPolicyAsync,
} from "./decisions/assess-policy.js";
export type { Bound } from "./decisions/bounds.js";
export type { Goal } from "./decisions/goal.js";
export { type OptimizeOptions, optimize, optimizeAsync } from "./decisions/optimize.js";
export {
  type BellmanOptions,
  bellmanOperator,
  type Evaluation,
  type EvaluationOptions,
  evaluatePolicy,
  evaluatePolicyAsync,
} from "./evaluation/evaluate-policy.js";
export type { StartOptions } from "./evaluation/start.js";
export {
  type Front,
  type FrontOptions,
  type FrontPoint,
  paretoFront,
  paretoFrontAsync,
} from "./front/pareto-front.js";
export * from "./induction/index.js";
export type { WorkerOptions } from "./parallel/session.js";
export {
  efficientPolicies,
  linearProgramming,
  linearProgrammingAsync,
} from "./policies/linear-programming.js";
export type { ListingOptions } from "./policies/listing.js";
export { vectorPolicyIteration, vectorPolicyIterationAsync } from "./policies/vector-policy-iteration.js";
export { type WeightingOptions, weightingFactor, weightingFactorAsync } from "./policies/weighting-factor.js";
export type { PointWithValues } from "./process/outward.js";
export type { BackendOptions } from "./process/process.js";
export type { Completion, TimeOptions } from "./process/task.js";
export {
  backwardInduction,
  backwardInductionAsync,
  type FiniteOptimum,
  type Optimum,
  policyIteration,
  policyIterationAsync,
  type ScalarOptions,
} from "./scalar/single-objective.js";
export type { ByObjective } from "./scalar/weights.js";
export type { Transition } from "./simulation/episode.js";
export {
  type Simulation,
  type SimulationOptions,
  simulate,
  simulateAsync,
  type Trajectory,
} from "./simulation/simulate.js";
export * from "./verify/index.js";
