import { pivotTies } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import { haveOneValue } from "@momdp/molp/internal";
import type { Layout } from "../../layout/layout.js";
import { type Found, presort } from "../points.js";

/** Small integers are the fastest keys, and buckets that share one do no harm. */
const small = (bucket: number): number => bucket & 0x3fffffff;

/** The points of the parametric simplex, each value once. */
export class DistinctValues {
  readonly points: Found[] = [];
  readonly #buckets = new Map<number, Found[]>();
  /** Projects values onto a line on which equal ones lie less than 1 apart. */
  readonly #projection: readonly number[];

  constructor({ scales, horizon, objectives }: Layout) {
    const widest = 4 * objectives * pivotTies(horizon).value * horizon;
    this.#projection = scales.map((scale, o) => Math.sin(o + 1) / widest / Math.max(scale, 1e-270));
  }

  /** Adds a point unless its value is there already. */
  add(point: Found): void {
    const bucket = this.#bucketOf(point);
    if (this.equalTo(point, bucket)) return;
    this.points.push(point);
    presort(this.points);
    if (!this.#buckets.get(small(bucket))?.push(point)) this.#buckets.set(small(bucket), [point]);
  }

  /** The point of the set that has the same value, if any. */
  equalTo(point: Found, bucket = this.#bucketOf(point)): Found | undefined {
    const equal = (other: Found): boolean => haveOneValue(point, other);
    let found: Found | undefined;
    for (let near = bucket - 1; near <= bucket + 1; near++)
      found ??= this.#buckets.get(small(near))?.find(equal);
    return found;
  }

  #bucketOf({ value }: Found): number {
    return Math.floor(weightedSum(this.#projection, value));
  }
}
