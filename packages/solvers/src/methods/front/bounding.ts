import type { Work } from "@momdp/core";

/** A walk that runs longer than this shares its time with the corner search, so that a stop leaves a good bound. */
export const SOLO_MS = 500;
const BOUNDING_SHARE = 0.1;

/**
 * Runs the walk, and after `soloMs` gives turns to the corner search: every turn until that has a first bound,
 * and then a share of the time. Those turns change what a stop returns, and nothing else.
 *
 * @param turn Takes one turn, and tells whether there is a bound.
 */
export function* withBounding<T>(walk: Work<T>, turn: () => boolean, soloMs: number): Work<T> {
  let [owed, bounded] = [0, false];
  for (let last = performance.now() + soloMs; ; yield) {
    const now = performance.now();
    if (now >= last) {
      owed += BOUNDING_SHARE * (now - last);
      last = now;
      if (owed > 0 || !bounded) {
        bounded = turn();
        owed -= Math.max(performance.now() - now, 1e-3);
        continue;
      }
    }
    const step = walk.next();
    if (step.done) return step.value;
  }
}
