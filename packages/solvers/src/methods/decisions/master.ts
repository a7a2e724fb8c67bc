import type { Work } from "@momdp/core";
import { EXACT } from "@momdp/linalg/internal";
import { weightedSum } from "@momdp/molp";
import { solveCheckedLp } from "@momdp/molp/internal";
import type { Best } from "../../criteria/scalar-solver.js";
import { unproven } from "../../criteria/unproven.js";
import { RuleRecorder } from "../../layout/rule-record.js";
import { foundOf, sizesOf, solveAnchors, unitsOf } from "../../seam/anchors.js";
import type { Session } from "../../seam/session.js";
import { solveEach } from "../../seam/solve-all.js";
import { type Found, haveOneValue } from "../points.js";

/** The condition `normal · gains >= bound + spare * margin`. */
export interface Row {
  readonly normal: readonly number[];
  readonly bound: number;
  /** How much one unit of margin adds to the bound. Default 0. */
  readonly spare?: number;
}

/** A lottery over the policies found so far. */
export interface Mix {
  readonly parts: readonly { readonly share: number; readonly column: Found }[];
  readonly gains: readonly number[];
  /** How far leaving out negligible shares has moved each gain. */
  readonly rounding: readonly number[];
  /** What loosening each row by one unit adds to the goal, at the margin. */
  readonly prices: readonly number[];
  /** Weights under which the lottery is best among the policies found. */
  readonly weights: readonly number[];
}

/** A lottery apart from the program that chose it. */
export type Lottery = Omit<Mix, "prices" | "weights">;

/** What to maximize: a weighted sum, or else the rows' common margin, up to a cap. */
export type Aim = readonly number[] | { readonly cap: number };

/** The linear program over the columns. */
interface Program {
  readonly aim: Aim;
  readonly rows: readonly Row[];
  /** Whether to solve it in whole numbers. */
  readonly exactly?: boolean;
}

const NEGLIGIBLE_SHARE = 1e-12;
/** Rows may be eased by these multiples of their rounding: by the first if it pays, and by the rest if they must. */
const EASINGS = [1 / 8, 1 / 2, 2, 16, 128, 1024];
/** Easing is tried when it could gain this share of the aim's range. */
const WORTH_EASING = EXACT;
/** A price that easing divides by this was rounding's doing. One that it leaves is that of a steep edge. */
const COLLAPSE = 100;
/** A share below this that an eased program gives is what the easing bought. */
const BOUGHT_SHARE = EXACT / 4;

/**
 * Column generation (Dantzig and Wolfe). A small linear program mixes the policies found so far; its prices are
 * weights for the scalar solver, which finds a better policy or proves that there is none.
 */
export class Master {
  readonly columns: Found[] = [];
  /** A yardstick for each objective. */
  units: readonly number[] = [];
  /** Hears of each lottery, and of how far the aim can still lie above it. */
  onMix: (mix: Mix, gap: number) => void = () => {};
  readonly #session: Session;
  readonly #recorder = new RuleRecorder();
  /** The columns that are not yet proven efficient, with the weights that found them. */
  readonly #doubted = new Map<Found, readonly number[]>();

  constructor(session: Session) {
    this.#session = session;
  }

  *start(): Work {
    const { anchors, scales } = yield* solveAnchors(this.#session, false, (o, anchor) => {
      this.columns[o] = this.#columnOf(anchor);
      this.#doubted.set(this.columns[o], anchor.weights);
      return this.columns[o];
    });
    this.units = unitsOf(anchors, scales);
  }

  /**
   * Proves that each policy of a lottery is efficient. Only the first ones found are in doubt, and most lotteries use
   * none of those. Returns false if it had to replace one by a better one.
   */
  *confirm({ parts }: Mix): Work<boolean> {
    const doubted = parts.map(({ column }) => column).filter((column) => this.#doubted.has(column));
    const requests = doubted.map((column) => ({
      weights: this.#doubted.get(column) ?? [],
      near: [column],
      efficient: true,
    }));
    let stands = true;
    yield* solveEach(this.#session, requests, (i, { best }) => {
      const column = this.#columnOf(best as Best);
      this.#doubted.delete(doubted[i]);
      if (haveOneValue(column, doubted[i])) return undefined;
      this.columns[this.columns.indexOf(doubted[i])] = column;
      stands = false;
      return column;
    });
    return stands;
  }

  /** How far rounding may have moved a weighted sum of a lottery. */
  noise(weights: readonly number[], { parts, rounding }: Omit<Lottery, "gains">): number {
    const sizes = weights.map(Math.abs);
    return parts.reduce(
      (sum, { share, column }) => sum + share * weightedSum(sizes, column.noise),
      weightedSum(sizes, rounding),
    );
  }

  /**
   * Looks for a policy that beats all the columns under a lottery's weights. Returns its lead over the lottery, or
   * 0 if the lottery is best.
   *
   * @param hidden Whether to take any new value that is best for the weights, though its lead does not show.
   */
  *price(mix: Mix, hidden = false): Work<number> {
    const { weights, parts, gains } = mix;
    if (weights.every((weight) => weight === 0)) return 0;
    const [level, noise, sizes] = [this.#level(weights), this.noise(weights, mix), sizesOf(this.columns)];
    const cutoff = hidden ? -Infinity : level + noise;
    let lead = 0;
    const request = { weights, cutoff, efficient: true, near: parts.map(({ column }) => column) };
    yield* solveEach(this.#session, [request], (_, { best }) => {
      if (best === undefined || weightedSum(weights, best.gains) <= cutoff) return undefined;
      const column = this.#columnOf(best);
      if (hidden && this.columns.some((known) => haveOneValue(known, column))) return undefined;
      lead = Math.max(noise, weightedSum(weights, best.gains) - weightedSum(weights, gains));
      this.columns.push(column);
      return column;
    });
    // If nothing beats the columns under these weights, the lottery is best provided that it is as good as they are.
    const loss = level - weightedSum(weights, gains);
    if (lead === 0 && !(loss <= (EXACT / 2) * weightedSum(weights.map(Math.abs), sizes))) throw unproven();
    return lead;
  }

  /**
   * The best lottery over all policies. Some lottery over the columns must meet the rows.
   *
   * @param keen Whether to look closely where the weights are so uneven that a clear gain in the lightest objective
   *   is lost in the rounding of their sum.
   */
  *maximize(aim: Aim, rows: readonly Row[], keen = false): Work<Mix> {
    for (;;) {
      const rough = yield* this.#restricted({ aim, rows });
      const [noise, sizes] = [this.noise(rough.weights, rough), sizesOf(this.columns)];
      const hidden =
        keen && rough.weights.some((weight, o) => sizes[o] > 0 && EXACT * weight * sizes[o] < noise);
      const mix = hidden ? yield* this.#restricted({ aim, rows, exactly: true }) : rough;
      this.onMix(mix, Infinity);
      const lead = yield* this.price(mix, hidden);
      this.onMix(mix, lead);
      if (lead === 0) return mix;
    }
  }

  /** The lottery with these shares of the columns. */
  blend(shares: ArrayLike<number>): Lottery {
    const used = this.columns
      .map((column, i) => ({ share: shares[i], column }))
      .filter(({ share }) => share > NEGLIGIBLE_SHARE);
    const total = used.reduce((sum, { share }) => sum + share, 0);
    const parts = used.map(({ share, column }) => ({ share: share / total, column }));
    const gains = parts[0].column.gains.map((_, o) =>
      parts.reduce((sum, { share, column }) => sum + share * column.gains[o], 0),
    );
    const rounding = gains.map((gain, o) =>
      this.columns.reduce(
        (sum, column, i) =>
          shares[i] <= NEGLIGIBLE_SHARE ? sum + shares[i] * Math.abs(column.gains[o] - gain) : sum,
        0,
      ),
    );
    return { parts, gains, rounding };
  }

  /**
   * The best lottery over the columns. Rounding can make a row that is met exactly look broken, and so hide the
   * best lottery or all of them. That shows as an absurd price or as infeasibility, and the rows are then eased.
   */
  *#restricted(program: Program): Work<Mix> {
    const { aim, rows } = program;
    const exact = yield* this.#eased(
      program,
      rows.map(() => 0),
    );
    const parts = exact?.parts ?? this.columns.map((column) => ({ share: 1 / this.columns.length, column }));
    const noises = rows.map(({ normal }) => this.noise(normal, { parts, rounding: normal.map(() => 0) }));
    const risk = ({ prices }: Mix): number => weightedSum(prices, noises);
    const range = "cap" in aim ? 1 : weightedSum(aim.map(Math.abs), this.units);
    if (exact && risk(exact) <= WORTH_EASING * range) return exact;
    for (const easing of EASINGS) {
      const eased = yield* this.#eased(
        program,
        noises.map((noise) => easing * noise),
      );
      if (exact) return eased && COLLAPSE * risk(eased) < risk(exact) ? eased : exact;
      if (eased) return eased;
    }
    throw unproven();
  }

  *#eased(program: Program, easings: readonly number[]): Work<Mix | undefined> {
    const { rows } = program;
    const solution = yield* this.#solve({
      ...program,
      rows: rows.map((row, i) => ({ ...row, bound: row.bound - easings[i] })),
    });
    if (solution === undefined) return undefined;
    const { shares, ...duals } = solution;
    const plain = this.blend(shares.map((share) => (share > BOUGHT_SHARE ? share : 0)));
    const holds = rows.every(
      ({ normal, bound }, i) => weightedSum(normal, plain.gains) >= bound - 2 * easings[i],
    );
    return { ...(easings.some(Boolean) && holds ? plain : this.blend(shares)), ...duals };
  }

  /** Solves the linear program over the columns. Its last variable is the margin. */
  *#solve({
    aim,
    rows,
    exactly,
  }: Program): Work<(Pick<Mix, "prices" | "weights"> & { shares: number[] }) | undefined> {
    const [goal, cap] = "cap" in aim ? [this.units.map(() => 0), aim.cap] : [aim, undefined];
    // Measuring from the gains nearest to 0 takes a large common part out, and rounds no small gain away.
    const origin = goal.map((_, o) =>
      this.columns.reduce(
        (least, { gains }) => (Math.abs(gains[o]) < Math.abs(least) ? gains[o] : least),
        Infinity,
      ),
    );
    const offsets = this.columns.map(({ gains }) => gains.map((gain, o) => gain - origin[o]));
    const sums = (normal: readonly number[]): number[] =>
      offsets.map((offset) => weightedSum(normal, offset));
    const optimum = yield* solveCheckedLp(
      {
        c: [...sums(goal), cap === undefined ? 0 : 1],
        A: [...rows.map(({ normal, spare = 0 }) => [...sums(normal), -spare]), [...offsets.map(() => 1), 0]],
        b: [...rows.map(({ normal, bound }) => bound - weightedSum(normal, origin)), 1],
        relations: [...rows.map(() => ">=" as const), "="],
        lower: [...offsets.map(() => 0), cap === undefined ? 0 : -Infinity],
        upper: [...offsets.map(() => Infinity), cap ?? 0],
      },
      exactly,
    );
    if (optimum === undefined) return undefined;
    const { x, duals } = optimum;
    const prices = rows.map((_, i) => Math.max(0, -duals[i]));
    const weights = goal.map((weight, o) =>
      rows.reduce((sum, { normal }, i) => sum + prices[i] * normal[o], weight),
    );
    return { shares: x, prices, weights };
  }

  /** The best weighted sum of any column. */
  #level(weights: readonly number[]): number {
    return this.columns.reduce((most, { gains }) => Math.max(most, weightedSum(weights, gains)), -Infinity);
  }

  #columnOf(best: Best): Found {
    return foundOf(best, this.#recorder.record(best.rule));
  }
}
