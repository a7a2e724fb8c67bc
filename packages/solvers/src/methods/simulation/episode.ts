import { actionName, type Model, type Random, type Work } from "@momdp/core";
import { type Actor, draw } from "./actor.js";

/** One decision of a simulated episode. */
export interface Transition {
  /** The step, from 0. */
  readonly step: number;
  /** The state it was taken in. */
  readonly state: string;
  /** The action, or null where the state had none at that step. */
  readonly action: string | null;
  /** The reward, before discounting. */
  readonly reward: readonly number[];
  /** The state that followed. */
  readonly next: string;
}

/** Draws start states in logarithmic time. */
export function starter(initial: Float64Array, random: Random): () => number {
  const [states, cumulative] = [new Int32Array(initial.length), new Float64Array(initial.length)];
  let [count, sum] = [0, 0];
  for (let state = 0; state < initial.length; state++) {
    if (initial[state] === 0) continue;
    sum += initial[state];
    states[count] = state;
    cumulative[count++] = sum;
  }
  return () => {
    const drawn = random.uniform() * sum;
    let [low, high] = [0, count - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (cumulative[middle] <= drawn) low = middle + 1;
      else high = middle;
    }
    return states[low];
  };
}

/** Where the decisions of an episode are written down. */
export interface Log {
  readonly transitions: Transition[];
  /** How many it takes. */
  readonly room: number;
  /** Set when a decision found no room. */
  cut?: true;
}

const STEPS_PER_PAUSE = 128;

/** Plays up to `steps` decisions and returns the discounted totals. It ends early in a state that never acts. */
export function* playEpisode(
  model: Model,
  actor: Actor,
  start: number,
  steps: number,
  random: Random,
  log?: Log,
): Work<number[]> {
  const { objectives, states, rewards, choiceStart, transitionStart, successors, probabilities } = model;
  const k = objectives.length;
  const totals = objectives.map(() => 0);
  const factors = objectives.map(() => 1);
  let [state, position] = [start, 0];
  for (let step = 0; step < steps && choiceStart[state] < choiceStart[state + 1]; step++) {
    if ((step + 1) % STEPS_PER_PAUSE === 0) yield;
    const choice = actor(state, step, position);
    const outcome =
      choice < 0 ? -1 : draw(probabilities, transitionStart[choice], transitionStart[choice + 1], random);
    const next = choice < 0 ? state : successors[outcome];
    for (let o = 0; o < k; o++) {
      if (choice >= 0) totals[o] += factors[o] * rewards[choice * k + o];
      factors[o] *= objectives[o].discount;
    }
    if (log && step >= log.room) log.cut = true;
    else if (log) {
      const reward = objectives.map((_, o) => (choice < 0 ? 0 : rewards[choice * k + o]));
      log.transitions.push({
        step,
        state: states[state],
        action: actionName(model, choice),
        reward,
        next: states[next],
      });
    }
    position = choice < 0 ? 0 : outcome - transitionStart[choice];
    state = next;
  }
  return totals.map((total, o) => total + objectives[o].discount ** steps * model.terminal[state * k + o]);
}
