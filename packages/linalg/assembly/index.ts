export { eliminate, rankOneUpdate, solveFactored } from "./dense";
export { chooseInLanes, multiplyLanes } from "./lanes";
export { chooseLargest, findReaching, gather, subtractChosen } from "./segments";
export { copyRows, multiply, multiplyRows, scatter, substitute } from "./sparse";
export { addProducts, axpy, combine, dot, extremes } from "./vectors";
