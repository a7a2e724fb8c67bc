// Exact values of policies, and exact policy iteration. A *rule* lists the index of a choice for each node.
import { eliminate } from "./elimination.js";
import { equationsOf, lottery } from "./equations.js";
import { dot, integers, mean, range, rounded } from "./fractions.js";

/** Remembers what `compute` gives for each key. */
export function remembered(compute, keyOf = (argument) => argument) {
  const known = new Map();
  return (argument) => {
    const key = keyOf(argument);
    if (!known.has(key)) known.set(key, compute(argument));
    return known.get(key);
  };
}

/**
 * An *evaluation* has `from(state)`, for a state's index, or for the initial distribution if none is given. That
 * returns the gains as an `exact` point, the same rounded as `gains`, and the totals of absolute rewards as `size`.
 */
export function policiesOf(spec) {
  const { signs, nodes, unit, initial, sizeColumns } = equationsOf(spec);
  const n = spec.states.length;

  const evaluation = (columnsFrom) => ({
    columnsFrom,
    from: remembered((state) => {
      const columns = columnsFrom(state);
      const doubles = rounded(columns);
      return {
        exact: [...columns.slice(0, signs.length), columns.at(-1)],
        gains: doubles.slice(0, signs.length),
        size: sizeColumns.map((column) => Math.abs(doubles[column])),
      };
    }),
  });

  function solve(choices) {
    const rows = choices.map(({ total, next, reward }, node) => {
      const row = nodes.map((_, other) => (other === node ? total : 0n));
      for (const [successor, weight] of next) row[successor] -= weight;
      return row.concat(reward);
    });
    const { numerators, determinant } = eliminate(rows);
    const columnsFrom = (state) => {
      const shares = state === undefined ? initial : initial.map((_, s) => BigInt(s === state));
      const sums = numerators[0].map((_, c) =>
        shares.reduce((sum, share, s) => sum + share * numerators[s][c], 0n),
      );
      return [...sums, determinant * unit * shares.reduce((a, b) => a + b)];
    };
    // Q - V of a choice in each column, up to a positive factor.
    const advantages = remembered((node) =>
      nodes[node].map(({ total, next, reward }) =>
        reward.map((amount, c) =>
          next.reduce(
            (sum, [successor, weight]) => sum + weight * numerators[successor][c],
            amount * determinant - total * numerators[node][c],
          ),
        ),
      ),
    );
    return { ...evaluation(columnsFrom), advantages };
  }

  const ofRule = remembered((rule) => ({ rule, ...solve(rule.map((c, node) => nodes[node][c])) }), String);

  /** Evaluates a policy in the form of its `toJSON`: deterministic, randomized or a mixture. */
  function evaluate(policy) {
    if (policy.mixture) {
      const parts = policy.mixture.map((part) => evaluate(part.policy));
      const shares = integers(policy.mixture.map(({ probability }) => probability));
      return evaluation((state) =>
        mean(
          parts.map((part) => part.columnsFrom(state)),
          shares,
        ),
      );
    }
    const decisions = nodes.map(
      (_, node) => (spec.steps ? policy[Math.floor(node / n)]?.[node % n] : policy[node]) ?? null,
    );
    const indexOf = (action, node) => {
      const index = nodes[node].findIndex((choice) => choice.action === action);
      if (index < 0) throw new RangeError(`state ${spec.states[node % n]} has no action ${action}`);
      return index;
    };
    const draws = (decision) => decision instanceof Object;
    if (!decisions.some(draws)) return ofRule(decisions.map(indexOf));
    return solve(
      decisions.map((decision, node) => {
        const choice = (action) => nodes[node][indexOf(action, node)];
        return draws(decision)
          ? lottery(Object.keys(decision).map(choice), Object.values(decision))
          : choice(decision);
      }),
    );
  }

  /** Policy iteration for whole `weights` on the columns, among the `allowed` choices. Best from every node. */
  function optimum(weights, start = ofRule(nodes.map(() => 0)), allowed = () => true) {
    for (let present = start; ; ) {
      const rule = present.rule.map((kept, node) => {
        let [best, most] = [kept, 0n];
        for (const [c, { total }] of nodes[node].entries()) {
          if (c === kept || !allowed(node, c)) continue;
          const gain = dot(weights, present.advantages(node)[c]);
          if (gain * nodes[node][best].total > most * total) [best, most] = [c, gain];
        }
        return best;
      });
      if (rule.every((c, node) => c === present.rule[node])) return present;
      present = ofRule(rule);
    }
  }

  /** Among the policies that are best for `weights`, one with the largest total of absolute rewards in `o`. */
  function largest(o, weights, start) {
    const best = optimum(weights, start);
    const column = range(sizeColumns[o] + 1).map((c) => BigInt(c === sizeColumns[o]));
    return optimum(column, best, (node, c) => dot(weights, best.advantages(node)[c]) === 0n);
  }

  /** The policy that takes `decide(actions, node)` at each node, as the library takes it. */
  function written(decide) {
    const decisions = nodes.map((choices, node) =>
      decide(
        choices.map(({ action }) => action),
        node,
      ),
    );
    return spec.steps
      ? range(spec.steps).map((step) => decisions.slice(step * n, (step + 1) * n))
      : decisions;
  }

  return {
    signs,
    evaluate,
    optimum,
    largest,
    written,
    hasBothSigns: (o) => sizeColumns[o] !== o,
    /** How many deterministic policies there are. */
    count: nodes.reduce((product, choices) => product * choices.length, 1),
    /** The evaluation of every deterministic policy. */
    all: () =>
      nodes
        .reduce((rules, choices) => rules.flatMap((rule) => choices.map((_, c) => [...rule, c])), [[]])
        .map(ofRule),
  };
}
