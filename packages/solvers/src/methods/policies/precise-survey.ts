import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import {
  ACTION_TIE,
  EXACT,
  harmlessResidual,
  PRECISE_RESIDUAL,
  ROUNDING,
  residualShare,
  SMALLEST_SCALE,
  TIE,
  unnoticedResidual,
} from "@momdp/linalg/internal";
import { type Face, WeightRegion, weightedSum } from "@momdp/molp";
import { candidateOf, type HalfSpace, unproven, WeightCover } from "@momdp/molp/internal";
import { fromStart, planesOf } from "../../criteria/bellman.js";
import { type PreciseEquations, rewardOf } from "../../criteria/precise-equations.js";
import { join, mark, markAll } from "../../layout/fingerprint.js";
import type { Layout, OpenLayout } from "../../layout/layout.js";
import type { ReachedNodes } from "../../layout/reached-nodes.js";
import { RowIndex } from "../../layout/row-index.js";
import { policyOf, type Rule, RuleRecorder, takeFirstChoices } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import { PrecisePolicyIteration } from "../../seam/precise-policy-iteration.js";
import { alternativesOf, type Stream, type Survey, type TiedChoices, type Valued } from "./faces.js";

/**
 * The safe survey. It solves precisely at some weights, takes the region in which that rule is best out of weight
 * space, and goes on until nothing is left. Each advantage is accurate in its own right, so its wall is too, and
 * regions are widened only in the last digits of the weights.
 */
export class PreciseSurvey implements Survey {
  readonly #opened: OpenLayout;
  readonly #layout: Layout;
  readonly #reachable: ReachedNodes;
  readonly #everywhere: boolean;
  readonly #equations: PreciseEquations;
  readonly #solver: PrecisePolicyIteration;
  readonly #rows: RowIndex;
  readonly #nodeOf: Int32Array;
  /** The advantages over the solver's rule, by objective and then row; and the sizes of their terms. */
  readonly #costs: Float64Array;
  readonly #terms: Float64Array;
  readonly #region: WeightRegion;
  /** Of the last rule evaluated: each objective's value from each state, and its total of absolute rewards. */
  readonly #values: Float64Array[];
  readonly #sizes: Float64Array[];
  /** For each set of choices, the best weighted sum from each start. */
  readonly #best = new Map<TiedChoices, ArrayLike<number>>();
  readonly #recorder = new RuleRecorder();

  static bytes({ objectives, choices }: Shape): number {
    return room(objectives * (choices + 2), 2);
  }

  constructor(opened: OpenLayout, reachable: ReachedNodes, equations: PreciseEquations, everywhere: boolean) {
    const { layout, workspace } = opened;
    const { objectives, states, scales } = layout;
    this.#opened = opened;
    this.#layout = layout;
    this.#reachable = reachable;
    this.#everywhere = everywhere;
    this.#equations = equations;
    this.#solver = new PrecisePolicyIteration(layout, equations);
    takeFirstChoices(layout, this.#solver.rule);
    this.#rows = new RowIndex(layout);
    this.#nodeOf = this.#rows.nodes();
    this.#costs = workspace.floats(objectives * this.#rows.count);
    this.#terms = new Float64Array(this.#costs.length);
    this.#region = new WeightRegion(workspace, scales, this.#costs, TIE);
    [this.#values, this.#sizes] = [0, 1].map(() =>
      planesOf(new Float64Array(objectives * states), objectives),
    );
  }

  /** One policy for each region comes first, so that a list which ties cut short still spans the front. */
  *tiedChoices(): Stream<TiedChoices> {
    const cover = new WeightCover(this.#layout.scales);
    const [regions, faces] = [new Set<number>(), new Map<number, Omit<TiedChoices, "alternatives">>()];
    const region = this.#region;
    for (let weights = yield* cover.next(); weights; weights = yield* cover.next()) {
      const { key, best, rule } = yield* this.#survey(weights, this.#solver.rule, true);
      yield* region.findInSteps(new Float64Array(weights.length), []);
      yield* cover.remove(this.#walls(weights, region.facets()));
      const regionKey = markAll(key, region.nulls);
      if (regions.has(regionKey)) continue;
      regions.add(regionKey);
      const own = yield* region.smallestFacesInSteps();
      for (const face of own.length > 0 ? own : [{ weights, rows: [] }])
        faces.set(markAll(regionKey, face.rows), { weights: face.weights, rule });
      const alone = { weights, rule, alternatives: new Map() };
      this.#best.set(alone, best);
      yield alone;
    }
    // A region may have been widened, so what ties at its faces is settled anew from the rule that is best there.
    for (const { weights, rule } of faces.values()) yield yield* this.choicesAt(weights, rule);
  }

  /** Every choice that is best for some weights. */
  *choicesAt(weights: readonly number[], near = this.#solver.rule): Steps<TiedChoices> {
    const { best, rule } = yield* this.#survey(weights, near, false);
    const tied = {
      weights,
      rule,
      alternatives: alternativesOf(yield* this.#tiedAt(weights), this.#rows, this.#nodeOf),
    };
    this.#best.set(tied, best);
    return tied;
  }

  *evaluate(rule: Rule, tied?: TiedChoices): Steps<Valued | undefined> {
    yield* this.#equations.follow(rule);
    const earned = yield* this.#solver.evaluate(this.#values, this.#sizes);
    if (!this.#solver.proven) throw unproven();
    const [values, sizes] = [this.#values, this.#sizes].map((planes) =>
      planes.map((plane) => this.#atStarts(plane)),
    );
    // A rule that has no alternative is the very one that was found best.
    for (let start = 0; start < values[0].length && tied?.alternatives.size !== 0; start++) {
      const [value, size] = [values, sizes].map((planes) => planes.map((plane) => plane[start]));
      if (
        !(tied ? [tied] : [...this.#best.keys()]).some((choices) => this.#isBest(choices, start, value, size))
      )
        return undefined;
      if (pauseDue(20 * value.length * (tied ? 1 : this.#best.size))) yield;
    }
    const solution = policyOf(this.#opened, this.#recorder.record(rule));
    const unsigned = earned.value.map(() => 1);
    return {
      ...candidateOf(unsigned, { ...earned, solution }, []),
      weights: tied?.weights,
      values: this.#values,
    };
  }

  /** A loss in the weighted sum must be too small to hide a clear one in the lightest objective, or be rounding. */
  #isBest(choices: TiedChoices, start: number, value: readonly number[], size: readonly number[]): boolean {
    const { weights } = choices;
    const loss = (this.#best.get(choices) as number[])[start] - weightedSum(weights, value);
    const lightest = Math.min(
      ...weights.map((weight, o) => weight * size[o] || Infinity),
      weightedSum(weights, size),
    );
    return loss <= (EXACT / 8) * lightest + 2 * ROUNDING * weightedSum(weights, size) + SMALLEST_SCALE;
  }

  #atStarts(values: Float64Array): ArrayLike<number> {
    const { states, initial } = this.#layout;
    return this.#everywhere ? values.slice(0, states) : [fromStart(initial, values).mean];
  }

  /** Finds a best rule for some weights with its advantages, and the best weighted sum from each start. */
  *#survey(
    weights: readonly number[],
    from: Rule,
    widen: boolean,
  ): Steps<{ key: number; best: ArrayLike<number>; rule: Rule }> {
    const solver = this.#solver;
    solver.startFrom(from);
    yield* solver.optimize(weights, true);
    yield* solver.settleTies(weights);
    // What passed for a tie can add up to a loss, which would put the weights outside the rule's region.
    if (solver.proven) yield* solver.optimize(weights, true);
    const best = this.#atStarts(solver.values.high);
    if (!solver.proven) throw unproven();
    const key = yield* this.#findAdvantages();
    for (let row = 0; row < this.#rows.count; row++) {
      this.#levelTies(row, widen);
      if (pauseDue(8 * weights.length)) yield;
    }
    return { key, best, rule: solver.rule.slice() };
  }

  /**
   * The rows that tie with the rule if the weights move in their last digits. Where a weight is so small that those
   * digits could hide a clear loss in its objective, a row does not count.
   */
  *#tiedAt(weights: readonly number[]): Steps<number[]> {
    const { count } = this.#rows;
    const rows: number[] = [];
    for (let row = 0; row < count; row++) {
      let [loss, size, lightest] = [0, 0, Infinity];
      for (const [o, weight] of weights.entries()) {
        const term = weight * this.#costs[o * count + row];
        loss -= term;
        size += Math.abs(term);
        if (term !== 0) lightest = Math.min(lightest, weight * this.#terms[o * count + row]);
      }
      if (loss <= 4 * TIE * size && Math.abs(loss) + Number.EPSILON * size <= EXACT * lightest)
        rows.push(row);
      if (pauseDue(20 * weights.length)) yield;
    }
    return rows;
  }

  /** Fills the table for the solver's rule, and returns the sum of the marks of that rule's rows. */
  *#findAdvantages(): Steps<number> {
    const { objectives, terms } = this.#layout;
    const { rule, values } = this.#solver;
    const { count } = this.#rows;
    let key = 0;
    for (let o = 0; o < objectives; o++) {
      const reward = rewardOf(this.#layout, o);
      yield* this.#equations.evaluate(reward, values, PRECISE_RESIDUAL);
      for (let row = 0; row < count; row++) {
        const node = this.#nodeOf[row];
        const choice = this.#rows.choiceOf(node, row);
        const reached = this.#reachable.has(node);
        const sum =
          reached && choice !== rule[node] && this.#equations.advantage(reward, values, node, choice);
        // A row that must never enter loses in every objective.
        this.#costs[o * count + row] = sum ? sum.value : -this.#layout.scales[o];
        this.#terms[o * count + row] = sum ? sum.size : 0;
        if (o === 0 && reached && !sum) key = join(key, mark(row));
        if (pauseDue(8 * (objectives + terms))) yield;
      }
    }
    return key;
  }

  /** A row that ties in every objective becomes zero. To `widen` the region, so does a gain that no value shows. */
  #levelTies(row: number, widen: boolean): void {
    const { horizon } = this.#layout;
    const tie = Math.min(ACTION_TIE, harmlessResidual(horizon));
    const [costs, { count }] = [this.#costs, this.#rows];
    let ties = true;
    for (let at = row; at < costs.length; at += count) {
      const share = residualShare(costs[at], this.#terms[at]);
      if (widen && share > 0 && share <= unnoticedResidual(horizon)) costs[at] = 0;
      ties &&= Math.abs(share) <= tie;
    }
    for (let at = row; ties && at < costs.length; at += count) costs[at] = 0;
  }

  /** The walls of the region, its facets first, moved out by more than rounding and the solver's margin. */
  *#walls(weights: readonly number[], facets: readonly Face[]): Generator<HalfSpace> {
    const [costs, { count }] = [this.#costs, this.#rows];
    const margin = 4 * this.#solver.tie;
    for (let i = -facets.length; i < count; i++) {
      const row = i < 0 ? facets[~i].rows[0] : i;
      if (weights.every((_, o) => costs[o * count + row] <= 0)) continue;
      const wall = Float64Array.from(weights, (_, o) => {
        const at = o * count + row;
        return costs[at] - (TIE / 4) * Math.abs(costs[at]) - margin * this.#terms[at];
      });
      if (weightedSum(weights, wall) > 0) throw unproven();
      yield wall;
    }
  }
}
