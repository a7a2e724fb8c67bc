import type { Model, Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { sumRounding } from "@momdp/linalg/internal";
import {
  type Backups,
  type Bounds,
  type Enough,
  expected,
  fromStart,
  only,
  termsOf,
  weighted,
} from "./backups.js";
import type { Chain } from "./chain.js";

/** Pairs of backups that follow one rule and work out no bounds, between two backups that do. */
const MOST_CHEAP_PAIRS = 16;
/** After so many backups, the bounds must halve in every round for more of them to pay. */
const PATIENCE = 60;

/**
 * Backups in doubles over an infinite horizon, with MacQueen's (1966) bounds: if one backup changes every value by an
 * amount from `a` to `b`, all later ones together add from `a` to `b` times `discount / (1 - discount)`. That
 * holds for any values, so how they were guessed does not bear on the proof.
 */
export class DiscountedBackups implements Backups {
  /** Each objective's values under the last policy: the guess for the next one, and for weights nearby. */
  readonly #guesses: Float64Array[];
  readonly #values: Float64Array;
  readonly #next: Float64Array;
  readonly #greedy: Int32Array;
  readonly #rewards: Float64Array;
  readonly #terms: number;

  constructor(
    private readonly model: Model,
    private readonly states: Int32Array,
    private readonly chain: Chain,
  ) {
    const count = model.states.length;
    this.#guesses = model.objectives.map(() => new Float64Array(count));
    this.#values = new Float64Array(count);
    this.#next = new Float64Array(count);
    this.#greedy = new Int32Array(count);
    this.#rewards = new Float64Array(count);
    this.#terms = termsOf(model);
  }

  earned(choices: Int32Array, objective: number, enough: Enough): Work<Bounds> {
    return this.#tighten(only(this.model, objective), this.#guesses[objective], choices, enough);
  }

  *best(factors: readonly number[], enough: Enough): Work<Bounds> {
    const values = this.#values.fill(0);
    for (const [o, guess] of this.#guesses.entries()) {
      for (let state = 0; state < values.length; state++) values[state] += factors[o] * guess[state];
      if (pauseDue(values.length)) yield;
    }
    return yield* this.#tighten(factors, values, undefined, enough);
  }

  *#tighten(
    factors: readonly number[],
    values: Float64Array,
    given: Int32Array | undefined,
    enough: Enough,
  ): Work<Bounds> {
    const { chain } = this;
    const [next, rewards] = [this.#next, this.#rewards];
    if (given) this.#follow(given, factors);
    for (let round = 0, backups = 0, width = Infinity; ; round++) {
      if (given) chain.backup(rewards, values, next);
      else yield* this.#backupBest(factors, values);
      const bounds = this.#advance(values);
      yield;
      const slow = backups > PATIENCE && !(bounds.high - bounds.low < width / 2);
      if (enough(bounds) || slow) return bounds;
      if (!given) this.#follow(this.#greedy, factors);
      const cheap = Math.min(given && backups < PATIENCE / 2 ? round >> 3 : 2 * round + 2, MOST_CHEAP_PAIRS);
      for (let pair = 0; pair < cheap; pair++) {
        chain.backup(rewards, values, next);
        chain.backup(rewards, next, values);
        yield;
      }
      [backups, width] = [backups + 1 + 2 * cheap, bounds.high - bounds.low];
    }
  }

  #follow(rule: Int32Array, factors: readonly number[]): void {
    this.chain.follow(rule);
    for (const state of this.states)
      this.#rewards[state] = weighted(this.model.rewards, rule[state], factors);
  }

  /** Backs `values` up by the best choices, and notes them. */
  *#backupBest(factors: readonly number[], values: Float64Array): Work {
    const { model, states } = this;
    const { choiceStart, rewards, discount } = model;
    for (let i = 0; i < states.length; i++) {
      const state = states[i];
      let choice = -1;
      let best = discount * values[state];
      for (let c = choiceStart[state]; c < choiceStart[state + 1]; c++) {
        const value = weighted(rewards, c, factors) + discount * expected(model, state, c, values);
        if (choice >= 0 && value <= best) continue;
        best = value;
        choice = c;
      }
      this.#greedy[state] = choice;
      this.#next[state] = best;
      if (pauseDue(this.#terms * (1 + choiceStart[state + 1] - choiceStart[state]))) yield;
    }
  }

  /** Replaces `values` with their backup, and returns the bounds that the change proves. */
  #advance(values: Float64Array): Bounds {
    const { model, states } = this;
    const next = this.#next;
    let least = Infinity;
    let most = -Infinity;
    let largest = 0;
    for (let i = 0; i < states.length; i++) {
      const change = next[states[i]] - values[states[i]];
      least = Math.min(least, change);
      most = Math.max(most, change);
      largest = Math.max(largest, Math.abs(next[states[i]]), Math.abs(values[states[i]]));
    }
    values.set(next);
    const value = fromStart(model, values);
    const future = model.discount / (1 - model.discount);
    const share = sumRounding(this.#terms);
    const rounding = (1 + future) * share * largest;
    return { low: value + future * least - rounding, high: value + future * most + rounding, share };
  }
}
