const WORK_PER_PAUSE = 2 ** 19;

let sincePause = 0;

/**
 * Counts operations, and tells when a millisecond's worth has passed: `if (isPauseDue(n)) yield`. All callers
 * share one count, so many short loops pause as often as one long one. Pauses never change a result.
 */
export function isPauseDue(operations: number): boolean {
  sincePause += operations;
  if (sincePause < WORK_PER_PAUSE) return false;
  sincePause = 0;
  return true;
}
