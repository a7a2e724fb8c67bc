import type { Allowance, StopReason, Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { EXACT } from "@momdp/linalg/internal";
import { type Corner, weightedSum } from "@momdp/molp";
import type { Answer, Best } from "../../criteria/scalar-solver.js";
import { unproven } from "../../criteria/unproven.js";
import { RuleRecorder } from "../../layout/rule-record.js";
import { foundOf, roundingOf, sizesOf, solveAnchors, TILT, tilted } from "../../seam/anchors.js";
import type { Session } from "../../seam/session.js";
import { type Request, solveAll } from "../../seam/solve-all.js";
import type { Found } from "../points.js";
import { Queue } from "./queue.js";
import { type Member, type Probe, rangesOf, Sandwich } from "./sandwich.js";

export interface Approximation {
  readonly points: readonly Found[];
  readonly error: readonly number[] | null;
}

interface Task {
  readonly corner: Corner;
  readonly urgency: number;
  /** A corner is first bounded by the probes near it, then solved cheaply, and at last solved exactly. */
  readonly next: "tighten" | "solve" | "settle";
}

/** The share of the allowed error that inner solves may use, for the policy and again for its value. */
const INNER_SHARE = 0.05;
/** Makes up for keeping urgencies in single precision. */
const ROUNDED_UP = 1 + 2 ** -23;

/**
 * Finds a front by scalar solves at the corners of weight space, the widest gap first. Each solve closes a
 * corner or adds a point, so the work follows the number of points however many policies tie. It can be cut
 * off at any time, with a proven error.
 */
export class CornerSearch {
  readonly #session: Session;
  readonly #allowances: readonly Allowance[];
  readonly #limit: number;
  readonly #recorder = new RuleRecorder();
  /** The anchors that have not yet been offered to the sandwich. */
  readonly #anchors = new Map<number, Member>();
  readonly #settled = new WeakSet<Corner>();
  #queue = new Queue<Task>();
  #sandwich: Sandwich | undefined;
  /** What each objective's scale is known to be at least. */
  #sizes: readonly number[] = [];
  /** The allowed error, and the direction in which to measure gaps; that one has no zeros. */
  #epsilon: readonly number[] = [];
  #direction: readonly number[] = [];
  /** The greatest urgency among the corners that need no work. */
  #closed = 0;
  /** An error that was proven lately. More points cannot make it untrue, so it holds at any pause. */
  #error: readonly number[] | null = null;
  /** The result, once the search has ended or a point has gone past the limit. */
  #summary: Approximation | undefined;

  constructor(session: Session, allowances: readonly Allowance[], limit: number) {
    this.#session = session;
    this.#allowances = allowances;
    this.#limit = limit;
  }

  *work(): Work<StopReason | undefined> {
    const sandwich = yield* this.#start();
    for (let reviewAt = 0; !this.#summary; ) {
      if (sandwich.members.length >= reviewAt || !this.#queue.peek()) {
        yield* this.#review(sandwich);
        reviewAt = 2 * sandwich.members.length;
      }
      const widest = this.#queue.peek()?.urgency;
      if (widest === undefined) {
        this.#conclude(yield* this.#summarize(sandwich, true));
        return undefined;
      }
      this.#error = this.#direction.map((size) => ROUNDED_UP * Math.max(widest, this.#closed) * size);
      const tasks = yield* this.#nextTasks(sandwich);
      const requests = tasks.map((task) => this.#request(sandwich, task));
      yield* solveAll(this.#session, requests, (i, answer) =>
        this.#receive(sandwich, tasks[i], requests[i], answer),
      );
    }
    return "limit";
  }

  /** After a stop, picks out the vertices and measures their error. */
  *wrapUp(): Steps {
    if (this.#sandwich && !this.#summary) this.#conclude(yield* this.#summarize(this.#sandwich, false));
  }

  /** How many points stand, and their error. */
  status(): { found: number; error: readonly number[] | null; fraction?: number } {
    const [found, error] = [this.#summary?.points.length ?? this.#sandwich?.envelope.standing, this.#error];
    if (found === undefined || error === null || this.#epsilon.includes(0))
      return { found: found ?? this.#anchors.size, error };
    // The error falls with the number of points to the power 2 / (objectives - 1).
    return { found, error, fraction: Math.min(1, (this.#epsilon[0] / error[0]) ** ((error.length - 1) / 2)) };
  }

  approximation(): Approximation {
    return this.#summary ?? { points: this.#sandwich?.standing() ?? [], error: this.#error };
  }

  /** Points that were found but are not yet part of the approximation. */
  waiting(): Found[] {
    return [...this.#anchors.values()];
  }

  #conclude(summary: Approximation): void {
    this.#summary = summary;
    this.#error = summary.error;
  }

  *#summarize(sandwich: Sandwich, done: boolean): Steps<Approximation> {
    const exact = done && this.#epsilon.every((size) => size === 0);
    // Among a part of the front a point looks best for weights where it is not, so it keeps those that found it.
    const points = (yield* sandwich.vertices()).map(({ member, centre }) =>
      exact ? { ...member, weights: centre } : member,
    );
    const error = yield* sandwich.error(done ? this.#epsilon : this.#direction);
    return { points, error: done ? error.map((size, o) => Math.min(size, this.#epsilon[o])) : error };
  }

  /** Solves for each objective alone, exactly, so that the ranges can be trusted. */
  *#start(): Work<Sandwich> {
    const exact = this.#allowances.some(({ amount, share }) => amount + share === 0);
    const { anchors, scales } = yield* solveAnchors(
      this.#session,
      exact,
      (o, { weights, ceiling, ...best }) => {
        const member = this.#member(best, { weights, ceiling });
        this.#anchors.set(o, member);
        return member;
      },
    );
    const members = [...this.#anchors.values()];
    const sandwich = new Sandwich(this.#session.layout, scales, members[0], anchors);
    this.#sizes = sizesOf(anchors);
    this.#aim(members, scales);
    this.#error = yield* sandwich.error(this.#direction);
    this.#sandwich = sandwich;
    for (const [o, member] of this.#anchors) {
      if (o > 0) yield* this.#offer(sandwich, member);
      this.#anchors.delete(o);
    }
    return sandwich;
  }

  #aim(members: readonly Member[], scales: readonly number[]): void {
    const ranges = rangesOf(members);
    this.#epsilon = this.#allowances.map(({ amount, share }, o) => amount + share * ranges[o]);
    const proportional = this.#epsilon.includes(0);
    this.#direction = proportional ? ranges.map((range, o) => range || TILT * scales[o]) : this.#epsilon;
  }

  /** Measures the ranges anew, since a share of them is what is allowed, and queues every open corner. */
  *#review(sandwich: Sandwich): Steps {
    if (this.#allowances.some(({ share }) => share > 0))
      this.#aim(
        (yield* sandwich.vertices()).map(({ member }) => member),
        sandwich.envelope.scales,
      );
    this.#queue = new Queue();
    this.#closed = 0;
    yield* this.#enqueue(sandwich, sandwich.envelope.corners(), "tighten");
  }

  *#enqueue(sandwich: Sandwich, corners: readonly Corner[], next: Task["next"]): Steps {
    for (const corner of corners) {
      const gap = sandwich.gap(corner);
      // Single precision makes equal gaps equal in any units, and so keeps their order.
      const urgency = Math.fround(gap / weightedSum(corner.weights, this.#direction));
      const open = !this.#settled.has(corner) && gap > weightedSum(corner.weights, this.#epsilon);
      if (open) this.#queue.push({ corner, next, urgency });
      else this.#closed = Math.max(this.#closed, urgency);
      if (pauseDue(100 + corner.weights.length ** 2)) yield;
    }
  }

  /** The most urgent corners. With three or more objectives one point often cuts off neighbours too, so they wait. */
  *#nextTasks(sandwich: Sandwich): Work<Task[]> {
    const { batch, layout } = this.#session;
    const [tasks, waiting, busy]: [Task[], Task[], Set<number>] = [[], [], new Set()];
    while (tasks.length < batch && waiting.length < 8 * batch) {
      const task = this.#queue.peek();
      if (task === undefined || (tasks.length > 0 && task.urgency < tasks[0].urgency / 8)) break;
      this.#queue.pop();
      const { corner } = task;
      if (pauseDue(100)) yield;
      if (!corner.alive) continue;
      if (task.next === "tighten") {
        sandwich.tighten(corner);
        yield* this.#enqueue(sandwich, [corner], "solve");
        yield;
      } else if (layout.objectives > 2 && corner.points.some((point) => busy.has(point))) waiting.push(task);
      else {
        tasks.push(task);
        for (const point of corner.points) busy.add(point);
      }
    }
    for (const task of waiting) this.#queue.push(task);
    return tasks;
  }

  #request(sandwich: Sandwich, { corner, next }: Task): Request {
    const { layout } = this.#session;
    const near = corner.points.map((point) => sandwich.members[point]);
    const allowed = weightedSum(corner.weights, this.#epsilon);
    const cutoff = corner.height + sandwich.noise(corner) + 0.98 * allowed;
    const exact = next === "settle" || allowed <= EXACT * weightedSum(corner.weights, this.#sizes);
    if (exact) return { weights: corner.weights, cutoff, near, efficient: true };
    // The tilt must cost the corner's ceiling no more than the 2% that `cutoff` leaves.
    const tilt = Math.min(TILT, (0.01 * allowed) / (layout.objectives * layout.horizon));
    const slack = this.#epsilon.map((size) => INNER_SHARE * size);
    return { weights: tilted(layout.scales, corner.weights, tilt), cutoff, near, slack };
  }

  *#receive(
    sandwich: Sandwich,
    { corner }: Task,
    request: Request,
    { ceiling, best }: Answer,
  ): Steps<Member | undefined> {
    const probe = { weights: request.weights, ceiling };
    corner.ceiling = Math.min(corner.ceiling, sandwich.ceilingFrom([probe], [1], corner.weights));
    const member = best && this.#member(best, probe, sandwich.members[Math.max(...corner.points)]);
    if (member && (yield* this.#offer(sandwich, member, corner))) return member;
    sandwich.note(probe, corner);
    if (!corner.alive || this.#summary) return undefined;
    if (!request.slack) this.#settle(sandwich, corner, member);
    yield* this.#enqueue(sandwich, [corner], "settle");
    return undefined;
  }

  /** Closes a corner at which an exact solve found no new point. What is left of its gap must be rounding. */
  #settle(sandwich: Sandwich, corner: Corner, best: Member | undefined): void {
    const excess = sandwich.gap(corner) - weightedSum(corner.weights, this.#epsilon);
    const sizes = this.#sizes.map((size, o) => Math.max(size, best?.sizes[o] ?? 0));
    if (!(excess <= (EXACT / 2) * weightedSum(corner.weights, sizes))) throw unproven();
    if (excess > 0) corner.ceiling = corner.height;
    this.#settled.add(corner);
  }

  /** Adds a point if it rises above the corner it was found at; or above any, if that one is gone. */
  *#offer(sandwich: Sandwich, member: Member, at?: Corner): Steps<boolean> {
    const rises = (corner: Corner): boolean =>
      sandwich.rises(member, corner, at ? weightedSum(corner.weights, this.#epsilon) / 2 : 0);
    const below = at?.alive ? [at].find(rises) : yield* sandwich.envelope.findCorner(rises);
    if (below === undefined || this.#summary) return false;
    const before =
      sandwich.envelope.standing >= this.#limit ? yield* this.#summarize(sandwich, false) : undefined;
    this.#sizes = sizesOf([{ sizes: this.#sizes }, member]);
    yield* this.#enqueue(sandwich, yield* sandwich.add(member, below), "tighten");
    if (before && (yield* sandwich.vertices()).length > this.#limit) this.#conclude(before);
    return !below.alive;
  }

  #member(best: Best, probe: Probe, near?: Member): Member {
    const found = foundOf(best, this.#recorder.record(best.rule, near?.record), probe.weights);
    const floor = roundingOf(best).map((rounding, o) => best.gains[o] - (best.error[o] - rounding));
    return { ...found, floor, probes: [probe] };
  }
}
