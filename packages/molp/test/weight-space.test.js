import { createRandom } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { runSteps, Workspace } from "@momdp/linalg";
import { Envelope, envelopeVertices, WeightRegion, weightedSum } from "@momdp/molp";
import { WeightCover } from "@momdp/molp/internal";
import { describe, expect, test } from "vitest";

// The data are small whole numbers, so ties and degenerate corners abound and brute force is exact. The code under
// test gets them multiplied by units, and its weights are multiplied by the same units to compare them.
const UNITS = { like: [1, 1, 1, 1], unlike: [1e-7, 3e8, 0.1, 7e3] };
const FAMILIES = [2, 3, 4].flatMap((k) => Object.keys(UNITS).map((units) => [k, units]));
/** By the number of objectives. Brute force is slow with four. */
const SEEDS = { 2: 30, 3: 30, 4: 8 };
const CLOSE = 1e-9;

const dot = (a, b) => a.reduce((sum, x, o) => sum + x * b[o], 0);
const times = (a, b) => a.map((x, o) => x * b[o]);
const minus = (a, b) => a.map((x, o) => x - b[o]);
const mean = (list) => list[0].map((_, o) => list.reduce((sum, w) => sum + w[o], 0) / list.length);
const keyOf = (weights) => weights.map((weight) => Math.round(weight * 1e7 + 0.123)).join();
const keysOf = (list) => [...new Set(list.map(keyOf))].sort();
const indicesWhere = (list, holds) => list.flatMap((entry, i) => (holds(entry, i) ? [i] : []));
const isPositive = (weights) => weights.every((weight) => weight > CLOSE);
const height = (points, weights) => Math.max(...points.map((point) => dot(point, weights)));

function* subsets(list, size) {
  if (size === 0) return yield [];
  for (const [i, first] of list.entries()) {
    for (const rest of subsets(list.slice(i + 1), size - 1)) yield [first, ...rest];
  }
}

const minor = (rows, column) => rows.map((row) => row.filter((_, o) => o !== column));
const cofactors = (rows, k) => Array.from({ length: k }, (_, o) => (-1) ** o * determinant(minor(rows, o)));
const determinant = ([first, ...rest]) => (first ? dot(first, cofactors(rest, first.length)) : 1);

/** The corners of the weights that give no row a positive sum, from every choice of k - 1 walls. */
function bruteCorners(rows, k) {
  const sides = Array.from({ length: k }, (_, side) => Array.from({ length: k }, (_, o) => -(o === side)));
  const walls = [...rows, ...sides];
  const corners = new Map();
  for (const chosen of subsets(walls, k - 1)) {
    const ray = cofactors(chosen, k);
    const total = ray.reduce((sum, x) => sum + x);
    if (total === 0 || walls.some((wall) => dot(wall, ray) * total > 0)) continue;
    const weights = ray.map((x) => x / total);
    corners.set(keyOf(weights), weights);
  }
  return [...corners.values()];
}

const lossesOf = (point, points) => points.map((other) => minus(other, point));
const bruteRegion = (point, points) => bruteCorners(lossesOf(point, points), point.length);

/** Whether the corners span a region of full dimension. */
const isSolid = (corners, k) => [...subsets(corners, k)].some((some) => Math.abs(determinant(some)) > CLOSE);

/** The distinct points that are best in a region of full dimension. */
const bruteVertices = (points) =>
  keysOf(points.filter((point) => isSolid(bruteRegion(point, points), point.length)));

function* cases(k, units) {
  for (let seed = 0; seed < SEEDS[k]; seed++) {
    const random = createRandom(100 * k + seed);
    const range = seed % 2 === 0 ? 3 : 9;
    const points = Array.from({ length: 8 }, () => Array.from({ length: k }, () => random.integer(range)));
    yield { seed: `seed ${seed}`, points, scales: UNITS[units].slice(0, k) };
  }
}

function envelopeOf(points, scales) {
  const envelope = new Envelope(scales, times(points[0], scales));
  for (const point of points.slice(1)) envelope.add(times(point, scales));
  return envelope;
}

const wholePoints = ({ points, scales }) =>
  points.map((point) => point.map((x, o) => Math.round(x / scales[o])));

function regionOf(rows, scales) {
  const workspace = new Workspace(4096);
  const costs = workspace.floats(scales.flatMap((scale, o) => rows.map((row) => row[o] * scale)));
  return {
    region: new WeightRegion(workspace, scales, costs),
    costs,
    noise: Float64Array.from(scales, (scale) => 1e-12 * scale),
  };
}

/** The most work that can follow a pause without making the next one due. */
let workBeforePause = 0;
for (pauseDue(Infinity); !pauseDue(1); ) workBeforePause++;

function makePauseDue() {
  pauseDue(Infinity);
  pauseDue(workBeforePause);
}

test("weightedSum multiplies and adds, in any kind of list", () => {
  expect(weightedSum([0.5, 2, 0], Float64Array.of(4, -3, 9))).toBe(-4);
  expect(weightedSum([], [])).toBe(0);
});

describe.each(FAMILIES)("%i objectives in %s units", (k, units) => {
  test("an envelope has the corners, heights and standing points of brute force", () => {
    for (const { seed, points, scales } of cases(k, units)) {
      const envelope = envelopeOf(points, scales);
      const kept = wholePoints(envelope);
      const corners = envelope.corners();
      const expected = points.flatMap((point) => bruteRegion(point, points));
      expect(keysOf(corners.map(({ weights }) => times(weights, scales))), seed).toEqual(keysOf(expected));
      for (const corner of corners) {
        const weights = times(corner.weights, scales);
        expect(corner.height, seed).toBeCloseTo(height(points, weights), 9);
        for (const i of corner.points) expect(dot(kept[i], weights), seed).toBeCloseTo(corner.height, 9);
        for (const other of envelope.neighbours(corner))
          expect(envelope.neighbours(other), seed).toContain(corner);
      }
      expect(envelope.standing, seed).toBe(new Set(corners.flatMap((corner) => corner.points)).size);
    }
  });

  test("a point is added only if it rises above a corner, and just those corners die", () => {
    for (const { seed, points, scales } of cases(k, units)) {
      const envelope = envelopeOf(points.slice(0, 1), scales);
      for (const [i, point] of points.entries()) {
        const [before, count] = [envelope.corners(), envelope.points.length];
        const below = before.filter(
          (corner) => dot(point, times(corner.weights, scales)) > corner.height + CLOSE,
        );
        const created = envelope.add(times(point, scales), i % 2 === 0 ? below.at(-1) : undefined);
        expect(
          before.filter(({ alive }) => !alive),
          seed,
        ).toEqual(below);
        expect(new Set(created), seed).toEqual(
          new Set(envelope.corners().filter((corner) => !before.includes(corner))),
        );
        expect(envelope.points.length, seed).toBe(count + Math.sign(below.length));
      }
    }
  });

  test("new corners inherit a ceiling that is linear in the weights", () => {
    for (const { seed, points, scales } of cases(k, units)) {
      const bound = times([20, 30, 50, 70].slice(0, k), scales);
      const envelope = envelopeOf(points.slice(0, 1), scales);
      for (const corner of envelope.corners()) corner.ceiling = dot(bound, corner.weights);
      for (const point of points) envelope.add(times(point, scales));
      for (const { ceiling, weights } of envelope.corners())
        expect(ceiling, seed).toBeCloseTo(dot(bound, weights), 8);
    }
  });

  test("an addition that is abandoned at any pause leaves the envelope as it was", () => {
    const stateOf = (envelope) => structuredClone([envelope.points, envelope.corners(), envelope.standing]);
    const [{ points, scales }] = cases(k, units);
    const above = times(
      mean(points).map((x, o) => x + (o === 0 ? 9 : 0.5)),
      scales,
    );
    let pauses = 0;
    for (let done = false; !done; pauses++) {
      const envelope = envelopeOf(points, scales);
      const before = stateOf(envelope);
      const steps = envelope.addInSteps(above);
      for (let i = 0; i <= pauses && !done; i++) {
        makePauseDue();
        done = steps.next().done;
      }
      steps.return();
      if (done) expect(envelope.points.at(-1)).toBe(above);
      else expect(stateOf(envelope)).toEqual(before);
    }
    expect(pauses).toBeGreaterThan(3);
  });

  test("the vertices are those of brute force, each the only best point at its weights", () => {
    for (const { seed, points, scales } of cases(k, units)) {
      const envelope = envelopeOf(points, scales);
      const kept = wholePoints(envelope);
      const vertices = envelopeVertices(envelope, () => scales.map((scale) => 1e-12 * scale));
      expect(vertices.map(({ point }) => keyOf(kept[point])).sort(), seed).toEqual(bruteVertices(points));
      for (const vertex of vertices) {
        const weights = times(vertex.weights, scales);
        expect(isPositive(weights), seed).toBe(true);
        const best = indicesWhere(kept, (point) => dot(point, weights) > height(kept, weights) - CLOSE);
        expect(best, seed).toEqual([vertex.point]);
      }
    }
  });

  test("a weight region has the null rows, facets and smallest faces of brute force", () => {
    let regions = 0;
    for (const { seed, points, scales } of cases(k, units)) {
      // One object serves every point in turn, as it serves basis after basis.
      const { region, costs, noise } = regionOf(points, scales);
      for (const [i, point] of points.entries()) {
        const rows = lossesOf(point, points);
        const corners = bruteCorners(rows, k);
        if (!isSolid(corners, k)) continue;
        regions++;
        costs.set(regionOf(rows, scales).costs);
        region.find(noise, i % 2 === 0 ? [] : [7, 2, 7]);

        const nulls = indicesWhere(rows, (row) => row.every((x) => x === 0));
        const tiedAt = (weights) =>
          indicesWhere(rows, (row, r) => !nulls.includes(r) && Math.abs(dot(row, weights)) < CLOSE);
        const isInside = (weights) => isPositive(weights) && height(rows, weights) < CLOSE;
        const centre = times(region.centre(), scales);
        expect([region.inconsistent, region.nulls.toSorted()], seed).toEqual([false, nulls]);
        expect([isInside(centre), tiedAt(centre)], seed).toEqual([true, []]);
        expect(region.clearance(region.centre()), seed).toBeGreaterThan(1);

        // Every face with positive weights inside it holds the middle of at most k corners.
        const middles = scales.flatMap((_, size) => [...subsets(corners, size + 1)].map(mean));
        const faces = [
          ...new Map(
            middles
              .filter(isPositive)
              .map(tiedAt)
              .map((tied) => [`${tied}`, tied]),
          ).values(),
        ];
        const within = (a, b) => a.length < b.length && a.every((row) => b.includes(row));
        const proper = faces.filter((face) => face.length > 0);
        for (const [found, expected] of [
          [region.facets(), proper.filter((face) => !proper.some((other) => within(other, face)))],
          [region.smallestFaces(), faces.filter((face) => !faces.some((other) => within(face, other)))],
        ]) {
          expect(found.map((face) => face.rows.toSorted()).sort(), seed).toEqual(expected.sort());
          for (const face of found) {
            const weights = times(face.weights, scales);
            expect([isInside(weights), tiedAt(weights)], seed).toEqual([true, face.rows.toSorted()]);
          }
        }
      }
    }
    expect(regions).toBeGreaterThan(SEEDS[k]);
  });

  test("a cover by the regions of the best points ends, and meets every vertex", () => {
    for (const { seed, points, scales } of cases(k, units)) {
      const cover = new WeightCover(scales);
      const met = [];
      for (let next = runSteps(cover.next()); next; next = runSteps(cover.next())) {
        const weights = times(next, scales);
        expect(
          weights.every((weight) => weight > 0),
          seed,
        ).toBe(true);
        expect(
          weights.reduce((sum, weight) => sum + weight),
          seed,
        ).toBeCloseTo(1, 9);
        const best = points.find((point) => dot(point, weights) === height(points, weights));
        expect(met.push(best), seed).toBeLessThan(500);
        runSteps(cover.remove(lossesOf(best, points).map((row) => Float64Array.from(times(row, scales)))));
      }
      expect(keysOf(met), seed).toEqual(expect.arrayContaining(bruteVertices(points)));
    }
  });
});

test("a point that stands out by less than the noise is no vertex, and one of two near twins is", () => {
  const verticesOf = (points, noise) =>
    envelopeVertices(envelopeOf(points, [1, 1]), () => [noise, noise]).map(({ point }) => point);
  const bulge = [
    [0, 2],
    [2, 0],
    [1, 1 + 1e-8],
  ];
  expect(verticesOf(bulge, 1e-10)).toEqual([0, 1, 2]);
  expect(verticesOf(bulge, 1e-6)).toEqual([0, 1]);
  const twins = [
    [0, 3],
    [3, 0],
    [2, 2 + 1e-8],
    [2 + 1e-8, 2],
  ];
  expect(verticesOf(twins, 1e-10)).toHaveLength(4);
  expect(verticesOf(twins, 1e-6)).toHaveLength(3);
});

test("a row that leaves no weights is passed over, and reported", () => {
  const { region, noise } = regionOf(
    [
      [1, -1],
      [1, 1],
    ],
    [1, 1],
  );
  region.find(noise, []);
  expect(region.inconsistent).toBe(true);
  expect(region.centre()).toEqual([expect.closeTo(0.25, 9), expect.closeTo(0.75, 9)]);
});
