// The judges of the solvers that draw no lots, by the exact value of every deterministic policy.
import { weighted } from "../oracle.js";
import { floorsOf, indexOf } from "./decisions.js";
import { demand, demandValue, judge, larger, optionsOf, show, toleranceOf } from "./verdict.js";

const beats = (a, b, margins) =>
  a.every((gain, o) => gain >= b[o]) && a.some((gain, o) => gain - b[o] > margins[o]);

/** The gains of every policy, and the scales, which here count the policies in the dents too. */
export function fieldOf({ oracle }) {
  const all = oracle.all().map((policy) => policy.from());
  const zeros = oracle.signs.map(() => 0);
  const unbeaten = all.filter(({ gains }) => !all.some((other) => beats(other.gains, gains, zeros)));
  return {
    all: all.map(({ gains }) => gains),
    scale: unbeaten.reduce((most, { size }) => larger(most, size), oracle.front().scale),
  };
}

/** The exact gains of a point's policy, which must be its value. */
function earned(trial, { policy, value }) {
  const evaluation = trial.oracle.evaluate(policy.toJSON());
  demand(policy.kind === "deterministic", () => `the policy is ${policy.kind}`);
  demandValue(trial, evaluation, undefined, value);
  return evaluation.from().gains;
}

function demandUnbeaten({ all, scale }, gains) {
  const better = all.find((other) => beats(other, gains, toleranceOf(scale)));
  demand(!better, () => `the gains ${show(gains)} are beaten by ${show(better)}`);
}

export const judgeDents = (trial, field, options) =>
  judge(
    () => trial.library.deterministicFront(trial.model, optionsOf(trial, options)),
    ({ points, error, complete }) => {
      const listed = points.map((point) => earned(trial, point));
      const exact = complete && !options.epsilon;
      demand(!complete || (error && (!exact || !error.some(Boolean))), () => `the error is ${show(error)}`);
      const allowed = toleranceOf(field.scale).map((size, o) => size + (error?.[o] ?? Infinity));
      const missed = field.all.find(
        (gains) => !listed.some((own) => own.every((gain, o) => gains[o] - gain <= allowed[o])),
      );
      demand(
        !missed,
        () => `the ${points.length} points miss the gains ${show(missed)} by more than ${show(allowed)}`,
      );
      demand(new Set(listed.map(String)).size === listed.length, () => "a value is listed twice");
      for (const gains of exact ? listed : []) demandUnbeaten(field, gains);
      return { kind: "agreement" };
    },
  );

function demandChoice(trial, field, goal, { feasible, error, mixture, ...point }) {
  const gains = earned(trial, point);
  const tolerance = toleranceOf(field.scale);
  const floors = floorsOf(trial, goal);
  const meets = (other, slack) => floors.every(([o, floor]) => other[o] >= floor - slack * tolerance[o]);
  const rivals = field.all.filter((other) => meets(other, 0));
  demand(mixture.length === 1, () => `the mixture has ${mixture.length} parts`);
  demand(
    feasible ? meets(gains, 1) : rivals.length === 0,
    () => `feasible is ${feasible} at the gains ${show(gains)}`,
  );
  if (!feasible) return;
  const allowed = tolerance.map((size, o) => size + error[o]);
  demand(goal.epsilon || !error.some(Boolean), () => `the error is ${show(error)}`);
  const first = indexOf(trial, goal.objective ?? goal.order?.[0]);
  const weights = goal.weights ?? gains.map((_, o) => +(o === first));
  const slack = goal.slack?.[goal.order[0]] ?? 0;
  const better = rivals.find((other) =>
    goal.target
      ? floors.every(([o]) => other[o] - gains[o] > allowed[o])
      : weighted(weights, other) - weighted(weights, gains) > slack + weighted(weights, allowed),
  );
  demand(!better, () => `the gains are ${show(gains)}, but ${show(better)} can be had`);
  if (!goal.epsilon) demandUnbeaten(field, gains);
}

export const judgeChoice = (trial, field, goal) =>
  judge(
    () => trial.library.optimize(trial.model, optionsOf(trial, { ...goal, deterministic: true })),
    (decision) => {
      demandChoice(trial, field, goal, decision);
      return { kind: "agreement" };
    },
  );
