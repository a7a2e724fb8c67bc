import type { Solution } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { Envelope, weightedSum } from "@momdp/molp";
import { envelopeVerticesInSteps, MANY_OBJECTIVES } from "@momdp/molp/internal";
import { type Border, type Borders, regionsOneByOne, type Weights } from "./regions.js";
import type { Surface } from "./surface.js";

/** With two objectives the vertices form a chain, and its order holds however little each one stands out. */
function chainOf({ values }: Surface, vertices: readonly number[]): Borders {
  const chain = vertices.toSorted((a, b) => values[a][0] - values[b][0] || values[b][1] - values[a][1]);
  const borders = chain.slice(1).map((right, i): Border => {
    const [a, b] = [values[chain[i]], values[right]];
    return { ends: [chain[i], right], weights: [Math.abs(a[1] - b[1]), Math.abs(b[0] - a[0])] };
  });
  const regions = values.map((): Weights[] => []);
  for (const [i, point] of chain.entries())
    regions[point] = [borders[i]?.weights ?? [1, 0], borders[i - 1]?.weights ?? [0, 1]];
  return { regions, borders };
}

/** The envelope of some points, and the point behind each of its own indices. */
function* envelopeOf(
  { values, scales }: Surface,
  [first, ...others]: readonly number[],
): Steps<[Envelope, number[]]> {
  const envelope = new Envelope(scales, values[first]);
  const indices = [first];
  for (const point of others) {
    if ((yield* envelope.addInSteps(values[point])).length > 0) indices.push(point);
    if (pauseDue(200 * scales.length)) yield;
  }
  return [envelope, indices];
}

/** Every two points that share a corner, with the sum of the corners they share. */
function* meetings(envelope: Envelope, indices: readonly number[], count: number): Steps<Borders> {
  const regions = Array.from({ length: count }, (): Weights[] => []);
  const borders = new Map<number, { ends: [number, number]; weights: number[] }>();
  for (const { points, weights } of envelope.corners()) {
    for (const a of points) {
      regions[indices[a]].push(weights);
      for (const b of points) {
        if (a >= b) continue;
        const sum = borders.get(a * count + b)?.weights;
        if (!sum) borders.set(a * count + b, { ends: [indices[a], indices[b]], weights: [...weights] });
        else for (let o = 0; o < sum.length; o++) sum[o] += weights[o];
      }
    }
    if (pauseDue((20 + weights.length) * points.length ** 2)) yield;
  }
  return { regions, borders: [...borders.values()] };
}

/**
 * Keeps the borders that are edges. Across a face of several points two regions meet only where a third does too,
 * and that is no edge. But the vertices of a surface always hang together by edges, so where rounding hides which
 * those are, the clearest borders that join them are kept (Kruskal's algorithm).
 */
function* edgesAmong({ values, noise }: Surface, borders: readonly Border[]): Steps<Border[]> {
  const rivals = values.map((): number[] => []);
  for (const { ends } of borders) for (const side of [0, 1]) rivals[ends[side]].push(ends[1 - side]);
  const judged: { border: Border; lead: number }[] = [];
  for (const border of borders) {
    const { ends, weights } = border;
    const others = [...rivals[ends[0]], ...rivals[ends[1]]].filter((other) => !ends.includes(other));
    const third = others.reduce(
      (most, other) => Math.max(most, weightedSum(weights, values[other])),
      -Infinity,
    );
    const lead = (weightedSum(weights, values[ends[0]]) - third) / weightedSum(weights, noise);
    judged.push({ border, lead: weights.includes(0) ? -Infinity : lead });
    if (pauseDue((10 + weights.length) * others.length)) yield;
  }
  const leader = Int32Array.from(values.keys());
  const groupOf = (point: number): number => {
    let at = point;
    for (; leader[at] !== at; at = leader[at]) leader[at] = leader[leader[at]];
    return at;
  };
  const doubtful = judged.filter(({ lead }) => !(lead > 1)).sort((a, b) => b.lead - a.lead || 0);
  const edges: Border[] = [];
  for (const { border, lead } of [...judged.filter(({ lead }) => lead > 1), ...doubtful]) {
    const [a, b] = border.ends.map(groupOf);
    if (lead > 1 || a !== b) edges.push(border);
    leader[a] = b;
    if (pauseDue(30)) yield;
  }
  return edges;
}

/** Every point of an exact front is a vertex, though it may stand out by less than its value shows. */
function isExact({ method, complete, error }: Solution): boolean {
  return method === "front" && complete && error?.every((size) => size === 0) === true;
}

/** The vertices of a surface, and how they share weight space, from the envelope of them all. */
function* byEnvelope(front: Solution, surface: Surface): Steps<[vertices: number[], Borders]> {
  const { values, noise } = surface;
  let vertices = [...values.keys()];
  let [envelope, indices]: [Envelope | undefined, number[]] = [undefined, []];
  if (!isExact(front)) {
    [envelope, indices] = yield* envelopeOf(surface, vertices);
    vertices = (yield* envelopeVerticesInSteps(envelope, () => noise)).map(({ point }) => indices[point]);
  }
  if (noise.length === 2) return [vertices, chainOf(surface, vertices)];
  if (envelope?.standing !== vertices.length) [envelope, indices] = yield* envelopeOf(surface, vertices);
  return [vertices, yield* meetings(envelope as Envelope, indices, values.length)];
}

/** The same from each point's own region. */
function* byRegions(front: Solution, surface: Surface): Steps<[vertices: number[], Borders]> {
  const [all, insides] = [[...front.points.keys()], front.points.map(({ weights }) => weights)];
  const met = yield* regionsOneByOne(surface, all, insides);
  const vertices = all.filter((point) => met.regions[point].length > 0);
  if (vertices.length === 0) return yield* byEnvelope(front, surface);
  return [
    isExact(front) ? all : vertices,
    vertices.length < all.length ? yield* regionsOneByOne(surface, vertices, insides) : met,
  ];
}

/** The regions and edges of a surface. Unless it is an exact front, only points that clearly stand out have any. */
export function* bordersOf(front: Solution, surface: Surface): Steps<Borders> {
  const { values, noise } = surface;
  const [vertices, met] = yield* (noise.length < MANY_OBJECTIVES ? byEnvelope : byRegions)(front, surface);
  if (noise.length === 2) return met;
  const regions = [...met.regions];
  const borders = yield* edgesAmong(surface, met.borders);
  // A vertex that rounding has sunk into the surface keeps its own weights, and borders on what is best there.
  const shown = vertices.filter((point) => regions[point].length > 0);
  for (const point of vertices) {
    const { weights } = front.points[point];
    if (regions[point].length > 0 || weights === undefined) continue;
    const sums = shown.map((other) => weightedSum(weights, values[other]));
    regions[point] = [weights];
    borders.push({ ends: [point, shown[sums.indexOf(sums.reduce((a, b) => Math.max(a, b)))]], weights });
    if (pauseDue(shown.length * (10 + weights.length))) yield;
  }
  return { regions, borders };
}
