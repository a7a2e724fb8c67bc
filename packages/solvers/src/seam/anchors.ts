import type { Work } from "@momdp/core";
import { EXACT, ONE_SOLVE, SMALLEST_SCALE, TIE } from "@momdp/linalg/internal";
import type { Best } from "../criteria/scalar-solver.js";
import type { RuleRecord } from "../layout/rule-record.js";
import type { Found } from "../methods/points.js";
import type { Session } from "./session.js";
import { solveEach } from "./solve-all.js";

/** A weight of zero lets a dominated policy tie with the best. This much, on the objective's own scale, does not. */
export const TILT = 1e-7;
/** A tilt may be worth this share of the objective that it is added to. */
const HEAVIEST_TILT = 1e-4;
/** Weights up to 1 over this share of the largest reward cannot make a value overflow. */
const LEAST_SIZE = 1e-250;

export function tilted(scales: readonly number[], weights: readonly number[], tilt = TILT): number[] {
  return weights.map((weight, o) => weight || tilt / scales[o]);
}

/** The best policy for one objective, and the weights that found it with their ceiling. */
export interface Anchor extends Best {
  readonly weights: readonly number[];
  readonly ceiling: number;
}

/** The largest size of each objective among some policies. */
export function sizesOf(policies: readonly Pick<Found, "sizes">[]): number[] {
  return policies[0].sizes.map((_, o) => policies.reduce((most, { sizes }) => Math.max(most, sizes[o]), 0));
}

/**
 * Solves for each objective, with a tilt towards the others. The tilt goes by the largest rewards, which can be far
 * from what policies earn: a rare event is much less, and so is a penalty that they avoid. If that shows, it solves
 * again with no tilt, and settles the ties exactly.
 *
 * @param receive Hears of each anchor, maybe twice for an objective, and returns the owner of its warmStart.
 * @returns The anchors, and a size for each objective that puts their weights on an equal footing.
 */
export function* solveAnchors(
  session: Session,
  efficient: boolean,
  receive: (objective: number, anchor: Anchor) => object = (_, anchor) => anchor,
): Work<{ anchors: Anchor[]; scales: readonly number[] }> {
  const { scales, signs } = session.layout;
  const anchors: Anchor[] = [];
  const solve = (tilt: number): Work => {
    const requests = scales.map((scale, own) => ({
      weights: scales.map((other, o) => (o === own ? 1 / scale : tilt / other)),
      efficient: efficient || tilt === 0,
    }));
    return solveEach(session, requests, (o, { ceiling, best }) => {
      anchors[o] = { ...(best as Best), weights: requests[o].weights, ceiling };
      return receive(o, anchors[o]);
    });
  };
  yield* solve(TILT);
  const shares = sizesOf(anchors).map((size, o) => size / scales[o]);
  const tilt = TILT * Math.max(...shares);
  if (shares.every((share, o) => signs[o] === 0 || tilt <= HEAVIEST_TILT * share)) return { anchors, scales };
  yield* solve(0);
  const measured = (size: number, o: number): number =>
    Math.max(size, LEAST_SIZE * scales[o], SMALLEST_SCALE);
  return { anchors, scales: sizesOf(anchors).map((size, o) => (size === 0 ? scales[o] : measured(size, o))) };
}

/** A yardstick for each objective: its range over the anchors, or its size where they all agree. */
export function unitsOf(anchors: readonly Best[], scales: readonly number[]): number[] {
  return sizesOf(anchors).map((size, o) => {
    const gains = anchors.map((anchor) => anchor.gains[o]);
    const range = Math.max(...gains) - Math.min(...gains);
    return Math.max(
      range > (EXACT / 4) * size ? range : size || scales[o],
      LEAST_SIZE * scales[o],
      SMALLEST_SCALE,
    );
  });
}

/** The part of a policy's error that counts as rounding, since even an exact solve may leave it. */
export function roundingOf({ error, sizes }: Omit<Best, "rule">): number[] {
  return sizes.map((size, o) => Math.min(error[o], ONE_SOLVE * size));
}

export function foundOf(best: Omit<Best, "rule">, record: RuleRecord, weights?: readonly number[]): Found {
  const { gains, sizes } = best;
  const noise = roundingOf(best).map((rounding, o) => Math.max(rounding, TIE * sizes[o]));
  return { record, gains, noise, sizes, weights };
}
