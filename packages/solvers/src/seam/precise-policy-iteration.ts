import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import {
  errorShare,
  harmlessResidual,
  isClearlyAbove,
  ONE_SOLVE,
  PRECISE_RESIDUAL,
  type PreciseVector,
  residualShare,
  unnoticedResidual,
} from "@momdp/linalg/internal";
import { fromStart } from "../criteria/bellman.js";
import { type PreciseEquations, type Reward, rewardOf } from "../criteria/precise-equations.js";
import type { Earned } from "../criteria/scalar-solver.js";
import type { Layout } from "../layout/layout.js";
import { RowIndex } from "../layout/row-index.js";
import type { Rule } from "../layout/rule-record.js";

const FINEST_MARGIN = 16 * PRECISE_RESIDUAL;
/** Rounds whose improvements the error of the values could explain: so many widen the margin, and so many end it. */
const [DOUBTS_BEFORE_WIDENING, MOST_DOUBTS] = [2, 64];
const ROUNDS_ALONE = 4;
/** The size of a value is wanted only to this share. */
const ROUGH_SIZE = 1e-3;

/**
 * Policy iteration in double-double arithmetic: the safe method, for when doubles cannot prove their answer.
 *
 * Each advantage is judged against the terms of its own equation, and never against the largest value. It ends
 * when none exceeds the share `margin` of those, which by {@link errorShare} bounds the loss as a share of the
 * scales, whatever they are. So a risk of 1e-30 is resolved as well as a cost of 1e10.
 */
export class PrecisePolicyIteration {
  readonly rule: Rule;
  /** The value function of the last reward that it worked on. */
  readonly values: PreciseVector;
  /** False once a result could not be proven to {@link ONE_SOLVE}, until the next `optimize`. */
  proven = true;
  readonly #layout: Layout;
  readonly #equations: PreciseEquations;
  readonly #rows: RowIndex;
  /** The rows that are out of the running while ties are settled. */
  readonly #beaten: Uint8Array;
  /** The share of its terms by which the error of the values can move an advantage. */
  #noise = 0;
  /** An advantage up to this share of its terms is not taken. */
  #margin = 0;

  constructor(layout: Layout, equations: PreciseEquations) {
    this.#layout = layout;
    this.#equations = equations;
    this.#rows = new RowIndex(layout);
    this.rule = new Int32Array(layout.nodes);
    this.values = equations.values();
    this.#beaten = new Uint8Array(this.#rows.count);
  }

  /** Advantages within this share of their terms cannot be told from zero. */
  get tie(): number {
    return Math.max(this.#margin, Math.min(harmlessResidual(this.#layout.horizon), this.#noise));
  }

  /** Takes a rule to start from, and guesses its weighted value from each objective's. */
  startFrom(rule: Rule, weights: readonly number[] = [], planes: readonly Float64Array[] = []): void {
    const { high } = this.values;
    this.rule.set(rule);
    this.#guess();
    for (const [o, plane] of planes.entries())
      for (let s = 0; s < plane.length; s++) high[s] += weights[o] * plane[s];
  }

  /**
   * Makes the rule best for the weights from every node, and returns its weighted value from the start.
   *
   * @param finest Whether to go on where improvements are too small to show in that value.
   * @param others The values of other rules, by objective and then state, to learn from if it takes long.
   */
  *optimize(
    weights: readonly number[],
    finest: boolean,
    others: readonly Float64Array[] = [],
  ): Steps<number> {
    this.proven = true;
    this.#margin = Math.max(FINEST_MARGIN, finest ? 0 : unnoticedResidual(this.#layout.horizon));
    this.#beaten.fill(0);
    yield* this.#equations.follow(this.rule);
    yield* this.#iterate({ weights }, others);
    return fromStart(this.#layout.initial, this.values.high).mean;
  }

  /**
   * After `optimize`, settles the ties for each objective in turn, so that a zero weight hides nothing. The sum may
   * have hidden a clear gain in an objective that adds little to it, so those go first, and those of no weight last.
   *
   * @param sizes The rough size of each objective's value.
   */
  *settleTies(weights: readonly number[], sizes = this.#layout.scales): Steps {
    const part = (o: number): number =>
      weights[o] === 0 ? Number.MAX_VALUE : Math.abs(weights[o]) * sizes[o];
    let reward: Reward = { weights };
    for (const o of [...weights.keys()].sort((a, b) => part(a) - part(b))) {
      if (!(yield* this.#keepTies(reward))) return;
      reward = rewardOf(this.#layout, o);
      this.#guess();
      yield* this.#iterate(reward);
    }
  }

  /**
   * The value of the rule that the equations follow.
   *
   * @param planes A guess at each objective's value from each state, which is overwritten with the value.
   * @param sizes Where to leave each objective's total of absolute rewards from each state.
   */
  *evaluate(planes: readonly Float64Array[], sizes?: readonly Float64Array[]): Steps<Earned> {
    const { initial, states, cancelling, horizon } = this.#layout;
    const result: Earned = { value: [], error: [], sizes: [] };
    const starts = this.values.high.subarray(0, states);
    for (const [o, plane] of planes.entries()) {
      this.#guess(plane);
      const residual = yield* this.#equations.evaluate(
        rewardOf(this.#layout, o),
        this.values,
        unnoticedResidual(horizon),
      );
      plane.set(starts);
      if (cancelling[o]) {
        this.#guess();
        yield* this.#equations.evaluate(rewardOf(this.#layout, o, true), this.values, ROUGH_SIZE / horizon);
      }
      sizes?.[o].set(starts.map(Math.abs));
      result.value.push(fromStart(initial, plane).mean);
      result.sizes.push(fromStart(initial, starts).size);
      result.error.push(this.#account(residual) * result.sizes[o]);
    }
    return result;
  }

  #guess(plane: ArrayLike<number> = []): void {
    this.values.high.fill(0).set(plane);
    this.values.low.fill(0);
  }

  #account(residual: number): number {
    const share = errorShare(residual, this.#layout.horizon, this.#layout.terms);
    if (!(share <= ONE_SOLVE)) this.proven = false;
    return share;
  }

  *#iterate(reward: Reward, others: readonly Float64Array[] = []): Steps {
    const { horizon } = this.#layout;
    const widest = harmlessResidual(horizon);
    if (this.#equations.prepareSweep(reward, this.values)) {
      this.#account(this.#margin);
      this.#noise = errorShare(PRECISE_RESIDUAL, horizon, 0);
      yield* this.#improve(reward, true, true);
      return;
    }
    for (let round = 0, doubts = 0; ; round++) {
      const goal = Math.max(PRECISE_RESIDUAL, this.#margin / errorShare(1, horizon, 0));
      const residual = yield* this.#equations.evaluate(reward, this.values, goal);
      this.#account(Math.max(residual, this.#margin));
      this.#noise = errorShare(Math.max(residual, PRECISE_RESIDUAL), horizon, 0);
      if (doubts > MOST_DOUBTS) this.proven = false;
      if (!this.proven) return;
      const largest = yield* this.#improve(reward, round % 2 === 0);
      if (largest === 0) return;
      if (largest <= this.#noise && ++doubts > DOUBTS_BEFORE_WIDENING)
        this.#margin = Math.max(this.#margin, Math.min(widest, 4 * largest));
      if (round === ROUNDS_ALONE) yield* this.#learnFrom(reward, others);
      yield* this.#equations.follow(this.rule);
    }
  }

  /** Doubles do not see the states of small value, so the rule may be poor in many where another is known to be good. */
  *#learnFrom(reward: Reward, others: readonly Float64Array[]): Steps {
    const { values, rule } = this;
    const [{ nodes, objectives, terms }, rows] = [this.#layout, this.#rows];
    const before = values.high.slice();
    for (const planes of others) {
      for (let node = 0; node < nodes; node++) {
        let value = 0;
        for (let o = 0; o < objectives; o++) value += reward.weights[o] * planes[o * nodes + node];
        values.high[node] = Math.max(values.high[node], value);
      }
    }
    for (let node = 0; node < nodes; node++) {
      let best = -Infinity;
      for (
        let row = rows.first(node);
        row < rows.first(node + 1) && isClearlyAbove(values.high[node], before[node]);
        row++
      ) {
        const { value } = this.#equations.advantage(reward, values, node, rows.choiceOf(node, row));
        if (value > best) rule[node] = rows.choiceOf(node, row);
        best = Math.max(best, value);
      }
      if (pauseDue((objectives + terms) * 4 * rows.countOf(node))) yield;
    }
  }

  /**
   * One sweep of improvement. From the first change on it also raises the values in place, which carries a far
   * reward along a whole chain of states. Returns the largest advantage taken, as a share of its terms, or 0 if nothing changed.
   */
  *#improve(reward: Reward, backwards: boolean, raised = false): Steps<number> {
    const { nodes, objectives, terms } = this.#layout;
    let largest = 0;
    for (let i = 0; i < nodes; i++) {
      const node = backwards ? nodes - 1 - i : i;
      largest = Math.max(largest, this.#improveAt(reward, node, raised || largest > 0));
      if (pauseDue((objectives + terms) * 4 * this.#rows.countOf(node))) yield;
    }
    return largest;
  }

  #improveAt(reward: Reward, node: number, raised: boolean): number {
    const { values, rule } = this;
    const [equations, rows] = [this.#equations, this.#rows];
    const own = rule[node];
    if (raised) this.#raise(reward, node);
    let taken = 0;
    for (let row = rows.first(node), end = rows.first(node + 1); row < end; row++) {
      const choice = rows.choiceOf(node, row);
      if (choice === own || this.#beaten[row] || equations.isClearlyWorse(reward, values, node, choice))
        continue;
      const { value, size } = equations.advantage(reward, values, node, choice);
      if (residualShare(value, size) <= this.#margin) continue;
      taken = Math.max(taken, residualShare(value, size));
      rule[node] = choice;
      this.#raise(reward, node);
    }
    return taken;
  }

  #raise(reward: Reward, node: number): void {
    const { values } = this;
    this.#equations
      .advantage(reward, values, node, this.rule[node])
      .addEntry(1, values, node)
      .store(values, node);
  }

  /** Takes the rows that do not tie with the rule's out of the running, and tells whether any other is left. */
  *#keepTies(reward: Reward): Steps<boolean> {
    const { nodes, objectives, terms } = this.#layout;
    const [equations, rows] = [this.#equations, this.#rows];
    const { tie } = this;
    let tied = false;
    for (let node = 0; node < nodes; node++) {
      for (let row = rows.first(node), end = rows.first(node + 1); row < end; row++) {
        const choice = rows.choiceOf(node, row);
        if (choice === this.rule[node] || this.#beaten[row]) continue;
        const sum = equations.isClearlyWorse(reward, this.values, node, choice)
          ? undefined
          : equations.advantage(reward, this.values, node, choice);
        if (sum && residualShare(sum.value, sum.size) >= -tie) tied = true;
        else this.#beaten[row] = 1;
      }
      if (pauseDue((objectives + terms) * 4 * rows.countOf(node))) yield;
    }
    return tied;
  }
}
