import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { ROUNDING } from "@momdp/linalg/internal";
import { type Corner, Envelope } from "../weight-space/envelope.js";
import { envelopeVerticesInSteps, weightedSum } from "../weight-space/vertices.js";
import type { SolvedCandidate } from "./candidate.js";
import { cheapestBlend } from "./cheapest-blend.js";

/** A supporting half-space, which is what one solve proves: `weights · value <= upperBound` for every solution. */
export interface Support {
  readonly weights: readonly number[];
  readonly upperBound: number;
}

const SUPPORTS_KEPT = 6;

/**
 * A front, caught between an inner approximation (the mixtures of the points found) and an outer one (the supporting
 * half-spaces). The best weighted sum is convex in the weights, and the inner one is linear between its corners, so
 * the gap is widest at a corner. A gap of at most `weights · e` at every corner thus proves that some mixture comes
 * within `e` of any achievable value.
 */
export class Sandwich<T> {
  readonly points: SolvedCandidate<T>[] = [];
  readonly envelope: Envelope;
  /** How many corners the points have made. */
  made = 0;
  readonly #extents: readonly number[];
  /** For each point, the support that found it, and then the latest at the border of its region. */
  readonly #supports: Support[][] = [];
  /** One support for each objective alone, so that any weights are a combination of supports. */
  readonly #axes: Support[];

  /**
   * @param extents No value is larger in size than these.
   * @param axes For each objective, a support that weighs little else. The first is that of the first point.
   */
  constructor(
    scales: readonly number[],
    extents: readonly number[],
    first: SolvedCandidate<T>,
    axes: readonly Support[],
  ) {
    this.#extents = extents;
    this.envelope = new Envelope(scales, first.floor);
    this.points.push(first);
    this.#supports.push([axes[0]]);
    this.#axes = this.envelope.corners().map((corner, o) => {
      this.#bound(corner, [axes[o]], [corner.weights[o] / axes[o].weights[o]]);
      return { weights: corner.weights, upperBound: corner.ceiling };
    });
  }

  /** The gap that rounding alone can leave at a corner. */
  noise({ weights, points }: Corner): number {
    let most = 0;
    for (const point of points) most = Math.max(most, weightedSum(weights, this.points[point].noise));
    return most;
  }

  /** The gap at a corner beyond rounding. */
  gap(corner: Corner): number {
    return Math.max(0, corner.ceiling - corner.height - this.noise(corner));
  }

  /** Whether a point rises above a corner by more than rounding and `margin`. */
  rises({ floor, noise }: SolvedCandidate<T>, corner: Corner, margin: number): boolean {
    const lead = weightedSum(corner.weights, floor) - corner.height;
    return lead > margin + Math.max(this.noise(corner), weightedSum(corner.weights, noise));
  }

  /** Adds a point that rises above a corner, and returns the new corners. */
  *add(point: SolvedCandidate<T>, support: Support, below: Corner): Steps<Corner[]> {
    const created = yield* this.envelope.addInSteps(point.floor, below);
    if (created.length === 0) return created;
    this.made += created.length;
    this.points.push(point);
    this.#supports.push([support]);
    return created;
  }

  /** Bounds a corner by the support of a solve at or next to it. */
  bound(corner: Corner, support: Support): void {
    this.#bound(corner, [support], [1]);
  }

  /** Keeps a support that found nothing new with the points around it, where later corners will look. */
  keep(support: Support, { points }: Corner): void {
    for (const point of points)
      if (this.#supports[point].push(support) > SUPPORTS_KEPT) this.#supports[point].splice(1, 1);
  }

  /** Bounds a corner by the best combination of the supports near it, which often spares it a solve. */
  tighten(corner: Corner): void {
    const { scales } = this.envelope;
    const near = new Set(this.#axes);
    for (const { points } of [corner, ...this.envelope.neighbours(corner)])
      for (const point of points) for (const support of this.#supports[point]) near.add(support);
    const supports = [...near];
    const scaled = ({ weights }: Pick<Support, "weights">): number[] =>
      weights.map((weight, o) => weight * scales[o]);
    const costs = supports.map(({ upperBound }) => upperBound);
    this.#bound(corner, supports, cheapestBlend(supports.map(scaled), costs, scaled(corner)));
  }

  /** The vertices, each with weights in the middle of its region. */
  *vertices(): Steps<{ point: SolvedCandidate<T>; centre: readonly number[] }[]> {
    const vertices = yield* envelopeVerticesInSteps(this.envelope, (point) => this.points[point].noise);
    return vertices.map(({ point, weights }) => ({ point: this.points[point], centre: weights }));
  }

  /** The points that reach a corner: the vertices, and maybe some between them. */
  standing(): SolvedCandidate<T>[] {
    const stands = new Uint8Array(this.points.length);
    for (const { points } of this.envelope.corners()) for (const point of points) stands[point] = 1;
    return this.points.filter((_, point) => stands[point]);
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
      2 * this.points.reduce((widest, { noise }) => Math.max(widest, noise[o]), 0);
    return direction.map((size, o) => (size === 0 || most === 0 ? 0 : most * size + rounding(o)));
  }

  /** A sum of supports is a support. What its weights miss of the corner's is charged at the worst value. */
  #bound(corner: Corner, supports: readonly Support[], shares: ArrayLike<number>): void {
    const missed = [...corner.weights];
    let bound = 0;
    for (let i = 0; i < supports.length; i++) {
      if (!(shares[i] > 0)) continue;
      bound += shares[i] * supports[i].upperBound;
      for (let o = 0; o < missed.length; o++) missed[o] -= shares[i] * supports[i].weights[o];
    }
    for (let o = 0; o < missed.length; o++) {
      // The last digits of a weight move the best sum by no more than that share of the scale.
      const beyondRounding = Math.abs(missed[o]) - ROUNDING * corner.weights[o];
      if (beyondRounding > 0) bound += beyondRounding * this.#extents[o];
    }
    this.envelope.lowerCeiling(corner, bound);
  }
}
