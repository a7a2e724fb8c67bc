import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { ROUNDING, TIE } from "@momdp/linalg/internal";
import { dot, largestSize } from "./arithmetic.js";
import type { Doubt } from "./doubt.js";
import type { ReducedCosts } from "./reduced-costs.js";
import type { LpSolution } from "./solve-lp.js";
import { HARMLESS, LEAST_WEIGHT, LEAST_WIDTH } from "./tolerances.js";
import { bestMix, canGuess, guessMix, guessWeights, overWeights } from "./weight-programs.js";

/** What a mix of moves does. Each objective's change is a share of its own terms, so that units do not matter. */
interface Balance {
  /** The change in each objective, less the rounding of the rates. It alone is not a share. */
  readonly nets: number[];
  /** The largest gain in an objective. */
  readonly gain: number;
  /** The largest loss, with the rounding of the rates. */
  readonly loss: number;
  /** Whether the gains add up to more than the moves' tolerances. */
  readonly isClear: boolean;
  /** Whether rounding in the data explains all the losses. */
  readonly isEven: boolean;
}

export function opposite({ rates, tolerance, noise }: ReducedCosts): ReducedCosts {
  return { rates: rates.map((rate) => -rate), tolerance, noise };
}

function balance(moves: readonly ReducedCosts[], mix: readonly number[]): Balance {
  const nets = moves[0].rates.map(() => 0);
  const sizes = nets.slice();
  const dust = ROUNDING * largestSize(mix);
  let [tolerance, noise] = [0, 0];
  for (let j = 0; j < mix.length; j++) {
    if (mix[j] <= dust) continue;
    tolerance += mix[j] * (moves[j].tolerance + LEAST_WIDTH);
    noise += mix[j] * moves[j].noise;
    for (let o = 0; o < nets.length; o++) {
      nets[o] += mix[j] * moves[j].rates[o];
      sizes[o] += mix[j] * Math.abs(moves[j].rates[o]);
    }
  }
  let [gain, loss] = [0, tolerance > 0 ? 0 : Infinity];
  for (let o = 0; o < nets.length; o++) {
    if (sizes[o] === 0) continue;
    gain = Math.max(gain, nets[o] / sizes[o]);
    loss = Math.max(loss, ROUNDING - nets[o] / sizes[o]);
  }
  return {
    nets: nets.map((net, o) => net - ROUNDING * sizes[o]),
    gain,
    loss,
    isClear: nets.some((net) => net > 100 * tolerance),
    isEven: nets.every((net) => net >= -noise),
  };
}

/** Such a mix beats the basis at all weights, or at all but a sliver where one weight is nearly 0. */
const refutes = ({ gain, loss }: Balance): boolean => gain > TIE && loss <= HARMLESS * gain;

function weightsOf({ value, duals }: LpSolution): number[] | undefined {
  return value > LEAST_WEIGHT && value < Infinity ? duals.slice(0, -1) : undefined;
}

/**
 * A basis's indifference region: the weights `w > 0` for which it is optimal, so that `w · r ≤ 0` for the reduced
 * costs `r` of every move. By the theorem of the alternative, either such weights exist or some nonnegative mix of
 * the moves improves one objective and worsens none. Each answer rests on one of these two certificates. Without
 * either it raises the doubt, or records a *sliver*: a mix that worsens an objective, but only slightly.
 */
export class IndifferenceRegion {
  readonly #zeros: number[];
  /** The moves whose constraint can bound the region. The others lose at all of its weights, or change nothing. */
  walls = new Set<ReducedCosts>();
  /** The mixes that ruled an edge out although they lose a little, which for a tie is only rounding. */
  readonly slivers: { nets: number[]; isTie: boolean }[] = [];
  readonly #witnesses: number[][] = [];

  private constructor(
    objectives: number,
    private readonly doubt: Doubt,
  ) {
    this.#zeros = new Array(objectives).fill(0);
  }

  static *of(moves: readonly ReducedCosts[], objectives: number, doubt: Doubt): Work<IndifferenceRegion> {
    const region = new IndifferenceRegion(objectives, doubt);
    for (const move of moves) {
      if (move.rates.some((rate) => rate > 0)) region.walls.add(move);
      if (pauseDue(8 + 2 * objectives)) yield;
    }
    return region;
  }

  /**
   * A region of full dimension is `"wide"`, which makes the basis's value a vertex of the image. Otherwise it is
   * `"flat"` up to rounding in the data, or `"thin"`: a vertex there stands out from its neighbours by next to nothing.
   *
   * @param known Weights in the region.
   */
  *shape(known: readonly number[]): Work<"wide" | "flat" | "thin"> {
    const walls = [...this.walls];
    const k = this.#zeros.length;
    if (walls.length === 0) return "wide";
    if (canGuess(walls, k)) {
      // Most flat regions lie between two opposite walls.
      const tight = walls.reduce((a, b) => (dot(b.rates, known) > dot(a.rates, known) ? b : a));
      const faces = ({ rates }: ReducedCosts): boolean =>
        rates.every((rate, o) => Math.abs(rate + tight.rates[o]) <= ROUNDING * Math.abs(rate));
      if (walls.some(faces)) return "flat";

      const weights = yield* guessWeights(walls, k, 1);
      const isInside = walls.every(({ rates, tolerance }) => dot(rates, weights) < -tolerance - LEAST_WIDTH);
      if (isInside && weights.every((weight) => weight > LEAST_WIDTH)) return "wide";
    }
    const { value, x } = yield* overWeights(walls, this.#zeros, 1, 1);
    if (value > LEAST_WIDTH && value < Infinity) return "wide";
    const { loss, isEven } = balance(walls, x.slice(1 + k));
    if (loss > HARMLESS) this.doubt.raise("a region of weights is narrow only in these units");
    return isEven ? "flat" : "thin";
  }

  /** Weights of the region at which a wall ties, which makes its edge efficient. Undefined when there are none. */
  *tie(wall: ReducedCosts): Work<number[] | undefined> {
    const k = this.#zeros.length;
    if (pauseDue(k * this.#witnesses.length)) yield;
    const known = this.#witnesses.find((weights) => dot(wall.rates, weights) >= -wall.tolerance);
    if (known) return known;
    const weights = yield* this.#weightsFor([...this.walls, opposite(wall)]);
    if (weights) this.#witnesses.push(weights);
    return weights;
  }

  /** Among many walls, a box around the region rules most out for two programs an objective. */
  *dropDistantWalls(): Work {
    const zeros = this.#zeros;
    if (this.walls.size <= 4 * zeros.length) return;
    const walls = [...this.walls];
    const box: number[][] = [];
    for (const o of zeros.keys()) {
      const least = yield* overWeights(walls, zeros.with(o, -1), 0, 0);
      const most = yield* overWeights(walls, zeros.with(o, 1), 0, 0);
      if (!Number.isFinite(least.value + most.value)) return;
      box.push([-least.value, most.value]);
    }
    for (const wall of walls) {
      const most = wall.rates.reduce((sum, rate, o) => sum + rate * box[o][rate > 0 ? 1 : 0], 0);
      if (most <= -LEAST_WEIGHT) this.walls.delete(wall);
      if (pauseDue(8 + 2 * zeros.length)) yield;
    }
  }

  /** Positive weights at which no move gains. yalps is asked first, and our own simplex if its answers fail. */
  *#weightsFor(moves: readonly ReducedCosts[]): Work<number[] | undefined> {
    const k = this.#zeros.length;
    let guessed: Balance | undefined;
    if (canGuess(moves, k)) {
      // Lowering the rates makes a mix that is not tied gain in every objective, rounding and all.
      guessed = balance(moves, yield* guessMix(moves, -TIE / 8));
      if (guessed.isClear && refutes(guessed)) return this.#ruleOut(guessed);
      const weights = yield* guessWeights(moves, k, 0);
      const holds = moves.every(({ rates, tolerance }) => dot(rates, weights) <= tolerance + LEAST_WIDTH);
      if (holds && weights.every((weight) => weight > LEAST_WEIGHT)) return weights;
    }
    const solution = yield* overWeights(moves, this.#zeros, 1, 0);
    const loose = weightsOf(solution);
    if (loose) {
      // Those weights use up the whole tolerance, where a true tie needs only the noise.
      const tight = moves.map(({ rates, noise, tolerance }) => ({
        rates,
        noise,
        tolerance: Math.min(noise / 2, tolerance),
      }));
      return weightsOf(yield* overWeights(tight, this.#zeros, 1, 0)) ?? loose;
    }
    if (guessed && refutes(guessed)) return this.#ruleOut(guessed);
    for (const bias of [-TIE / 8, TIE / 8, 4 * TIE]) {
      const best = balance(moves, yield* bestMix(moves, bias));
      if (refutes(best)) return this.#ruleOut(best);
    }
    return this.#ruleOut(balance(moves, solution.x.slice(1 + k)));
  }

  #ruleOut(mix: Balance): undefined {
    const { nets, loss } = mix;
    if (loss === 0 && refutes(mix)) return;
    const isSlight = -Math.min(...nets) <= LEAST_WEIGHT * Math.max(...nets);
    this.slivers.push({ nets, isTie: refutes(mix) && isSlight && loss <= 16 * TIE });
  }
}
