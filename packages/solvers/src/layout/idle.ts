import type { Model } from "@momdp/core";

/** Marks the states that never move and never earn, whose value is exactly 0. */
export function idleStates({
  states,
  objectives,
  choiceStart,
  transitionStart,
  successors,
  rewards,
  terminal,
}: Model): Uint8Array {
  const k = objectives.length;
  const idle = new Uint8Array(states.length);
  for (let s = 0; s < idle.length; s++) {
    const [first, end] = [choiceStart[s], choiceStart[s + 1]];
    let e = transitionStart[first];
    while (e < transitionStart[end] && successors[e] === s) e++;
    if (e < transitionStart[end]) continue;
    idle[s] = +!(
      rewards.subarray(first * k, end * k).some(Boolean) || terminal.subarray(s * k, s * k + k).some(Boolean)
    );
  }
  return idle;
}

/** The least size of a value function, apart from the idle states. */
export function leastSize(idle: Uint8Array, value: Float64Array): number {
  let least = Number.MAX_VALUE;
  for (let s = 0; s < idle.length; s++) if (!idle[s]) least = Math.min(least, Math.abs(value[s]));
  return least;
}

/** Writes exact zeros for the idle states, where rounding may have left a trace. */
export function clearIdle(idle: Uint8Array, value: Float64Array): void {
  for (let s = 0; s < idle.length; s++) if (idle[s]) value[s] = 0;
}
