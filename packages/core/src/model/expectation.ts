/** The expected reward of a choice. Exact when all its transitions earn the same, so that round trips are too. */
export function expectation(
  probabilities: ArrayLike<number>,
  reward: (transition: number) => number,
): number {
  let [sum, total] = [0, 0];
  let common: number | undefined;
  for (let e = 0; e < probabilities.length; e++) {
    if (!(probabilities[e] > 0 && probabilities[e] < Infinity)) continue;
    const value = reward(e);
    common = common === undefined || common === value ? value : NaN;
    sum += probabilities[e] * value;
    total += probabilities[e];
  }
  return Number.isNaN(common) ? sum / total : (common ?? 0);
}
