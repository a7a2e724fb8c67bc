// The tolerances that are special to linear programs. They are shares of the sizes of a sum's terms, in the units of
// the scaled form, unless they say otherwise. Those of `solveMolp` only propose a decision: it is then checked against
// `ROUNDING` and `HARMLESS`, and where it fails the program is solved in whole numbers.

import { EXACT, PRECISE_ROUNDING } from "@momdp/linalg/internal";

/** What `solveLp` takes for rounding in a reduced cost or a rate. */
export const LP_NOISE = 4e-15;

/** A number this small may be rounding in the data. It is also the least reduced cost that makes a program unbounded. */
export const DATA_NOISE = 1e-13;

/** A row is met when it misses by at most this. */
export const FEASIBILITY = 1e-12;

/** Rounding that a basis amplifies more than this many times is too coarse to make a tie of a difference. */
export const MOST_AMPLIFICATION = 64;

/** An entry this small is rare: its product with another such is as small as rounding. */
export const FINE = 1e-6;

/** A gap above this share of the largest variable is real, which saves working out its own noise. */
export const CLEAR_GAP = 1e-9;

/** Refinement has converged when it changes a solution by this share of its largest entry. */
export const CONVERGED = 1e-15;

/** An entry this far below the last correction is that correction's own rounding, and stands for 0. */
export const DUST = 1e-13;

/** What a reduced cost of 0 can come out as in twice the precision, from prices that are refined to it. */
export const PRECISE_ZERO = 1e4 * PRECISE_ROUNDING;

/** The share of an objective's scale that one kind of decision may put at stake. A result rests on several. */
export const HARMLESS = EXACT / 8;

/** Rounding in the data is blamed only for a vertex that stands out by less than this share of the scales. */
export const MOST_BLUR = 1e-8;

/** Nor is it blamed for one that is within this share of another vertex, which misleads no one. */
export const APART = 1e-3;

/** The range of the tolerance within which a weighted sum of an edge's rates ties with 0. The largest rate is 1. */
export const [LEAST_TOLERANCE, MOST_TOLERANCE] = [1e-12, 3e-10];

/** Of weights that sum to 1, a smaller one may be a 0 that the tolerance has lifted. */
export const LEAST_WEIGHT = 1e-8;

/** A region of such weights that is no wider than this may be flat. */
export const LEAST_WIDTH = 1e-11;
