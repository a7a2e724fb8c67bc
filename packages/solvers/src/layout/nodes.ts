// A *node* is a state at a step, numbered `step * states + state`, and a policy has one decision for each. Without
// `steps` every step is alike, so there is only step 0, and it follows itself.

import type { Model } from "@momdp/core";

/** What it takes to number nodes. */
export interface Timeline {
  readonly states: number;
  readonly steps: number | undefined;
}

export function timelineOf({ states, steps }: Model): Timeline {
  return { states: states.length, steps };
}

/** The steps that have decisions of their own. */
export function stageCount({ steps }: Timeline): number {
  return steps ?? 1;
}

/** The node of state 0 at a step. After the last step, that is the number of nodes. */
export function firstNodeAt({ states, steps }: Timeline, step: number): number {
  return steps === undefined ? 0 : step * states;
}

/** What to add to a successor state to get the node that follows this one. */
export function successorOffset(timeline: Timeline, node: number): number {
  return firstNodeAt(timeline, Math.floor(node / timeline.states) + 1);
}

/** A node as a user sees it, with a step only where steps differ. */
export function placeOf({ states, steps }: Model, node: number): { state: string; step?: number } {
  const state = states[node % states.length];
  return steps === undefined ? { state } : { state, step: Math.floor(node / states.length) };
}
