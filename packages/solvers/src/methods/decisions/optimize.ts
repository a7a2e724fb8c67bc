import {
  type AsyncOptions,
  type Decision,
  type Model,
  type Outcome,
  objectiveIndex,
  type RunOptions,
  requireModel,
  requireRunOptions,
  runSearch,
  runSearchAsync,
  type Search,
  solutionHeader,
} from "@momdp/core";
import type { Steps } from "@momdp/linalg";
import { weightedSum } from "@momdp/molp";
import type { BackendOptions } from "../../layout/layout.js";
import { firstPolicy, policyOf, RuleRecorder } from "../../layout/rule-record.js";
import { sizesOf } from "../../seam/anchors.js";
import { openSession, type Session } from "../../seam/session.js";
import { evaluation } from "../evaluation/evaluate-policy.js";
import { inOrder, pointOf } from "../points.js";
import { Chooser } from "./chooser.js";
import { GOAL_KEYS, type Goal, readGoal } from "./goal.js";
import { laterMarkovEquivalent, markovEquivalent } from "./markov-equivalent.js";

/** Options of {@link optimize}. */
export interface OptimizeOptions extends Goal, RunOptions, BackendOptions {}

/** A decision apart from how its run ended. */
export type Choice = Omit<Decision, keyof Outcome>;

/** The decision of a run that was stopped before it had valued any policy. */
export function undecided(model: Model, method: string): Choice {
  return {
    ...solutionHeader(method, model),
    feasible: false,
    value: [],
    error: null,
    mixture: [],
    policy: firstPolicy(model),
  };
}

export interface DecisionSearch extends Required<Search<Choice>> {
  /** What the policies found show each objective's scale to be at least. */
  sizes(): number[];
}

export function decisionSearch(model: Model, options: OptimizeOptions): DecisionSearch {
  requireModel(model);
  requireRunOptions(options, [...GOAL_KEYS, "backend"]);
  const plan = readGoal(model, options);
  const { backend } = options;
  let state: { session: Session; chooser: Chooser } | undefined;
  let choice = undecided(model, plan.method);

  /** After an early stop, a bound is known only for one objective optimized within its bounds. */
  const errorSoFar = (): number[] | null => {
    const { mix, ceiling = Infinity } = state?.chooser ?? {};
    if (plan.method !== "optimize" || !mix || ceiling === Infinity || !state?.chooser.meets(mix)) return null;
    const [{ weights }] = plan.priorities;
    return weights.map((weight) => weight * Math.max(0, ceiling - weightedSum(weights, mix.gains)));
  };

  /** The lottery stands at once. Its Markov form follows if there is time, or else when it is used. */
  function* describe({ session, chooser }: NonNullable<typeof state>, error: Choice["error"]): Steps {
    const mix = chooser.mix ?? chooser.master.blend([1]);
    const mixture = inOrder(
      mix.parts.map(({ share, column }) => ({ probability: share, ...pointOf(session, column) })),
    );
    choice = {
      ...solutionHeader(plan.method, model),
      feasible: chooser.feasible ?? chooser.meets(mix),
      value: model.objectives.map((_, o) =>
        mixture.reduce((sum, { probability, value }) => sum + probability * value[o], 0),
      ),
      error,
      ...(chooser.shadowPrices && { shadowPrices: chooser.shadowPrices }),
      mixture,
      policy: laterMarkovEquivalent(mixture, { backend }),
    };
    choice = { ...choice, policy: yield* markovEquivalent(mixture, { backend }) };
  }

  /** Makes do with the policy that the first solve had got to. */
  function* describeUnfinished(): Steps {
    const policy = state
      ? policyOf(state.session, new RuleRecorder().record(state.session.pool.rule))
      : firstPolicy(model);
    const { value } = yield* evaluation(policy, { backend });
    const feasible = plan.bounds.every(({ objective, relation, bound }) => {
      const earned = value[objectiveIndex(model, objective)];
      return relation === "<=" ? earned <= bound : earned >= bound;
    });
    choice = { ...choice, feasible, value, mixture: [{ probability: 1, value, policy }], policy };
  }

  return {
    *work() {
      const session = yield* openSession(model, { backend });
      state = { session, chooser: new Chooser(session, plan, options) };
      yield* state.chooser.work();
      yield* describe(
        state,
        model.objectives.map(() => 0),
      );
      return undefined;
    },
    wrapUp: () =>
      state?.chooser.master.columns.length
        ? describe(state, choice.error ?? errorSoFar())
        : describeUnfinished(),
    progress: () => ({
      found: state?.chooser.master.columns.length ?? 0,
      error: choice.error ?? errorSoFar(),
    }),
    result: () => choice,
    sizes: () => (state?.chooser.master.columns.length ? sizesOf(state.chooser.master.columns) : []),
  };
}

/**
 * Chooses one trade-off without computing the front: the best value of one objective under bounds on the
 * others, or the best by weights, by a lexicographic order, by nearness to the ideal, or against a target.
 *
 * The answer is a lottery over at most as many deterministic policies as there are objectives, and a Markov
 * policy that earns the same. Bounds apply to expected totals. If they cannot be met, `feasible` is false and
 * the value is the nearest achievable: the one that misses them by the least share of each objective's range.
 */
export function optimize(model: Model, options: OptimizeOptions): Decision {
  return runSearch(decisionSearch(model, options), options);
}

/** {@link optimize}, leaving the event loop free. */
export async function optimizeAsync(
  model: Model,
  options: OptimizeOptions & AsyncOptions,
): Promise<Decision> {
  return runSearchAsync(decisionSearch(model, options), options);
}
