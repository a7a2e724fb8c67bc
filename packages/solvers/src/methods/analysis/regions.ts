import { pauseDue } from "@momdp/core/internal";
import { type Steps, Workspace } from "@momdp/linalg";
import { WeightRegion, weightedSum } from "@momdp/molp";
import { room } from "../../layout/shape.js";
import type { Surface } from "./surface.js";

export type Weights = readonly number[];

/** Two points whose regions of weights meet, and weights at which they are equally good. */
export interface Border {
  readonly ends: readonly [number, number];
  readonly weights: Weights;
}

/** How the points of a surface share weight space. */
export interface Borders {
  /** For each point, the corners of its region. A corner may come more than once. */
  readonly regions: readonly (readonly Weights[])[];
  readonly borders: readonly Border[];
}

/**
 * The regions of some points, each cut out by itself. With many objectives a face often holds far more points than
 * it has dimensions. An envelope of them all splits such a face in millions of corners, which a single region is spared.
 *
 * @param insides For each point, weights in or near its region. Its nearest rivals there go first, which spares cuts.
 * @returns No region for a point that stands out nowhere by more than rounding, or that repeats an earlier one.
 */
export function* regionsOneByOne(
  { values, scales, noise }: Surface,
  points: readonly number[],
  insides: readonly (Weights | undefined)[],
): Steps<Borders> {
  const [k, count] = [scales.length, points.length];
  const workspace = new Workspace(room(k * (count + 2), 2));
  const leads = workspace.floats(k * count);
  const region = new WeightRegion(workspace, scales, leads);
  const [regions, borders] = [values.map((): Weights[] => []), new Map<number, Border>()];
  for (const [own, point] of points.entries()) {
    const inside = insides[point] ?? scales.map((scale) => 1 / scale);
    const distances = points.map((other, row) => {
      const lead = values[other].map((value, o) => value - values[point][o]);
      for (let o = 0; o < k; o++) leads[o * count + row] = lead[o];
      return -weightedSum(inside, lead) / (Math.hypot(...lead.map((entry, o) => entry / scales[o])) || 1);
    });
    if (pauseDue(100 * k * count)) yield;
    yield* region.findInSteps(
      Float64Array.from(noise),
      [...points.keys()].sort((a, b) => distances[a] - distances[b]),
    );
    const centre = region.centre();
    if (
      region.inconsistent ||
      centre.includes(0) ||
      region.clearance(centre) <= 1 ||
      Math.min(...region.nulls) < own
    )
      continue;
    regions[point] = region.corners();
    for (const { rows, weights } of region.facets()) {
      const ends = [Math.min(point, points[rows[0]]), Math.max(point, points[rows[0]])] as const;
      borders.set(ends[0] * values.length + ends[1], { ends, weights });
    }
  }
  return { regions, borders: [...borders.values()] };
}
