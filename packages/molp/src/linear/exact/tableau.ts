import type { Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { bitsOf, magnitude } from "./fractions.js";

/** A bound, or undefined for none. */
export type Bound = bigint | undefined;

/**
 * A simplex tableau in whole numbers, with Edmonds's (1967) pivots, whose divisions leave no remainder. It says that
 * `denominator * basic[i]` is the sum over `j` of `entries[i][j] * outside[j]`. At first the program's variables
 * are outside, and the sum of each row is a basic variable, numbered after them. An objective is a row without bounds.
 */
export class Tableau {
  /** Always positive. */
  denominator = 1n;
  readonly basic: number[];
  readonly outside: number[];
  /** For each variable, its row if it is basic, or else the complement `~j` of its column. */
  readonly place: number[];
  /** The value of the variable in each column: one of its bounds, or 0 if it has none. */
  readonly at: bigint[];
  /** The value of the variable in each row, times the denominator. */
  readonly values: bigint[] = [];
  /** About how many operations on doubles one product of entries is worth. */
  cost = 20;

  private constructor(
    readonly entries: bigint[][],
    readonly lower: Bound[],
    readonly upper: Bound[],
  ) {
    const width = lower.length - entries.length;
    this.outside = Array.from({ length: width }, (_, j) => j);
    this.basic = entries.map((_, i) => width + i);
    this.place = lower.map((_, v) => (v < width ? ~v : v - width));
    this.at = this.outside.map((v) => lower[v] ?? upper[v] ?? 0n);
  }

  /** Takes over the rows, and the bounds of the variables and then of the rows. */
  static *of(entries: bigint[][], lower: Bound[], upper: Bound[], cost = 20): Work<Tableau> {
    const tableau = new Tableau(entries, lower, upper);
    tableau.cost = cost;
    yield* tableau.#evaluate();
    return tableau;
  }

  /** A variable's value, times the denominator. */
  value(variable: number): bigint {
    const place = this.place[variable];
    return place < 0 ? this.at[~place] * this.denominator : this.values[place];
  }

  /** The derivative of a variable by the one in a column, times the denominator. */
  rate(variable: number, column: number): bigint {
    const place = this.place[variable];
    return place >= 0 ? this.entries[place][column] : ~place === column ? this.denominator : 0n;
  }

  /** The bound that a variable moves to, upwards for a positive `sign`. */
  bound(variable: number, sign: number): Bound {
    return sign > 0 ? this.upper[variable] : this.lower[variable];
  }

  /** Changes a lower bound, and moves no variable. */
  setLower(variable: number, bound: Bound): void {
    this.lower[variable] = bound;
  }

  isFixed(variable: number): boolean {
    return this.lower[variable] !== undefined && this.lower[variable] === this.upper[variable];
  }

  canMove(column: number, sign: number): boolean {
    return this.bound(this.outside[column], sign) !== this.at[column];
  }

  /** Moves the variable in a column until `leaving`, which may be that one, has this value and is outside. */
  *exchange(column: number, leaving: number, value: bigint): Work {
    if (this.place[leaving] >= 0) yield* this.#pivot(this.place[leaving], column);
    this.at[column] = value;
    yield* this.#evaluate();
  }

  *#pivot(row: number, column: number): Work {
    const { entries, denominator, basic, outside, place } = this;
    const own = entries[row];
    const isNegative = own[column] < 0n;
    const pivot = magnitude(own[column]);
    this.cost = Math.max(this.cost, 20 + (bitsOf(pivot) / 64) ** 2);
    // The pivot's row, solved for the entering variable, is what the other rows then substitute.
    for (let j = 0; j < own.length; j++) {
      const entry = j === column ? -denominator : own[j];
      own[j] = isNegative ? entry : -entry;
      if (pauseDue(20)) yield;
    }
    for (const line of entries) {
      if (line === own) continue;
      const factor = line[column];
      line[column] = 0n;
      for (let j = 0; j < line.length; j++) {
        if (line[j] !== 0n || (factor !== 0n && own[j] !== 0n))
          line[j] = (line[j] * pivot + factor * own[j]) / denominator;
        if (pauseDue(this.cost)) yield;
      }
    }
    this.denominator = pivot;
    [basic[row], outside[column]] = [outside[column], basic[row]];
    [place[basic[row]], place[outside[column]]] = [row, ~column];
  }

  *#evaluate(): Work {
    for (const [i, line] of this.entries.entries()) {
      let sum = 0n;
      for (let j = 0; j < line.length; j++) if (this.at[j] !== 0n) sum += line[j] * this.at[j];
      this.values[i] = sum;
      if (pauseDue(20 * line.length)) yield;
    }
  }
}
