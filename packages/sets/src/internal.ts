// What the other packages of momdp share. It is no promise to users: anything here may change in any release.
export { nondominatedRanksWork } from "./pruning/ranks.js";
