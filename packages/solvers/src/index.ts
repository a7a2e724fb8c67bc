/**
 * Solvers for multi-objective Markov decision processes, and decisions on their fronts.
 *
 * @packageDocumentation
 */

export type { Bound, ByObjective, Goal } from "@momdp/molp";
export type { BackendOptions } from "./layout/layout.js";
export {
  analyzeFront,
  analyzeFrontAsync,
  type FrontAnalysis,
  type Neighbour,
  type VertexAnalysis,
} from "./methods/analysis/analyze-front.js";
export { type PolicyDifference, policyDifferences } from "./methods/analysis/differences.js";
export { representativeSubset, representativeSubsetAsync } from "./methods/analysis/representative.js";
export {
  type Assessment,
  type AssessOptions,
  assessPolicy,
  assessPolicyAsync,
} from "./methods/decisions/assess-policy.js";
export { type OptimizeOptions, optimize, optimizeAsync } from "./methods/decisions/optimize.js";
export {
  type DeterministicFrontOptions,
  deterministicFront,
  deterministicFrontAsync,
} from "./methods/deterministic/deterministic-front.js";
export {
  type BellmanOptions,
  bellmanOperator,
  type Evaluation,
  type EvaluationOptions,
  evaluatePolicy,
  evaluatePolicyAsync,
} from "./methods/evaluation/evaluate-policy.js";
export type { StartOptions } from "./methods/evaluation/start.js";
export {
  type Front,
  type FrontOptions,
  type FrontPoint,
  paretoFront,
  paretoFrontAsync,
} from "./methods/front/pareto-front.js";
export * from "./methods/induction/index.js";
export type { PointWithValues } from "./methods/points.js";
export {
  efficientPolicies,
  linearProgramming,
  linearProgrammingAsync,
} from "./methods/policies/linear-programming.js";
export type { ListingOptions } from "./methods/policies/listing.js";
export {
  vectorPolicyIteration,
  vectorPolicyIterationAsync,
} from "./methods/policies/vector-policy-iteration.js";
export type { Transition } from "./methods/simulation/episode.js";
export {
  type Simulation,
  type SimulationOptions,
  simulate,
  simulateAsync,
  type Trajectory,
} from "./methods/simulation/simulate.js";
export {
  backwardInduction,
  backwardInductionAsync,
  type FiniteOptimum,
  type Optimum,
  policyIteration,
  policyIterationAsync,
  type ScalarOptions,
} from "./methods/single-objective.js";
export type { Completion, TimeOptions } from "./methods/task.js";
export { type VerifyOptions, verifyFront, verifyFrontAsync } from "./methods/verify-front.js";
export { type WeightingOptions, weightingFactor, weightingFactorAsync } from "./methods/weighting-factor.js";
export type { WorkerOptions } from "./seam/open-solver.js";
export { type PolicySolver, weightedSolver } from "./seam/weighted-solver.js";
export type { FrontVerdict } from "./verify/proof.js";
