import type { Steps } from "@momdp/linalg";
import { isClearlyAbove } from "@momdp/linalg/internal";
import { type Face, WeightRegion } from "@momdp/molp";
import { unproven } from "@momdp/molp/internal";
import { quicklyFromStart } from "../../criteria/bellman.js";
import type { ScalarSolver } from "../../criteria/scalar-solver.js";
import { markAll } from "../../layout/fingerprint.js";
import type { OpenLayout } from "../../layout/layout.js";
import { MarkSet } from "../../layout/mark-set.js";
import type { ReachedNodes } from "../../layout/reached-nodes.js";
import { policyOf, type RuleRecord } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import type { Found } from "../points.js";
import { ErrorBound } from "./error-bound.js";
import { LexicographicPivoting } from "./lexicographic.js";
import { Tableau } from "./tableau.js";

/** A facet of a visited region whose other side has not been seen. */
interface Border {
  readonly key: number;
  /** The region's rule. */
  readonly record: RuleRecord;
  readonly weights: readonly number[];
  /** A row that enters beyond the facet, and whether any other ties with it there. */
  readonly row: number;
  readonly tied: boolean;
  /** The rows that bounded the region. Most of them bound its neighbour too. */
  readonly likely: readonly number[];
}

/** It starts next to one end, so with two objectives it never has to turn back. */
const START_TILT = 1e-6;

/**
 * The parametric simplex method for several objectives (Gal and Nedoma, 1972; Rudloff, Ulus and Vanderbei, 2017),
 * on the occupancy program. A rule's *weight region* holds the weights for which no choice has an advantage over it.
 * The method visits each region once, and crosses from one to the next by a pivot on the row of their facet.
 *
 * A facet is named by the choices that are best on it, which both of its regions see alike. Once every facet has been
 * seen from both sides, the regions cover weight space, and so their rules earn every vertex of the front.
 *
 * It works in doubles. It halts for lack of precision as soon as regions are too thin to tell from ties or do not fit
 * together, and at the end if its rounding is too large for the scales. Its callers then take a safer way.
 */
export class ParametricSimplex {
  readonly tableau: Tableau;
  /** The weight region that was entered last. */
  readonly region: WeightRegion;
  readonly error: ErrorBound;
  readonly #opened: OpenLayout;
  readonly #lexicographic: LexicographicPivoting;
  readonly #visited = new MarkSet();
  /** The facets that have been seen from one side only. */
  readonly #open = new MarkSet();
  readonly #borders: Border[] = [];

  static bytes(shape: Shape): number {
    return Tableau.bytes(shape) + room((shape.states + 4) * shape.objectives, 3);
  }

  /** @param reachable The nodes that some policy reaches. */
  constructor(opened: OpenLayout, reachable: ReachedNodes) {
    const { layout, workspace } = opened;
    this.#opened = opened;
    this.error = new ErrorBound(layout);
    this.tableau = new Tableau(layout, workspace, reachable);
    this.#lexicographic = new LexicographicPivoting(this.tableau, workspace);
    this.region = new WeightRegion(workspace, layout.scales, this.tableau.costs);
  }

  /** Goes to the first region. */
  *begin(solver: ScalarSolver): Steps<Found> {
    const { layout, workspace } = this.#opened;
    if (this.error.hopeless) throw unproven();
    // Irrational numbers keep the start off the borders that symmetric models have.
    const weights = layout.scales.map(
      (scale, o) => (o === 0 ? 1 : START_TILT * Math.sqrt(o + Math.PI)) / scale,
    );
    const direction = layout.scales.map((scale, o) => (o === 0 ? 0 : Math.log(o + Math.E)) / scale);
    const keep = workspace.floats(layout.states * layout.objectives);
    yield* solver.solve({ weights, cutoff: Infinity, warmStarts: [], keep });
    yield* this.tableau.assign(solver.rule);
    yield* this.#lexicographic.optimize(weights, direction);
    yield* this.region.findInSteps(this.tableau.drift.noise, []);
    return this.#enter() as Found;
  }

  /** Goes to another region, if one is left. The caller may move the tableau between regions. */
  *advance(): Steps<Found | undefined> {
    const { tableau } = this;
    for (let border = this.#borders.pop(); border !== undefined; border = this.#borders.pop()) {
      const { key, record, weights, row, tied, likely } = border;
      if (!this.#open.has(key)) continue;
      const rule = tableau.recall(record);
      const node = tableau.nodeOf[row];
      const back = tableau.rows.rowOf(node, rule[node]);
      if (rule === tableau.rule) yield* tableau.pivot(row);
      else yield* tableau.moveTo(rule.fill(tableau.rows.choiceOf(node, row), node, node + 1));
      if (tied) yield* this.#lexicographic.optimize(weights, this.#awayFrom(back, weights));
      yield* this.region.findInSteps(tableau.drift.noise, [back, ...likely]);
      const found = this.#enter();
      if (this.#open.has(key)) throw unproven();
      if (found) return found;
    }
    if (!this.error.holdsFor(this.error.sizes)) throw unproven();
    return undefined;
  }

  /** The tableau's policy and value. */
  current(weights?: readonly number[], record = this.tableau.record()): Found {
    const { layout, workspace } = this.#opened;
    const { tableau, error } = this;
    const value = error.noise.slice();
    for (let o = 0; o < value.length; o++) {
      const { mean, size } = quicklyFromStart(
        workspace.kernels,
        layout,
        tableau.values[o],
        layout.cancelling[o],
      );
      value[o] = mean;
      error.add(o, size, this.region.blur, tableau.drift);
    }
    return {
      solution: policyOf(this.#opened, record),
      value,
      noise: error.noise,
      sizes: error.sizes,
      weights,
    };
  }

  /** The direction in which a row gets worse fastest, with each weight measured against itself. */
  #awayFrom(row: number, weights: readonly number[]): number[] {
    const slopes = this.tableau.advantages.map((advantage, o) => -weights[o] * advantage[row]);
    const steepest = Math.max(...slopes.map(Math.abs));
    return slopes.map((slope, o) => (weights[o] * slope) / steepest);
  }

  /** Takes in the region that was just found, unless it has been visited. */
  #enter(): Found | undefined {
    const { tableau, region } = this;
    const key = markAll(tableau.key, region.nulls);
    if (!this.#visited.add(key)) return undefined;
    const centre = region.centre();
    if (region.inconsistent || region.clearance(centre) < this.error.amplification) throw unproven();
    const record = tableau.record();
    this.#matchFacets(key, record, region.facets());
    return this.current(centre, record);
  }

  /** Closes the facets that were seen from their other side, and opens the rest as borders. */
  #matchFacets(regionKey: number, record: RuleRecord, facets: readonly Face[]): void {
    const likely = facets.map(({ rows }) => rows[0]);
    const borders = this.#borders;
    const earlier = borders.length;
    for (const { weights, rows } of facets) {
      const key = markAll(regionKey, rows);
      if (this.#open.delete(key)) continue;
      this.#open.add(key);
      // Borders towards the start go on top. That keeps the visited regions compact, with few dead ends to back out of.
      let at = borders.length;
      for (; at > earlier && isClearlyAbove(borders[at - 1].weights[0], weights[0]); at--)
        borders[at] = borders[at - 1];
      borders[at] = {
        key,
        record,
        weights,
        row: rows[0],
        tied: rows.length > 1 || this.region.nulls.length > 0,
        likely,
      };
    }
  }
}
