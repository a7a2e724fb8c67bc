const SMALLEST_PIVOT = 1e-11;

/**
 * Non-negative shares of `columns` that add up to `target` at a low cost. The first columns must be the unit
 * vectors, which give the simplex method its start. Every basis is a valid answer, so it just stops after a few
 * pivots, and needs no care against cycling or rounding.
 */
export function cheapestBlend(
  columns: readonly (readonly number[])[],
  costs: readonly number[],
  target: readonly number[],
): Float64Array {
  const k = target.length;
  const width = columns.length + 1;
  // Rows 0 to k - 1 are the constraints, and row k the reduced costs. The last column is the target.
  const table = new Float64Array((k + 1) * width);
  for (let j = 0; j < width; j++) {
    const column = j < columns.length ? columns[j] : target;
    table[k * width + j] = j < columns.length ? costs[j] : 0;
    for (let i = 0; i < k; i++) {
      table[i * width + j] = column[i];
      table[k * width + j] -= costs[i] * column[i];
    }
  }
  const basis = target.map((_, i) => i);
  for (let left = 4 * k + 4; left > 0; left--) {
    let entering = 0;
    for (let j = 1; j < width - 1; j++) if (table[k * width + j] < table[k * width + entering]) entering = j;
    let leaving = -1;
    let least = Infinity;
    for (let i = 0; i < k && table[k * width + entering] < 0; i++) {
      const ratio = table[i * width + width - 1] / table[i * width + entering];
      if (!(table[i * width + entering] > SMALLEST_PIVOT && ratio < least)) continue;
      leaving = i;
      least = ratio;
    }
    if (leaving < 0) break;
    const pivot = table[leaving * width + entering];
    for (let j = 0; j < width; j++) table[leaving * width + j] /= pivot;
    for (let i = 0; i <= k; i++) {
      const factor = i === leaving ? 0 : table[i * width + entering];
      for (let j = 0; j < width; j++) table[i * width + j] -= factor * table[leaving * width + j];
    }
    basis[leaving] = entering;
  }
  const shares = new Float64Array(columns.length);
  for (let i = 0; i < k; i++) shares[basis[i]] = Math.max(0, table[i * width + width - 1]);
  return shares;
}
