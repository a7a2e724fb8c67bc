import {
  type AsyncOptions,
  createRandom,
  definePolicy,
  type Model,
  OptionError,
  type Outcome,
  type PolicySpec,
  type RunOptions,
  runSearch,
  runSearchAsync,
  type Search,
  type Work,
} from "@momdp/core";
import {
  option,
  project,
  quote,
  requireRunOptions,
  requireWholeNumber,
  say,
  unfold,
} from "@momdp/core/internal";
import { criterionOf } from "../../criteria/index.js";
import { type StartOptions, startOf } from "../evaluation/start.js";
import { largestRewards } from "../induction/largest.js";
import { playersOf } from "./actor.js";
import { EpisodeLog, playEpisode, startSampler, type Transition } from "./episode.js";
import { Sample } from "./sample.js";
import { studentQuantile } from "./statistics.js";
import { NO_EPISODES, summaryOf } from "./summary.js";

/** Options of {@link simulate}. `limit` counts episodes. */
export interface SimulationOptions extends RunOptions, StartOptions {
  /** How many episodes to play. Default 10,000. */
  readonly episodes?: number;
  /** Seeds the draws. Default 0. */
  readonly seed?: number;
  /** How many episodes to return step by step, as far as about a million steps in all reach. Default 1. */
  readonly trajectories?: number;
  /** The level of the intervals around the means. Default 0.95. */
  readonly confidence?: number;
  /** The probabilities to give quantiles for. Default `[0.05, 0.25, 0.5, 0.75, 0.95]`. */
  readonly quantiles?: readonly number[];
  /**
   * Where to cut an episode of an infinite horizon. Default: once the discount has fallen to a millionth. Without a
   * discount, an episode ends once its totals are settled, and an average is then taken over about half this many
   * steps; by default 1,000, in episodes of at most ten million.
   */
  readonly cutoff?: number;
}

/** One simulated episode. */
export interface Trajectory {
  /** Its decisions. They end early in an end state. */
  readonly transitions: readonly Transition[];
  /** The discounted total of each objective, terminal reward included. */
  readonly value: readonly number[];
}

/**
 * The discounted totals of many episodes, summarized for each objective. If it was stopped before the first
 * episode ended, `episodes` is 0 and every list of figures is empty.
 */
export interface Simulation extends Outcome {
  /** Names of the objectives. */
  readonly objectives: readonly string[];
  /** The state that every episode starts in. Absent when starts follow the initial distribution. */
  readonly state?: string;
  /** How many episodes the figures rest on. After a stop, a long run may leave out up to its last fifth. */
  readonly episodes: number;
  /** The mean total. */
  readonly mean: readonly number[];
  /** The standard error of that mean. */
  readonly standardError: readonly number[];
  /** The level of the intervals. */
  readonly confidence: number;
  /** Student's interval for the expected total, widened by `truncation`. */
  readonly interval: readonly (readonly [number, number])[];
  /**
   * The most that cutting episodes short can have changed a mean. 0 over a finite horizon. Without a discount it is 0
   * unless an episode was cut, and then infinite for a total.
   */
  readonly truncation: readonly number[];
  /** Quantiles of the totals. */
  readonly quantiles: readonly { readonly probability: number; readonly value: readonly number[] }[];
  /** The first episodes. */
  readonly trajectories: readonly Trajectory[];
  /**
   * Present when the trajectories asked for had too many steps to keep. The last one then lists only its first
   * steps, or later ones are missing. Every value is still that of a whole episode.
   */
  readonly trajectoriesCut?: true;
}

/** The totals that are held, episodes times objectives. Each takes 16 bytes. */
const MOST_TOTALS = 250_000_000;
/** Fewer totals than this are summed up well within the moment after a stop. */
const TOTALS_AT_A_STOP = 1 << 16;
/** The room for trajectories, in numbers of 8 bytes. A step takes its reward and about 18 more, as does an episode. */
const TRAJECTORY_ROOM = 20_000_000;
const NUMBERS_PER_STEP = 18;

function requireShares(confidence: number, quantiles: readonly number[]): void {
  if (!(typeof confidence === "number" && confidence > 0 && confidence < 1)) {
    throw new OptionError(
      say`${option("confidence")} must lie between 0 and 1, as in 0.95, not ${quote(confidence)}`,
    );
  }
  if (!Array.isArray(quantiles) || !quantiles.every((p) => typeof p === "number" && p >= 0 && p <= 1)) {
    throw new OptionError(say`${option("quantiles")} must be a list of numbers from 0 to 1`);
  }
}

function search(
  model: Model,
  spec: PolicySpec,
  options: SimulationOptions,
): Search<Omit<Simulation, keyof Outcome>> {
  requireRunOptions(options, [
    "from",
    "episodes",
    "seed",
    "trajectories",
    "confidence",
    "quantiles",
    "cutoff",
  ]);
  const policy = definePolicy(model, spec);
  const { episodes = 10_000, trajectories = 1, confidence = 0.95, limit = Infinity } = options;
  const { quantiles = [0.05, 0.25, 0.5, 0.75, 0.95] } = options;
  const plan = criterionOf(model).episodes(model, options.cutoff);
  const cutoff = plan.steps;
  requireWholeNumber("episodes", episodes, 1);
  requireWholeNumber("trajectories", trajectories, 0);
  requireWholeNumber("cutoff", cutoff, 1);
  requireShares(confidence, quantiles);
  const { initial, ...start } = startOf(policy, options);
  const random = createRandom(options.seed);
  const samples = model.objectives.map(() => new Sample());
  const planned = Math.min(episodes, limit, Math.floor(MOST_TOTALS / samples.length));
  const kept: Trajectory[] = [];
  let largest: number[] = [];
  let summary = NO_EPISODES;
  let firstCut = Infinity;

  function* play(): Work {
    largest = yield* largestRewards(samples.length, model.rewards);
    const unfolding = yield* unfold(
      { ...model, initial },
      policy.kind === "history" || policy.kind === "mixed",
    );
    const { model: unfolded } = unfolding;
    const newPlayer = yield* playersOf(project(unfolding, policy), unfolded.initial, plan, random);
    const drawStart = startSampler(unfolded.initial, random);
    let room = Math.floor(TRAJECTORY_ROOM / (NUMBERS_PER_STEP + samples.length));
    for (let played = 0; played < planned; played++) {
      const log = played < trajectories && room > 0 ? new EpisodeLog(room) : undefined;
      const value = yield* playEpisode(unfolded, newPlayer(), drawStart(), cutoff, random, log);
      for (const [o, total] of value.entries()) samples[o].add(total);
      if (played < trajectories && (!log || log.cut)) firstCut = Math.min(firstCut, played);
      if (log) {
        kept.push({ transitions: log.transitions, value });
        room -= 1 + log.transitions.length;
      }
      yield;
    }
  }
  // It is driven by hand and not by `yield*`, so that a stop leaves it open for `wrapUp`.
  const playing = play();

  return {
    *work() {
      while (!playing.next().done) {
        yield;
        // A stop may leave no time to sum up millions of episodes, so a recent summary is kept at hand.
        const { size } = samples[0];
        if (size * samples.length < TOTALS_AT_A_STOP || size < 1.25 * summary.episodes) continue;
        summary = yield* summaryOf(samples, quantiles);
      }
      summary = yield* summaryOf(samples, quantiles);
      if (planned === episodes) return undefined;
      return planned === limit ? "limit" : "memory";
    },
    *wrapUp() {
      while (samples[0].size === 0 && !playing.next().done) yield;
      summary = yield* summaryOf(samples, quantiles);
    },
    progress: () => ({ found: samples[0].size, error: null, fraction: samples[0].size / episodes }),
    result() {
      const { mean, standardError } = summary;
      const truncation = plan.truncation(largest);
      const critical = studentQuantile(confidence, summary.episodes);
      return {
        objectives: model.objectives.map(({ name }) => name),
        ...start,
        episodes: summary.episodes,
        mean,
        standardError,
        confidence,
        interval: mean.map((middle, o) => {
          const half = critical * standardError[o] + truncation[o];
          return [middle - half, middle + half] as const;
        }),
        truncation: summary.episodes > 0 ? truncation : [],
        quantiles: summary.quantiles,
        trajectories: kept.slice(0, summary.episodes),
        ...(firstCut < summary.episodes && { trajectoriesCut: true as const }),
      };
    },
  };
}

/** Plays seeded episodes of any policy, and gives trajectories, means with confidence intervals, and quantiles. */
export function simulate(model: Model, policy: PolicySpec, options: SimulationOptions = {}): Simulation {
  return runSearch(search(model, policy, options), options);
}

/** {@link simulate}, leaving the event loop free. */
export async function simulateAsync(
  model: Model,
  policy: PolicySpec,
  options: SimulationOptions & AsyncOptions = {},
): Promise<Simulation> {
  return runSearchAsync(search(model, policy, options), options);
}
