// What the other packages of momdp share. It is no promise to users: anything here may change in any release.
export { solveCheckedLp } from "./linear/checked-lp.js";
export { type HalfSpace, WeightCover } from "./weight-space/cover.js";
export { envelopeVerticesInSteps } from "./weight-space/vertices.js";
