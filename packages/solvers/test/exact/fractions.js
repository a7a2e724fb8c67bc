// Exact vectors, with no division and no common factors taken out.
//
// A *point* is a list of BigInt numerators followed by their one positive denominator.
// A *form* is a list of BigInt coefficients followed by a constant. `dot(form, point)` has the sign of the
// form's value at the point, so a form also stands for the constraint that this value is 0 or more.

export const range = (n) => Array.from({ length: n }, (_, i) => i);

export function dot(a, b) {
  let sum = 0n;
  for (let i = 0; i < a.length; i++) if (a[i] !== 0n) sum += a[i] * b[i];
  return sum;
}

/** Whole numbers in exactly the proportions of these doubles. */
export function integers(doubles) {
  const parts = doubles.map((double) => {
    if (!Number.isFinite(double)) throw new RangeError(`${double} is not a finite number`);
    let [whole, doublings] = [double, 0];
    for (; !Number.isInteger(whole); doublings++) whole *= 2;
    return { whole, doublings };
  });
  const most = Math.max(...parts.map(({ doublings }) => doublings));
  return parts.map(({ whole, doublings }) => BigInt(whole) << BigInt(most - doublings));
}

export const pointOf = (doubles) => integers([...doubles, 1]);

/** A point's coordinates, each rounded once to a double. */
export function rounded(point) {
  const denominator = point.at(-1);
  const digits = denominator.toString(16).length;
  return point.slice(0, -1).map((numerator) => {
    const half = 2 * (digits - numerator.toString(16).length) + 40;
    return Number((numerator << BigInt(2 * half)) / denominator) * 2 ** -half * 2 ** -half;
  });
}

/** The mean of points, in proportion to whole `shares`. */
export function mean(points, shares) {
  let sum = points[0].map(() => 0n);
  let common = 1n;
  for (const [i, point] of points.entries()) {
    sum = sum.map((entry, o) => entry * point.at(-1) + shares[i] * common * point[o]);
    common *= point.at(-1);
  }
  return sum;
}

/** The constraint that coordinate `o` exceeds that of `point` by `margin` or more. The margin is a double. */
export function atLeast(point, o, margin = 0) {
  const [amount, unit] = pointOf([margin]);
  const form = point.map(() => 0n);
  form[o] = point.at(-1) * unit;
  form[form.length - 1] = -(point[o] * unit + amount * point.at(-1));
  return form;
}

/** The constraint that coordinate `o` exceeds that of `point` by `margin` or less. */
export const atMost = (point, o, margin = 0) => atLeast(point, o, margin).map((entry) => -entry);
