import type { Work } from "@momdp/core";

const ROWS_PER_PAUSE = 1 << 13;

function raise(largest: number[], rewards: Float64Array): void {
  for (let at = 0; at < rewards.length; ) {
    for (let k = 0; k < largest.length; k++) largest[k] = Math.max(largest[k], Math.abs(rewards[at++]));
  }
}

/** The size of each objective's largest reward in these tables. */
export function* largestRewards(objectives: number, ...tables: Float64Array[]): Work<number[]> {
  const largest = new Array<number>(objectives).fill(0);
  const batch = ROWS_PER_PAUSE * objectives;
  for (const rewards of tables) {
    for (let from = 0; from < rewards.length; from += batch) {
      if (from > 0) yield;
      raise(largest, rewards.subarray(from, from + batch));
    }
  }
  return largest;
}
