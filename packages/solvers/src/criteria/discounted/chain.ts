import type { Model } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { Resolvent, type Steps } from "@momdp/linalg";
import {
  errorShare,
  ONE_SOLVE,
  PreciseResolvent,
  preciseVector,
  unnoticedResidual,
} from "@momdp/linalg/internal";
import { unproven } from "@momdp/molp/internal";
import { type BackendOptions, openWorkspace } from "../../layout/layout.js";
import { room } from "../../layout/shape.js";
import type { Occupancies } from "../criterion.js";
import { backUp, type Decide, decider, forEachOutcome, type MarkovPolicy } from "../markov.js";

/** Solves `x = b + discount P x`, or its transpose, for the chain `P` that a stationary policy makes of a model. */
function* chainSolver(
  model: Model,
  decide: Decide,
  transposed: boolean,
  { backend }: BackendOptions,
): Steps<(b: Float64Array) => Steps<Float64Array>> {
  const { transitionStart, discount } = model;
  const states = model.states.length;
  let most = 0;
  const count = (choice: number): void => {
    most += choice < 0 ? 1 : transitionStart[choice + 1] - transitionStart[choice];
  };
  for (let state = 0; state < states; state++) decide(state, count);
  const workspace = openWorkspace(
    12 * most + room(2 * states, 6) + Resolvent.bytes(states, most) + PreciseResolvent.bytes(states),
    {
      backend,
    },
  );

  const matrix = workspace.sparse(states, states, most);
  const row = new Float64Array(states);
  let [state, end, share, choices, terms] = [0, 0, 0, 0, 0];
  const addOutcome = (next: number, probability: number): void => {
    if (share * probability === 0) return;
    if (row[next] === 0) matrix.columns[end++] = next;
    row[next] += share * probability;
  };
  const addChoice = (choice: number, probability: number): void => {
    share = probability;
    choices++;
    forEachOutcome(model, state, choice, addOutcome);
  };
  for (; state < states; state++, choices = 0) {
    decide(state, addChoice);
    matrix.end[state] = end;
    if (choices > 1) matrix.columns.subarray(matrix.begin[state], end).sort();
    for (let e = matrix.begin[state]; e < end; e++) {
      matrix.values[e] = row[matrix.columns[e]];
      row[matrix.columns[e]] = 0;
    }
    terms = Math.max(terms, end - matrix.begin[state]);
    if (pauseDue(10 * (2 + end - matrix.begin[state]))) yield;
  }

  const resolvent = new PreciseResolvent(workspace, states, new Resolvent(workspace, states, most));
  yield* resolvent.load(
    matrix,
    new Int32Array(states).map((_, s) => s),
    discount,
    transposed,
  );
  const horizon = 1 / (1 - discount);
  return function* (b) {
    const x = preciseVector(states);
    const residual = yield* resolvent.solve(preciseVector(b), x, unnoticedResidual(horizon));
    if (!(errorShare(residual, horizon, terms) <= ONE_SOLVE)) throw unproven();
    return x.high;
  };
}

export function* evaluate(policy: MarkovPolicy, options: BackendOptions): Steps<Float64Array> {
  const { model } = policy;
  const k = model.objectives.length;
  const decide = decider(policy);
  const solve = yield* chainSolver(model, decide, false, options);
  const table = yield* backUp(model, decide, 0, new Float64Array(model.states.length * k));
  for (let o = 0; o < k; o++) {
    const value = yield* solve(new Float64Array(model.states.length).map((_, s) => table[s * k + o]));
    for (let s = 0; s < value.length; s++) table[s * k + o] = value[s];
  }
  return table;
}

/** The expected discounted number of visits to each state. */
export function* occupancies(model: Model, table: Int32Array, options: BackendOptions): Steps<Occupancies> {
  const solve = yield* chainSolver(model, (state, visit) => visit(table[state], 1), true, options);
  return { visits: yield* solve(model.initial) };
}
