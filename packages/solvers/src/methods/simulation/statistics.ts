/** The probability that Student's t with this many degrees of freedom lies within `sqrt(freedom) tan(angle)` of 0. */
function centralProbability(angle: number, freedom: number): number {
  const odd = freedom % 2;
  const cosine = Math.cos(angle);
  let sum = 0;
  for (let power = odd, term = odd ? cosine : 1; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return odd ? (2 / Math.PI) * (angle + Math.sin(angle) * sum) : Math.sin(angle) * sum;
}

/** Past this, more freedom changes the quantile by less than 1 part in 10,000. */
const MOST_FREEDOM = 100_000;

/** The half-width of Student's confidence interval, in standard errors. It inverts the probability by bisection. */
export function studentQuantile(confidence: number, samples: number): number {
  const freedom = Math.min(samples - 1, MOST_FREEDOM);
  if (freedom < 1) return Infinity;
  let [low, high] = [0, Math.PI / 2];
  for (let round = 0; round < 50; round++) {
    const middle = (low + high) / 2;
    if (centralProbability(middle, freedom) < confidence) low = middle;
    else high = middle;
  }
  return Math.sqrt(freedom) * Math.tan(high);
}
