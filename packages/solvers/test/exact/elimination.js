/**
 * Solves A X = B by Bareiss's fraction-free elimination, in which every division is exact. Each of `rows` is a
 * row of A followed by that of B, and is overwritten. A must be an M-matrix, so that every pivot is positive.
 * X is `numerators / determinant`.
 */
export function eliminate(rows) {
  const n = rows.length;
  // A row with 0 under the pivot would only be rescaled. That is put off, so each row has its own divisor.
  const divisors = rows.map(() => 1n);
  let determinant = 1n;
  for (const [k, pivot] of rows.entries()) {
    if (divisors[k] !== determinant) {
      for (let j = k; j < pivot.length; j++) if (pivot[j]) pivot[j] = (pivot[j] * determinant) / divisors[k];
    }
    determinant = pivot[k];
    for (let i = k + 1; i < n; i++) {
      const row = rows[i];
      if (row[k] === 0n) continue;
      for (let j = k + 1; j < row.length; j++) {
        if (row[j] || pivot[j]) row[j] = (determinant * row[j] - row[k] * pivot[j]) / divisors[i];
      }
      divisors[i] = determinant;
    }
  }
  const numerators = new Array(n);
  for (let i = n - 1; i >= 0; i--) {
    const row = rows[i];
    numerators[i] = row.slice(n).map((constant, column) => {
      let sum = constant * determinant;
      for (let j = i + 1; j < n; j++) if (row[j]) sum -= row[j] * numerators[j][column];
      return sum / row[i];
    });
  }
  return { numerators, determinant };
}
