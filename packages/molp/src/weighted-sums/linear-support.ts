import type { Allowance, Progress, Search, StopReason, Work } from "@momdp/core";
import type { Steps } from "@momdp/linalg";
import { EXACT, SMALLEST_SCALE } from "@momdp/linalg/internal";
import type { Corner } from "../weight-space/envelope.js";
import { weightedSum } from "../weight-space/vertices.js";
import { Agenda, rangesOf, type Task } from "./agenda.js";
import { type Anchor, anchorWeights, solveAnchors, TILT } from "./anchors.js";
import { type Candidate, haveOneValue, type SolvedCandidate, sizesOf } from "./candidate.js";
import { Sandwich, type Support } from "./sandwich.js";
import { unproven } from "./unproven.js";
import type { WeightedQuery } from "./weighted-solver.js";
import type { Answer, WeightedSums } from "./weighted-sums.js";

/** Points of a front, and how far their mixtures can fall short of it; null if that is not known. */
export interface Approximation<T> {
  readonly points: readonly Candidate<T>[];
  readonly error: readonly number[] | null;
}

/** The share of the allowed error that a solve may use, for its solution and again for its value. */
const INNER_SHARE = 0.05;
/** The share of a corner's allowed gap that tilting its weights may cost. The cutoff leaves twice that. */
const TILT_SHARE = 0.01;

/**
 * Optimistic linear support (Roijers, Whiteson and Oliehoek, 2015), which is the dual variant of Benson's algorithm
 * (Ehrgott, Löhne and Shao, 2012) with the widest gap first. It finds the vertices of a convex front by weighted solves.
 *
 * Each solve is at a corner of weight space, where the best of the points found changes. It either gives a point
 * that rises above the corner, which makes new corners, or proves the corner closed. So the work follows the number
 * of points, however many solutions tie, and at any time the {@link Sandwich} proves an error.
 */
export class LinearSupport<T> implements Search<Approximation<T>> {
  readonly #sums: WeightedSums<T>;
  readonly #allowances: readonly Allowance[];
  readonly #limit: number;
  /** The anchors that have not yet been offered to the sandwich. */
  readonly #anchors = new Map<number, Anchor<T>>();
  #state: State<T> | undefined;
  /** What each objective's scale is known to be at least. */
  #sizes: readonly number[] = [];
  /** An error that was proven lately. More points cannot make it untrue, so it holds at any pause. */
  #error: readonly number[] | null = null;
  /** The result, once the search has ended or a point has gone past the limit. */
  #summary: Approximation<T> | undefined;

  /** @param limit The most points. */
  constructor(sums: WeightedSums<T>, allowances: readonly Allowance[], limit: number) {
    this.#sums = sums;
    this.#allowances = allowances;
    this.#limit = limit;
  }

  /** How many corners it has made so far, which measures its work. */
  get corners(): number {
    return this.#state?.sandwich.made ?? 0;
  }

  *work(): Work<StopReason | undefined> {
    const state = yield* this.#start();
    while (!this.#summary) {
      const error = yield* state.agenda.error();
      if (error === undefined) {
        this.#summary = yield* summarize(state, true);
        return undefined;
      }
      this.#error = error;
      const tasks = yield* state.agenda.take(this.#sums.batch);
      const queries = tasks.map((task) => this.#query(state, task));
      for (const [i, answer] of this.#sums.begin(queries).entries())
        yield* this.#receive(state, tasks[i].corner, queries[i], yield* answer);
    }
    return "limit";
  }

  /** Picks out the vertices and measures their error. */
  *wrapUp(): Steps {
    if (this.#state) this.#summary ??= yield* summarize(this.#state, false);
  }

  progress(): Omit<Progress, "seconds"> {
    const found =
      this.#summary?.points.length ?? this.#state?.sandwich.envelope.standing ?? this.#anchors.size;
    const [error, epsilon] = [this.#summary?.error ?? this.#error, this.#state?.agenda.epsilon];
    if (error === null || epsilon === undefined || epsilon.includes(0)) return { found, error };
    // The error falls with the number of points to the power 2 / (objectives - 1).
    return { found, error, fraction: Math.min(1, (epsilon[0] / error[0]) ** ((error.length - 1) / 2)) };
  }

  result(): Approximation<T> {
    const { points, error } = this.#summary ?? {
      points: this.#state?.sandwich.standing() ?? [],
      error: this.#error,
    };
    const all = [...points];
    for (const anchor of this.#anchors.values())
      if (!all.some((point) => haveOneValue(point, anchor))) all.push(anchor);
    return { points: all.slice(0, this.#limit), error: points.length > this.#limit ? null : error };
  }

  /** Solves for each objective alone, exactly, so that the ranges can be trusted. */
  *#start(): Work<State<T>> {
    const sums = this.#sums;
    const exact = this.#allowances.some(({ amount, share }) => amount + share === 0);
    const { anchors, scales } = yield* solveAnchors(sums, exact, (o, anchor) => this.#anchors.set(o, anchor));
    // A tilted solve bounds its own objective only if the others have extents.
    const axes: Support[] = [...anchors];
    const ranges = rangesOf(anchors);
    const slack = this.#allowances.map(({ amount, share }, o) => INNER_SHARE * (amount + share * ranges[o]));
    const untilted = sums.extents.includes(Infinity)
      ? scales.map((_, o) => ({
          weights: anchorWeights(scales, o, 0),
          cutoff: Infinity,
          near: [anchors[o].solution],
          ...(!exact && { slack }),
        }))
      : [];
    yield* sums.solveEach(untilted, (o, { upperBound }) =>
      axes.splice(o, 1, { weights: untilted[o].weights, upperBound }),
    );
    const sandwich = new Sandwich(scales, sums.extents, anchors[0], axes);
    const state = { sandwich, agenda: new Agenda(sandwich, this.#allowances, anchors) };
    this.#sizes = sizesOf(anchors);
    this.#error = yield* sandwich.error(state.agenda.direction);
    this.#state = state;
    for (const [o, anchor] of anchors.entries()) {
      if (o > 0) yield* this.#offer(state, anchor, anchor);
      this.#anchors.delete(o);
    }
    return state;
  }

  #query({ sandwich, agenda }: State<T>, { corner, next }: Task): WeightedQuery<T> {
    const { scales, extents } = this.#sums;
    const allowed = agenda.allowed(corner);
    const near = corner.points.map((point) => sandwich.points[point].solution);
    const cutoff = corner.height + sandwich.noise(corner) + (1 - 2 * TILT_SHARE) * allowed;
    if (next === "settle" || allowed <= EXACT * weightedSum(corner.weights, this.#sizes))
      return { weights: corner.weights, cutoff, near, efficient: true };
    const widest = Math.max(...extents.map((extent, o) => extent / scales[o]));
    const tilt = Math.min(TILT, (TILT_SHARE * allowed) / (scales.length * widest));
    const weights = corner.weights.map((weight, o) => weight || tilt / scales[o]);
    const slack = agenda.epsilon.map((size) => INNER_SHARE * size);
    // Without extents no tilt is known to be cheap, so the ties are left to the solver.
    return { weights, cutoff, near, slack, ...(weights.includes(0) && { efficient: true }) };
  }

  *#receive(
    state: State<T>,
    corner: Corner,
    { weights, slack }: WeightedQuery<T>,
    { upperBound, candidate }: Answer<T>,
  ): Steps {
    const support = { weights, upperBound };
    state.sandwich.bound(corner, support);
    if (candidate && (yield* this.#offer(state, candidate, support, corner))) return;
    state.sandwich.keep(support, corner);
    if (!corner.alive || this.#summary) return;
    if (!slack) this.#settle(state, corner, candidate);
    yield* state.agenda.add([corner], "settle");
  }

  /** Closes a corner at which an exact solve found no new point. What is left of its gap must be rounding. */
  #settle({ sandwich, agenda }: State<T>, corner: Corner, best: Candidate<T> | undefined): void {
    const excess = sandwich.gap(corner) - agenda.allowed(corner);
    const sizes = this.#sizes.map((size, o) => Math.max(size, best?.sizes[o] ?? 0));
    if (!(excess <= (EXACT / 2) * weightedSum(corner.weights, sizes) + SMALLEST_SCALE)) throw unproven();
    if (excess > 0) sandwich.bound(corner, { weights: corner.weights, upperBound: corner.height });
    agenda.settle(corner);
  }

  /** Adds a point if it rises above the corner it was found at; or above any, if that one is gone. */
  *#offer(state: State<T>, point: SolvedCandidate<T>, support: Support, at?: Corner): Steps<boolean> {
    const { sandwich, agenda } = state;
    const rises = (corner: Corner): boolean =>
      sandwich.rises(point, corner, at ? agenda.allowed(corner) / 2 : 0);
    const below = at?.alive ? [at].find(rises) : yield* sandwich.envelope.findCorner(rises);
    if (below === undefined || this.#summary) return false;
    const withinLimit =
      sandwich.envelope.standing >= this.#limit ? yield* summarize(state, false) : undefined;
    this.#sizes = sizesOf([{ sizes: this.#sizes }, point]);
    yield* agenda.add(yield* sandwich.add(point, support, below), "tighten");
    if (withinLimit && (yield* sandwich.vertices()).length > this.#limit) this.#summary = withinLimit;
    return !below.alive;
  }
}

interface State<T> {
  readonly sandwich: Sandwich<T>;
  readonly agenda: Agenda<T>;
}

/** @param done Whether every corner is closed. */
function* summarize<T>({ sandwich, agenda }: State<T>, done: boolean): Steps<Approximation<T>> {
  const { epsilon, direction } = agenda;
  const exact = done && epsilon.every((size) => size === 0);
  // Among a part of the front a point looks best for weights where it is not, so it keeps those that found it.
  const points = (yield* sandwich.vertices()).map(({ point, centre }) =>
    exact ? { ...point, weights: centre } : point,
  );
  const error = yield* sandwich.error(done ? epsilon : direction);
  return { points, error: done ? error.map((size, o) => Math.min(size, epsilon[o])) : error };
}
