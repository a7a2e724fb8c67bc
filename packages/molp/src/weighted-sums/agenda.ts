import type { Allowance } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { Corner } from "../weight-space/envelope.js";
import { weightedSum } from "../weight-space/vertices.js";
import { TILT } from "./anchors.js";
import type { SolvedCandidate } from "./candidate.js";
import { Queue } from "./queue.js";
import type { Sandwich } from "./sandwich.js";

/** A corner whose gap is wider than allowed. */
export interface Task {
  readonly corner: Corner;
  /** Its gap, as a multiple of what is allowed there. */
  readonly urgency: number;
  /** A corner is first bounded by the supports near it, then solved cheaply, and at last solved exactly. */
  readonly next: "tighten" | "solve" | "settle";
}

/** Makes up for keeping urgencies in single precision. */
const ROUNDED_UP = 1 + 2 ** -23;
/** A batch holds no task that is this many times less urgent than its first. */
const WIDEST_BATCH = 8;

/** The spread of some points in each objective, less what their errors could explain. */
export function rangesOf(points: readonly SolvedCandidate<unknown>[]): number[] {
  return points[0].value.map((_, o) => {
    const highest = points.reduce((most, { floor, noise }) => Math.max(most, floor[o] - noise[o]), -Infinity);
    const lowest = points.reduce(
      (least, { value, floor }) => Math.min(least, 2 * value[o] - floor[o]),
      Infinity,
    );
    return Math.max(0, highest - lowest);
  });
}

/** The open corners of a sandwich, the widest gap first. */
export class Agenda<T> {
  /** The allowed error in each objective. */
  epsilon: readonly number[] = [];
  /** The direction in which gaps are measured: epsilon, or the ranges if that has a zero. */
  direction: readonly number[] = [];
  readonly #sandwich: Sandwich<T>;
  readonly #allowances: readonly Allowance[];
  readonly #settled = new WeakSet<Corner>();
  #queue = new Queue<Task>();
  /** The greatest urgency among the corners that need no work. */
  #closed = 0;
  #reviewAt = 0;

  /** @param anchors The points that the first ranges are taken over. */
  constructor(
    sandwich: Sandwich<T>,
    allowances: readonly Allowance[],
    anchors: readonly SolvedCandidate<T>[],
  ) {
    this.#sandwich = sandwich;
    this.#allowances = allowances;
    this.#aim(anchors);
  }

  /** The gap that is allowed at a corner. */
  allowed({ weights }: Corner): number {
    return weightedSum(weights, this.epsilon);
  }

  /** An error that the present gaps prove, or undefined if no corner is open. Ask when no task is under way. */
  *error(): Steps<number[] | undefined> {
    if (this.#sandwich.points.length >= this.#reviewAt || !this.#queue.peek()) yield* this.#review();
    const widest = this.#queue.peek()?.urgency;
    return widest === undefined
      ? undefined
      : this.direction.map((size) => ROUNDED_UP * Math.max(widest, this.#closed) * size);
  }

  /** Queues those of some corners that are open. */
  *add(corners: readonly Corner[], next: Task["next"]): Steps {
    for (const corner of corners) {
      const gap = this.#sandwich.gap(corner);
      // Single precision makes equal gaps equal in any units, and so keeps their order.
      const urgency = Math.fround(gap / weightedSum(corner.weights, this.direction));
      if (!this.#settled.has(corner) && gap > this.allowed(corner))
        this.#queue.push({ corner, next, urgency });
      else this.#closed = Math.max(this.#closed, urgency);
      if (pauseDue(100 + corner.weights.length ** 2)) yield;
    }
  }

  /** Never queues this corner again. */
  settle(corner: Corner): void {
    this.#settled.add(corner);
  }

  /** The most urgent corners to solve. With three or more objectives one point often cuts off neighbours too, so they wait. */
  *take(most: number): Steps<Task[]> {
    const [tasks, waiting, busy]: [Task[], Task[], Set<number>] = [[], [], new Set()];
    while (tasks.length < most && waiting.length < 8 * most) {
      const task = this.#queue.peek();
      if (task === undefined || (tasks.length > 0 && task.urgency < tasks[0].urgency / WIDEST_BATCH)) break;
      this.#queue.pop();
      const { corner } = task;
      if (pauseDue(100)) yield;
      if (!corner.alive) continue;
      if (task.next === "tighten") {
        this.#sandwich.tighten(corner);
        yield* this.add([corner], "solve");
        yield;
      } else if (corner.weights.length > 2 && corner.points.some((point) => busy.has(point)))
        waiting.push(task);
      else {
        tasks.push(task);
        for (const point of corner.points) busy.add(point);
      }
    }
    for (const task of waiting) this.#queue.push(task);
    return tasks;
  }

  #aim(points: readonly SolvedCandidate<T>[]): void {
    const [ranges, { scales }] = [rangesOf(points), this.#sandwich.envelope];
    this.epsilon = this.#allowances.map(({ amount, share }, o) => amount + share * ranges[o]);
    this.direction = this.epsilon.includes(0)
      ? ranges.map((range, o) => range || TILT * scales[o])
      : this.epsilon;
  }

  /** Measures the ranges anew, since a share of them may be what is allowed, and queues every open corner. */
  *#review(): Steps {
    const sandwich = this.#sandwich;
    if (this.#allowances.some(({ share }) => share > 0))
      this.#aim((yield* sandwich.vertices()).map(({ point }) => point));
    this.#queue = new Queue();
    this.#closed = 0;
    yield* this.add(sandwich.envelope.corners(), "tighten");
    this.#reviewAt = 2 * sandwich.points.length;
  }
}
