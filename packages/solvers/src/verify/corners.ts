import type { Work } from "@momdp/core";
import { Halt, pauseDue } from "@momdp/core/internal";

/** Weights at which several points of a front tie for best, or which lie on the border of weight space. */
export interface Corner {
  /** Nonnegative, and summing to 1. */
  readonly weights: readonly number[];
  /** The best weighted sum of any point. */
  readonly height: number;
}

/** A simplex of the hull's surface. Its plane is `normal · generator = 0`, with the hull on the negative side. */
interface Facet extends Corner {
  readonly generators: readonly number[];
  /** The facet across from each generator. */
  readonly neighbours: Facet[];
  /** The cofactors of the generators. */
  readonly normal: readonly bigint[];
  /** Points not yet added that lie above this facet. Each is listed on one facet only. */
  readonly outside: number[];
}

const GRID = 2 ** 50;
/** A height difference beyond this, for each objective, has the sign that floating point gives it. */
const DOUBT = 1e-15;
const MOST_GENERATORS_HELD = 6_000_000;

function exactDot(a: readonly bigint[], b: readonly bigint[]): bigint {
  let sum = 0n;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function facetOf(generators: number[], normal: bigint[]): Facet {
  const total = normal.slice(0, -1).reduce((sum, entry) => sum + entry);
  const fits = Number.isFinite(Number(total) * GRID * 2);
  const ratio = (entry: bigint): number =>
    fits ? Number(entry) / Number(total) : Number((entry << 128n) / total) / 2 ** 128;
  // Only the facet at infinity has no weights, and nothing lies above it.
  const weights = generators.map((_, o) => (total === 0n ? 0 : ratio(normal[o])));
  const height = total === 0n ? Infinity : -ratio(normal[generators.length]) / GRID;
  return { generators, neighbours: [], normal, weights, height, outside: [] };
}

/**
 * The convex hull of the points and of everything they dominate, by Quickhull. Its facets' normals are the
 * corners of weight space. Points are rounded to a fine grid and every decision is exact, so ties need no
 * tolerance and cannot break it. Generator `i` is point `i`; after the points come the downward axes.
 */
class Hull {
  readonly facets = new Set<Facet>();
  readonly #rounded: number[][];
  readonly #exact: bigint[][];

  constructor(points: readonly (readonly number[])[]) {
    const axes = [...points[0].keys()];
    const unit = (o: number, sign: bigint): bigint[] => axes.map((i) => (i === o ? sign : 0n));
    this.#rounded = points.map((point) => point.map((entry) => Math.round(entry * GRID) / GRID));
    this.#exact = [
      ...this.#rounded.map((point) => [...point.map((entry) => BigInt(entry * GRID)), 1n]),
      ...axes.map((o) => [...unit(o, -1n), 0n]),
    ];
    const all = [...axes.map((o) => points.length + o), 0];
    const first = all.map((_, o) => facetOf(all.toSpliced(o, 1), [...unit(o, 1n), -this.#exact[0][o]]));
    for (const [o, facet] of first.entries()) {
      facet.neighbours.push(...first.toSpliced(o, 1));
      this.facets.add(facet);
    }
  }

  /** Adds every point. */
  *complete(): Work {
    yield* this.#assign(this.#rounded.keys(), [...this.facets]);
    // A set's iterator also visits the entries added on the way, and skips those removed.
    for (const facet of this.facets) if (facet.outside.length > 0) yield* this.#raise(facet);
  }

  /** Adds the point that lies furthest above a facet. That removes the facet. */
  *#raise(start: Facet): Work {
    const k = start.weights.length;
    const apex = start.outside.reduce((a, b) => (this.#rise(start, b) > this.#rise(start, a) ? b : a));
    const covered = new Set([start]);
    const fresh: Facet[] = [];
    const open = new Map<string, [Facet, number]>();
    for (const facet of covered) {
      for (const [slot, neighbour] of facet.neighbours.entries()) {
        if (covered.has(neighbour) || this.#isAbove(neighbour, apex)) covered.add(neighbour);
        else fresh.push(this.#hinge(facet, slot, apex, open));
        if (pauseDue(100 * k * k)) yield;
      }
      if ((this.facets.size + fresh.length) * k > MOST_GENERATORS_HELD)
        throw new Halt("memory", "the corners of weight space outgrow memory");
    }
    for (const facet of fresh) this.facets.add(facet);
    for (const facet of covered) {
      this.facets.delete(facet);
      yield* this.#assign(facet.outside, fresh);
    }
  }

  /** The facet from `apex` to the ridge between a covered facet and the neighbour that stays. */
  #hinge(covered: Facet, slot: number, apex: number, open: Map<string, [Facet, number]>): Facet {
    const staying = covered.neighbours[slot];
    const back = staying.neighbours.indexOf(covered);
    const above = exactDot(covered.normal, this.#exact[apex]);
    const below = exactDot(staying.normal, this.#exact[apex]);
    // By the Grassmann-Plücker relation this division is exact and gives the cofactors, so numbers stay short.
    const divisor = -exactDot(covered.normal, this.#exact[staying.generators[back]]);
    const normal = staying.normal.map((entry, i) => (above * entry - below * covered.normal[i]) / divisor);
    const facet = facetOf(covered.generators.with(slot, apex), normal);
    staying.neighbours[back] = facet;
    facet.neighbours[slot] = staying;
    for (const side of facet.generators.keys()) {
      if (side === slot) continue;
      const ridge = facet.generators
        .filter((_, i) => i !== side && i !== slot)
        .sort((a, b) => a - b)
        .join();
      const twin = open.get(ridge);
      if (twin === undefined) open.set(ridge, [facet, side]);
      else [facet.neighbours[side], twin[0].neighbours[twin[1]]] = [twin[0], facet];
    }
    return facet;
  }

  *#assign(points: Iterable<number>, facets: readonly Facet[]): Work {
    for (const point of points) {
      for (const facet of facets) {
        if (pauseDue(20 * facet.weights.length)) yield;
        if (this.#isAbove(facet, point) && facet.outside.push(point)) break;
      }
    }
  }

  #rise({ weights, height }: Facet, point: number): number {
    let rise = -height;
    for (let o = 0; o < weights.length; o++) rise += weights[o] * this.#rounded[point][o];
    return rise;
  }

  #isAbove(facet: Facet, point: number): boolean {
    const rise = this.#rise(facet, point);
    if (Math.abs(rise) > DOUBT * (facet.weights.length + 2)) return rise > 0;
    return exactDot(facet.normal, this.#exact[point]) > 0n;
  }
}

/**
 * Every corner of weight space once, listed under one of the points that are best there; and the points that any
 * corner rests on. There must be a point, and no entry may be larger than 1 in size.
 */
export function* cornersByPoint(
  points: readonly (readonly number[])[],
): Work<{ corners: Corner[][]; vertices: number[] }> {
  const hull = new Hull(points);
  yield* hull.complete();
  const corners = points.map((): Corner[] => []);
  const [seen, vertices] = [new Set<string>(), new Set<number>()];
  for (const { generators, weights, height } of hull.facets) {
    const key = weights.join();
    if (height < Infinity && !seen.has(key)) corners[Math.min(...generators)].push({ weights, height });
    seen.add(key);
    for (const generator of generators) if (generator < points.length) vertices.add(generator);
    if (pauseDue(200 * weights.length)) yield;
  }
  return { corners, vertices: [...vertices] };
}
