// One model for each seed: a family, at some size, with some horizon, objectives and units.
import { abstractFamilies, appliedFamilies } from "./families.js";
import { range } from "./fractions.js";
import { randomOf } from "./random.js";

const FAMILIES = { ...abstractFamilies, ...appliedFamilies };
const DISCOUNTS = [
  0,
  1e-3,
  0.5,
  0.9,
  0.95,
  0.99,
  0.999,
  0.9999,
  0.999999,
  0.999999,
  1 - 1e-8,
  1 - 1e-9,
  1 - 1e-9,
];
const UNITS = [1e-12, 1e-6, 0.1, 1, 1e3, 1e9];

/** Moves as a row of probabilities. Those that leave the chain of states stop at its ends. */
function rowOf(moves, s, n) {
  const rest = 1 - moves.reduce((sum, [, p]) => sum + p, 0);
  const row = {};
  for (const [to, p] of [...moves, [s, rest > 1e-15 ? rest : 0]]) {
    const name = `s${Math.max(0, Math.min(n - 1, to))}`;
    if (p > 0) row[name] = Math.min(1, (row[name] ?? 0) + p);
  }
  return row;
}

/**
 * The `family` and the JSON `spec` of a seed's model. Most are tiny. A `benign` one has no near ties, no rare
 * moves and a short horizon, so that plain floating point gets it right.
 */
export function modelOf(seed, { benign = false, undiscounted = false } = {}) {
  if (undiscounted) return undiscountedModelOf(seed, benign);
  const random = randomOf(seed);
  const family = random.pick(benign ? ["generic", "exact ties"] : Object.keys(FAMILIES));
  const k = random.pick([1, 2, 2, 2, 2, 2, 3, 3, 3, 4]);
  const finite = random.oneIn(6);
  const large = !finite && k < 4 && random.oneIn(k === 3 ? 12 : 20);
  const least = family in appliedFamilies ? 3 : 2;
  const n = large
    ? k === 3
      ? random.between(5, 6)
      : random.between(8, 12)
    : random.between(least, finite || k === 4 ? 3 : 4);
  const steps = finite ? random.between(1, k > 2 ? 2 : 4) : undefined;
  const { senses, start, choices } = FAMILIES[family](random, n, k);

  // An objective that the family lacks, and now and then the last one, is a combination of the first two.
  const dependent = (o) => o >= senses.length || (o > 0 && o === k - 1 && random.oneIn(6));
  const unlike = !benign && random.oneIn(4);
  const factors = benign ? [1, 2, -1] : [1, 2, -1, 0.3, 1e-6];
  const recipes = range(k).map((o) => ({
    parts: dependent(o) ? range(Math.min(o, 2)).map((other) => [other, random.pick(factors)]) : [[o, 1]],
    unit: unlike ? random.pick(UNITS) : 1,
  }));
  const rewardOf = (raw) =>
    recipes.map(({ parts, unit }) => unit * parts.reduce((sum, [o, factor]) => sum + factor * raw[o], 0));

  const states = range(n).map((s) => `s${s}`);
  const listed = states.flatMap((state, s) =>
    choices(s).map(([raw, moves], a) => ({
      state,
      action: `a${a}`,
      reward: rewardOf(raw),
      next: rowOf(moves, s, n),
    })),
  );
  const spec = {
    objectives: range(k).map((o) => ({
      name: `o${o}`,
      sense: senses[o] ?? "max",
      ...(finite && random.oneIn(5) && { discount: random.pick([0.5, 0.97]) }),
    })),
    states,
    discount: random.pick(finite ? [1, 1, 0.5, 0.95] : benign ? [0, 0.5, 0.75, 0.9] : DISCOUNTS),
    ...(finite && { steps }),
    choices: listed,
  };
  if (start !== undefined) {
    const stray =
      !benign && random.oneIn(8) ? [[random.between(0, n - 1), random.pick([0.3, 1e-6, 1e-12])]] : [];
    spec.initial = rowOf(stray, start, n);
  }
  if (finite && random.oneIn(2)) {
    spec.terminal = Object.fromEntries(states.map((state) => [state, random.pick(listed).reward]));
  }
  if (finite && random.oneIn(3)) random.pick(listed).step = random.between(0, steps - 1);
  return { family, spec };
}

/** The model of a seed without its horizon, with a form for each objective, and with free loops, traps and ends. */
function undiscountedModelOf(seed, benign) {
  const random = randomOf(seed + 2 ** 28);
  let drawn = modelOf(seed, { benign });
  // Brute force limits the size.
  while (drawn.spec.states.length > 5) drawn = modelOf(random.between(0, 2 ** 27), { benign });
  const { steps: _, terminal: __, ...spec } = drawn.spec;
  const targets = range(spec.states.length > 3 ? 1 : 2).map(() => [random.pick(spec.states)]);
  const kinds = random.pick([
    ["total"],
    ["average"],
    ["total", "until", "reach"],
    ["total", "until", "reach", "average"],
  ]);
  const objectives = spec.objectives.map(({ name, sense }) => {
    const kind = random.pick(kinds);
    return { name, sense, ...(kind !== "total" && { [kind]: kind === "average" || random.pick(targets) }) };
  });
  const isTotal = ({ reach, average }) => !reach && !average;
  const [exits, mixed] = [random.pick([0, 1, 1, 2]), random.oneIn(4)];
  const leak = benign ? 0.25 : random.pick([0.25, 0.25, 1e-3, 1e-9]);
  const choices = spec.choices.map(({ step: _, ...choice }) => {
    const [free, ends] = [random.oneIn(4), exits === 2 || (exits === 1 && random.oneIn(3))];
    // A total that gains in a loop is refused, so most lose unless the choice can end the run.
    const reward = objectives.flatMap((objective, o) => {
      const losing = (objective.sense === "min" ? 1 : -1) * Math.abs(choice.reward[o]);
      if (!isTotal(objective)) return objective.reach ? [] : choice.reward[o];
      return (free ? 0 : ends || (mixed && random.oneIn(3)) ? choice.reward[o] : losing) + 0;
    });
    const kept = Object.entries(choice.next).map(([state, p]) => [state, p * (1 - leak)]);
    return { ...choice, reward, ...(ends && { next: { ...Object.fromEntries(kept), end: leak } }) };
  });
  const states = [...spec.states, ...(exits > 0 ? ["end"] : [])];
  return { family: drawn.family, spec: { ...spec, objectives, states, discount: 1, choices } };
}
