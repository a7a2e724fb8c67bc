import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { dot, dotSize } from "./arithmetic.js";
import { AT_LOWER, AT_UPPER, BASIC, type Corner, type Edge } from "./corner.js";
import { Breakdown } from "./doubt.js";
import type { ScaledForm } from "./scaled-form.js";
import { DATA_NOISE, FEASIBILITY, LP_NOISE } from "./tolerances.js";

/** Steps without progress before Bland's rule, which cannot cycle, takes over. */
const PATIENCE = 30;

/** The column whose move gains most, or under Bland's rule the first that gains, with the sign of its move. */
function* entering(
  corner: Corner,
  gain: Float64Array,
  y: Float64Array,
  skipped: ReadonlySet<number>,
  bland: boolean,
): Work<[column: number, sign: number] | undefined> {
  const { columns, start, row, entry } = corner.form;
  let best = 0;
  let chosen = -1;
  for (let j = 0; j < columns && !(bland && chosen >= 0); j++) {
    if (pauseDue(4 + start[j + 1] - start[j])) yield;
    if (corner.standing[j] === BASIC || corner.isFixed(j)) continue;
    let net = gain[j];
    let size = Math.abs(net);
    for (let e = start[j]; e < start[j + 1]; e++) {
      const term = y[row[e]] * entry[e];
      net -= term;
      size += Math.abs(term);
    }
    const better = Math.abs(net) > Math.max(Math.abs(best), LP_NOISE * size);
    if (!better || !corner.canMove(j, net) || skipped.has(j)) continue;
    best = net;
    chosen = j;
  }
  return chosen < 0 ? undefined : [chosen, Math.sign(best)];
}

function* gainsForever(
  { basis }: Corner,
  { rates }: Edge,
  gain: Float64Array,
  sizes: Float64Array,
): Work<boolean> {
  const y = yield* basis.prices((j) => gain[j]);
  const size = dotSize(sizes, rates) + dotSize(y, yield* basis.rowSizes(rates));
  return dot(gain, rates) > DATA_NOISE * size;
}

/**
 * The primal simplex method, from a feasible corner. Returns false when the gain has no bound.
 *
 * @param sizes What rounding in each gain is relative to, if the gain is itself a sum.
 */
export function* maximize(corner: Corner, gain: Float64Array, sizes = gain): Work<boolean> {
  const { rows, columns } = corner.form;
  const skipped = new Set<number>();
  for (let steps = 0, stalled = 0; steps < 1000 * (rows + columns); steps++) {
    const bland = stalled > PATIENCE + rows;
    const y = yield* corner.basis.prices((j) => gain[j]);
    const move = yield* entering(corner, gain, y, skipped, bland);
    if (move === undefined) return true;
    const edge = yield* corner.edge(...move);
    const leaving = corner.blocker(edge, bland);
    if (leaving < 0 && (yield* gainsForever(corner, edge, gain, sizes))) {
      corner.trustEndless(edge);
      return false;
    }
    const moves = leaving >= 0 && corner.distance(edge, leaving) > 0;
    if (leaving >= 0 && (yield* corner.pivot(edge, leaving))) {
      stalled = moves ? 0 : stalled + 1;
      skipped.clear();
    } else skipped.add(edge.column);
    if (pauseDue(5000 + 8 * columns)) yield;
  }
  throw new Breakdown("the simplex method did not end; this is a fault in momdp");
}

/**
 * A row with 0 on its right has no size of its own where its terms vanish. It takes that of the largest term
 * it could hold, going by the equalities, such as weights that sum to 1.
 */
function* latentSizes({
  rows,
  variables,
  start,
  row,
  entry,
  b,
  lower,
  upper,
}: ScaledForm): Work<Float64Array> {
  const sizes = new Float64Array(rows);
  for (let j = 0; j < variables; j++) {
    if (pauseDue(4 + 2 * (start[j + 1] - start[j]))) yield;
    let extent = Infinity;
    for (let e = start[j]; e < start[j + 1]; e++) {
      const slack = variables + row[e];
      if (b[row[e]] !== 0 && lower[slack] === upper[slack])
        extent = Math.min(extent, Math.abs(b[row[e]] / entry[e]));
    }
    for (let e = start[j]; extent < Infinity && e < start[j + 1]; e++) {
      sizes[row[e]] = Math.max(sizes[row[e]], Math.abs(entry[e]) * extent);
    }
  }
  return sizes;
}

/** Minus the total by which the rows are broken. */
export function elasticGain({ rows, variables, columns }: ScaledForm): Float64Array {
  return new Float64Array(columns).fill(-1, variables + rows);
}

/** Whether rounding in the data explains all that the elastic columns still hold. */
function* isFeasible(corner: Corner, firstElastic: number): Work<boolean> {
  const { basis, x, form } = corner;
  if (basis.columns.every((j) => j < firstElastic || x[j] <= 0)) return true;
  const latent = yield* latentSizes(form);
  const sizes = (yield* basis.rowSizes(x)).map((size, i) => FEASIBILITY * size + 4 * LP_NOISE * latent[i]);
  for (const [position, j] of basis.columns.entries()) {
    if (j >= firstElastic && x[j] > 0 && x[j] > (yield* basis.reach(position, sizes, 4))) return false;
  }
  return true;
}

/**
 * Moves a new corner to a feasible one by minimizing the total by which the rows are broken. Any row may break
 * at any time, so a rounding error ends in the row that made it and is not amplified into another.
 */
export function* findFeasible(corner: Corner): Work<boolean> {
  const { basis, standing, x, form } = corner;
  const { rows, variables, lower, upper } = form;
  if (lower.some((least, j) => least > upper[j])) return false;
  const firstElastic = variables + rows;
  const seat = (position: number, column: number): void => {
    const former = basis.columns[position];
    standing[former] = lower[former] === 0 ? AT_LOWER : AT_UPPER;
    x[former] = 0;
    basis.columns[position] = column;
    standing[column] = BASIC;
  };
  for (let i = 0; i < rows; i++) basis.columns[i] = variables + i;
  standing.fill(BASIC, variables, firstElastic);
  yield* corner.refresh();
  basis.columns.forEach((j, i) => {
    if (x[j] > upper[j] || x[j] < lower[j]) seat(i, j + (x[j] > 0 ? rows : 2 * rows));
  });
  yield* corner.refresh();

  upper.fill(Infinity, firstElastic);
  yield* maximize(corner, elasticGain(form));
  upper.fill(0, firstElastic);
  if (!(yield* isFeasible(corner, firstElastic))) return false;
  // Slacks take over what the elastic columns hold, so nothing else moves.
  for (let j = firstElastic; j < form.columns; j++) {
    const slack = variables + ((j - firstElastic) % rows);
    x[slack] += j < firstElastic + rows ? x[j] : -x[j];
    x[j] = 0;
    if (standing[j] === BASIC) seat(basis.columns.indexOf(j), slack);
    if (pauseDue(rows)) yield;
  }
  yield* corner.refresh();
  yield* corner.releaseEqualities();
  return true;
}
