import { Resolvent, type Workspace } from "@momdp/linalg";
import { PreciseResolvent } from "@momdp/linalg/internal";
import { PolicyIteration } from "../criteria/discounted/policy-iteration.js";
import { BackwardInduction } from "../criteria/finite/backward-induction.js";
import { PreciseEquations } from "../criteria/precise-equations.js";
import type { ScalarSolver } from "../criteria/scalar-solver.js";
import type { Layout } from "../layout/layout.js";
import type { Shape } from "../layout/shape.js";
import { CheckedSolver } from "./checked-solver.js";

export function solverBytes(shape: Shape): number {
  const { steps, states, ruleEntries } = shape;
  if (steps !== undefined) return BackwardInduction.bytes(shape);
  return PolicyIteration.bytes(shape) + Resolvent.bytes(states, ruleEntries) + PreciseResolvent.bytes(states);
}

/** An solver, and the precise equations behind it. They share their room, so use one at a time. */
export function createSolver(
  layout: Layout,
  workspace: Workspace,
): { solver: ScalarSolver; equations: PreciseEquations } {
  const { steps, states, ruleEntries } = layout;
  const resolvent = steps === undefined ? new Resolvent(workspace, states, ruleEntries) : undefined;
  const equations = new PreciseEquations(
    layout,
    resolvent && new PreciseResolvent(workspace, states, resolvent),
  );
  const quick = resolvent
    ? new PolicyIteration(layout, workspace, resolvent)
    : new BackwardInduction(layout, workspace);
  return { solver: new CheckedSolver(layout, quick, equations), equations };
}
