import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { Block, Factors } from "./factors.js";

/** One run is not asked to shrink the residual to a smaller share than this. */
const LEAST_REDUCTION = 1e-12;
const ITERATIONS_PER_RUN = 60;
/** A run that uses up its iterations must have shrunk the residual to this share, or the factors are too poor. */
const SLOWEST_RUN = 1e-3;
const MOST_RUNS = 40;

/**
 * BiCGSTAB (van der Vorst, 1992) over a range of a block, with incomplete factors as its preconditioner. It is
 * accurate only against the largest residual. So each run leaves out the equations that hold already, and turns to
 * smaller ones.
 */
export class Krylov {
  /** The right-hand side, the solution, and the residual that each equation may keep besides its rounding. */
  readonly b: Float64Array;
  readonly x: Float64Array;
  readonly tolerance: Float64Array;
  /** The most iterations that a run has taken. */
  longestRun = 0;
  readonly #scratch: Float64Array[];
  #from = 0;
  #to = 0;
  #transposed = false;

  /** @param rounding The share of its terms that an equation's residual may keep. */
  constructor(
    private readonly block: Block,
    private readonly factors: Factors,
    private readonly rounding: number,
  ) {
    [this.b, this.x, this.tolerance, ...this.#scratch] = Array.from(
      { length: 11 },
      () => new Float64Array(block.leaks.length),
    );
  }

  /** Improves `x` until every equation holds. Returns false if that takes too long. */
  *solve(from: number, to: number, transposed: boolean): Steps<boolean> {
    [this.#from, this.#to, this.#transposed] = [from, to, transposed];
    const [, , , , , , correction] = this.#scratch;
    for (let run = 0; run < MOST_RUNS; run++) {
      const size = this.#measure();
      if (size === 0) return true;
      if (!(size < Infinity && (yield* this.#run()))) return false;
      for (let i = from; i < to; i++) this.x[i] += size * correction[i];
    }
    return false;
  }

  /** Writes the residuals that matter and their goals, scaled to size 1. Returns that size, or 0 if all hold. */
  #measure(): number {
    const { b, x, tolerance } = this;
    const [r, , , v, t, , , goal] = this.#scratch;
    for (let i = this.#from; i < this.#to; i++) t[i] = Math.abs(x[i]);
    this.#apply(t, goal);
    this.#apply(x, v);
    let size = 0;
    let holds = true;
    for (let i = this.#from; i < this.#to; i++) {
      const allowed = tolerance[i] + this.rounding * (Math.abs(b[i]) + 2 * t[i] - goal[i]);
      const residual = Math.abs(b[i] - v[i]);
      r[i] = residual <= allowed / 4 ? 0 : b[i] - v[i];
      goal[i] = allowed / 2;
      if (!(residual <= allowed)) holds = false;
      size = Math.max(size, Math.abs(r[i]));
    }
    for (let i = this.#from; i < this.#to && !holds; i++) {
      r[i] /= size;
      goal[i] = Math.max(LEAST_REDUCTION, goal[i] / size);
    }
    return holds ? 0 : size;
  }

  /** Finds the correction for the residuals. Returns whether it is of use. */
  *#run(): Steps<boolean> {
    const [from, to] = [this.#from, this.#to];
    const [r, shadow, p, v, t, z, correction] = this.#scratch;
    // A shadow residual without zeros keeps the method from breaking down on a residual that is nearly all zeros.
    for (let i = from; i < to; i++) {
      p[i] = r[i];
      shadow[i] = r[i] + ((i * 0.618) % 1) / (to - from);
      correction[i] = 0;
    }
    let rho = this.#dot(shadow, r);
    for (let iteration = 0; iteration < ITERATIONS_PER_RUN; iteration++) {
      this.longestRun = Math.max(this.longestRun, iteration);
      this.#precondition(p, z, v);
      const alpha = rho / this.#dot(shadow, v);
      if (this.#step(alpha, v)) return true;
      this.#precondition(r, z, t);
      const omega = this.#dot(t, r) / this.#dot(t, t);
      if (this.#step(omega, t)) return true;
      const next = this.#dot(shadow, r);
      const beta = (next / rho) * (alpha / omega);
      if (!Number.isFinite(beta)) break;
      for (let i = from; i < to; i++) p[i] = r[i] + beta * (p[i] - omega * v[i]);
      rho = next;
      if (pauseDue(4 * this.factors.entries(from, to) + 20 * (to - from))) yield;
    }
    return r.subarray(from, to).every((entry) => Math.abs(entry) <= SLOWEST_RUN);
  }

  /** Moves the correction along the preconditioned direction, whose product is given. Tells whether all goals are met. */
  #step(length: number, product: Float64Array): boolean {
    const [r, , , , , z, correction, goal] = this.#scratch;
    let met = true;
    for (let i = this.#from, to = this.#to; i < to; i++) {
      correction[i] += length * z[i];
      r[i] -= length * product[i];
      if (!(Math.abs(r[i]) <= goal[i])) met = false;
    }
    return met;
  }

  #precondition(x: Float64Array, z: Float64Array, product: Float64Array): void {
    z.set(x.subarray(this.#from, this.#to), this.#from);
    if (this.#transposed) this.factors.solveTransposed(z, this.#from, this.#to);
    else this.factors.solve(z, this.#from, this.#to);
    this.#apply(z, product);
  }

  /** `out = (I - P) x`, or that with the transpose. */
  #apply(x: Float64Array, out: Float64Array): void {
    const { start, columns, values } = this.block;
    const from = this.#from;
    const to = this.#to;
    if (this.#transposed) {
      out.set(x.subarray(from, to), from);
      for (let i = from; i < to; i++)
        for (let e = start[i]; e < start[i + 1]; e++) out[columns[e]] -= values[e] * x[i];
      return;
    }
    for (let i = from, e = start[from]; i < to; i++) {
      let sum = 0;
      for (const end = start[i + 1]; e < end; e++) sum += values[e] * x[columns[e]];
      out[i] = x[i] - sum;
    }
  }

  #dot(x: Float64Array, y: Float64Array): number {
    let sum = 0;
    for (let i = this.#from, to = this.#to; i < to; i++) sum += x[i] * y[i];
    return sum;
  }
}
