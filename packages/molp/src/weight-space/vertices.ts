import { pauseDue } from "@momdp/core/internal";
import { runSteps, type Steps } from "@momdp/linalg";
import { type Corner, Envelope } from "./envelope.js";

/** A point that is the only best one for some positive weights. */
export interface Vertex {
  /** Its index among the envelope's points. */
  readonly point: number;
  /** Weights in the middle of the region where it is best. */
  readonly weights: readonly number[];
}

/** The sum of `weights[o] * value[o]`. */
export function weightedSum(weights: ArrayLike<number>, value: ArrayLike<number>): number {
  let sum = 0;
  for (let o = 0; o < weights.length; o++) sum += weights[o] * value[o];
  return sum;
}

function* middle(corners: readonly Corner[]): Steps<number[]> {
  const sum = corners[0].weights.map(() => 0);
  for (const { weights } of corners) {
    for (let o = 0; o < sum.length; o++) sum[o] += weights[o];
    if (pauseDue(sum.length)) yield;
  }
  return sum.map((weight) => weight / corners.length);
}

/**
 * The points of an envelope that are vertices of its efficient surface. It leaves out those inside an edge or
 * a face, those that are weakly dominated, and those that stand out by no more than rounding explains.
 *
 * @param noise How far rounding may have moved a point, in each objective.
 */
export function envelopeVertices(envelope: Envelope, noise: (point: number) => readonly number[]): Vertex[] {
  return runSteps(envelopeVerticesInSteps(envelope, noise));
}

/** As {@link envelopeVertices}, with pauses. */
export function* envelopeVerticesInSteps(
  envelope: Envelope,
  noise: (point: number) => readonly number[],
): Steps<Vertex[]> {
  const { points, scales } = envelope;
  const regions = points.map((): Corner[] => []);
  const rivals = points.map(() => new Set<number>());
  for (const corner of envelope.corners()) {
    for (const point of corner.points) {
      regions[point].push(corner);
      for (const rival of corner.points) if (rival !== point) rivals[point].add(rival);
    }
    if (pauseDue(20 * corner.points.length ** 2)) yield;
  }

  const beats = (point: number, rival: number, weights: readonly number[]): boolean =>
    weightedSum(weights, points[point]) - weightedSum(weights, points[rival]) >
    Math.max(weightedSum(weights, noise(point)), weightedSum(weights, noise(rival)));

  /** A point's lead is greatest at a corner of its rivals' envelope, so those corners settle a doubtful case. */
  function* settle(point: number): Steps<number[] | undefined> {
    const [first, ...others] = rivals[point];
    const local = new Envelope(scales, points[first]);
    const kept = [first];
    for (const rival of others) if ((yield* local.addInSteps(points[rival])).length > 0) kept.push(rival);
    const led = yield* local.findCorner((corner) =>
      corner.points.every((i) => beats(point, kept[i], corner.weights)),
    );
    const region = led ? yield* local.addInSteps(points[point], led) : [];
    return region.length > 0 ? yield* middle(region) : undefined;
  }

  const vertices: Vertex[] = [];
  for (const [point, region] of regions.entries()) {
    if (region.length === 0) continue;
    if (pauseDue(20 * scales.length * rivals[point].size)) yield;
    const centre = yield* middle(region);
    const alone = rivals[point].size === 0;
    const clear =
      centre.every((weight) => weight > 0) &&
      [...rivals[point]].every((rival) => beats(point, rival, centre));
    const weights = alone
      ? scales.map((scale) => 1 / scale / scales.length)
      : clear
        ? centre
        : yield* settle(point);
    if (weights) {
      vertices.push({ point, weights });
      continue;
    }
    // Its rivals now border on each other. Dropping one point at a time keeps one of two near twins.
    for (const rival of rivals[point]) {
      rivals[rival].delete(point);
      for (const other of rivals[point]) if (other !== rival) rivals[rival].add(other);
    }
  }
  return vertices;
}
