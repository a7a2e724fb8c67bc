// An infinite horizon without a discount: totals, chances and long-run averages (Puterman, 1994, chapters 7 to 9).
// Targets have been unfolded by now, so a chance is a terminal reward of the haven in which a run ends up.
import type { OwnCriterion } from "../criterion.js";
import { decider } from "../markov.js";
import { episodes } from "./episodes.js";
import { evaluate, occupancies } from "./evaluate.js";
import { UndiscountedSolver } from "./solver.js";

export const undiscounted: OwnCriterion = {
  name: "undiscounted",
  open: UndiscountedSolver.open,
  evaluate: (policy) => evaluate(policy.model, decider(policy)),
  occupancies,
  episodes,
};
