import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { EXACT } from "@momdp/linalg/internal";
import { type Face, weightedSum } from "@momdp/molp";
import { planesOf, type ScalarSolver } from "../../criteria/scalar-solver.js";
import { unproven } from "../../criteria/unproven.js";
import { markAll } from "../../layout/fingerprint.js";
import { leastSize } from "../../layout/idle.js";
import type { OpenLayout } from "../../layout/layout.js";
import type { ReachedNodes } from "../../layout/reached-nodes.js";
import type { Rule } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import { TILT } from "../../seam/anchors.js";
import { ParametricSimplex } from "../simplex/parametric-simplex.js";
import { alternativesOf, type Stream, type Survey, type TiedChoices, type Valued } from "./faces.js";

/** Without ties it is enough that rounding is no more than this share of any weight. */
const CLEARLY_POSITIVE = 1e-4;

/** The quick survey: a walk in doubles. Each result is checked as it comes, since none can be taken back. */
export class SimplexSurvey implements Survey {
  readonly #open: OpenLayout;
  readonly #walk: ParametricSimplex;
  readonly #solver: ScalarSolver;
  /** With every state as a start, the largest size of each objective's value from each so far. */
  readonly #stateSizes: Float64Array[] | undefined;
  /** What the least scale of each objective is known to be at least. */
  #sizes: number[];
  #anchored = false;

  static bytes(shape: Shape): number {
    return ParametricSimplex.bytes(shape) + room(shape.states * shape.objectives, 1);
  }

  constructor(open: OpenLayout, reach: ReachedNodes, solver: ScalarSolver, everywhere: boolean) {
    const { layout } = open;
    this.#open = open;
    this.#walk = new ParametricSimplex(open, reach);
    this.#solver = solver;
    this.#sizes = layout.scales.map(() => 0);
    this.#stateSizes = everywhere ? layout.scales.map(() => new Float64Array(layout.states)) : undefined;
  }

  *tiedChoices(): Stream<TiedChoices> {
    const { tableau, region } = this.#walk;
    const seen = new Set<number>();
    yield* this.#walk.begin(this.#solver);
    do {
      const rule = tableau.rule.slice();
      const [nulls, base] = [[...region.nulls], tableau.key];
      yield* this.#require(() => this.#walk.isAccurateFor(this.#sizes));
      for (const face of yield* region.smallestFacesInSteps()) {
        const tied = [...nulls, ...face.rows];
        const key = markAll(base, tied);
        if (seen.has(key)) continue;
        seen.add(key);
        yield* this.#require(() => this.#isSharp(face, region.levelled));
        yield {
          weights: face.weights,
          rule,
          alternatives: alternativesOf(tied, tableau.rows, tableau.nodeOf),
        };
      }
      if (pauseDue(this.#open.layout.backupWork)) yield;
    } while (yield* this.#walk.advance());
  }

  *evaluate(rule: Rule, tied?: TiedChoices): Steps<Valued> {
    yield* this.#walk.tableau.moveTo(rule);
    const found = this.#walk.current(tied?.weights);
    yield* this.#require(() => this.#walk.isAccurateFor(this.#sizes));
    return { ...found, values: this.#walk.tableau.values };
  }

  /** Among ties a policy may only seem to be best, since a tiny weight can hide what it loses. */
  #isSharp({ weights, rows }: Face, levelled: boolean): boolean {
    const share = rows.length < weights.length && !levelled ? CLEARLY_POSITIVE : EXACT;
    const { signs } = this.#open.layout;
    const hidden = weightedSum(weights, this.#walk.loss);
    return weights.every((weight, o) => signs[o] === 0 || hidden <= share * weight * this.#sizes[o]);
  }

  /** Halts unless a test of accuracy passes. The walk may not have met the largest values yet, so it looks for them. */
  *#require(passes: () => boolean): Steps {
    if (passes()) return;
    this.#learn(this.#walk.sizes, this.#walk.tableau.values);
    const { layout, workspace } = this.#open;
    if (!passes() && !this.#anchored) {
      this.#anchored = true;
      const keep = workspace.floats(layout.states * layout.objectives);
      for (const own of layout.scales.keys()) {
        const weights = layout.scales.map((scale, o) => (o === own ? 1 : TILT) / scale);
        const { best } = yield* this.#solver.solve({ weights, warmStarts: [], keep });
        if (best) this.#learn(best.sizes, planesOf(keep, weights.length));
      }
    }
    if (!passes()) throw unproven();
  }

  #learn(sizes: readonly number[], values: readonly Float64Array[]): void {
    this.#sizes = this.#sizes.map((known, o) => {
      const byState = this.#stateSizes?.[o];
      if (byState === undefined) return Math.max(known, sizes[o]);
      for (let s = 0; s < byState.length; s++) byState[s] = Math.max(byState[s], Math.abs(values[o][s]));
      return leastSize(this.#open.layout.idle, byState);
    });
  }
}
