import type { Model } from "@momdp/core";
import type { Steps, Workspace } from "@momdp/linalg";
import type { BackendOptions, Layout } from "../layout/layout.js";
import type { Shape } from "../layout/shape.js";
import type { MarkovPolicy } from "./markov.js";
import type { Pivots, Table } from "./pivots.js";
import type { PreciseEquations } from "./precise-equations.js";
import type { ScalarSolver } from "./scalar-solver.js";

/** How rewards over time add up to a value. Everything that depends on that is behind this interface. */
export interface Criterion {
  readonly name: "finite" | "discounted";

  /** The room that `solvers` takes in a workspace. */
  solverBytes(shape: Shape): number;
  /** A solver in doubles, and the same equations in twice the precision. They share room, so use one at a time. */
  solvers(layout: Layout, workspace: Workspace): { quick: ScalarSolver; equations: PreciseEquations };
  /** How many value functions are worth keeping as warm starts. */
  readonly warmStarts: number;

  /** A policy's value from each state, by state and then objective. */
  evaluate(policy: MarkovPolicy, options: BackendOptions): Steps<Float64Array>;
  /** How much a table of choices visits each node from the start, up to a factor that all tables share at a node. */
  occupancies(model: Model, table: Int32Array, options: BackendOptions): Steps<Float64Array>;
  /** How many steps to simulate, given the user's `cutoff`, and the discounted number of steps that this leaves out. */
  episode(model: Model, cutoff: number | undefined): { steps: number; leftOut: number };

  /** The room that `pivots` takes in a workspace. */
  pivotBytes(shape: Shape): number;
  /** The linear algebra under a simplex tableau. */
  pivots(layout: Layout, table: Table, workspace: Workspace): Pivots;
}
