import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { dotSize } from "../arithmetic.js";
import { AT_LOWER, AT_UPPER, BASIC, LOOSE } from "../basic-solution.js";
import type { Findings } from "../findings.js";
import { codeAt, packed } from "../keys.js";
import type { Problem } from "../program.js";
import { boundingGoal, judge } from "./efficiency.js";
import { magnitude, quotient } from "./fractions.js";
import { type Blocker, findVertex, firstBlockers, type Goal, maximize, nearest } from "./simplex.js";
import { Tableau } from "./tableau.js";
import { type WholeProgram, wholeProgram } from "./whole-program.js";

/** The search in whole numbers, where only equal numbers tie. */
export function* searchExact(problem: Problem, found: Findings): Work {
  const { rows, lower, upper, ...units } = yield* wholeProgram(problem);
  const tableau = yield* Tableau.of(rows, lower, upper);
  const objectives = tableau.basic.slice(problem.A.length);
  if (!(yield* findVertex(tableau))) return found.conclude("infeasible");
  const total: Goal = objectives.map((objective) => [objective, 1n]);
  if (!(yield* maximize(tableau, () => total))) {
    const goal = yield* boundingGoal(yield* wholeProgram(problem), objectives);
    if (goal === undefined) return found.conclude("no-efficient-point");
    yield* maximize(tableau, () => goal);
  }
  yield* new ExactBasisSearch(tableau, objectives, problem, units, found).run();
}

/**
 * The multi-objective simplex method in whole numbers: from one efficient basis it pivots along every efficient edge.
 * The efficient bases are connected by such edges, so it finds them all.
 */
class ExactBasisSearch {
  /** The bounds of the first basic variables are widened by ε, ε² and so on, which leaves no vertex degenerate. */
  readonly #widened: number[];

  constructor(
    private readonly tableau: Tableau,
    private readonly objectives: readonly number[],
    private readonly problem: Problem,
    private readonly units: Pick<WholeProgram, "shift" | "shifts">,
    private readonly found: Findings,
  ) {
    this.#widened = tableau.basic.filter((v) => v < objectives[0] && !tableau.isFixed(v));
  }

  /** Goes depth first, which keeps the next basis few pivots away. */
  *run(): Work {
    const { tableau, found } = this;
    const first = this.#standing();
    for (const [column, variable] of tableau.outside.entries()) {
      if (first[variable] === LOOSE) yield* found.addLine(yield* this.#direction(column, 1));
    }
    const pending = [packed(first)];
    const seen = new Set(pending);
    for (let key = pending.pop(); key !== undefined; key = pending.pop()) {
      yield* this.#load(key);
      const point = yield* this.#record();
      if (point === undefined) return;
      const standing = this.#standing();
      for (const [column, sign] of yield* this.#efficientMoves(point)) {
        if (pauseDue(8 * standing.length)) yield;
        if (standing[tableau.outside[column]] === LOOSE) continue;
        const leaving = yield* this.#blocker(column, sign);
        if (leaving === undefined) {
          const left = standing.map(
            (_, v) =>
              +(tableau.rate(v, column) !== 0n && (tableau.lower[v] ?? tableau.upper[v]) !== undefined),
          );
          yield* found.addEdge(point, packed(left), yield* this.#direction(column, sign));
          continue;
        }
        const bound = leaving.side > 0 ? AT_UPPER : AT_LOWER;
        const next = packed(standing.with(tableau.outside[column], BASIC).with(leaving.variable, bound));
        if (seen.has(next) || !found.charge(2 * next.length)) continue;
        seen.add(next);
        pending.push(next);
      }
    }
  }

  /** Where each variable stands. With `byValue`, a basic one that is at a bound stands there. */
  #standing(byValue = false): Uint8Array {
    const { tableau } = this;
    const { place, at, lower, upper, denominator } = tableau;
    return new Uint8Array(this.objectives[0]).map((_, v) => {
      if (place[v] < 0)
        return at[~place[v]] === lower[v] ? AT_LOWER : at[~place[v]] === upper[v] ? AT_UPPER : LOOSE;
      const isAt = (bound: bigint | undefined): boolean =>
        byValue && bound !== undefined && bound * denominator === tableau.value(v);
      return isAt(lower[v]) ? AT_LOWER : isAt(upper[v]) ? AT_UPPER : BASIC;
    });
  }

  *#load(key: string): Work {
    const { tableau } = this;
    const { basic, outside, at } = tableau;
    const target = (v: number): bigint => tableau.bound(v, codeAt(key, v) === AT_UPPER ? 1 : -1) ?? 0n;
    const leaves = (v: number): boolean => v < this.objectives[0] && codeAt(key, v) !== BASIC;
    for (const [column, variable] of outside.entries()) {
      if (pauseDue(20)) yield;
      if (leaves(variable) && at[column] === target(variable)) continue;
      // Both are bases, so a variable that has to enter has a nonzero pivot with some variable that has to leave.
      const leaving = leaves(variable)
        ? variable
        : (basic.find((v) => leaves(v) && tableau.rate(v, column) !== 0n) as number);
      yield* tableau.exchange(column, leaving, target(leaving));
    }
  }

  *#record(): Work<number | undefined> {
    const { tableau } = this;
    const x = yield* this.#rounded((v) => tableau.value(v), tableau.denominator, this.units.shift);
    yield* this.#noteBlur(x);
    return yield* this.found.addPoint(packed(this.#standing(true)), x);
  }

  /** Rounding each entry of a row moves the present value by up to the row's price times the sizes of its terms. */
  *#noteBlur(x: readonly number[]): Work {
    const { tableau, problem, found } = this;
    const { shifts } = this.units;
    const blurs = found.blurs.map(() => 0);
    for (const [i, row] of problem.A.entries()) {
      const column = ~tableau.place[x.length + i];
      if (column < 0) continue;
      const rounding = Number.EPSILON * dotSize(row, x);
      for (const [o, objective] of this.objectives.entries()) {
        const shift = shifts[problem.A.length + o] - shifts[i];
        blurs[o] +=
          rounding * Math.abs(quotient(tableau.rate(objective, column), tableau.denominator, shift));
      }
      if (pauseDue(x.length + 4 * tableau.cost * blurs.length)) yield;
    }
    found.noteBlurs(blurs);
  }

  /** The efficient ways out of the present basis. Its point is marked if it is a vertex of the image. */
  *#efficientMoves(point: number): Work<[column: number, sign: number][]> {
    const { tableau, objectives, found } = this;
    const moves: [number, number][] = [];
    const reducedCosts: bigint[][] = [];
    for (const column of tableau.outside.keys()) {
      if (pauseDue(40 * objectives.length)) yield;
      for (const sign of [1, -1]) {
        if (!tableau.canMove(column, sign)) continue;
        moves.push([column, sign]);
        reducedCosts.push(objectives.map((objective) => BigInt(sign) * tableau.rate(objective, column)));
      }
    }
    const { isVertex, efficient } = yield* judge(reducedCosts, objectives.length);
    if (isVertex && !found.points[point].vertex) yield* found.addVertex(point);
    return moves.filter((_, move) => efficient[move]);
  }

  /** The lexicographic ratio test: among those that tie, each power of ε in turn decides. */
  *#blocker(column: number, sign: number): Work<Blocker | undefined> {
    const { tableau } = this;
    let tied = yield* firstBlockers(tableau, column, sign);
    for (const widened of this.#widened) {
      if (tied.length < 2) break;
      const own = ~tableau.place[widened];
      // Outside the basis it moves out with its bound, and the basic variables follow.
      const push = own < 0 ? 0 : tableau.at[own] === tableau.upper[widened] ? 1 : -1;
      tied = yield* nearest(tableau, tied, ({ variable, side }) => {
        const drift = push === 0 ? 0n : BigInt(side * push) * tableau.rate(variable, own);
        return (variable === widened ? tableau.denominator : 0n) - drift;
      });
    }
    return tied[0];
  }

  *#direction(column: number, sign: number): Work<number[]> {
    const { tableau } = this;
    const rates = tableau.outside.map((_, v) => tableau.rate(v, column));
    const largest = rates.reduce((a, b) => (magnitude(b) > magnitude(a) ? b : a));
    return yield* this.#rounded((v) => rates[v], BigInt(sign) * magnitude(largest), 0);
  }

  *#rounded(top: (variable: number) => bigint, bottom: bigint, shift: number): Work<number[]> {
    const x: number[] = [];
    for (const variable of this.tableau.outside.keys()) {
      x.push(quotient(top(variable), bottom, shift));
      if (pauseDue(4 * this.tableau.cost)) yield;
    }
    return x;
  }
}
