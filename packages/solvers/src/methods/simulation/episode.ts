import { actionName, type Model, type Random, type Work } from "@momdp/core";
import { draw, type Player } from "./actor.js";
import { countUpTo } from "./sample.js";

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

/** Draws start states by bisecting their cumulative probabilities. */
export function startSampler(initial: Float64Array, random: Random): () => number {
  const [states, cumulative] = [new Int32Array(initial.length), new Float64Array(initial.length)];
  let [count, sum] = [0, 0];
  for (let state = 0; state < initial.length; state++) {
    if (initial[state] === 0) continue;
    sum += initial[state];
    states[count] = state;
    cumulative[count++] = sum;
  }
  const bounds = cumulative.subarray(0, count - 1);
  return () => states[countUpTo(bounds, random.uniform() * sum)];
}

/** The first `room` decisions of an episode. */
export class EpisodeLog {
  readonly transitions: Transition[] = [];
  /** True once a decision has found no room. */
  cut = false;

  constructor(private readonly room: number) {}

  add(model: Model, step: number, state: number, choice: number, next: number): void {
    this.cut = step >= this.room;
    if (this.cut) return;
    const { objectives, states, rewards } = model;
    const reward = objectives.map((_, o) => (choice < 0 ? 0 : rewards[choice * objectives.length + o]));
    const action = actionName(model, choice);
    this.transitions.push({ step, state: states[state], action, reward, next: states[next] });
  }
}

const STEPS_PER_PAUSE = 128;

/** Plays up to `steps` decisions and returns the value. It ends early in a state that never acts, or if the watcher says so. */
export function* playEpisode(
  model: Model,
  { actor, watcher }: Player,
  start: number,
  steps: number,
  random: Random,
  log?: EpisodeLog,
): Work<number[]> {
  const { objectives, rewards, choiceStart, transitionStart, successors, probabilities } = model;
  const k = objectives.length;
  const totals = objectives.map(() => 0);
  const factors = objectives.map(() => 1);
  let [state, position, step] = [start, 0, 0];
  let ending: "end state" | "over" | "cut" = "end state";
  for (; choiceStart[state] < choiceStart[state + 1]; step++) {
    if (watcher?.isOver(step, state, totals)) ending = "over";
    else if (step === steps) ending = "cut";
    if (ending !== "end state") break;
    if ((step + 1) % STEPS_PER_PAUSE === 0) yield;
    const choice = actor(state, step, position);
    const outcome =
      choice < 0 ? -1 : draw(probabilities, transitionStart[choice], transitionStart[choice + 1], random);
    const next = choice < 0 ? state : successors[outcome];
    for (let o = 0; o < k; o++) {
      if (choice >= 0) totals[o] += factors[o] * rewards[choice * k + o];
      factors[o] *= objectives[o].discount;
    }
    log?.add(model, step, state, choice, next);
    position = choice < 0 ? 0 : outcome - transitionStart[choice];
    state = next;
  }
  return (watcher?.finish(step, totals, ending) ?? totals).map(
    (total, o) => total + objectives[o].discount ** steps * model.terminal[state * k + o],
  );
}
