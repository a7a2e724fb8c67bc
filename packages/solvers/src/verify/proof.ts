import {
  type Model,
  type Outcome,
  PolicyError,
  type Problem,
  type Progress,
  type Search,
  type Solution,
  type StopReason,
  type Verdict,
  type Work,
} from "@momdp/core";
import { attempt, problemAt, quote, type Unfolding, unfold } from "@momdp/core/internal";
import { ROUNDING, SMALLEST_SCALE, TIE } from "@momdp/linalg/internal";
import { type Backups, type Bounds, type Enough, reachableStates } from "./backups.js";
import { choicesOf } from "./claim.js";
import type { Corner } from "./corners.js";
import { createProver, type Hints } from "./prover.js";
import { raiseScales, scalesOf, surfaceOf } from "./scales.js";

/** What {@link verifyFront} returns. It is `valid` only when it is `complete` and found no problem. */
export interface FrontVerdict extends Verdict, Outcome {
  /**
   * What was put to the proof. It is `"policies"` when the solution's `error` is null: such a solution does not
   * claim that nothing is missing, so only its policies are checked.
   */
  readonly scope: "front" | "policies";
  /** How many policies were checked. */
  readonly policies: number;
  /** How many corners of weight space were checked. */
  readonly corners: number;
  /** The slack allowed in each objective, in its own unit, on top of the solution's `error`. */
  readonly tolerance: readonly number[];
}

type Finding = "holds" | "fails" | "open";

/**
 * Judges bounds on an amount that may be at most `allowed`, plus a tolerance. The two thresholds overlap, so bounds
 * that keep shrinking always decide.
 */
function judge({ low, high, share }: Bounds, allowed: number, scale: number, tolerance: number): Finding {
  if (high + share * scale <= allowed + tolerance) return "holds";
  return low - share * scale > allowed + tolerance / 2 ? "fails" : "open";
}

function decides(finding: (bounds: Bounds) => Finding, width: number): Enough {
  return Object.assign((bounds: Bounds) => finding(bounds) !== "open", { width });
}

function dot(a: readonly number[], b: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

const short = (number: number, digits = 10): number => Number(number.toPrecision(digits));

/**
 * The best weighted sum is convex in the weights, and the front's is linear between its corners. So a front
 * that nothing beats at the corners is beaten nowhere.
 */
export class Proof implements Search<Omit<FrontVerdict, keyof Outcome>> {
  readonly #problems: Problem[] = [];
  readonly #error: readonly number[];
  readonly #values: readonly (readonly number[])[];
  /** What each objective's scale is known to be at least. */
  #scales: number[];
  #policies = 0;
  #corners = 0;
  #undecided = false;

  /** @param share The tolerance, as a share of each scale. */
  constructor(
    private readonly model: Model,
    private readonly solution: Solution,
    private readonly share: number,
    private readonly limit: number,
    private readonly hints: Hints,
  ) {
    this.#scales = model.objectives.map(() => 0);
    this.#error = solution.error ?? [...this.#scales];
    this.#values = solution.points.map(({ value }) => value);
  }

  *work(): Work<StopReason | undefined> {
    const points = [...this.#values.keys()];
    if (points.length === 0) {
      this.#report([], "there are none, but every model has a best point");
      return undefined;
    }
    const unfolding = yield* unfold(this.model, false);
    const { model } = unfolding;
    const states = yield* reachableStates(model);
    const proverOf = (own: Model, share: number): Backups => createProver(own, states, share, this.hints);
    const prover = proverOf(model, Math.min(this.share / 8, TIE / 4));
    const surface = this.solution.error === null ? undefined : yield* attempt(surfaceOf(model, this.#values));
    const {
      vertices = points,
      factors = [],
      corners = undefined,
    } = surface instanceof Error ? {} : (surface ?? {});
    this.#scales = (yield* scalesOf(model, this.#values, vertices)).map((size, o) =>
      Math.max(size, this.#error[o]),
    );
    yield* raiseScales(
      this.#scales,
      { model, prover, proverOf, values: this.#values },
      this.#fitting(unfolding, vertices),
    );
    for (const point of points) {
      const choices = this.#choicesOf(unfolding, point);
      if (choices instanceof PolicyError) this.#report([point, "policy"], choices.message);
      const policy = choices instanceof PolicyError ? undefined : choices;
      if (policy) yield* this.#checkPolicy(prover, point, policy);
      if (surface) this.#checkWeights(point);
      this.#policies++;
      for (const corner of corners?.get(point) ?? []) {
        if (this.#problems.length <= this.limit) yield* this.#checkCorner(prover, corner, factors, policy);
      }
      if (this.#problems.length > this.limit) return "limit";
      yield;
    }
    if (surface instanceof Error) throw surface;
    return this.#undecided ? "precision" : undefined;
  }

  progress(): Omit<Progress, "seconds"> {
    return { found: this.#policies, error: null, fraction: this.#policies / (this.#values.length || 1) };
  }

  result(stoppedBy: StopReason | undefined): Omit<FrontVerdict, keyof Outcome> {
    return {
      valid: stoppedBy === undefined && this.#problems.length === 0,
      problems: this.#problems.slice(0, this.limit),
      scope: this.solution.error === null ? "policies" : "front",
      policies: this.#policies,
      corners: this.#corners,
      tolerance: this.#tolerance(),
    };
  }

  #tolerance(): number[] {
    return this.#scales.map((scale) => Math.max(this.share * scale, SMALLEST_SCALE));
  }

  #choicesOf(unfolding: Unfolding, point: number): Int32Array | PolicyError {
    try {
      return choicesOf(unfolding, this.solution.points[point].policy);
    } catch (error) {
      if (error instanceof PolicyError) return error;
      throw error;
    }
  }

  /** Those of some points whose policies fit the model. */
  *#fitting(
    unfolding: Unfolding,
    points: readonly number[],
  ): Generator<{ value: readonly number[]; choices: Int32Array }> {
    for (const point of points) {
      const choices = this.#choicesOf(unfolding, point);
      if (!(choices instanceof PolicyError)) yield { value: this.#values[point], choices };
    }
  }

  *#checkPolicy(prover: Backups, point: number, choices: Int32Array): Work {
    const tolerances = this.#tolerance();
    for (const [o, stated] of this.#values[point].entries()) {
      // A dominated point may lie far outside the scale. It is then held to its own size.
      const scale = Math.max(this.#scales[o], Math.abs(stated));
      const tolerance = Math.max(tolerances[o], this.share * scale);
      const finding = ({ low, high, share }: Bounds): Finding => {
        const distance = {
          low: Math.max(low - stated, stated - high),
          high: Math.max(high - stated, stated - low),
          share,
        };
        return judge(distance, this.#error[o], scale, tolerance);
      };
      const bounds = yield* prover.earned(choices, o, decides(finding, this.#error[o] + tolerance));
      if (bounds.endless)
        return this.#report([point, "policy"], "it may loop forever with an infinite total");
      if (!this.#fails(finding(bounds))) continue;
      const earned = bounds.low > stated ? `at least ${short(bounds.low)}` : `at most ${short(bounds.high)}`;
      const name = quote(this.model.objectives[o].name);
      this.#report([point, "value", o], `the policy earns ${earned} of ${name}, not ${short(stated)}`);
    }
  }

  /** With the corners proven, a point that is best in the front for its weights is best among all policies. */
  #checkWeights(point: number): void {
    const given = this.solution.points[point].weights;
    if (given === undefined) return;
    const factors = given.map((weight, o) => (this.model.objectives[o].sense === "min" ? -weight : weight));
    const bar = dot(factors, this.#values[point]) + dot(given, this.#tolerance()) + dot(given, this.#error);
    const better = this.#values.findIndex((other) => dot(factors, other) > bar);
    if (better >= 0) this.#report([point, "weights"], `points[${better}] is better for these weights`);
  }

  *#checkCorner(
    prover: Backups,
    { weights, height }: Corner,
    units: readonly number[],
    near?: Int32Array,
  ): Work {
    const factors = weights.map((weight, o) => weight * units[o]);
    const sizes = factors.map(Math.abs);
    const [scale, tolerance] = [dot(sizes, this.#scales), dot(sizes, this.#tolerance())];
    const allowed = height + dot(sizes, this.#error);
    // The hull has rounded the points, and then the weights.
    const finding = (bounds: Bounds): Finding =>
      judge({ ...bounds, share: bounds.share + ROUNDING }, allowed, scale, tolerance);
    const bounds = yield* prover.best(factors, decides(finding, allowed - height + tolerance), near);
    this.#corners++;
    if (!this.#fails(finding(bounds))) return;
    const total = sizes.reduce((sum, size) => sum + size);
    const gain = short((bounds.low - height) / total, 3);
    const at = sizes.map((size) => short(size / total, 6)).join(", ");
    this.#report(
      [],
      `at the weights [${at}], a policy beats every point by at least ${gain}, which the stated error does not cover`,
    );
  }

  /** Notes a finding that is still open, which keeps the verdict from being valid. */
  #fails(finding: Finding): boolean {
    this.#undecided ||= finding === "open";
    return finding === "fails";
  }

  #report(path: readonly (string | number)[], reason: string): void {
    this.#problems.push(problemAt({ path: ["points", ...path] }, reason));
  }
}
