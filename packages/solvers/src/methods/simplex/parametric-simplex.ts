import type { Steps } from "@momdp/linalg";
import { EXACT, isClearlyAbove, pivotTies } from "@momdp/linalg/internal";
import { WeightRegion } from "@momdp/molp";
import { quicklyFromStart, type ScalarSolver } from "../../criteria/scalar-solver.js";
import { unproven } from "../../criteria/unproven.js";
import { markAll } from "../../layout/fingerprint.js";
import type { Layout, OpenLayout } from "../../layout/layout.js";
import { MarkSet } from "../../layout/mark-set.js";
import type { ReachedNodes } from "../../layout/reached-nodes.js";
import { type RuleRecord, RuleRecorder, replay } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import type { Found } from "../points.js";
import { Lean } from "./lexicographic.js";
import { Tableau } from "./tableau.js";

/** A facet of a visited cell whose other side has not been seen. */
interface Border {
  readonly key: number;
  readonly record: RuleRecord;
  readonly weights: readonly number[];
  /** A row that enters beyond the facet, and whether any other ties with it there. */
  readonly row: number;
  readonly tied: boolean;
  /** The rows that bounded the cell. Most of them bound its neighbour too. */
  readonly likely: readonly number[];
}

/** The walk starts next to one end, so with two objectives it never has to turn back. */
const START_TILT = 1e-6;
/** Rounding stays far below its bound, but near ties that were taken for ties can lose all of theirs. */
const BLUR_CAUTION = 16;

/**
 * Visits each *cell* of weight space once: each region in which one value function is best from every
 * reachable node. It crosses from cell to cell by pivots.
 *
 * A facet is named by the arcs that are best on it, which both of its cells see alike. If every facet has been
 * seen from both sides, the cells cover weight space, and the walk has proven itself complete.
 *
 * It works in doubles, and halts for lack of precision as soon as cells are too thin to tell from ties, or do not
 * fit together, or at the end if its rounding is too large for the scales. Its callers then take a safer way.
 */
export class ParametricSimplex {
  readonly tableau: Tableau;
  /** The region of the current cell. */
  readonly region: WeightRegion;
  /** In each objective, the most that rounding and ties can have cost any cell so far. */
  readonly loss: Float64Array;
  /** The largest value from the start so far, which each scale is at least. */
  sizes: readonly number[];

  readonly #opened: OpenLayout;
  readonly #lean: Lean;
  /** The same, plus the widest gap between two values that count as one. */
  readonly #error: Float64Array;
  /** How much more rounding a value may carry than an advantage, and the tableau's noise times that. */
  readonly #widening: number;
  #widened: readonly number[];
  readonly #recorder = new RuleRecorder();

  readonly #cells = new MarkSet();
  readonly #open = new MarkSet();
  readonly #borders: Border[] = [];

  static bytes(shape: Shape): number {
    return Tableau.bytes(shape) + room((shape.states + 4) * shape.objectives, 3);
  }

  /** Whether doubles can be accurate enough at all. */
  static canProve({ horizon }: Layout): boolean {
    return pivotTies(horizon).value <= EXACT / 2;
  }

  /** @param reach The nodes that some policy reaches. */
  constructor(opened: OpenLayout, reach: ReachedNodes) {
    const { layout, workspace } = opened;
    this.#opened = opened;
    const ties = pivotTies(layout.horizon);
    this.#widening = ties.value / ties.action;
    this.loss = new Float64Array(layout.objectives);
    this.#error = this.loss.slice();
    this.sizes = Array.from(this.loss);
    this.#widened = layout.scales;
    this.tableau = new Tableau(layout, workspace, reach);
    this.#lean = new Lean(this.tableau, workspace);
    this.region = new WeightRegion(workspace, layout.scales, this.tableau.costs);
  }

  /** Goes to the first cell. */
  *begin(solver: ScalarSolver): Steps<Found> {
    const { layout, workspace } = this.#opened;
    if (!ParametricSimplex.canProve(layout)) throw unproven();
    // Irrational numbers keep the start off the borders that symmetric models have.
    const weights = layout.scales.map(
      (scale, o) => (o === 0 ? 1 : START_TILT * Math.sqrt(o + Math.PI)) / scale,
    );
    const keep = workspace.floats(layout.states * layout.objectives);
    yield* solver.solve({ weights, cutoff: Infinity, warmStarts: [], keep });
    yield* this.tableau.assign(solver.rule);
    const direction = layout.scales.map((scale, o) => (o === 0 ? 0 : Math.log(o + Math.E)) / scale);
    if (!(yield* this.#lean.towards(weights, direction))) throw unproven();
    yield* this.region.findInSteps(this.tableau.noise, []);
    return this.#enter() as Found;
  }

  /** Goes to another cell, if one is left. The caller may move the tableau between cells. */
  *advance(): Steps<Found | undefined> {
    for (let border = this.#borders.pop(); border !== undefined; border = this.#borders.pop()) {
      if (!this.#open.has(border.key)) continue;
      const { key, record, weights, row, tied, likely } = border;
      const { tableau } = this;
      const there = record === this.#recorder.last && tableau.changed?.length === 0;
      const rule = there ? tableau.rule : replay(record);
      const node = tableau.nodeOf[row];
      const back = tableau.rowOf(node, rule[node]);
      if (there) yield* tableau.pivot(row);
      else yield* tableau.moveTo(rule.fill(tableau.choiceOf(row), node, node + 1));
      const settled = !tied || (yield* this.#lean.towards(weights, this.#awayFrom(back, weights)));
      yield* this.region.findInSteps(tableau.noise, [back, ...likely]);
      const cell = this.#enter();
      if (this.#open.delete(key) || !settled) throw unproven();
      if (cell) return cell;
    }
    if (!this.isAccurateFor(this.sizes)) throw unproven();
    return undefined;
  }

  /** Whether all that it has found so far is exact, if the scales are at least these. */
  isAccurateFor(sizes: readonly number[]): boolean {
    return this.#error.every((error, o) => error <= 0.75 * EXACT * sizes[o]);
  }

  /** The tableau's rule and value. */
  current(weights?: readonly number[]): Found {
    const { tableau } = this;
    const { noise, rule, values } = tableau;
    const { layout, workspace } = this.#opened;
    const record = this.#recorder.record(rule, undefined, tableau.changed);
    tableau.changed = [];
    const gains = this.#widened.slice();
    for (let o = 0; o < gains.length; o++) {
      const { gain, size } = quicklyFromStart(workspace.kernels, layout.initial, values[o], layout.signs[o]);
      const widened = this.#widening * noise[o];
      const blurred = layout.horizon * this.region.blur * noise[o];
      const loss = blurred + layout.horizon * tableau.residual(o);
      gains[o] = gain;
      // Many cells in a row share these lists.
      if (widened !== this.#widened[o]) this.#widened = this.#widened.with(o, widened);
      if (size > this.sizes[o]) this.sizes = this.sizes.with(o, size);
      this.loss[o] = Math.max(this.loss[o], loss);
      this.#error[o] = Math.max(this.#error[o], loss + widened, BLUR_CAUTION * blurred);
    }
    return { record, gains, noise: this.#widened, sizes: this.sizes, weights };
  }

  /** The direction in which a row gets worse fastest, with each weight measured against itself. */
  #awayFrom(row: number, weights: readonly number[]): number[] {
    const slopes = this.tableau.advantages.map((advantage, o) => -weights[o] * advantage[row]);
    const steepest = Math.max(...slopes.map(Math.abs));
    return slopes.map((slope, o) => (weights[o] * slope) / steepest);
  }

  /** Takes the region that was just found as a cell, unless it has been visited. */
  #enter(): Found | undefined {
    const { tableau, region } = this;
    const cellKey = markAll(tableau.key, region.nulls);
    if (!this.#cells.add(cellKey)) return undefined;
    const centre = region.centre();
    const facets = region.facets();
    const cell = this.current(centre);
    const thin = region.clearance(centre) < this.#widening;
    if (thin || region.inconsistent) throw unproven();

    const bounding = facets.map(({ rows }) => rows[0]);
    const borders = this.#borders;
    const earlier = borders.length;
    for (const { weights, rows } of facets) {
      const key = markAll(cellKey, rows);
      if (this.#open.delete(key)) continue;
      this.#open.add(key);
      const tied = rows.length > 1 || region.nulls.length > 0;
      // Turning towards the start first keeps the visited cells compact, which leaves fewer dead ends to back out of.
      let at = borders.length;
      for (; at > earlier && isClearlyAbove(borders[at - 1].weights[0], weights[0]); at--)
        borders[at] = borders[at - 1];
      borders[at] = { key, record: cell.record, weights, row: rows[0], tied, likely: bounding };
    }
    return cell;
  }
}
