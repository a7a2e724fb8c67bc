// The expected discounted total over an infinite horizon (Puterman, 1994, chapter 6). A stationary policy's value
// solves v = r + γ P v, and the best value solves v = max (r + γ P v).

import { Resolvent } from "@momdp/linalg";
import { PreciseResolvent } from "@momdp/linalg/internal";
import type { HorizonCriterion } from "../criterion.js";
import { evaluate, occupancies } from "./chain.js";
import { pivotBytes, pivots } from "./pivots.js";
import { PolicyIteration } from "./policy-iteration.js";
import { DiscountedEquations } from "./precise.js";

/** By default an episode is cut once the discount has fallen to this. */
const NEGLIGIBLE = 1e-6;

export const discounted: HorizonCriterion = {
  name: "discounted",
  solverBytes: (shape) =>
    PolicyIteration.bytes(shape) +
    Resolvent.bytes(shape.states, shape.ruleEntries) +
    PreciseResolvent.bytes(shape.states),
  solvers(layout, workspace) {
    const resolvent = new Resolvent(workspace, layout.states, layout.ruleEntries);
    const equations = new DiscountedEquations(
      layout,
      new PreciseResolvent(workspace, layout.states, resolvent),
    );
    return { quick: new PolicyIteration(layout, workspace, resolvent), equations };
  },
  lanes: () => 1,
  warmStarts: 4096,
  evaluate,
  occupancies,
  episodes({ discount }, steps = Math.max(1, Math.ceil(Math.log(NEGLIGIBLE) / Math.log(discount)))) {
    return {
      steps,
      truncation: (largest) => largest.map((reward) => (discount ** steps / (1 - discount)) * reward),
    };
  },
  pivotBytes,
  pivots,
};
