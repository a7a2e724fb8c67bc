let sincePause = 0;

/** Counts operations, and tells when a millisecond's worth has passed. Core has the same, but this package stands alone. */
export function pauseDue(operations: number): boolean {
  sincePause = sincePause < 2 ** 19 ? sincePause + operations : operations;
  return sincePause >= 2 ** 19;
}
