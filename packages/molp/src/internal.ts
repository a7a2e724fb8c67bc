// What the other packages of momdp share. It is no promise to users: anything here may change in any release.
export { solveCheckedLp } from "./linear/checked-lp.js";
export { quotient, shiftOf, whole } from "./linear/exact/fractions.js";
export { type HalfSpace, WeightCover } from "./weight-space/cover.js";
export { MANY_OBJECTIVES } from "./weight-space/envelope.js";
export { smallestFacesAmong } from "./weight-space/faces.js";
export { envelopeVerticesInSteps } from "./weight-space/vertices.js";
export { rangesOf } from "./weighted-sums/agenda.js";
export { anchorWeights, solveAnchors, unitsOf } from "./weighted-sums/anchors.js";
export { onlyObjective, readWeights } from "./weighted-sums/by-objective.js";
export {
  type Candidate,
  candidateOf,
  haveOneValue,
  inOrder,
  signedValue,
  sizesOf,
  sumToOne,
} from "./weighted-sums/candidate.js";
export { GOAL_KEYS, type Plan, type Priority, readGoal } from "./weighted-sums/goal.js";
export { GoalSearch, PRINTED } from "./weighted-sums/goal-search.js";
export { type Approximation, LinearSupport } from "./weighted-sums/linear-support.js";
export { type Lottery, noiseOf } from "./weighted-sums/lottery.js";
export { type Aim, type Constraint, type PricedLottery, solveMaster } from "./weighted-sums/master.js";
export { Queue } from "./weighted-sums/queue.js";
export { unproven } from "./weighted-sums/unproven.js";
export { WeightedSums } from "./weighted-sums/weighted-sums.js";
