// Answers from first principles, on the model as it is written: no code of the solvers is used.
import loadHighs from "highs";
import { expect } from "vitest";
import { range } from "./tied-models.js";

const highs = await loadHighs();

export const signsOf = (spec) => spec.objectives.map((objective) => (objective.sense === "min" ? -1 : 1));
export const gainsOf = (spec, value) => signsOf(spec).map((sign, o) => sign * value[o]);
export const dot = (a, b) => a.reduce((sum, entry, i) => sum + entry * b[i], 0);
const initialOf = (spec) =>
  spec.states.map((state) => (spec.initial ? (spec.initial[state] ?? 0) : 1 / spec.states.length));
const discountOf = (spec, o) => spec.objectives[o].discount ?? spec.discount ?? 1;

function optionsAt(spec, state, step) {
  const own = spec.choices.filter((choice) => choice.state === state && (choice.step ?? step) === step);
  return own.length > 0
    ? own
    : [{ action: null, reward: spec.objectives.map(() => 0), next: { [state]: 1 } }];
}

/** Values by state name, for rules given as `[step][state]` choices. */
function valuesOf(spec, rules) {
  const zero = spec.objectives.map(() => 0);
  let values = Object.fromEntries(spec.states.map((state) => [state, spec.terminal?.[state] ?? zero]));
  const rounds = spec.steps ?? Math.ceil(Math.log(1e-15) / Math.log(spec.discount)) + 1;
  for (let round = rounds - 1; round >= 0; round--) {
    const later = values;
    values = {};
    rules[spec.steps ? round : 0].forEach(({ reward, next }, s) => {
      values[spec.states[s]] = reward.map((earned, o) => {
        let expected = 0;
        for (const state in next) expected += next[state] * later[state][o];
        return earned + discountOf(spec, o) * expected;
      });
    });
  }
  return spec.states.map((state) => values[state]);
}

/** The policy's actions, with null wherever it never goes. */
function visitedPart(spec, rules) {
  const start = initialOf(spec);
  let here = new Set(spec.states.filter((_, s) => start[s] > 0));
  return rules.map((rule) => {
    const following = (state) => Object.keys(rule[spec.states.indexOf(state)].next);
    if (!spec.steps) for (const state of here) for (const next of following(state)) here.add(next);
    const actions = rule.map(({ action }, s) => (here.has(spec.states[s]) ? action : null));
    here = new Set([...here].flatMap(following));
    return actions;
  });
}

function describe(spec, rules) {
  const valueFunction = valuesOf(spec, rules);
  const value = spec.objectives.map((_, o) =>
    dot(
      initialOf(spec),
      valueFunction.map((entry) => entry[o]),
    ),
  );
  const actions = rules.map((rule) => rule.map(({ action }) => action));
  return {
    value,
    valueFunction,
    actions: spec.steps ? actions : actions[0],
    visited: JSON.stringify(visitedPart(spec, rules)),
  };
}

/** Evaluates a deterministic policy of the library by its action names. */
export function replayed(spec, policy) {
  const named = spec.steps ? policy.toJSON() : [policy.toJSON()];
  const rules = named.map((rule, step) =>
    rule.map((action, s) => optionsAt(spec, spec.states[s], step).find((choice) => choice.action === action)),
  );
  return describe(spec, rules);
}

export function allPolicies(spec) {
  const product = (lists) =>
    lists.reduce((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);
  const rules = range(spec.steps ?? 1).map((step) =>
    product(spec.states.map((state) => optionsAt(spec, state, step))),
  );
  return product(rules).map((policy) => describe(spec, policy));
}

const linear = (coefficients) =>
  coefficients.map((c, i) => `${c < 0 ? "-" : "+"} ${Math.abs(c).toFixed(18)} x${i}`).join(" ");

/**
 * Maximizes over non-negative variables with HiGHS. Rows are `[coefficients, relation, bound]`. Undefined if infeasible.
 *
 * @param binary The indices of the variables that are 0 or 1.
 */
export function maximize(objective, rows, binary = []) {
  const constraints = rows.map(
    ([coefficients, relation, bound], i) => `r${i}: ${linear(coefficients)} ${relation} ${bound}`,
  );
  const whole = binary.length > 0 ? `Binary\n${binary.map((i) => `x${i}`).join(" ")}\n` : "";
  const text = `Maximize\n${linear(objective)}\nSubject To\n${constraints.join("\n")}\n${whole}End`;
  const result = highs.solve(text, {
    primal_feasibility_tolerance: 1e-10,
    dual_feasibility_tolerance: 1e-10,
    mip_feasibility_tolerance: 1e-9,
    mip_rel_gap: 0,
  });
  if (result.Status === "Infeasible") return undefined;
  expect(result.Status).toBe("Optimal");
  return result.ObjectiveValue;
}

/** The most by which a mixture of `others` that is nowhere worse than `gain` exceeds it in sum. Undefined if there is none. */
function surplus(gain, others) {
  if (others.length === 0) return undefined;
  const offsets = others.map((other) => other.map((entry, o) => Math.round((entry - gain[o]) * 1e12) / 1e12));
  const rows = gain.map((_, o) => [offsets.map((offset) => offset[o]), ">=", 0]);
  return maximize(
    offsets.map((offset) => offset.reduce((a, b) => a + b)),
    [...rows, [others.map(() => 1), "=", 1]],
  );
}

const same = (a, b) => a.every((entry, o) => Math.abs(entry - b[o]) < 1e-9);

/** The distinct values that no mixture dominates. */
export function efficientValues(spec, values) {
  const gains = values.map((value) => gainsOf(spec, value));
  const beaten = (gain) =>
    gains.some((other) => other.every((entry, o) => entry > gain[o] - 1e-9) && !same(other, gain));
  const kept = gains.filter(
    (gain, i) => !beaten(gain) && gains.findIndex((other) => same(other, gain)) === i,
  );
  return kept.filter((gain) => surplus(gain, kept) < 1e-7).map((gain) => gainsOf(spec, gain));
}

export const isAmong = (value, values) => values.some((other) => same(other, value));

export function frontOf(spec) {
  const gains = efficientValues(
    spec,
    allPolicies(spec).map(({ value }) => value),
  ).map((value) => gainsOf(spec, value));
  return gains
    .filter(
      (gain) =>
        surplus(
          gain,
          gains.filter((other) => other !== gain),
        ) === undefined,
    )
    .map((gain) => gainsOf(spec, gain));
}

/** Whether some mixture of `values` comes within `error` of `value` in every objective. */
export function isCovered(spec, value, values, error, units) {
  const scaled = (entry) => gainsOf(spec, entry).map((gain, o) => gain / units[o]);
  const needed = scaled(value).map((gain, o) => gain - error[o] / units[o] - 1e-8);
  return surplus(needed, values.map(scaled)) !== undefined;
}

/** The best weighted gain under `[objective, relation, bound]` bounds, by HiGHS on the occupancy program. */
export function constrainedOptimum(spec, weights, bounds, { deterministic = false } = {}) {
  const steps = spec.steps ?? 1;
  const columns = range(steps).flatMap((step) =>
    spec.states.flatMap((state) =>
      optionsAt(spec, state, step).map((choice) => ({ ...choice, state, step })),
    ),
  );
  const earned = (o) =>
    columns.map(({ reward, next, step }) => {
      const final = Object.keys(next).reduce(
        (sum, state) => sum + next[state] * (spec.terminal?.[state]?.[o] ?? 0),
        0,
      );
      return (
        discountOf(spec, o) ** step * (reward[o] + (step === steps - 1 ? discountOf(spec, o) * final : 0))
      );
    });
  const flows = range(steps).flatMap((step) =>
    spec.states.map((state, s) => {
      const carried = (column) =>
        (spec.steps ? +(column.step === step - 1) : spec.discount) * (column.next[state] ?? 0);
      const balance = columns.map(
        (column) => +(column.state === state && column.step === step) - carried(column),
      );
      return [balance, "=", step === 0 ? initialOf(spec)[s] : 0];
    }),
  );
  const totals = spec.objectives.map((_, o) => earned(o));
  const objective = columns.map((_, c) =>
    dot(
      weights,
      gainsOf(
        spec,
        totals.map((total) => total[c]),
      ),
    ),
  );
  const rows = [...flows, ...bounds.map(([o, relation, bound]) => [totals[o], relation, bound])];
  if (!deterministic) return maximize(objective, rows);
  // Each choice gets a switch, without which it has no visits, and each state has one switch on.
  const most = spec.steps ? 1 : 1 / (1 - spec.discount);
  const unit = (c, entry) => columns.map((_, other) => (other === c ? entry : 0));
  const switches = columns.flatMap(({ state, step }, c) => [
    [[...unit(c, 1), ...unit(c, -most)], "<=", 0],
    [[...unit(c, 0), ...columns.map((other) => +(other.state === state && other.step === step))], "=", 1],
  ]);
  return maximize(
    objective,
    [...rows, ...switches],
    columns.map((_, c) => columns.length + c),
  );
}

/** Expects equal values, to 1e-7 of each objective's size. */
export function expectClose(actual, expected, sizes = expected.map((entry) => Math.max(1, Math.abs(entry)))) {
  const close =
    actual.length === expected.length &&
    actual.every((entry, o) => Math.abs(entry - expected[o]) <= 1e-7 * sizes[o]);
  expect(close, `${actual} should be ${expected}`).toBe(true);
}

/** Expects the same values in any order, each as often. */
export function expectSameValues(actual, expected) {
  const sizes = expected[0].map((_, o) => Math.max(...expected.map((value) => Math.abs(value[o]))));
  const left = [...actual];
  const missing = expected.filter((value) => {
    const match = left.findIndex((other) =>
      other.every(
        (entry, o) => Math.abs(entry - value[o]) <= 1e-7 * sizes[o] + (sizes[o] < 1e-12 ? 1e-12 : 0),
      ),
    );
    return match < 0 || !left.splice(match, 1);
  });
  expect({ missing, extra: left }).toEqual({ missing: [], extra: [] });
}
