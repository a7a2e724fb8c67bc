// Seeded policies, weights and goals to put to the solvers, placed where rounding is most likely to matter.
import { range } from "./fractions.js";

/** Shares of the scale by which a bound lies beyond the front. The second keeps a rounded vertex achievable. */
const OFFSETS = [0, -4e-16, 1e-7, -1e-7, 1e-8, -1e-8];

export const policyOf = (oracle, { rule }) => oracle.written((actions, node) => actions[rule[node]]);

export const anyPolicy = (oracle, random) => oracle.written(random.pick);

/** A policy of any kind, often on the front or close to it. */
export function drawPolicy(oracle, random) {
  const vertex = () => random.pick(oracle.front().vertices).policy;
  const near = (stray) => {
    const { rule } = vertex();
    return oracle.written((actions, node) => {
      const [kept, other] = [actions[rule[node]], random.pick(actions)];
      return kept === other || random.oneIn(2) ? kept : stray(kept, other);
    });
  };
  const share = random.pick([0.5, 0.1, 1e-6, 1e-12]);
  const mixture = () =>
    [share, 1 - share].map((probability) => ({ probability, policy: policyOf(oracle, vertex()) }));
  return random.pick([
    () => anyPolicy(oracle, random),
    () => policyOf(oracle, vertex()),
    () => near((_, other) => other),
    () => near((kept, other) => ({ [kept]: 1 - share, [other]: share })),
    () => ({ mixture: mixture() }),
  ])();
}

/** Weights, some perhaps 0, in the objectives' own units or against their scales. */
export function drawWeights(oracle, random) {
  const { scale } = oracle.front();
  const [scaled, kept] = [random.oneIn(2), random.between(0, scale.length - 1)];
  return scale.map(
    (size, o) => (o === kept ? 1 : random.pick([0, 1e-6, 0.3, 1, 1, 2])) / ((scaled && size) || 1),
  );
}

/** A value on a vertex or between two, or just inside or outside the front there. */
function drawValue(oracle, random) {
  const { faces, scale } = oracle.front();
  const { vertices } = random.pick(faces);
  const [from, to] = [random.pick(vertices).gains, random.pick(vertices).gains];
  const [share, offset] = [random.pick([0, 0, 0.5, 0.3, 1e-6]), random.pick(OFFSETS)];
  return oracle.flip(from.map((gain, o) => gain + share * (to[o] - gain) + offset * scale[o]));
}

/** Options for `optimize`, with any of its goals. */
export function drawGoal({ spec, oracle }, random) {
  const names = spec.objectives.map(({ name }) => name);
  const first = random.between(0, names.length - 1);
  const value = drawValue(oracle, random);
  const bounds = range(names.length)
    .filter((o) => (o === first ? random.oneIn(4) : !random.oneIn(4)))
    .map((o) => ({ objective: names[o], relation: oracle.signs[o] > 0 ? ">=" : "<=", bound: value[o] }));
  const order = [...names.slice(first), ...names.slice(0, first)];
  const slack = { [order[0]]: random.pick([0, 0, 1e-7, 0.05]) * oracle.front().scale[first] };
  return random.pick([
    () => ({ objective: names[first], bounds }),
    () => ({ objective: names[first], bounds }),
    () => ({ weights: drawWeights(oracle, random), bounds }),
    () => ({ order, slack, bounds: random.oneIn(2) ? bounds : [] }),
    () => ({ compromise: random.pick([1, 2, Infinity]), scale: random.pick(["none", "none", "range"]) }),
    () => ({ target: Object.fromEntries(names.map((name, o) => [name, value[o]])) }),
  ])();
}
