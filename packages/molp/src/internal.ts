// What the other packages of momdp share. It is no promise to users: anything here may change in any release.
export { solveLpInSteps } from "./linear/solve-lp.js";
export { type HalfSpace, WeightCover } from "./weight-space/cover.js";
export { envelopeVerticesInSteps } from "./weight-space/vertices.js";
