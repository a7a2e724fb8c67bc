import { expect } from "vitest";
import { expectToStop } from "./work-meter.js";

/** The ways to stop a solver, and the forms to call it in. */
export const WAYS = [
  ["time", "sync"],
  ["time", "async"],
  ["abort", "sync"],
  ["abort", "async"],
];

/** Calls a solver of a metered copy, stops it after `seconds` as `expectToStop` demands, and returns its result. */
export async function expectSolverToStop(momdp, name, operands, options, how) {
  const { by = "time", form = "sync", seconds } = how;
  const controller = new AbortController();
  const limits = by === "time" ? { timeLimit: seconds } : { signal: controller.signal };
  const solve = () => momdp[form === "async" ? `${name}Async` : name](...operands, { ...options, ...limits });
  const result = await expectToStop(momdp, seconds, solve, () => controller.abort());
  expect([result.complete, result.stoppedBy]).toEqual([false, by]);
  return result;
}
