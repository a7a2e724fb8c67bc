import { definePolicy, type Model, type Place, type Policy, PolicyError, type PolicySpec } from "@momdp/core";
import { isRecord, problemAt, reasonOf } from "@momdp/core/internal";
import { revising } from "../problems.js";
import { withDifferences } from "./differences.js";

/** Builds the policies of one saved file, one after the other. Its lists of actions follow its own order of the states. */
export function policyReader(
  model: Model,
  states: readonly string[],
): (spec: unknown, path: NonNullable<Place["path"]>) => Policy {
  const position = new Map(states.map((name, s) => [name, s]));
  const source = model.states.map((name) => position.get(name) ?? -1);
  const reordered = (spec: unknown): unknown => {
    if (isRecord(spec) && Array.isArray(spec.mixture)) {
      return {
        mixture: spec.mixture.map((part) => ({
          probability: part?.probability,
          policy: reordered(part?.policy),
        })),
      };
    }
    if (isRecord(spec) && Array.isArray(spec.memory))
      return { memory: spec.memory.map((rule) => ({ met: rule?.met, policy: reordered(rule?.policy) })) };
    if (!Array.isArray(spec)) return spec;
    if (Array.isArray(spec[0])) return spec.map(reordered);
    if (spec.length === states.length) return source.map((s) => spec[s]);
    throw new PolicyError(
      `the policy lists ${spec.length} actions; list one for each of the file's ${states.length} states`,
    );
  };
  return withDifferences(model, states, (spec, path) =>
    revising(
      () => {
        if (spec === undefined)
          throw new PolicyError("the file was saved without policies; solve again and keep them");
        return definePolicy(model, reordered(spec) as PolicySpec);
      },
      (problems) =>
        problems.map((problem) =>
          problemAt({ ...problem, path: [...path, ...(problem.path ?? [])] }, reasonOf(problem)),
        ),
    ),
  );
}
