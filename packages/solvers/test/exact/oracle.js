// The right answers for a model, in exact fractions. Everything here is in gains: more is better.
//
// Optima, efficiency and mixtures are decided exactly. Only a plain distance is compared with its tolerance in
// doubles, after the exact value is rounded once; that moves a tolerance of 1e-9 by less than a millionth of itself.
import { atLeast, atMost, dot, pointOf } from "./fractions.js";
import { efficientFaces, hullOf, weightsOf } from "./hull.js";
import { bestMixture } from "./mixtures.js";
import { policiesOf, remembered } from "./policies.js";

import { bruteForceOf } from "./undiscounted.js";

export const isUndiscounted = ({ steps, discount = 1 }) => !steps && discount === 1;

export const isNear = (a, b, tolerance) =>
  tolerance.every((allowed, o) => Object.is(a[o], b[o]) || Math.abs(a[o] - b[o]) <= allowed);

export const weighted = (weights, gains) => weights.reduce((sum, weight, o) => sum + weight * gains[o], 0);

/** Whether a mixture of the `listed` gains, plus the tolerance, is at least as good as `vertex` everywhere. */
export function isCovered(vertex, listed, tolerance) {
  if (listed.some((gains) => gains.every((gain, o) => vertex.gains[o] - gain <= tolerance[o]))) return true;
  const floors = tolerance.map((allowed, o) => atLeast(vertex.exact, o, -allowed));
  return bestMixture(listed.map(pointOf), floors) !== undefined;
}

function frontFrom(policies, state) {
  const k = policies.signs.length;
  const hull = hullOf(k, (weights, near) => {
    const policy = policies.optimum(weights, near?.policy);
    return { policy, ...policy.from(state) };
  });
  const { vertices, facets } = hull;
  const faces = efficientFaces(k, hull);
  const exactly = (points) => points.map(({ exact }) => exact);

  return {
    /** Each has `exact`, `gains`, `size`, and the evaluation of a `policy` that earns it. */
    vertices,
    faces,
    /** For each objective, the largest total of absolute rewards of any efficient policy, tied ones included. */
    scale: policies.signs.map((_, o) => {
      const candidates = policies.hasBothSigns(o)
        ? faces.map((face) => policies.largest(o, face.weights, face.vertices[0].policy).from(state))
        : vertices;
      return Math.max(...candidates.map(({ size }) => size[o]));
    }),
    /** The largest weighted sum. */
    height: (weights) => Math.max(...vertices.map(({ gains }) => weighted(weights, gains))),
    /** The best achievable point under constraints that only ask for more; undefined if they cannot be met. */
    best: (constraints, objective) => bestMixture(exactly(vertices), constraints, objective),
    /** Whether an achievable point is exactly efficient. */
    isEfficient: (exact) =>
      !weightsOf(
        k,
        facets.filter(({ form }) => dot(form, exact) === 0n),
      ).includes(0n),
    /** Whether some efficient value lies within the tolerance of `gains` in every objective. */
    isNearEfficient(gains, tolerance) {
      if (vertices.some((vertex) => isNear(vertex.gains, gains, tolerance))) return true;
      const point = pointOf(gains);
      const box = tolerance.flatMap((allowed, o) => [atLeast(point, o, -allowed), atMost(point, o, allowed)]);
      const spans = (face) =>
        tolerance.every((allowed, o) =>
          [1, -1].every((side) =>
            face.vertices.some((vertex) => side * (gains[o] - vertex.gains[o]) <= 2 * allowed),
          ),
        );
      return faces.some((face) => spans(face) && bestMixture(exactly(face.vertices), box));
    },
  };
}

/** The oracle for a model in its JSON form: what `policiesOf` gives, and the true front from any start. */
export function oracleOf(spec) {
  const policies = isUndiscounted(spec) ? bruteForceOf(spec) : policiesOf(spec);
  return {
    ...policies,
    /** Turns a value into gains, or gains into a value. */
    flip: (value) => policies.signs.map((sign, o) => sign * value[o] + 0),
    /** The front from a state's index, or from the initial distribution if none is given. */
    front: remembered((state) => frontFrom(policies, state)),
  };
}
