// The judge of the models without a discount that must be refused.
import { LIMITS } from "./verdict.js";

const MESSAGES = { unbounded: /without bound|no limit/, endless: /no policy keeps every total finite/ };

/** What a model is from a start. A loop that loses only in the last digits of its rewards may be refused or not. */
export function standing(oracle, state) {
  const drift = oracle.drift(state);
  if (drift > -1e-12) return drift >= 0 ? "unbounded" : "doubtful";
  return oracle.isViable(state) ? "solvable" : "endless";
}

export function judgeRefusal({ library, model }, kind) {
  try {
    const { stoppedBy } = library.paretoFront(model, LIMITS);
    return stoppedBy === "precision"
      ? { kind: stoppedBy }
      : { kind: "disagreement", message: `solves a model that is ${kind}` };
  } catch (error) {
    const right = error.name === "ModelError" && MESSAGES[kind].test(error.message) && error.action;
    return right ? { kind: "agreement" } : { kind: "disagreement", message: `threw ${error}` };
  }
}
