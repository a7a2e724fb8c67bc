import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { EXACT } from "@momdp/linalg/internal";
import { type Face, weightedSum } from "@momdp/molp";
import { anchorWeights, unproven } from "@momdp/molp/internal";
import { planesOf } from "../../criteria/bellman.js";
import type { ScalarSolver } from "../../criteria/scalar-solver.js";
import { markAll } from "../../layout/fingerprint.js";
import { leastSize } from "../../layout/idle.js";
import type { OpenLayout } from "../../layout/layout.js";
import type { ReachedNodes } from "../../layout/reached-nodes.js";
import type { Rule } from "../../layout/rule-record.js";
import { room, type Shape } from "../../layout/shape.js";
import { ParametricSimplex } from "../simplex/parametric-simplex.js";
import { alternativesOf, type Stream, type Survey, type TiedChoices, type Valued } from "./faces.js";

/** Without ties it is enough that rounding is no more than this share of any weight. */
const CLEARLY_POSITIVE = 1e-4;

/** The quick survey: the parametric simplex. Each result is checked as it comes, since none can be taken back. */
export class SimplexSurvey implements Survey {
  readonly #open: OpenLayout;
  readonly #simplex: ParametricSimplex;
  readonly #solver: ScalarSolver;
  /** With every state as a start, the largest size of each objective's value from each so far. */
  readonly #stateSizes: Float64Array[] | undefined;
  /** What the least scale of each objective is known to be at least. */
  #sizes: number[];
  #anchored = false;

  static bytes(shape: Shape): number {
    return ParametricSimplex.bytes(shape) + room(shape.states * shape.objectives, 1);
  }

  constructor(open: OpenLayout, reachable: ReachedNodes, solver: ScalarSolver, everywhere: boolean) {
    const { layout } = open;
    this.#open = open;
    this.#simplex = new ParametricSimplex(open, reachable);
    this.#solver = solver;
    this.#sizes = layout.scales.map(() => 0);
    this.#stateSizes = everywhere ? layout.scales.map(() => new Float64Array(layout.states)) : undefined;
  }

  *tiedChoices(): Stream<TiedChoices> {
    const { tableau, region } = this.#simplex;
    const seen = new Set<number>();
    yield* this.#simplex.begin(this.#solver);
    do {
      const rule = tableau.rule.slice();
      const [nulls, base] = [[...region.nulls], tableau.key];
      yield* this.#require(() => this.#simplex.error.holdsFor(this.#sizes));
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
    } while (yield* this.#simplex.advance());
  }

  *evaluate(rule: Rule, tied?: TiedChoices): Steps<Valued> {
    yield* this.#simplex.tableau.moveTo(rule);
    const found = this.#simplex.current(tied?.weights);
    yield* this.#require(() => this.#simplex.error.holdsFor(this.#sizes));
    return { ...found, values: this.#simplex.tableau.values };
  }

  /** Among ties a policy may only seem to be best, since a tiny weight can hide what it loses. */
  #isSharp({ weights, rows }: Face, levelled: boolean): boolean {
    const share = rows.length < weights.length && !levelled ? CLEARLY_POSITIVE : EXACT;
    const { extents } = this.#open.layout;
    const hidden = weightedSum(weights, this.#simplex.error.loss);
    return weights.every((weight, o) => extents[o] === 0 || hidden <= share * weight * this.#sizes[o]);
  }

  /** Halts unless a test of accuracy passes. The simplex may not have met the largest values yet, so it looks for them. */
  *#require(passes: () => boolean): Steps {
    if (passes()) return;
    this.#learn(this.#simplex.error.sizes, this.#simplex.tableau.values);
    const { layout, workspace } = this.#open;
    if (!passes() && !this.#anchored) {
      this.#anchored = true;
      const keep = workspace.floats(layout.states * layout.objectives);
      for (const own of layout.scales.keys()) {
        const weights = anchorWeights(layout.scales, own);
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
