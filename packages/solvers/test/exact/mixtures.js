import { dot } from "./fractions.js";

/**
 * The mixture of `points` that is largest in the form `objective` among those that meet the `constraints`, as a
 * point; undefined if none meets them. This is the dual simplex method with Bland's rule and integer pivoting.
 * Its variables are each point's share over its denominator, and then a slack for each constraint.
 */
export function bestMixture(points, constraints, objective = []) {
  if (points.length === 0) return undefined;
  const slacks = (own) => constraints.map((_, i) => BigInt(i === own));
  const costs = [...points.map((point) => -dot(objective, point)), ...slacks(), 0n];
  const rows = [
    [...points.map((point) => point.at(-1)), ...slacks(), 1n],
    ...constraints.map((form, i) => [...points.map((point) => -dot(form, point)), ...slacks(i), 0n]),
  ];
  const basis = rows.map((_, i) => points.length + i - 1);
  let divisor = 1n;

  // Each pivot takes the column that keeps every cost at 0 or more. The first one so starts at the best point.
  for (let leaving = 0; leaving >= 0; ) {
    const pivot = rows[leaving];
    let entering = -1;
    for (let j = 0; j < pivot.length - 1; j++) {
      if (pivot[j] > 0n && (entering < 0 || costs[j] * pivot[entering] < costs[entering] * pivot[j]))
        entering = j;
    }
    if (entering < 0) return undefined;
    for (const row of [costs, ...rows]) {
      if (row === pivot) continue;
      const factor = row[entering];
      for (let j = 0; j < row.length; j++) row[j] = (pivot[entering] * row[j] - factor * pivot[j]) / divisor;
    }
    divisor = pivot[entering];
    basis[leaving] = entering;
    leaving = rows.reduce(
      (first, row, i) => (row.at(-1) < 0n && (first < 0 || basis[i] < basis[first]) ? i : first),
      -1,
    );
    if (leaving >= 0) rows[leaving] = rows[leaving].map((entry) => -entry);
  }
  return points[0].map((_, o) =>
    rows.reduce((sum, row, i) => sum + row.at(-1) * (points[basis[i]]?.[o] ?? 0n), 0n),
  );
}
