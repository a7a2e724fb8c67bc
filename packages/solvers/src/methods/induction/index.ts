export {
  type InductionSolution,
  vectorBackwardInduction,
  vectorBackwardInductionAsync,
} from "./induction.js";
export type { InductionPoint, StartCompromise } from "./listing.js";
export type { InductionOptions } from "./options.js";
