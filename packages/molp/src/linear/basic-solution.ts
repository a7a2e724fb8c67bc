import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { ROUNDING } from "@momdp/linalg/internal";
import { largestSize } from "./arithmetic.js";
import { Basis } from "./basis.js";
import type { Doubt } from "./doubt.js";
import { hasFineDetail } from "./fine-detail.js";
import { codeAt } from "./keys.js";
import type { ScaledForm } from "./scaled-form.js";
import { DATA_NOISE, LP_NOISE, MOST_AMPLIFICATION } from "./tolerances.js";

/** Where a column stands. A loose one is outside the basis and at neither bound. */
export const [AT_LOWER, AT_UPPER, LOOSE, BASIC] = [0, 1, 2, 3];

/** The way along which one column moves, with the basic ones keeping the rows satisfied. */
export interface Edge {
  readonly column: number;
  /** The rate of every column. That of `column` is 1 or -1. */
  readonly rates: Float64Array;
  /** False when a rate that was taken for 0 may be real. The basis at the far end then shows whether it matters. */
  readonly isSure: boolean;
}

/** Ignoring a rate breaches a bound by that share of the step, so one this far above the noise always counts. */
const SOUND_RATE = 32;
/** The same for the slack of a redundant row, where a pivot would make a constraint out of rounding. */
const SOUND_IN_REDUNDANT_ROW = 1e6;

/** A basic solution, and the moves that lead from it to the next. */
export class BasicSolution {
  readonly basis: Basis;
  readonly standing: Uint8Array;
  /**
   * A column that leaves the basis a rounding error past its bound keeps that value. Putting it on the bound
   * would move the others by that error divided by the pivot.
   */
  readonly x: Float64Array;

  /** The relative size of the rounding that the data is taken to carry. */
  readonly #noise: number;
  #hasFineDetail: boolean | undefined;

  /** @param doubt Is raised for each solution and each tie that cannot be proven. */
  constructor(
    readonly form: ScaledForm,
    readonly doubt?: Doubt,
  ) {
    this.#noise = doubt ? DATA_NOISE : LP_NOISE;
    this.basis = new Basis(form, doubt);
    this.x = new Float64Array(form.columns);
    this.standing = new Uint8Array(form.columns);
    for (let j = 0; j < form.columns; j++) {
      this.x[j] = Math.min(Math.max(0, form.lower[j]), form.upper[j]);
      this.standing[j] =
        this.x[j] === form.lower[j] ? AT_LOWER : this.x[j] === form.upper[j] ? AT_UPPER : LOOSE;
    }
  }

  /** Factors the basis and solves for it. False when it is singular. */
  *refresh(): Work<boolean> {
    if (!(yield* this.basis.factor())) return false;
    yield* this.basis.complete(this.x, this.form.b);
    return true;
  }

  /** Puts every column but the elastic ones where a key says that it stands. Call `refresh` next. */
  *load(key: string): Work {
    const { basis, standing, x, form } = this;
    for (let j = 0, position = 0; j < form.variables + form.rows; j++) {
      standing[j] = codeAt(key, j);
      x[j] = standing[j] === AT_LOWER ? form.lower[j] : standing[j] === AT_UPPER ? form.upper[j] : 0;
      if (standing[j] === BASIC) basis.set(position++, j);
      if (pauseDue(4)) yield;
    }
  }

  /** Takes the first basis: each row's slack, or its elastic column where the slack would be out of bounds. */
  *startElastic(): Work {
    const { basis, x } = this;
    const { rows, variables, lower, upper } = this.form;
    for (let i = 0; i < rows; i++) basis.set(i, variables + i);
    this.standing.fill(BASIC, variables, variables + rows);
    yield* this.refresh();
    basis.columns.forEach((j, i) => {
      if (x[j] > upper[j] || x[j] < lower[j]) this.#replace(i, j + (x[j] > 0 ? rows : 2 * rows));
    });
    yield* this.refresh();
  }

  /** Lets the slacks take over the values and places of the elastic columns, so that nothing else moves. */
  *dropElastic(): Work {
    const { basis, x } = this;
    const { rows, variables, columns } = this.form;
    const firstElastic = variables + rows;
    for (let j = firstElastic; j < columns; j++) {
      const slack = variables + ((j - firstElastic) % rows);
      x[slack] += j < firstElastic + rows ? x[j] : -x[j];
      x[j] = 0;
      if (this.standing[j] === BASIC) this.#replace(basis.columns.indexOf(j), slack);
      if (pauseDue(rows)) yield;
    }
    yield* this.refresh();
  }

  /** Puts a column in the basis in place of a slack or elastic one, which goes to its bound of 0. */
  #replace(position: number, column: number): void {
    const former = this.basis.columns[position];
    this.standing[former] = this.form.lower[former] === 0 ? AT_LOWER : AT_UPPER;
    this.x[former] = 0;
    this.basis.set(position, column);
    this.standing[column] = BASIC;
  }

  /** Whether a column can leave its place upwards, for a `sign` of 1, or downwards, for -1. */
  canMove(column: number, sign: number): boolean {
    const standing = this.standing[column];
    const open = standing === LOOSE || standing === (sign > 0 ? AT_LOWER : AT_UPPER);
    return open && !this.isFixed(column);
  }

  isFixed(column: number): boolean {
    return this.form.lower[column] === this.form.upper[column];
  }

  /** The edge of a column. Rates that rounding in the data can explain are 0, as a pivot there would be singular. */
  *edge(column: number, sign: number): Work<Edge> {
    const { basis } = this;
    const rates = new Float64Array(this.form.columns);
    rates[column] = sign;
    yield* basis.complete(rates);
    const floor = this.#noise * largestSize(rates);
    let sizes: Float64Array | undefined;
    let isSure = true;
    for (let position = 0; position < this.form.rows; position++) {
      const j = basis.columns[position];
      if (rates[j] === 0) continue;
      if (Math.abs(rates[j]) > floor * (this.isFixed(j) ? SOUND_IN_REDUNDANT_ROW : SOUND_RATE)) continue;
      sizes ??= yield* basis.rowSizes(rates);
      const verdict = yield* this.weigh(Math.abs(rates[j]), position, sizes);
      if (verdict !== "real") rates[j] = 0;
      isSure &&= verdict !== "unsure";
    }
    return { column, rates, isSure };
  }

  /** Whether rounding in rows of these sizes explains a move of the basic variable at a position by so much. */
  *weigh(amount: number, position: number, rowSizes: Float64Array): Work<"real" | "noise" | "unsure"> {
    const { basis } = this;
    if (amount > this.#noise * (yield* basis.sensitivity(position, rowSizes))) return "real";
    if (this.doubt === undefined) return "noise";
    const rounding = (ROUNDING / 4) * (yield* basis.sensitivity(position, rowSizes, MOST_AMPLIFICATION));
    return amount > rounding || (yield* this.hasFineDetail()) ? "unsure" : "noise";
  }

  /** Whether a difference as small as rounding may be real in this program. */
  *hasFineDetail(): Work<boolean> {
    this.#hasFineDetail ??= yield* hasFineDetail(this.form);
    return this.#hasFineDetail;
  }

  /** Accepts an edge as unbounded. No basis at a far end can check it, so an unsure rate raises a doubt. */
  trustEndless({ isSure }: Edge): void {
    if (!isSure) this.doubt?.raise("a rate too near 0 to tell may end an edge");
  }

  /** How far a column is from the bound that a nonzero rate moves it to. */
  room(column: number, rate: number): number {
    const { lower, upper } = this.form;
    return Math.max(rate > 0 ? upper[column] - this.x[column] : this.x[column] - lower[column], 0);
  }

  /** How far along an edge a column meets its bound. */
  distance({ rates }: Edge, column: number): number {
    return rates[column] === 0 ? Infinity : this.room(column, rates[column]) / Math.abs(rates[column]);
  }

  /**
   * The column that first meets a bound along an edge, or -1 if none does. Of tied ones it is the one with the
   * largest rate, or with `byIndex` the first.
   */
  blocker(edge: Edge, byIndex = false): number {
    let first = edge.column;
    let least = this.distance(edge, first);
    for (const j of this.basis.columns) {
      const distance = this.distance(edge, j);
      const preferred = byIndex ? j < first : Math.abs(edge.rates[j]) > Math.abs(edge.rates[first]);
      if (distance < least || (distance === least && preferred)) [first, least] = [j, distance];
    }
    return least < Infinity ? first : -1;
  }

  /** Moves along an edge until `leaving` is at its bound. False, with nothing changed, if that basis is singular. */
  *pivot({ column, rates }: Edge, leaving: number): Work<boolean> {
    const { basis, standing, x, form } = this;
    const position = basis.columns.indexOf(leaving);
    if (position >= 0) {
      basis.set(position, column);
      if (!(yield* basis.factor())) {
        basis.set(position, leaving);
        yield* basis.factor();
        return false;
      }
    }
    const rate = rates[leaving];
    const arrives = !this.isFixed(leaving) && this.room(leaving, rate) > 0;
    if (arrives) x[leaving] = rate > 0 ? form.upper[leaving] : form.lower[leaving];
    standing[column] = BASIC;
    standing[leaving] = rate > 0 ? AT_UPPER : AT_LOWER;
    yield* basis.complete(x, form.b);
    return true;
  }

  /** Swaps the slacks of equalities out of the basis without moving. Those that stay mark redundant rows. */
  *releaseEqualities(): Work {
    const { rows, columns, start, row, entry } = this.form;
    for (let position = 0; position < rows; position++) {
      const slack = this.basis.columns[position];
      if (!this.isFixed(slack)) continue;
      const response = yield* this.basis.inverseRow(position);
      let [chosen, largest] = [-1, 0];
      for (let j = 0; j < columns; j++) {
        if (pauseDue(4 + start[j + 1] - start[j])) yield;
        if (this.standing[j] === BASIC || this.isFixed(j)) continue;
        let rate = 0;
        for (let e = start[j]; e < start[j + 1]; e++) rate += response[row[e]] * entry[e];
        if (Math.abs(rate) > largest) [chosen, largest] = [j, Math.abs(rate)];
      }
      const edge = chosen < 0 ? undefined : yield* this.edge(chosen, 1);
      if (edge && edge.rates[slack] !== 0) yield* this.pivot(edge, slack);
    }
  }

  /** Moves every loose column to a bound or into the basis. Those that stay loose span lines of the feasible set. */
  *settle(): Work {
    for (let column = 0; column < this.form.variables; column++) {
      if (this.standing[column] !== LOOSE) continue;
      const ways = [yield* this.edge(column, 1), yield* this.edge(column, -1)]
        .map((edge) => ({ edge, leaving: this.blocker(edge) }))
        .filter(({ leaving }) => leaving >= 0)
        .sort((a, b) => this.distance(a.edge, a.leaving) - this.distance(b.edge, b.leaving));
      for (const { edge, leaving } of ways) if (yield* this.pivot(edge, leaving)) break;
    }
  }

  /** The solution, with every column inside its bounds. */
  clamped(): Float64Array {
    const { lower, upper } = this.form;
    const x = this.x.slice();
    for (let j = 0; j < x.length; j++) x[j] = Math.min(Math.max(x[j], lower[j]), upper[j]);
    return x;
  }
}
