import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { ROUNDING } from "@momdp/linalg/internal";
import { Polytope } from "./polytope.js";

/** The weights whose product with this is at most 0. */
export type HalfSpace = Float64Array;

/**
 * Covers weight space with convex regions, as Bemporad, Morari, Dua and Pistikopoulos (2002) do for parametric
 * programs. Take weights from a piece that is not yet covered, and remove a region around them. What is left of the
 * piece splits in one piece beyond each wall of the region. Regions need not fit together, so no rounding can leave
 * a hole; the price is that one region may be met from several pieces.
 */
export class WeightCover {
  readonly #polytope: Polytope;
  readonly #simplex: Float64Array;
  readonly #sides: readonly number[];
  readonly #pieces: (readonly HalfSpace[])[] = [[]];
  /** The walls of the current piece, by their number in the polytope. */
  #walls: HalfSpace[] = [];

  /** @param scales The size of each objective. Weights multiplied by these sum to 1. */
  constructor(scales: readonly number[]) {
    const k = scales.length;
    this.#polytope = new Polytope(k - 1, k);
    this.#simplex = new Float64Array(k * k);
    for (let o = 0; o < k; o++) this.#simplex[o * k + o] = 1 / scales[o];
    this.#sides = scales.map((_, o) => -1 - o);
  }

  /** Positive weights in the middle of a piece, if one is left. Follow it with `remove`. */
  *next(): Steps<number[] | undefined> {
    for (let piece = this.#pieces.pop(); piece !== undefined; piece = this.#pieces.pop()) {
      this.#polytope.reset(this.#simplex, this.#sides);
      this.#walls = [];
      let solid = true;
      for (const wall of piece) solid &&= yield* this.#cut(wall);
      const weights = this.#polytope.centre();
      if (solid && !weights.includes(0)) return weights;
    }
    return undefined;
  }

  /** Removes a region that holds the last weights. Its own facets should come first among its walls. */
  *remove(region: Iterable<HalfSpace>): Steps {
    for (const wall of region) {
      if (pauseDue(wall.length * (20 + this.#polytope.count))) yield;
      if (this.#beyond(wall) < 0) continue;
      const { corners, count, facets, dimension } = this.#polytope;
      const used = new Uint8Array(this.#walls.length);
      for (let i = 0; i < count * dimension; i++) {
        const facet = facets[corners[Math.floor(i / dimension)] * dimension + (i % dimension)];
        if (facet >= 0) used[facet] = 1;
      }
      this.#pieces.push([...this.#walls.filter((_, i) => used[i]), wall.map((entry) => -entry)]);
      if (!(yield* this.#cut(wall))) return;
    }
  }

  #beyond(wall: HalfSpace): number {
    const { corners, count } = this.#polytope;
    const slack = slackOf(wall);
    for (let c = 0; c < count; c++) if (this.#polytope.excess(wall, slack, corners[c]) > 0) return corners[c];
    return -1;
  }

  /** False if nothing would be left. */
  *#cut(wall: HalfSpace): Steps<boolean> {
    const seed = this.#beyond(wall);
    if (pauseDue(wall.length * (20 + this.#polytope.count))) yield;
    return (
      seed < 0 || (yield* this.#polytope.cutInSteps(this.#walls.push(wall) - 1, wall, slackOf(wall), seed))
    );
  }
}

function slackOf(wall: HalfSpace): Float64Array {
  return wall.map((entry) => ROUNDING * Math.abs(entry));
}
