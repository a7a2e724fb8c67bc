import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { ROUNDING } from "@momdp/linalg/internal";
import type { Problem } from "./program.js";
import { requireRoom } from "./room.js";

/** Bounds this close are one value, rounded in two ways. */
const isSame = (a: number, b: number): boolean => Math.abs(a - b) < (ROUNDING / 4) * Math.abs(a);

/**
 * The program without its idle variables, which are fixed at 0 and appear nowhere. A VLP file has one for each
 * column that it claims and never mentions. `kept` holds the former index of each variable that is left, and the first always is.
 */
export function* withoutIdleVariables(problem: Problem): Work<{ problem: Problem; kept: number[] }> {
  const { A, C, lower, upper } = problem;
  const lines = [lower, upper].concat(C, A);
  const kept: number[] = [];
  for (let j = 0; j < lower.length; j++) {
    let i = 0;
    while (i < lines.length && lines[i][j] === 0) i++;
    if (i < lines.length || j === 0) kept.push(j);
    if (pauseDue(4 + i)) yield;
  }
  requireRoom(0, kept.length, C.length, 0);
  if (kept.length === lower.length) return { problem, kept };
  const narrow: number[][] = [];
  for (const line of lines) {
    narrow.push(kept.map((j) => line[j]));
    if (pauseDue(4 + kept.length)) yield;
  }
  const parts = {
    lower: narrow[0],
    upper: narrow[1],
    C: narrow.slice(2, 2 + C.length),
    A: narrow.slice(2 + C.length),
  };
  return { problem: { ...problem, ...parts }, kept };
}

/**
 * The same feasible set up to rounding, with each row that holds a single variable turned into a bound on it.
 * `rounded` holds the numbers of the rows whose bound may have been rounded.
 */
export function* withRowsAsBounds(problem: Problem): Work<Problem & { rounded: number[] }> {
  const { A, b, relations } = problem;
  const lower = new Float64Array(problem.lower);
  const upper = new Float64Array(problem.upper);
  const [kept, rounded]: number[][] = [[], []];
  for (const [i, row] of A.entries()) {
    if (pauseDue(8 + lower.length)) yield;
    let [j, held] = [0, 0];
    for (let column = 0; column < lower.length && held < 2; column++) {
      if (row[column] !== 0) [j, held] = [column, held + 1];
    }
    if (held !== 1) {
      kept.push(i);
      continue;
    }
    const bound = b[i] / row[j];
    const [atMost, atLeast] = row[j] > 0 ? ["<=", ">="] : [">=", "<="];
    if (bound !== 0 && Math.abs(row[j]) !== 1) rounded.push(b[i], row[j]);
    if (relations[i] !== atMost) lower[j] = Math.max(lower[j], bound);
    if (relations[i] !== atLeast) upper[j] = Math.min(upper[j], bound);
  }
  for (let j = 0; j < lower.length; j++) if (isSame(lower[j], upper[j])) upper[j] = lower[j];
  requireRoom(kept.length, lower.length, problem.C.length, 0);
  const pick = <T>(list: ArrayLike<T>): T[] => kept.map((i) => list[i]);
  return { ...problem, A: pick(A), b: pick(b), relations: pick(relations), lower, upper, rounded };
}
