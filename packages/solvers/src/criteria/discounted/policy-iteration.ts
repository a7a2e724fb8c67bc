import { pauseDue } from "@momdp/core/internal";
import type { Kernels, Resolvent, Steps, Workspace } from "@momdp/linalg";
import { largestSize, sumRounding } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import type { Layout } from "../../layout/layout.js";
import { type Rule, takeFirstChoices } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import { IMPROVEMENT, improve, planesOf, quicklyFromStart, weigh } from "../bellman.js";
import type { Answer, Earned, Query, ScalarSolver } from "../scalar-solver.js";
import { type BackupSummary, StoppingRule } from "./stopping-rule.js";
import { improveInPlace, lookAhead } from "./sweep.js";

/** However much slack there is, a reported value is this close, as a share of the largest. */
const LOOSEST_VALUE = 1e-6;
/** Where news has to travel along a chain, a round takes it one state further. After so many, sweeps help it on. */
const PLAIN_ROUNDS = 6;
const MOST_SWEEPS = 8;
/** From this round on, each that is a power of 2 tries a bolder guess. */
const FIRST_GUESS = 8;
/** A chain that mixes fast spreads news by itself, so there both wait for this round. */
const MIXING_ROUNDS = 16;

/**
 * Howard's (1960) policy iteration in doubles: take the choices that are best for the values, solve for the values
 * of that rule, and repeat. Early rules are evaluated only roughly, as in modified policy iteration (Puterman and
 * Shin, 1978). That is safe because the {@link StoppingRule} proves its bounds for any values.
 */
export class PolicyIteration implements ScalarSolver {
  readonly rule: Rule;
  readonly #layout: Layout;
  readonly #kernels: Kernels;
  readonly #resolvent: Resolvent;
  /** By choice: the weighted reward, and the Q-value. */
  readonly #rewards: Float64Array;
  readonly #qValues: Float64Array;
  /** By state: the weighted value, its backup, and the reward of the rule's choice. */
  readonly #values: Float64Array;
  readonly #backup: Float64Array;
  readonly #earned: Float64Array;
  /** Whether the resolvent has the present rule. */
  #loaded = false;

  static bytes({ states, stageChoices }: Shape): number {
    return room(2 * stageChoices + 4 * states, 6);
  }

  constructor(layout: Layout, workspace: Workspace, resolvent: Resolvent) {
    const choices = layout.stages[0].matrix.begin.length;
    this.#layout = layout;
    this.#kernels = workspace.kernels;
    this.#resolvent = resolvent;
    this.rule = takeFirstChoices(layout, workspace.integers(layout.states));
    this.#rewards = workspace.floats(choices);
    this.#qValues = workspace.floats(choices);
    this.#values = workspace.floats(layout.states);
    this.#backup = workspace.floats(layout.states);
    this.#earned = workspace.floats(layout.states);
  }

  *solve(query: Query): Steps<Answer> {
    const { weights, slack, cutoff = -Infinity } = query;
    const stopping = new StoppingRule(
      this.#layout,
      slack ? weightedSum(weights.map(Math.abs), slack) : 0,
      cutoff,
    );
    this.#start(query);
    let backup = this.#improve();
    for (let round = 1; !stopping.isMet(backup); round++, backup = this.#improve()) {
      yield;
      const helps = round >= MIXING_ROUNDS || this.#resolvent.method !== "sweeps";
      if (helps && round >= FIRST_GUESS && (round & (round - 1)) === 0)
        yield* this.#guessAhead(IMPROVEMENT * backup.size);
      this.#values.set(this.#backup);
      if (helps && round > PLAIN_ROUNDS && backup.changes > 0) yield* this.#sweep(IMPROVEMENT * backup.size);
      const residual = yield* this.#evaluate(this.#rewards, this.#values, stopping.nextTolerance(backup));
      stopping.noteResidual(residual, largestSize(this.#kernels, this.#values));
    }
    const upperBound = stopping.upperBound(backup);
    if (upperBound <= cutoff) return { upperBound };
    return { upperBound, best: { ...(yield* this.#evaluateEach(query)), rule: this.rule.slice() } };
  }

  /** Begins from the mean of the warm starts, and from nothing that an earlier query left. */
  #start({ weights, warmStarts, keep }: Query): void {
    keep.fill(0);
    for (const warmStart of warmStarts) this.#kernels.axpy(1 / warmStarts.length, warmStart, keep);
    weigh(this.#kernels, weights, planesOf(keep, weights.length), this.#values);
    weigh(this.#kernels, weights, this.#layout.stages[0].rewards, this.#rewards);
    takeFirstChoices(this.#layout, this.rule);
    this.#resolvent.reset();
    this.#loaded = false;
  }

  /** Backs the values up, and makes the rule take the best choices. */
  #improve(): BackupSummary {
    const { stages, discount } = this.#layout;
    const [kernels, values, backup] = [this.#kernels, this.#values, this.#backup];
    kernels.multiply(stages[0].matrix, discount, values, this.#qValues, this.#rewards);
    const changes = improve(kernels, stages[0], this.#qValues, values, this.rule, backup);
    if (changes > 0) this.#loaded = false;
    const [low, high] = kernels.extremes(backup, values);
    const { mean } = quicklyFromStart(kernels, this.#layout, backup);
    return { changes, low, high, size: largestSize(kernels, backup), mean };
  }

  /** Evaluates a guessed rule. The choices that are best for the better of the two values beat both rules. */
  *#guessAhead(margin: number): Steps {
    const { stages, discount } = this.#layout;
    const [known, rule] = [this.#backup.slice(), this.rule.slice()];
    lookAhead(stages[0], discount, this.#rewards, this.#values, this.#backup, this.rule, margin);
    this.#loaded = false;
    this.#values.set(known);
    yield* this.#evaluate(this.#rewards, this.#values, 0);
    for (let state = 0; state < known.length; state++) {
      if (this.#values[state] > known[state]) continue;
      this.#values[state] = known[state];
      this.rule[state] = rule[state];
    }
    this.#loaded = false;
    this.#improve();
  }

  /** Improves the rule and the values in place, backwards and forwards in turn while that changes the rule. */
  *#sweep(margin: number): Steps {
    const { stages, discount, backupWork } = this.#layout;
    for (let sweep = 0, changed = true; sweep < MOST_SWEEPS && (changed || sweep < 2); sweep++) {
      changed = improveInPlace(
        stages[0],
        discount,
        this.#rewards,
        this.#values,
        this.rule,
        margin,
        sweep % 2 === 0,
      );
      if (pauseDue(2 * backupWork)) yield;
    }
  }

  /** Improves `values` until they solve the rule's equations to a tolerance. Returns the residual. */
  #evaluate(rewards: Float64Array, values: Float64Array, tolerance: number): Steps<number> {
    const { stages, discount } = this.#layout;
    if (!this.#loaded) this.#resolvent.load(stages[0].matrix, this.rule, discount);
    this.#loaded = true;
    this.#kernels.gather(rewards, this.rule, this.#earned);
    return this.#resolvent.solveInSteps(this.#earned, values, tolerance);
  }

  /** Finds each objective's value under the rule. A residual moves it by at most the horizon times itself. */
  *#evaluateEach({ weights, slack, keep }: Query): Steps<Earned> {
    const { stages, scales, cancelling, horizon, terms, ruleEntries } = this.#layout;
    const [kernels, planes] = [this.#kernels, planesOf(keep, weights.length)];
    const order = [...weights.keys()].sort(
      (a, b) => Math.abs(weights[a]) * scales[a] - Math.abs(weights[b]) * scales[b],
    );
    const [value, error, sizes, largest] = [0, 1, 2, 3].map(() => weights.map(() => 0));
    for (const o of order) {
      // The weighted value less the other objectives all but gives the heaviest one.
      if (o === order.at(-1)) kernels.combine(1 / weights[o], this.#values, 0, this.#values, planes[o]);
      const allowed = Math.min(slack?.[o] ?? 0, LOOSEST_VALUE * largestSize(kernels, planes[o]));
      const residual = yield* this.#evaluate(stages[0].rewards[o], planes[o], allowed / horizon);
      largest[o] = largestSize(kernels, planes[o]);
      error[o] = horizon * (residual + sumRounding(terms) * largest[o]);
      ({ mean: value[o], size: sizes[o] } = quicklyFromStart(
        kernels,
        this.#layout,
        planes[o],
        cancelling[o],
      ));
      kernels.axpy(-weights[o], planes[o], this.#values);
      if (pauseDue(ruleEntries)) yield;
    }
    return { value, error, sizes, largest };
  }
}
