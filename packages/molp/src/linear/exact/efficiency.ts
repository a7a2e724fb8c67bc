// Evans and Steuer's (1973) tests in whole numbers. Each asks for a mix of moves in which no objective loses.

import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { bitsOf } from "./fractions.js";
import { type Goal, maximize, reducedCostOf } from "./simplex.js";
import { type Bound, Tableau } from "./tableau.js";
import type { WholeProgram } from "./whole-program.js";

const totalOf = (variables: readonly number[]): Goal => variables.map((variable) => [variable, 1n]);

/**
 * Positive weights under which no direction of the feasible set gains, from the prices of the program that looks for
 * a direction in which no objective loses and some gain. Undefined if there is one, as nothing is then efficient.
 */
export function* boundingGoal(
  { rows, lower, upper }: WholeProgram,
  objectives: readonly number[],
): Work<Goal | undefined> {
  const direction = (bound: Bound): Bound => (bound === undefined ? undefined : 0n);
  const cone = yield* Tableau.of(rows, lower.map(direction).fill(0n, objectives[0]), upper.map(direction));
  const total = totalOf(objectives);
  if (!(yield* maximize(cone, () => total))) return undefined;
  return objectives.map((v) => [
    v,
    cone.denominator - (cone.place[v] < 0 ? reducedCostOf(cone, total, ~cone.place[v]) : 0n),
  ]);
}

/**
 * Judges an efficient basis by what each of its moves gains in each objective. Its value is a vertex of the image
 * unless some mix of moves loses nothing. An edge is efficient unless a mix gains once it may go back along that edge.
 */
export function* judge(
  reducedCosts: readonly bigint[][],
  objectives: number,
): Work<{ isVertex: boolean; efficient: boolean[] }> {
  const efficient: (boolean | undefined)[] = [];
  const walls: number[] = [];
  const rows = Array.from({ length: objectives }, (): bigint[] => []);
  let cost = 20;
  for (const [move, rates] of reducedCosts.entries()) {
    if (pauseDue(cost * objectives)) yield;
    const improving = rates.find((rate) => rate > 0n);
    efficient.push(improving ? undefined : rates.every((rate) => rate === 0n));
    if (!improving) continue;
    if (walls.push(move) === 1) cost += (bitsOf(improving) / 64) ** 2;
    for (const [o, rate] of rates.entries()) rows[o].push(rate);
  }
  const size = walls.length + objectives;
  const mixes = yield* Tableau.of(rows, new Array(size).fill(0n), new Array(size).fill(undefined), cost);
  const [shares, total] = [totalOf(mixes.outside), totalOf(mixes.basic)];
  const isVertex = yield* maximize(mixes, () => shares);
  for (const [wall, move] of walls.entries()) {
    if (efficient[move] !== undefined) continue;
    mixes.setLower(wall, undefined);
    efficient[move] = yield* maximize(mixes, () => total);
    mixes.setLower(wall, 0n);
    // The tableau at hand refutes many other edges without a pivot.
    for (const [column, other] of mixes.outside.entries()) {
      if (pauseDue(20 * objectives)) yield;
      if (other >= walls.length || efficient[walls[other]] !== undefined) continue;
      if (rows.every((row) => row[column] <= 0n) && reducedCostOf(mixes, total, column) < 0n)
        efficient[walls[other]] = false;
    }
  }
  return { isVertex, efficient: efficient as boolean[] };
}
