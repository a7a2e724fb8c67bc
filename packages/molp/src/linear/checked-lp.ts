import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { TIE } from "@momdp/linalg/internal";
import { dotSize, preciseDot } from "./arithmetic.js";
import { Breakdown } from "./doubt.js";
import { quotient } from "./exact/fractions.js";
import { findVertex, maximize } from "./exact/simplex.js";
import { Tableau } from "./exact/tableau.js";
import { fitsInWholeNumbers, wholeProgram } from "./exact/whole-program.js";
import type { FullConstraints, Problem } from "./program.js";
import { type LpSolution, solveLpInSteps } from "./solve-lp.js";

/** A program to maximize, with every default spelt out. */
type Program = FullConstraints & { readonly c: readonly number[] };
type Optimum = Pick<LpSolution, "x" | "duals">;

/** Whether each row and each reduced cost has the right sign, and is zero where it must be, to a tie of its terms. */
function* isOptimal({ c, A, b, relations, lower, upper }: Program, { x, duals }: Optimum): Work<boolean> {
  for (const [i, row] of A.entries()) {
    const excess = preciseDot(row, x) - b[i];
    const tie = TIE * (dotSize(row, x) + Math.abs(b[i]));
    if (excess > tie && (relations[i] !== ">=" || duals[i] !== 0)) return false;
    if (excess < -tie && (relations[i] !== "<=" || duals[i] !== 0)) return false;
    if (pauseDue(20 * x.length)) yield;
  }
  for (const [j, reward] of c.entries()) {
    const column = A.map((row) => row[j]);
    const net = reward - preciseDot(column, duals);
    const tie = TIE * (Math.abs(reward) + dotSize(column, duals));
    if ((net > tie && x[j] < upper[j]) || (net < -tie && x[j] > lower[j])) return false;
    if (pauseDue(20 * duals.length)) yield;
  }
  return true;
}

function* solveExactly(problem: Problem): Work<Optimum | undefined> {
  const { rows, lower, upper, shift, shifts } = yield* wholeProgram(problem);
  const tableau = yield* Tableau.of(rows, lower, upper);
  const variables = problem.lower.length;
  const objective = variables + problem.A.length;
  if (!(yield* findVertex(tableau)) || !(yield* maximize(tableau, () => [[objective, 1n]]))) return undefined;
  const x = Array.from(problem.lower, (_, j) => quotient(tableau.value(j), tableau.denominator, shift));
  const duals = problem.A.map((_, i) => {
    const column = ~tableau.place[variables + i];
    return column < 0
      ? 0
      : quotient(tableau.rate(objective, column), tableau.denominator, shifts[problem.A.length] - shifts[i]);
  });
  return { x, duals };
}

/**
 * Solves a small program in doubles, checks the optimum, and solves again in whole numbers if that fails. Returns
 * undefined if there is no optimum, or none that can be proven.
 *
 * @param exactly Whether to go straight to whole numbers, where they fit.
 */
export function* solveCheckedLp(program: Program, exactly = false): Work<Optimum | undefined> {
  const problem = { ...program, C: [program.c], signs: [1] };
  if (exactly && (yield* fitsInWholeNumbers(problem))) return yield* solveExactly(problem);
  try {
    const solution = yield* solveLpInSteps(program);
    if (solution.status === "optimal" && (yield* isOptimal(program, solution))) return solution;
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
  }
  return (yield* fitsInWholeNumbers(problem)) ? yield* solveExactly(problem) : undefined;
}
