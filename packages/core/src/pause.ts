/** Work that pauses, and waits for nothing. */
export type Steps<T = void> = Generator<undefined, T, undefined>;

/** About a millisecond of arithmetic, and thousands of times what a pause costs. */
const WORK_PER_PAUSE = 1 << 19;

let sincePause = 0;

/**
 * Counts work, in numbers read or written, and tells when to pause: `if (pauseDue(row.length)) yield`. All loops
 * share the count, so many small jobs pause as often as one large one. No result may depend on where pauses fall.
 */
export function pauseDue(work: number): boolean {
  sincePause += work;
  if (sincePause < WORK_PER_PAUSE) return false;
  sincePause = 0;
  return true;
}

/** Begins a whole stretch of work, so that where a run first pauses does not depend on the runs before it. */
export function restartPauses(): void {
  sincePause = 0;
}
