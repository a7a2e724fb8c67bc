// What the other packages of momdp share. It is no promise to users: anything here may change in any release.
export * from "./accuracy.js";
export { LANES, largestSize } from "./kernels/kernels.js";
export { PreciseResolvent } from "./precise/resolvent.js";
export { PreciseSum, type PreciseVector, preciseVector, rowExcess } from "./precise/sum.js";
export { addRow, writeShifted } from "./sparse/rows.js";
export { multiplyTiled, type Tiles, tileBytes, tileMatrix } from "./sparse/tiles.js";
