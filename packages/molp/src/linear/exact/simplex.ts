// The primal simplex method in whole numbers. It needs no tolerance.

import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { magnitude, signOf } from "./fractions.js";
import type { Tableau } from "./tableau.js";

/** A variable that meets a bound along an edge, after a step of `room / speed`. */
export interface Blocker {
  readonly variable: number;
  readonly bound: bigint;
  /** 1 for its upper bound and -1 for its lower one. */
  readonly side: number;
  readonly room: bigint;
  readonly speed: bigint;
}

/** A sum of variables, each with its weight. */
export type Goal = readonly (readonly [variable: number, weight: bigint])[];

/** Those whose `room / speed` is least. */
export function* nearest(
  tableau: Tableau,
  blockers: readonly Blocker[],
  room: (blocker: Blocker) => bigint,
): Work<Blocker[]> {
  let first: Blocker[] = [];
  for (const blocker of blockers) {
    const lead = first.length === 0 ? 1n : room(first[0]) * blocker.speed - room(blocker) * first[0].speed;
    if (lead > 0n) first = [];
    if (lead >= 0n) first.push(blocker);
    if (pauseDue(tableau.cost)) yield;
  }
  return first;
}

/**
 * The variables that first meet a bound as a column moves, by their numbers. One that is past a bound blocks only
 * where it comes back to it.
 */
export function* firstBlockers(tableau: Tableau, column: number, sign: number): Work<Blocker[]> {
  const blockers: Blocker[] = [];
  for (const variable of [tableau.outside[column], ...tableau.basic]) {
    if (pauseDue(tableau.cost)) yield;
    const rate = tableau.rate(variable, column);
    const heading = sign * signOf(rate);
    const past = heading && breach(tableau, variable);
    const side = past || heading;
    const bound = tableau.bound(variable, side);
    if (heading === 0 || past === heading || bound === undefined) continue;
    const room = magnitude(bound * tableau.denominator - tableau.value(variable));
    blockers.push({ variable, bound, side, room, speed: magnitude(rate) });
  }
  return (yield* nearest(tableau, blockers, ({ room }) => room)).sort((a, b) => a.variable - b.variable);
}

/** 1 for a variable above its upper bound, -1 for one below its lower bound, and otherwise 0. */
function breach(tableau: Tableau, variable: number): number {
  const { lower, upper, denominator } = tableau;
  const [value, least, most] = [tableau.value(variable), lower[variable], upper[variable]];
  if (most !== undefined && value > most * denominator) return 1;
  return least !== undefined && value < least * denominator ? -1 : 0;
}

/** The reduced cost of a column for a goal, times the denominator. */
export function reducedCostOf(tableau: Tableau, goal: Goal, column: number): bigint {
  let net = 0n;
  for (const [variable, weight] of goal) net += weight * tableau.rate(variable, column);
  return net;
}

/**
 * Maximizes a goal, which is asked for anew at each step. False when it has no bound. After many steps of no length
 * it follows Bland's rule, so it cannot cycle.
 */
export function* maximize(tableau: Tableau, present: () => Goal): Work<boolean> {
  const { outside } = tableau;
  for (let idle = 0; ; ) {
    const goal = present();
    const stalled = idle > 4 * tableau.basic.length;
    let [chosen, best] = [-1, 0n];
    for (let column = 0; column < outside.length; column++) {
      if (pauseDue(tableau.cost * (1 + goal.length))) yield;
      const net = reducedCostOf(tableau, goal, column);
      if (net === 0n || !tableau.canMove(column, signOf(net))) continue;
      const isBetter = stalled ? outside[column] < outside[chosen] : magnitude(net) > magnitude(best);
      if (chosen < 0 || isBetter) [chosen, best] = [column, net];
    }
    if (chosen < 0) return true;
    const [first] = yield* firstBlockers(tableau, chosen, signOf(best));
    if (first === undefined) return false;
    idle = first.room === 0n ? idle + 1 : 0;
    yield* tableau.exchange(chosen, first.variable, first.bound);
  }
}

/**
 * Moves to a vertex of the feasible set, or returns false if it is empty. Equalities leave the basis unless they
 * are redundant, and free variables enter it unless they span a line.
 */
export function* findVertex(tableau: Tableau): Work<boolean> {
  const { basic, outside, lower, upper } = tableau;
  if (lower.some((least, v) => least !== undefined && least > (upper[v] ?? least))) return false;
  for (const variable of basic.filter((v) => tableau.isFixed(v))) {
    const column = outside.findIndex((v, j) => !tableau.isFixed(v) && tableau.rate(variable, j) !== 0n);
    if (column >= 0) yield* tableau.exchange(column, variable, lower[variable] as bigint);
    if (pauseDue(4 * outside.length)) yield;
  }
  const mending = (): Goal =>
    basic.map((v) => [v, BigInt(-breach(tableau, v))] as const).filter(([, weight]) => weight);
  yield* maximize(tableau, mending);
  if (mending().length > 0) return false;
  for (const [column, variable] of outside.entries()) {
    if (lower[variable] !== undefined || upper[variable] !== undefined) continue;
    const [first] = [
      ...(yield* firstBlockers(tableau, column, 1)),
      ...(yield* firstBlockers(tableau, column, -1)),
    ];
    if (first) yield* tableau.exchange(column, first.variable, first.bound);
  }
  return true;
}
