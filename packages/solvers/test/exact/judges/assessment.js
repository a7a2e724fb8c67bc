// The judge of `assessPolicy`. Between clearly dominated and clearly not, either answer agrees.
import { atLeast, dot, range, rounded } from "../fractions.js";
import { bestMixture } from "../mixtures.js";
import {
  demand,
  demandEarned,
  demandSmallError,
  judge,
  larger,
  optionsOf,
  show,
  toleranceOf,
} from "./verdict.js";

/** A mixture of `points` that meets the `floors`, and beats `own` by more than the margin in some objective. */
function improvement(points, floors, own, margins) {
  for (const [o, margin] of margins.entries()) {
    const wanted = atLeast(own, o, margin);
    const best = bestMixture(points, floors, wanted);
    if (!best) return undefined;
    if (dot(wanted, best) > 0n) return best;
  }
  return undefined;
}

/**
 * A value that dominates `own` beyond doubt. In each objective it is better by 1e-12 of the scale, or else every
 * policy that it mixes is exactly as good.
 */
function clearImprovement(points, own, scale, tolerance) {
  for (const subset of range(2 ** scale.length - 1)) {
    const isTied = (o) => (subset >> o) & 1;
    const tied = points.filter((point) =>
      scale.every((_, o) => !isTied(o) || dot(atLeast(own, o), point) === 0n),
    );
    const floors = scale.flatMap((size, o) => (isTied(o) ? [] : [atLeast(own, o, 1e-12 * size)]));
    const better = improvement(
      tied,
      floors,
      own,
      tolerance.map((allowed) => 10 * allowed),
    );
    if (better) return better;
  }
  return undefined;
}

export function judgeAssessment(trial, policy) {
  const { library, model, oracle } = trial;
  const solve = () => {
    const assessment = library.assessPolicy(model, policy, optionsOf(trial));
    const { stoppedBy, error } = assessment.better;
    return { stoppedBy, error, ...assessment };
  };
  return judge(solve, ({ dominated, value, error }) => {
    const front = oracle.front();
    const own = oracle.evaluate(policy).from();
    const scale = larger(front.scale, own.size);
    demandSmallError(error, scale);
    const tolerance = toleranceOf(scale, error);
    demandEarned(trial, "the policy", own, value, tolerance);
    const points = front.vertices.map(({ exact }) => exact);
    if (dominated) {
      const floors = tolerance.map((allowed, o) => atLeast(own.exact, o, -allowed));
      const better = improvement(
        points,
        floors,
        own.exact,
        tolerance.map((allowed) => allowed / 10),
      );
      const exactly = () =>
        improvement(
          points,
          scale.map((_, o) => atLeast(own.exact, o)),
          own.exact,
          scale.map(() => 0),
        );
      demand(better ?? exactly(), () => `${show(value)} is called dominated, but nothing beats it`);
    } else {
      const better = clearImprovement(points, own.exact, scale, tolerance);
      demand(
        !better,
        () => `${show(value)} is called efficient, but ${show(oracle.flip(rounded(better)))} beats it`,
      );
    }
  });
}
