// Small programs on which rounding matters, with the vertices and directions that the oracle needs.
import { defineModel, occupancyProgram } from "@momdp/core";
import { byBases, byPolicies } from "./linear-oracle.js";

const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
const pick = (random, items) => items[random.integer(items.length)];
const nearTie = (random) => 10 ** -(7 + random.integer(7));
const rare = (random) => pick(random, [1e-4, 1e-6, 1e-8, 1e-10, 1e-12]);

/** Small whole numbers, of which `spoil` changes some. Every variable has a bound, so there are no lines. */
function spoiled(random, spoil) {
  const [m, n, k] = [1 + random.integer(3), 2 + random.integer(3), 1 + random.integer(3)];
  const rarity = 2 + random.integer(6);
  const some = (entry) => (random.integer(rarity) ? entry : spoil(entry));
  const small = () => random.integer(5) - 2;
  const inside = list(n, () => random.integer(3));
  const A = list(m, () => list(n, small));
  if (m > 1 && random.integer(3) === 0) A[1] = A[0];
  const b = A.map((row) => row.reduce((sum, entry, j) => sum + entry * inside[j], 0));
  const program = {
    C: list(k, () => list(n, () => some(small()))),
    senses: list(k, () => pick(random, ["max", "min"])),
    A: A.map((row) => row.map(some)),
    b: b.map(some),
    relations: list(m, () => pick(random, ["=", "<=", "<=", ">="])),
    lower: list(n, () => pick(random, [0, 0, 0, -1])),
    upper: list(n, () => pick(random, [Infinity, Infinity, 2, 3])),
  };
  return { program, corners: byBases(program) };
}

/** `actions(state)` lists each action's reward and its moves, of which the last takes the probability that is left. */
function occupancy(random, states, senses, actions) {
  const k = 2 + random.integer(2);
  const choices = list(states, (s) =>
    actions(s).map(([reward, ...moves], a) => {
      const next = {};
      let left = 1;
      for (const [to, probability = left] of moves) {
        if (probability > 0) next[`s${to}`] = Math.min(1, (next[`s${to}`] ?? 0) + probability);
        left -= probability;
      }
      return { state: `s${s}`, action: `a${a}`, reward: reward.slice(0, k), next };
    }),
  );
  const model = defineModel({
    objectives: list(k, (o) => ({ name: `y${o}`, sense: senses[o] })),
    states: list(states, (s) => `s${s}`),
    initial: { [`s${states - 1}`]: 1 },
    discount: pick(random, [0.5, 0.95, 0.999, 1 - 1e-5, 1 - 1e-7, 1 - 1e-9]),
    choices: choices.flat(),
  });
  const program = occupancyProgram(model);
  return { program, corners: byPolicies(program) };
}

export const FAMILIES = {
  "near ties": (random) => {
    const gap = nearTie(random);
    return spoiled(random, (entry) => entry * (1 + gap * (random.integer(7) - 3)));
  },
  "near ties of mixed sizes": (random) =>
    spoiled(random, (entry) => entry + nearTie(random) * pick(random, [-1, 1]) * (1 + random.uniform())),
  // Round decimals would make ties up to rounding, such as 1e-6 * 1e-6 and 1e-12, which the oracle does not know.
  "rare entries": (random) =>
    spoiled(random, (entry) => (entry || 1) * rare(random) * (1 + random.uniform())),
  "models with near ties and rare moves": (random) => {
    const [states, gap, p] = [3 + random.integer(2), nearTie(random), rare(random)];
    const reward = () => list(3, () => random.integer(3) * (1 + gap * random.integer(3)));
    const to = () => random.integer(states);
    return occupancy(random, states, ["max", "min", "max"], () =>
      list(2, () => [reward(), [to(), pick(random, [0, p, p, 0.5])], [to()]]),
    );
  },
  queues: (random) => {
    const arrival = pick(random, [0.3, 0.1, rare(random)]);
    return occupancy(random, 4, ["min", "min", "min"], (s) =>
      [0.2, 0.6].map((service) => [
        [3 - s, 10 * service ** 2, s === 0 ? arrival : 0],
        [Math.max(s - 1, 0), arrival],
        [Math.min(s + 1, 3), service],
        [s],
      ]),
    );
  },
  stocks: (random) => {
    const [setup, rush] = [pick(random, [0, 5, 100]), pick(random, [0.2, rare(random)])];
    return occupancy(random, 4, ["min", "min", "min"], (s) =>
      list(Math.min(3, 4 - s), (order) => [
        [(order && setup) + order + 0.1 * s, [0.5 + 2 * rush, rush, 0, 0][s + order], Math.sign(order)],
        [Math.max(s + order - 2, 0), rush],
        [Math.max(s + order - 1, 0), 0.5],
        [s + order],
      ]),
    );
  },
  plants: (random) => {
    const [p, wear] = [rare(random), pick(random, [1e-3, 0.02, 0.2])];
    return occupancy(random, 5, ["max", "min", "min"], (s) => {
      if (s < 2) return s === 0 ? [] : [[[-1e9, 1, 0], [0]]];
      const run = (profit, pace) => [
        [profit, 0, 0],
        [1, pace * p * (5 - s)],
        [Math.max(s - 1, 2), pace * wear],
        [s],
      ];
      return [run(1e6, 3), run(7e5, 1), [[-5e6, 0, 1], [4]]];
    });
  },
  missions: (random) => {
    const p = rare(random);
    return occupancy(random, 6, ["min", "min", "min"], (s) => {
      if (s < 2) return s === 0 ? [] : [[[0, 1, 0], [0]]];
      const [cost, risk] = [1e5 * (1 + random.integer(9)), p * (1 + random.integer(9))];
      return [1, 3].map((care) => [
        [care * cost, 0, care],
        [1, (10 * risk) / care ** 2],
        [s === 2 ? 0 : s - 1],
      ]);
    });
  },
};
