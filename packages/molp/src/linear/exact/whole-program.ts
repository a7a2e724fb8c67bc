// A program in whole numbers. Each row is multiplied by a power of 2, and all variables by one more.

import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { largestSize } from "../arithmetic.js";
import type { Problem } from "../program.js";
import { shiftOf, whole } from "./fractions.js";
import type { Bound } from "./tableau.js";

/** A pivot on a tableau this large takes several seconds. */
const MOST_BYTES = 1e8;
const BYTES_PER_ENTRY = 200;

export interface WholeProgram {
  /** The constraints, and then the objectives, to be maximized. */
  readonly rows: bigint[][];
  /** The bounds of the variables, and then of the rows. */
  readonly lower: Bound[];
  readonly upper: Bound[];
  /** The variables are the user's times 2 to this power. */
  readonly shift: number;
  /** The same for each row. */
  readonly shifts: readonly number[];
}

/** The least power of 2 that makes all these numbers whole. */
function* commonShift(line: ArrayLike<number>): Work<number> {
  let shift = -Infinity;
  for (let j = 0; j < line.length; j++) {
    shift = Math.max(shift, shiftOf(line[j]));
    if (pauseDue(10)) yield;
  }
  return shift === -Infinity ? 0 : shift;
}

/** Whether a tableau would fit. Its entries are determinants, whose bits are about those of their rows added up. */
export function* fitsInWholeNumbers({ A, C, lower }: Problem): Work<boolean> {
  const entries = (A.length + C.length + 1) * lower.length;
  if (entries * BYTES_PER_ENTRY > MOST_BYTES) return false;
  const bits: number[] = [];
  for (const line of A.concat(C))
    bits.push((yield* commonShift(line)) + Math.log2(largestSize(line) || 1) + 1);
  const widest = new Float64Array(bits).sort().slice(-Math.min(A.length, lower.length) - 1);
  return entries * (BYTES_PER_ENTRY + widest.reduce((sum, width) => sum + width, 0) / 8) <= MOST_BYTES;
}

export function* wholeProgram({ A, b, relations, C, signs, ...bounds }: Problem): Work<WholeProgram> {
  const rows: bigint[][] = [];
  const shifts: number[] = [];
  let shift = Math.max(yield* commonShift(bounds.lower), yield* commonShift(bounds.upper));
  for (const [i, line] of A.concat(C).entries()) {
    shifts.push(yield* commonShift(line));
    rows.push([]);
    for (let j = 0; j < line.length; j++) {
      rows[i].push(whole(line[j] * (signs[i - A.length] ?? 1), shifts[i]));
      if (pauseDue(40)) yield;
    }
    if (i < A.length) shift = Math.max(shift, shiftOf(b[i]) - shifts[i]);
  }
  function* side(own: ArrayLike<number>, open: string): Work<Bound[]> {
    const list: Bound[] = [];
    for (let j = 0; j < own.length + rows.length; j++) {
      const i = j - own.length;
      if (i < 0) list.push(Number.isFinite(own[j]) ? whole(own[j], shift) : undefined);
      else list.push(i < A.length && relations[i] !== open ? whole(b[i], shift + shifts[i]) : undefined);
      if (pauseDue(40)) yield;
    }
    return list;
  }
  return {
    rows,
    lower: yield* side(bounds.lower, "<="),
    upper: yield* side(bounds.upper, ">="),
    shift,
    shifts,
  };
}
