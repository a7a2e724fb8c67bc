// The small programs over weights. They only propose: each answer is checked by whoever asks for it.

import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { type Constraint, solve } from "yalps";
import type { ReducedCosts } from "./reduced-costs.js";
import { type LpSolution, solveLpInSteps } from "./solve-lp.js";
import { LEAST_WIDTH } from "./tolerances.js";

/** yalps cannot pause, so it gets this many operations, and no table too large for a few pivots of them. */
const [MOST_OPERATIONS, MOST_CELLS] = [2e6, 1e5];
/** yalps rounds its answers to its precision. Asking for shares of this total keeps all their digits. */
const TOTAL = 2 ** 20;

/** A row for each objective: the entries `before` gives, and then the rate of each move. */
function* byObjective(
  moves: readonly ReducedCosts[],
  count: number,
  before: (o: number) => number[],
): Work<number[][]> {
  const rows: number[][] = [];
  for (let o = 0; o < count; o++) {
    const row = before(o);
    for (const { rates } of moves) row.push(rates[o]);
    rows.push(row);
    if (pauseDue(4 * row.length)) yield;
  }
  return rows;
}

/**
 * The largest `direction w + margin t` over weights `w` that sum to 1 and are at least `t`, at which each move's
 * `w · rates + strict t` is within its tolerance. It is solved as its dual, which has a row for each objective and
 * whose last variables mix the moves.
 */
export function* overWeights(
  moves: readonly ReducedCosts[],
  direction: number[],
  margin: 0 | 1,
  strict: 0 | 1,
): Work<LpSolution> {
  const rows = yield* byObjective(moves, direction.length, (o) => [
    1,
    ...direction.map((_, i) => (i === o ? -1 : 0)),
  ]);
  const [margins, c] = [
    [0, ...direction.map(() => 1)],
    [1, ...direction.map(() => 0)],
  ];
  for (const { tolerance } of moves) {
    margins.push(strict);
    c.push(strict ? -tolerance : tolerance);
  }
  return yield* solveLpInSteps({
    sense: "min",
    c,
    A: margin ? [...rows, margins] : rows,
    b: margin ? [...direction, 1] : direction,
    lower: c.map((_, j) => (j === 0 ? -Infinity : 0)),
  });
}

/** yalps's unchecked optimum over `x ≥ 0`, or zeros if it fails. Each column ends with its objective coefficient. */
function* guess(columns: readonly number[][], constraints: Constraint[]): Work<number[]> {
  const cells = columns.length * constraints.length;
  const variables = columns.map((column, j) => [j, column.entries()] as const);
  const maxPivots = Math.min(20 * (columns.length + constraints.length), MOST_OPERATIONS / cells);
  const answer = solve(
    { direction: "maximize", objective: constraints.length, constraints: constraints.entries(), variables },
    { precision: LEAST_WIDTH, maxPivots },
  );
  const x = columns.map(() => 0);
  if (answer.status === "optimal")
    for (const [j, value] of answer.variables) x[j] = Math.max(value, 0) / TOTAL;
  if (pauseDue(cells * maxPivots)) yield;
  return x;
}

/** Whether there are few enough moves for {@link guessMix} and {@link guessWeights}. */
export function canGuess(moves: readonly ReducedCosts[], objectives: number): boolean {
  return (moves.length + 1) * (objectives + 1) <= MOST_CELLS;
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/**
 * Evans and Steuer's (1973) subproblem: mix the moves so that no objective loses and the most is gained.
 *
 * @param bias The share of its size that is added to each rate.
 */
export function guessMix(moves: readonly ReducedCosts[], bias: number): Work<number[]> {
  const columns = moves.map(({ rates }) => {
    const column = rates.map((rate) => rate + bias * Math.abs(rate));
    column.push(1, sum(rates));
    return column;
  });
  return guess(columns, [...moves[0].rates.map(() => ({ min: 0 })), { max: TOTAL }]);
}

/** The same by our own simplex method, which is slower and takes any size. */
export function* bestMix(moves: readonly ReducedCosts[], bias: number): Work<number[]> {
  const rows = yield* byObjective(moves, moves[0].rates.length, () => []);
  const c = new Float64Array(moves.length);
  for (const row of rows) {
    for (let j = 0; j < row.length; j++) {
      c[j] += row[j];
      row[j] += bias * Math.abs(row[j]);
    }
    if (pauseDue(row.length)) yield;
  }
  const { x } = yield* solveLpInSteps({
    c,
    A: [...rows, c.slice().fill(1)],
    b: [...rows.map(() => 0), 1],
    relations: [...rows.map(() => ">=" as const), "<="],
  });
  return x;
}

/** Weights that sum to 1 and are at least `t`, with `w · rates + strict t ≤ 0` for every move, for the largest `t`. */
export function* guessWeights(
  moves: readonly ReducedCosts[],
  objectives: number,
  strict: 0 | 1,
): Work<number[]> {
  const own = yield* byObjective(moves, objectives, () => [1]);
  for (const column of own) column.push(0);
  const shared = [objectives, ...moves.map(({ rates }) => sum(rates) + strict), 1];
  const x = yield* guess([...own, shared], [{ max: TOTAL }, ...moves.map(() => ({ max: 0 }))]);
  const weights = own.map((_, o) => x[o] + x[objectives]);
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}
