import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { EXACT } from "@momdp/linalg/internal";
import { type Face, weightedSum } from "@momdp/molp";
import { Walk } from "../pivoting/walk.js";
import { markAll } from "../process/fingerprint.js";
import { leastSize } from "../process/idle.js";
import type { OpenProcess } from "../process/process.js";
import type { Reach } from "../process/reach.js";
import type { Rule } from "../process/rule-record.js";
import { room, type Shape } from "../process/shape.js";
import { unproven } from "../process/unproven.js";
import { TILT } from "../scalar/anchors.js";
import { type Oracle, planesOf } from "../scalar/oracle.js";
import { alternativesOf, type Stream, type Survey, type TiedArcs, type Valued } from "./faces.js";

/** Without ties it is enough that rounding is no more than this share of any weight. */
const CLEARLY_POSITIVE = 1e-4;

/** The quick survey: a walk in doubles. Each result is checked as it comes, since none can be taken back. */
export class WalkSurvey implements Survey {
  readonly #open: OpenProcess;
  readonly #walk: Walk;
  readonly #oracle: Oracle;
  /** With every state as a start, the largest size of each objective's value from each so far. */
  readonly #stateSizes: Float64Array[] | undefined;
  /** What the least scale of each objective is known to be at least. */
  #sizes: number[];
  #anchored = false;

  static bytes(shape: Shape): number {
    return Walk.bytes(shape) + room(shape.states * shape.objectives, 1);
  }

  constructor(open: OpenProcess, reach: Reach, oracle: Oracle, everywhere: boolean) {
    const { process } = open;
    this.#open = open;
    this.#walk = new Walk(open, reach);
    this.#oracle = oracle;
    this.#sizes = process.scales.map(() => 0);
    this.#stateSizes = everywhere ? process.scales.map(() => new Float64Array(process.states)) : undefined;
  }

  *tiedArcs(): Stream<TiedArcs> {
    const { tableau, region } = this.#walk;
    const seen = new Set<number>();
    yield* this.#walk.begin(this.#oracle);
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
      if (pauseDue(this.#open.process.backupWork)) yield;
    } while (yield* this.#walk.advance());
  }

  *evaluate(rule: Rule, tied?: TiedArcs): Steps<Valued> {
    yield* this.#walk.tableau.moveTo(rule);
    const found = this.#walk.current(tied?.weights);
    yield* this.#require(() => this.#walk.isAccurateFor(this.#sizes));
    return { ...found, values: this.#walk.tableau.values };
  }

  /** Among ties a policy may only seem to be best, since a tiny weight can hide what it loses. */
  #isSharp({ weights, rows }: Face, levelled: boolean): boolean {
    const share = rows.length < weights.length && !levelled ? CLEARLY_POSITIVE : EXACT;
    const { signs } = this.#open.process;
    const hidden = weightedSum(weights, this.#walk.loss);
    return weights.every((weight, o) => signs[o] === 0 || hidden <= share * weight * this.#sizes[o]);
  }

  /** Halts unless a test of accuracy passes. The walk may not have met the largest values yet, so it looks for them. */
  *#require(passes: () => boolean): Steps {
    if (passes()) return;
    this.#learn(this.#walk.sizes, this.#walk.tableau.values);
    const { process, workspace } = this.#open;
    if (!passes() && !this.#anchored) {
      this.#anchored = true;
      const keep = workspace.floats(process.states * process.objectives);
      for (const own of process.scales.keys()) {
        const weights = process.scales.map((scale, o) => (o === own ? 1 : TILT) / scale);
        const { best } = yield* this.#oracle.solve({ weights, guides: [], keep });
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
      return leastSize(this.#open.process.idle, byState);
    });
  }
}
