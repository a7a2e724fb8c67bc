import type { Allowance, Model, StopReason, Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { EXACT, SMALLEST_SCALE } from "@momdp/linalg/internal";
import {
  type Constraint,
  Queue,
  rangesOf,
  sizesOf,
  solveAnchors,
  unitsOf,
  unproven,
} from "@momdp/molp/internal";
import type { BackendOptions } from "../../layout/layout.js";
import { Branch } from "./branch.js";
import type { Column } from "./column.js";
import { offerPaths } from "./paths.js";
import { Relaxation, type Relaxed } from "./relaxation.js";
import { depthOf, type Zone, zonesBeyond } from "./zones.js";

/** A branch that may hold values beyond the points. */
interface Open {
  readonly branch: Branch;
  /** The zones that it may enter. They take the first `seen` reaches into account. */
  readonly zones: readonly Zone[];
  readonly seen: number;
  /** How many units deep it can go into one. */
  readonly urgency: number;
}

/** Values that differ by this share of the scale count as one. */
const SAME = EXACT / 4;

/**
 * Branch and bound for the values that no deterministic policy beats (Sourd and Spanjaard, 2008). A branch is closed
 * once its lotteries stay out of every zone that the points leave. The branch that may go deepest comes first, and its
 * depth is the error at any time. Every solve gives a policy, so points come from the start.
 */
export class DentSearch {
  /** The policies found that no other beats. */
  points: Column[] = [];
  /** For each point that was ever taken in, the values that it stands for: itself and its allowance. */
  readonly #reaches: number[][] = [];
  readonly #queue = new Queue<Open>();
  #urgency = Infinity;
  #units: readonly number[] = [];
  #sizes: readonly number[] = [];
  #epsilon: readonly number[] = [];
  #isFull = false;

  /** @param limit The most points. */
  constructor(
    private readonly model: Model,
    private readonly options: BackendOptions,
    private readonly allowances: readonly Allowance[],
    private readonly limit: number,
  ) {}

  /** How far a policy can be better than every point, or null if that is not known yet. */
  get error(): number[] | null {
    return this.#urgency === Infinity
      ? null
      : this.#epsilon.map((size, o) => size + Math.max(0, this.#urgency) * this.#units[o]);
  }

  *work(): Work<StopReason | undefined> {
    const root = new Branch(this.model, this.options);
    const { anchors, scales } = yield* solveAnchors(yield* root.open(), true, (o, anchor) => {
      if (o === 0) this.points = [anchor];
    });
    const ranges = rangesOf(anchors);
    this.#units = unitsOf(anchors, scales);
    this.#sizes = sizesOf(anchors);
    this.#epsilon = this.allowances.map(({ amount, share }, o) => amount + share * ranges[o]);
    this.points = [];
    root.columns.push(...anchors);
    for (const anchor of anchors) this.#offer(anchor);
    const everything = scales.map(() => -Infinity);
    if (!(yield* offerPaths(root, (column) => this.#offer(column))))
      this.#queue.push({ branch: root, zones: [everything], seen: 0, urgency: Infinity });
    for (let open = this.#queue.pop(); open && !this.#isFull; open = this.#queue.pop()) {
      this.#urgency = open.urgency;
      yield* this.#explore(open);
    }
    if (this.#isFull) return "limit";
    this.#urgency = 0;
    return undefined;
  }

  /** Closes the zones that a branch cannot reach, and splits it where a lottery goes deepest into one. */
  *#explore({ branch, zones: inherited, seen: known, urgency }: Open): Work {
    const relaxation = new Relaxation(branch, this.#units, (column) => this.#offer(column));
    const relaxed = new Map<Zone, Relaxed>();
    let [zones, seen] = [[...inherited], known];
    for (;;) {
      for (; seen < this.#reaches.length; seen++) zones = yield* zonesBeyond(zones, this.#reaches[seen]);
      const zone = zones.findLast((other) => !relaxed.has(other));
      if (zone === undefined || this.#isFull) break;
      const isCut = relaxation.cuts.some((cut) => depthOf(zone, cut, this.#units) <= 0);
      const found = isCut
        ? undefined
        : yield* relaxation.maximize({ cap: Infinity }, this.#constraintsOf(zone), (bound) => bound <= 0);
      if (found && found.bound > 0) relaxed.set(zone, found);
      else zones.splice(zones.lastIndexOf(zone), 1);
      if (pauseDue(zone.length * relaxation.cuts.length + zones.length)) yield;
    }
    if (zones.length === 0 || this.#isFull) return;
    const { bound, lottery } = zones
      .map((zone) => relaxed.get(zone) as Relaxed)
      .reduce((a, b) => (b.bound > a.bound ? b : a));
    const halves = yield* branch.split(lottery);
    // With one policy left, only the solver's rounding can have kept a zone open.
    if (halves.length === 0 && !this.#units.some((unit, o) => bound * unit <= SAME * this.#sizes[o]))
      throw unproven();
    for (const half of halves)
      this.#queue.push({ branch: half, zones, seen, urgency: Math.min(urgency, bound) });
  }

  #constraintsOf(zone: Zone): Constraint[] {
    return zone.flatMap((bound, o) =>
      bound === -Infinity
        ? []
        : { normal: zone.map((_, other) => +(other === o)), bound, spare: this.#units[o] },
    );
  }

  /** Takes a policy in, unless a point comes within half the allowance of it. The other half closes branches sooner. */
  #offer(column: Column): void {
    const { value, noise } = column;
    const ties = value.map((entry, o) =>
      Math.max(SAME * Math.max(this.#sizes[o], Math.abs(entry)), noise[o], SMALLEST_SCALE),
    );
    const covers = (point: Column): boolean =>
      value.every((entry, o) => entry <= point.value[o] + ties[o] / 2 + this.#epsilon[o] / 2);
    const beats = (point: Column): boolean =>
      value.every((entry, o) => entry >= point.value[o] - ties[o] / 2);
    const improves = (point: Column): boolean =>
      beats(point) && value.some((entry, o) => entry > point.value[o] + ties[o] / 2);
    if (this.points.some(covers) && !this.points.some(improves)) return;
    const points = [...this.points.filter((point) => !beats(point)), column];
    this.#isFull ||= points.length > this.limit;
    if (this.#isFull) return;
    this.points = points;
    this.#reaches.push(value.map((entry, o) => entry + ties[o] + this.#epsilon[o]));
  }
}
