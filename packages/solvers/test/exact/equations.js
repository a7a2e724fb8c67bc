// A model as whole-number equations, read from its JSON with no code of the library.
//
// A *node* is a state, or a state at a step if the horizon is finite; the first nodes are the states at step 0.
// Each choice at a node is the equation  total * V(node) = reward + sum of weight * V(successor).
// V has a column for each objective's *gain*, which is its value with the sign that makes more better, and one
// more for the absolute rewards of each objective whose rewards have both signs.
import { integers, pointOf, range } from "./fractions.js";

const sum = (list) => list.reduce((a, b) => a + b, 0n);

export function equationsOf(spec) {
  const { states, steps, objectives, terminal = {} } = spec;
  const n = states.length;
  const signs = objectives.map(({ sense }) => (sense === "min" ? -1 : 1));
  const zero = signs.map(() => 0);
  const rewards = [...spec.choices.map(({ reward }) => reward), ...Object.values(terminal)];
  const has = (o, sign) => rewards.some((reward) => Math.sign(reward[o]) === sign);
  const mixed = range(signs.length).filter((o) => has(o, 1) && has(o, -1));
  const columns = [...signs.keys(), ...mixed];

  const unit = pointOf(rewards.flat()).at(-1);
  const discounts = pointOf(columns.map((o) => objectives[o].discount ?? spec.discount ?? 1));
  const one = discounts.at(-1);
  // A finite horizon is unrolled with the discounts inside the rewards, since each objective may have its own.
  const [carried, whole] = steps ? [1n, 1n] : [discounts[0], one];
  const worth = (c, step) => (steps ? discounts[c] ** BigInt(step) * one ** BigInt(steps - step) : 1n);

  function equation({ action = null, reward = zero, next = {} }, step) {
    const weights = integers(Object.values(next));
    const total = whole * (sum(weights) || 1n);
    const amounts = pointOf([
      ...signs.map((sign, o) => sign * reward[o]),
      ...mixed.map((o) => Math.abs(reward[o])),
    ]);
    const first = steps ? (step + 1) * n : 0;
    return {
      action,
      total,
      reward: columns.map((_, c) => total * amounts[c] * (unit / amounts.at(-1)) * worth(c, step)),
      next: Object.keys(next).map((state, i) => [first + states.indexOf(state), carried * weights[i]]),
    };
  }

  function choicesAt(state, step) {
    if (step === steps) return [{ reward: terminal[state] }];
    const own = spec.choices.filter((choice) => choice.state === state && (choice.step ?? step) === step);
    return own.length > 0 ? own : [{ next: { [state]: 1 } }];
  }

  return {
    signs,
    /** For each node, the equation of each choice. */
    nodes: range((steps ?? 0) + 1).flatMap((step) =>
      states.map((state) => choicesAt(state, step).map((choice) => equation(choice, step))),
    ),
    /** What V must be divided by. */
    unit: unit * one ** BigInt(steps ?? 0),
    /** Whole numbers in proportion to the initial distribution. */
    initial: integers(states.map((state) => (spec.initial ? (spec.initial[state] ?? 0) : 1))),
    /** For each objective, the column that holds its total of absolute rewards, up to sign. */
    sizeColumns: signs.map((_, o) => columns.lastIndexOf(o)),
  };
}

/** The equation of drawing one of `choices`, in proportion to `probabilities`. */
export function lottery(choices, probabilities) {
  const shares = integers(probabilities);
  const common = choices.reduce((product, { total }) => product * total, 1n);
  const factors = choices.map(({ total }, i) => (shares[i] * common) / total);
  return {
    total: common * sum(shares),
    reward: choices[0].reward.map((_, c) => sum(choices.map(({ reward }, i) => factors[i] * reward[c]))),
    next: choices.flatMap(({ next }, i) => next.map(([node, weight]) => [node, factors[i] * weight])),
  };
}
