import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { ROUNDING } from "@momdp/linalg/internal";
import { type Corner, Envelope, weightedSum } from "@momdp/molp";
import { envelopeVerticesInSteps } from "@momdp/molp/internal";
import type { Layout } from "../../layout/layout.js";
import type { Found } from "../points.js";
import { cheapestBlend } from "./cheapest-blend.js";

/** What one scalar solve proved: under these weights, no policy exceeds the ceiling. */
export interface Probe {
  readonly weights: readonly number[];
  readonly ceiling: number;
}

/** A point of the inner approximation. */
export interface Member extends Found {
  /** A value that the policy is proven to reach. */
  readonly floor: readonly number[];
  /** The probe that found it, and then the latest at the border of its region. */
  readonly probes: Probe[];
}

const PROBES_KEPT = 6;

/**
 * The front, caught between an inner approximation (the mixtures of the points found) and an outer one (the
 * probes' ceilings). The best weighted sum is convex in the weights and the inner one is linear between its
 * corners, so the gap is widest at a corner. A gap of at most `weights · e` at every corner proves that some
 * mixture comes within `e` of any achievable value.
 */
export class Sandwich {
  readonly members: Member[];
  readonly envelope: Envelope;
  readonly #layout: Layout;
  /** One probe for each objective alone, so that any weights are a combination of probes. */
  readonly #axes: Probe[];

  /** @param anchors For each objective, a probe that weighs little else. */
  constructor(layout: Layout, scales: readonly number[], first: Member, anchors: readonly Probe[]) {
    this.#layout = layout;
    this.members = [first];
    this.envelope = new Envelope(scales, first.floor);
    this.#axes = this.envelope.corners().map((corner, o) => {
      corner.ceiling = this.ceilingFrom(
        [anchors[o]],
        [corner.weights[o] / anchors[o].weights[o]],
        corner.weights,
      );
      return { weights: corner.weights, ceiling: corner.ceiling };
    });
  }

  /** The gap that rounding alone can leave at a corner. */
  noise({ weights, points }: Corner): number {
    let most = 0;
    for (const point of points) most = Math.max(most, weightedSum(weights, this.members[point].noise));
    return most;
  }

  /** The gap at a corner beyond rounding. */
  gap(corner: Corner): number {
    return Math.max(0, corner.ceiling - corner.height - this.noise(corner));
  }

  /** Whether a point rises above a corner by more than rounding and `margin`. */
  rises(member: Member, corner: Corner, margin: number): boolean {
    const lead = weightedSum(corner.weights, member.floor) - corner.height;
    return lead > margin + Math.max(this.noise(corner), weightedSum(corner.weights, member.noise));
  }

  /** Adds a point that rises above a corner, and returns the new corners. */
  *add(member: Member, below: Corner): Steps<Corner[]> {
    const created = yield* this.envelope.addInSteps(member.floor, below);
    if (created.length > 0) this.members.push(member);
    return created;
  }

  /** Keeps a probe that found nothing new with the points around it, where later corners will look. */
  note(probe: Probe, { points }: Corner): void {
    for (const point of points) {
      const { probes } = this.members[point];
      if (probes.push(probe) > PROBES_KEPT) probes.splice(1, 1);
    }
  }

  /** The ceiling that a combination of probes gives. What it misses of the weights is charged at the worst value. */
  ceilingFrom(probes: readonly Probe[], shares: ArrayLike<number>, weights: readonly number[]): number {
    const { scales, horizon } = this.#layout;
    const missed = [...weights];
    let ceiling = 0;
    probes.forEach((probe, i) => {
      if (!(shares[i] > 0)) return;
      ceiling += shares[i] * probe.ceiling;
      for (let o = 0; o < missed.length; o++) missed[o] -= shares[i] * probe.weights[o];
    });
    // The last digits of a weight move the best sum by no more than that share of the scale.
    const charge = (weight: number, o: number): number =>
      Math.max(0, Math.abs(weight) - ROUNDING * weights[o]) * scales[o] * horizon;
    return missed.reduce((sum, weight, o) => sum + charge(weight, o), ceiling);
  }

  /** Lowers a corner's ceiling to the best that the probes near it give. */
  tighten(corner: Corner): void {
    const { scales } = this.envelope;
    const around = [corner, ...this.envelope.neighbours(corner)].flatMap(({ points }) => points);
    const probes = [...this.#axes, ...new Set(around.flatMap((point) => this.members[point].probes))];
    const scaled = ({ weights }: Probe): number[] => weights.map((weight, o) => weight * scales[o]);
    const shares = cheapestBlend(
      probes.map(scaled),
      probes.map(({ ceiling }) => ceiling),
      scaled(corner),
    );
    corner.ceiling = Math.min(corner.ceiling, this.ceilingFrom(probes, shares, corner.weights));
  }

  /** The vertices, each with weights in the middle of its region. */
  *vertices(): Steps<{ member: Member; centre: readonly number[] }[]> {
    const vertices = yield* envelopeVerticesInSteps(this.envelope, (point) => this.members[point].noise);
    return vertices.map(({ point, weights }) => ({ member: this.members[point], centre: weights }));
  }

  /** The points that reach a corner: the vertices, and maybe some between them. */
  standing(): Member[] {
    const stands = new Uint8Array(this.members.length);
    for (const { points } of this.envelope.corners()) for (const point of points) stands[point] = 1;
    return this.members.filter((_, point) => stands[point]);
  }

  /** The least multiple of `direction` that covers the gap at every corner, plus the rounding of the points. */
  *error(direction: readonly number[]): Steps<number[]> {
    let most = 0;
    for (const corner of this.envelope.corners()) {
      const gap = this.gap(corner);
      if (gap > 0) most = Math.max(most, gap / weightedSum(corner.weights, direction));
      if (pauseDue(20 + direction.length ** 2)) yield;
    }
    const rounding = (o: number): number =>
      2 * this.members.reduce((widest, { noise }) => Math.max(widest, noise[o]), 0);
    return direction.map((size, o) => (size === 0 || most === 0 ? 0 : most * size + rounding(o)));
  }
}

/** The spread of the points in each objective, less what their errors could explain. */
export function rangesOf(members: readonly Member[]): number[] {
  return members[0].gains.map((_, o) => {
    const highest = members.reduce(
      (most, { floor, noise }) => Math.max(most, floor[o] - noise[o]),
      -Infinity,
    );
    const lowest = members.reduce(
      (least, { gains, floor }) => Math.min(least, 2 * gains[o] - floor[o]),
      Infinity,
    );
    return Math.max(0, highest - lowest);
  });
}
