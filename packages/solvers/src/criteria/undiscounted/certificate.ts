import type { Model } from "@momdp/core";
import { endingsOf } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { type PreciseVector, preciseVector } from "@momdp/linalg/internal";
import type { Aim, Estimate } from "./estimate.js";
import { Optimizer } from "./optimizer.js";
import { Process } from "./process.js";
import { requireFiniteTotals } from "./refusals.js";

interface Potential {
  readonly values: PreciseVector;
  readonly margins: Float64Array;
}

type Proposal = { upper: Potential; bias: Potential; choices(): Steps<Int32Array> } | undefined;

/** Hands the values behind the optimizer's bounds to `verify`, by the model's own states. */
export function* propose(
  model: Model,
): Steps<(factors: readonly number[], allowed: Aim["allowed"]) => Steps<Proposal>> {
  const base = Process.of(model);
  const endings = yield* endingsOf(model, base, yield* base.reached(model.initial));
  yield* requireFiniteTotals(model, base, endings);
  const optimizer = yield* Optimizer.open(model, base, endings, false);
  let near: Int32Array | undefined;
  return function* (factors, allowed) {
    const best = yield* optimizer.maximize({ factors }, { allowed, checkable: true }, near);
    if (best === undefined) return undefined;
    const { solution } = optimizer;
    near = solution;
    const [upper, bias] = [0, 1].map(() => ({
      values: preciseVector(base.nodes),
      margins: new Float64Array(base.nodes),
    }));
    const copy = ({ values, errors }: Estimate, from: number, to: Potential, state: number): void => {
      to.values.high[state] = values.high[from];
      to.values.low[state] = values.low[from];
      to.margins[state] = errors[from];
    };
    for (let state = 0; state < base.nodes; state++)
      if (endings.viable[state]) copy(best, best.nodeOf(state), upper, state);
    for (const state of optimizer.stays.groups.members) {
      const found = optimizer.stays.biasOf(state);
      if (found) copy(...found, bias, state);
    }
    return { upper, bias, choices: () => optimizer.tableOf(solution) };
  };
}
