import { DeterministicPolicy, type Model, type Point } from "@momdp/core";
import { lift, type Unfolding } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import { type Candidate, candidateOf, signedValue } from "@momdp/molp/internal";
import { criterionOf } from "../../criteria/index.js";
import { type BackendOptions, signsOf } from "../../layout/layout.js";
import { expectation } from "../evaluation/values.js";

/** A deterministic policy as the choice at each node of a model without targets, or -1 in an end state. */
export type Table = Int32Array;

/** A table with its value. */
export type Column = Candidate<Table>;

/** A policy with its values from each step, the last step first. Without steps there is one table of them. */
export interface Appraisal {
  readonly column: Column;
  readonly values: readonly Float64Array[];
}

/** Undefined if a total is not finite. */
export function* appraise(model: Model, table: Table, options: BackendOptions): Steps<Appraisal | undefined> {
  const values: Float64Array[] = [];
  const first = yield* criterionOf(model).evaluate(new DeterministicPolicy(model, table), options, (own) =>
    values.push(own),
  );
  const value = yield* expectation(model, first, model.initial);
  if (!value.every(Number.isFinite)) return undefined;
  return {
    column: candidateOf(signsOf(model), { solution: table, value }, []),
    values: values.length > 0 ? values : [first],
  };
}

/** A column of the unfolded model as a point of the user's. */
export function pointFrom(unfolding: Unfolding, column: Column): Point {
  const { original } = unfolding;
  const { solution } = column;
  return {
    value: signedValue(signsOf(original), column),
    policy: new DeterministicPolicy(original, () => lift(unfolding, solution)),
  };
}
