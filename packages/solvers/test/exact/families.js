// Kinds of model that strain floating point. Each takes `random`, a number of states `n` and of objectives `k`.
// It returns the objectives' `senses`, perhaps a `start`, and `choices(state)`: a list of `[reward, moves]`, where a
// move is `[successor, probability]`. Probability that is left over stays put. A state with no choice is an end.
import { range } from "./fractions.js";

const NUDGES = [1e-7, 1e-8, 1e-9, 1e-10, 1e-11, 1e-12, 1e-13];
const RARE = [1e-3, 1e-6, 1e-8, 1e-10, 1e-12];

/** A family with no structure. `parts` may replace how a reward, or the moves of a choice, are drawn. */
const unstructured = (parts) => (random, n, k) => {
  const anywhere = () => random.between(0, n - 1);
  const coarse = () => random.pick([[1], [0.5, 0.5], [0.25, 0.75]]).map((p) => [anywhere(), p]);
  const { reward = () => random.between(-1, 2), moves = coarse } = parts(random, { anywhere, coarse, k });
  return {
    senses: range(k).map(() => random.pick(["max", "max", "min"])),
    start: random.oneIn(2) ? 0 : undefined,
    choices: (s) =>
      range(
        s > 0 && random.oneIn(8) ? random.between(0, 1) : random.between(2, n > 3 ? 2 + random.oneIn(3) : 3),
      ).map(() => [range(k).map(reward), moves()]),
  };
};

/** A family with one more state, which costs dearly and can always be avoided. */
function penalties(random, n, k) {
  const { senses, choices } = unstructured(() => ({}))(random, n - 1, k);
  const fine = random.pick([1e6, 1e9, 1e12, 1e15]);
  const hit = random.between(0, k - 1);
  const penalty = senses.map((sense, o) =>
    o === hit || random.oneIn(2) ? (sense === "min" ? fine : -fine) : 0,
  );
  const tempting = senses.map((sense) => (sense === "min" ? -2 : 3));
  const risks = () => [
    [tempting, [[n - 1, random.pick([1, 1, 1e-3, 1e-12])]]],
    [penalty, [[0, 1]]],
  ];
  return {
    senses,
    start: 0,
    choices(s) {
      if (s === n - 1) return [[penalty, random.oneIn(2) ? [] : [[0, 1]]]];
      return [...choices(s).slice(0, 2), ...(s === 0 ? [random.pick(risks())] : [])];
    },
  };
}

export const abstractFamilies = {
  generic: unstructured((random, { anywhere }) => ({
    reward: () => 10 * random.uniform() - 2,
    moves: () => range(2).map(() => [anywhere(), 0.05 + 0.4 * random.uniform()]),
  })),
  "exact ties": unstructured(() => ({})),
  "near ties in rewards": unstructured((random) => {
    const nudge = random.pick(NUDGES);
    return { reward: () => random.between(0, 2) + nudge * random.between(0, 2) };
  }),
  "near ties in probabilities": unstructured((random, { anywhere, coarse }) => {
    const nudge = random.pick(NUDGES);
    return {
      reward: () => random.between(0, 2),
      moves() {
        const [[first, p], ...rest] = coarse();
        const moved = nudge * random.between(0, 2);
        return [[first, p - moved], [anywhere(), moved], ...rest];
      },
    };
  }),
  "rare moves": unstructured((random, { anywhere }) => ({
    reward: () => random.pick([0, 0, 1, 3]),
    moves: () => [
      [anywhere(), random.pick(RARE)],
      [anywhere(), random.pick([0, 0.3, 0.9])],
    ],
  })),
  cycles: unstructured((random, { anywhere }) => {
    const nudge = random.pick([0, 0, 0.1, 1e-9]);
    return {
      reward: () => random.between(0, 3) + nudge * random.between(0, 1),
      moves: () => [[anywhere(), 1]],
    };
  }),
  cancelling: unstructured((random) => {
    const stake = random.pick([1, 1e3, 1e6, 1e9]);
    return { reward: () => stake * random.between(-1, 1) + random.pick([0, 0.1, 0.2, -0.3]) };
  }),
  penalties,
};

export const appliedFamilies = {
  /** The speed of a server. */
  queue(random, n) {
    const arrival = random.pick([1e-3, 0.1, 0.25, 0.35]);
    const speeds = random.pick([
      [0, 0.5],
      [0.4, 0.6],
      [0.2, 0.4, 0.6],
    ]);
    return {
      senses: ["min", "min", "min"],
      start: 0,
      choices: (s) =>
        speeds.map((speed) => [
          [s, 10 * speed ** 2, s === n - 1 ? arrival : 0],
          [
            [s + 1, arrival],
            [s - 1, speed],
          ],
        ]),
    };
  },
  /** How much to order, when demand that is not met is lost. */
  inventory(random, n) {
    const [rate, fee, holding] = [
      random.pick([0.01, 0.3, 0.6]),
      random.pick([0, 5, 100]),
      random.pick([0.1, 1]),
    ];
    const demand = range(4).map((d) => rate ** d * (d < 3 ? 1 - rate : 1));
    return {
      senses: ["min", "min", "min"],
      start: 0,
      choices: (s) =>
        range(Math.min(3, n - s)).map((order) => [
          [
            (order && fee) + order + holding * s,
            demand.reduce((lost, p, d) => lost + p * Math.max(0, d - s - order), 0),
            Math.sign(order),
          ],
          demand.map((p, d) => [s + order - d, p]),
        ]),
    };
  },
  /** Keep a wearing machine or replace it: millions against a rare failure. */
  replacement(random, n) {
    const [price, rare, wear] = [random.pick([1e3, 5e7]), random.pick(RARE), random.pick([0.1, 0.5, 0.9])];
    return {
      senses: ["min", "min", "min"],
      start: 0,
      choices(s) {
        const failure = Math.min(0.1, rare * (1 + s * s));
        return [
          [
            [(price * (1 + s)) / 100, failure, 10 * failure],
            [
              [0, failure],
              [s + 1, wear],
            ],
          ],
          [[price, 0, 2], [[0, 1]]],
          ...(s === n - 1 ? [[[price / 5, 0, 1], [[s - 1, 0.8]]]] : []),
        ];
      },
    };
  },
  /** A grid two cells wide, perhaps slippery, with the goal in state 0. */
  maze(random, n) {
    const [slip, sparse] = [random.pick([0, 0, 1e-9, 0.01, 0.2]), random.oneIn(2)];
    return {
      senses: [sparse ? "max" : "min", "min", "min"],
      start: n - 1,
      choices(s) {
        const hazard = random.pick([0, 0, 1, 5]);
        const targets = [s - 2, s ^ 1, s + 2].map((cell) => (cell < 0 || cell >= n ? s : cell));
        return range(s === 0 ? 0 : 3).map((way) => {
          const moves = targets.map((cell, other) => [cell, other === way ? 1 - slip : slip / 2]);
          const chance = (cell) => moves.reduce((sum, [to, p]) => sum + (to === cell ? p : 0), 0);
          return [[sparse ? chance(0) : 1, hazard, chance(s)], moves];
        });
      },
    };
  },
  /** A small reward at hand, or a large one far upstream. */
  river(random, n) {
    const [up, down] = random.pick([
      [0.35, 0.05],
      [0.3, 0.3],
      [1, 0],
      [0.01, 0.6],
    ]);
    return {
      senses: ["max", "max", "min"],
      start: 0,
      choices: (s) => [
        [[0, s === 0 ? 0.005 : 0, 0], [[s - 1, 1]]],
        [
          [s === n - 1 ? 1 : 0, 0, 1],
          [
            [s + 1, up],
            [s - 1, down],
          ],
        ],
      ],
    };
  },
  /** Treatments slow a disease, at a price and with a rare fatal side effect. State 0 is death. */
  disease(random, n) {
    const [rare, progress] = [random.pick(RARE.slice(1)), random.pick([0.02, 0.3])];
    const [price, death] = [random.pick([1e4, 2e6]), random.pick([1e-2, 1e-5])];
    return {
      senses: ["max", "min", "min"],
      start: 1,
      choices: (s) =>
        (s === 0 ? [] : [0, 0.05, 1]).map((dose) => [
          [1 - (0.8 * s) / n - dose / 100, price * (dose + s / 1000), 100 * rare * dose],
          [
            [0, death * s + 100 * rare * dose],
            [s + 1, progress / (1 + 9 * Math.sqrt(dose))],
          ],
        ]),
    };
  },
  /** A plant's profit against a catastrophe, which is state 1 and ends in state 0. */
  safety(random) {
    const [rare, wear] = [random.pick(RARE.slice(1)), random.pick([1e-3, 0.02, 0.2])];
    return {
      senses: ["max", "min", "min"],
      start: 2,
      choices(s) {
        if (s < 2) return s === 0 ? [] : [[[-1e9, 1, 0], [[0, 1]]]];
        return [
          [
            [1e6, 0, 0],
            [
              [1, 3 * rare * (s - 1)],
              [s + 1, 2 * wear],
            ],
          ],
          [
            [7e5, 0, 0],
            [
              [1, rare * (s - 1)],
              [s + 1, wear],
            ],
          ],
          [[-5e6, 0, 1], [[2, 1]]],
        ];
      },
    };
  },
  /** Legs of a journey, each cheap or careful. An accident is state 1, and the end is state 0. */
  mission(random, n) {
    const rare = random.pick(RARE);
    return {
      senses: ["min", "min", "min"],
      start: n - 1,
      choices(s) {
        if (s < 2) return s === 0 ? [] : [[[0, 1, 0], [[0, 1]]]];
        const [cost, risk] = [1e5 * random.between(1, 9), rare * random.between(1, 9)];
        const leg = (p) => [
          [1, p],
          [s === 2 ? 0 : s - 1, 1 - p],
        ];
        return [
          [[cost, 0, 1], leg(10 * risk)],
          [[3 * cost, 0, 2], leg(risk)],
        ];
      },
    };
  },
};
