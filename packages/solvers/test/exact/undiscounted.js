// Exact values without a discount, and the best policies by brute force. It offers what `policiesOf` does.
//
// A *node* here is a state with the targets met so far. A chance is the long-run average of having met its target.
import { eliminate } from "./elimination.js";
import { equationsOf, lottery } from "./equations.js";
import { dot, integers, mean, range, rounded } from "./fractions.js";
import { remembered } from "./policies.js";

const nameOf = (objective) => objective.name ?? objective;

/** The model over nodes, with a reward for every objective. Node `s` is where a run from state `s` begins. */
export function unfolded(spec) {
  const { states, objectives } = spec;
  const nodes = [];
  const enter = (state, before) => {
    const met = objectives.map(({ reach, until = reach }, o) => before[o] || !!until?.includes(state));
    const name = `${state} ${met}`;
    if (!nodes.some((node) => node.name === name)) nodes.push({ name, state, met });
    return name;
  };
  for (const state of states) enter(state, []);
  const choices = [];
  for (const { name, state, met } of nodes) {
    const own = spec.choices.filter((choice) => choice.state === state && met.includes(false));
    for (const { action = null, reward = [], next } of own.length > 0 ? own : [{}]) {
      const left = [...reward];
      choices.push({
        state: name,
        action,
        reward: objectives.map(({ reach }, o) => (reach ? +met[o] : (left.shift() ?? 0) * !met[o])),
        next: Object.fromEntries(
          next ? Object.entries(next).map(([to, p]) => [enter(to, met), p]) : [[name, 1]],
        ),
      });
    }
  }
  const initial = Object.fromEntries(
    states.map((state, s) => [nodes[s].name, spec.initial ? (spec.initial[state] ?? 0) : 1]),
  );
  return {
    nodes,
    spec: { objectives, states: nodes.map(({ name }) => name), discount: 1, initial, choices },
  };
}

/** The solution over some nodes, of rows that `rowOf(node)` gives as `[diagonal, successors, constants]`. */
function solveOver(members, rowOf) {
  return eliminate(
    members.map((node) => {
      const [diagonal, next, constants] = rowOf(node);
      const row = members.map((other) => (other === node ? diagonal : 0n));
      for (const [successor, weight] of next) row[members.indexOf(successor)] -= weight;
      return row.concat(constants);
    }),
  );
}

export function bruteForceOf(given) {
  const { nodes: places, spec } = unfolded(given);
  const { signs, nodes, unit, initial, sizeColumns } = equationsOf(spec);
  const k = signs.length;
  const isTotal = (column) => {
    const { average, reach } = spec.objectives[column < k ? column : sizeColumns.indexOf(column)];
    return !average && !reach;
  };
  const sharesOf = (state) => (state === undefined ? initial : initial.map((_, s) => BigInt(s === state)));
  const startsOf = (state) => range(nodes.length).filter((node) => sharesOf(state)[node] > 0n);

  /** The value from a start, with `choiceAt(node)` the equation that the policy has there. */
  function valueFrom(state, choiceAt) {
    const closure = remembered((node) => {
      const found = new Set([node]);
      for (const member of found) for (const [next] of choiceAt(member).next) found.add(next);
      return [...found].sort((a, b) => a - b);
    });
    const reached = [...new Set(startsOf(state).flatMap(closure))];
    const recurs = (node) => closure(node).every((other) => closure(other).includes(node));
    // A gain is what a cycle from one node of the class earns, over its length.
    const cycleOf = remembered((root) => {
      const { numerators } = solveOver(closure(root), (node) => {
        const { total, next, reward } = choiceAt(node);
        return [total, next.filter(([to]) => to !== root), [...reward, total]];
      });
      return numerators[0];
    });
    const { numerators, determinant } = solveOver(reached, (node) => {
      const { total, next, reward } = choiceAt(node);
      if (!recurs(node)) return [total, next, reward.map((amount, c) => (isTotal(c) ? amount : 0n))];
      const cycle = cycleOf(closure(node)[0]);
      return [cycle.at(-1), [], reward.map((_, c) => (isTotal(c) ? 0n : cycle[c]))];
    });
    const shares = sharesOf(state);
    const sums = numerators[0].map((_, c) =>
      reached.reduce((sum, node, i) => sum + shares[node] * numerators[i][c], 0n),
    );
    const endless = range(k).map((o) => {
      const earning = reached.filter(
        (node) => isTotal(o) && recurs(node) && choiceAt(node).reward[sizeColumns[o]] !== 0n,
      );
      return earning
        .map((node) => cycleOf(closure(node)[0]))
        .map(
          (cycle) => rounded([cycle[o], cycle[sizeColumns[o]] * (cycle[sizeColumns[o]] < 0n ? -1n : 1n)])[0],
        );
    });
    return { columns: [...sums, determinant * unit * shares.reduce((a, b) => a + b)], endless };
  }

  /** `endless` has, for each objective, the gain of each class in which its total never settles, over that of its sizes. */
  function evaluation(valueAt) {
    return {
      valueAt,
      from: remembered((state) => {
        const { columns, endless } = valueAt(state);
        const doubles = rounded(columns);
        return {
          exact: [...columns.slice(0, k), columns.at(-1)],
          gains: endless.map((drifts, o) =>
            drifts.reduce((sum, drift) => sum + drift * Infinity, doubles[o]),
          ),
          size: sizeColumns.map((column) => Math.abs(doubles[column])),
          endless,
        };
      }),
    };
  }

  const ofChoices = (choiceAt) => evaluation((state) => valueFrom(state, choiceAt));

  /** Every deterministic policy from a start, up to the nodes that it never gets to. */
  const allFrom = remembered((state) => {
    const found = [];
    const extend = (rule, open) => {
      const node = open.find((other) => rule[other] === undefined);
      if (node === undefined) {
        const policy = { rule: rule.map((c) => c ?? 0), ...ofChoices((at) => nodes[at][rule[at]]) };
        found.push({ policy, ...policy.from(state) });
      } else
        for (const [c, { next }] of nodes[node].entries())
          extend(rule.with(node, c), [...open, ...next.map(([to]) => to)]);
    };
    extend(
      nodes.map(() => undefined),
      startsOf(state),
    );
    return found;
  });
  const finiteFrom = (state) => allFrom(state).filter(({ gains }) => gains.every(Number.isFinite));
  const lead = (weights, a, b) =>
    dot(weights, a.exact) * b.exact.at(-1) - dot(weights, b.exact) * a.exact.at(-1);
  const best = (weights, state) => finiteFrom(state).reduce((a, b) => (lead(weights, b, a) > 0n ? b : a));

  /** Evaluates a policy in the form of its `toJSON`. */
  function evaluate(policy) {
    if (policy.mixture) {
      const parts = policy.mixture.map((part) => evaluate(part.policy));
      const shares = integers(policy.mixture.map(({ probability }) => probability));
      return evaluation((state) => {
        const values = parts.map((part) => part.valueAt(state));
        return {
          columns: mean(
            values.map(({ columns }) => columns),
            shares,
          ),
          endless: range(k).map((o) => values.flatMap(({ endless }) => endless[o])),
        };
      });
    }
    const rules = policy.memory ?? [{ met: [], policy }];
    return ofChoices(
      remembered((node) => {
        const { state, met } = places[node];
        const rule =
          rules.find((own) =>
            given.objectives.every((objective, o) => own.met.includes(nameOf(objective)) === met[o]),
          ) ?? rules[0];
        const decision = rule.policy[given.states.indexOf(state)];
        const choice = (action) => nodes[node].find((own) => own.action === action);
        if (nodes[node][0].action === null) return nodes[node][0];
        return decision instanceof Object
          ? lottery(Object.keys(decision).map(choice), Object.values(decision))
          : choice(decision);
      }),
    );
  }

  /** The policy that takes `decide(actions, node)` at each node. One that draws lots cannot remember. */
  function written(decide) {
    const decisions = nodes.map((choices, node) =>
      decide(
        choices.map(({ action }) => action),
        node,
      ),
    );
    const first = given.states.map(
      (state, s) => decisions[s] ?? given.choices.find((choice) => choice.state === state)?.action ?? null,
    );
    const rules = new Map([[String([]), { met: [], policy: first }]]);
    for (const [node, { state, met }] of places.entries()) {
      const names = given.objectives.filter((_, o) => met[o]).map(nameOf);
      const rule = rules.get(String(names)) ?? { met: names, policy: [...first] };
      rule.policy[given.states.indexOf(state)] = decisions[node] ?? first[given.states.indexOf(state)];
      rules.set(String(names), rule);
    }
    return rules.size === 1 || decisions.some((decision) => decision instanceof Object)
      ? first
      : { memory: [...rules.values()] };
  }

  return {
    signs,
    evaluate,
    written,
    optimum: (weights) => ({
      from: (state) => best(weights, state),
      get rule() {
        return best(weights).policy.rule;
      },
    }),
    largest: (o, weights) => ({
      from(state) {
        const top = best(weights, state);
        return finiteFrom(state)
          .filter((other) => lead(weights, other, top) === 0n)
          .reduce((a, b) => (b.size[o] > a.size[o] ? b : a));
      },
    }),
    /** How many deterministic policies there are at most, and the evaluation of each whose totals are finite. */
    count: nodes.reduce((product, choices) => product * choices.length, 1),
    all: () => finiteFrom().map(({ policy }) => policy),
    hasBothSigns: (o) => sizeColumns[o] !== o,
    /** The largest drift of a total in any loop from a start: 0 or more means no best value. -Infinity if there is none. */
    drift: (state) => Math.max(...allFrom(state).map(({ endless }) => Math.max(...endless.flat()))),
    /** Whether some policy keeps every total finite from a start. */
    isViable: (state) => finiteFrom(state).length > 0,
  };
}
