import { readFileSync } from "node:fs";
import { choicesAt, defineModel, describeModel, LimitError, OptionError } from "@momdp/core";
import {
  BENCHMARKS,
  benchmarkModel,
  deepSeaTreasure,
  gridModel,
  hivTherapy,
  randomModel,
  resourceGathering,
  serverQueue,
} from "@momdp/models";
import { describe, expect, test } from "vitest";

const published = (name) =>
  JSON.parse(readFileSync(new URL(`../../../test/cases/published/${name}.json`, import.meta.url), "utf8"));
const mean = (numbers) => numbers.reduce((sum, term) => sum + term, 0) / numbers.length;

describe("classic models", () => {
  test.each([
    ["deep-sea-treasure", () => deepSeaTreasure()],
    ["deep-sea-treasure-concave", () => deepSeaTreasure({ map: "concave" })],
    ["resource-gathering", resourceGathering],
  ])("%s equals the published model", (name, build) => {
    expect(build()).toEqual(defineModel(published(name)));
  });

  test("hiv-therapy equals the published model up to rounding", () => {
    const model = hivTherapy();
    const expected = defineModel(published("hiv-therapy"));
    const near = (numbers, digits) => Array.from(numbers, (number) => expect.closeTo(number, digits));
    expect({ ...model, rewards: [...model.rewards], probabilities: [...model.probabilities] }).toEqual({
      ...expected,
      rewards: near(expected.rewards, 10),
      probabilities: near(expected.probabilities, 14),
    });
  });

  test("take the options of any model", () => {
    for (const build of [deepSeaTreasure, resourceGathering, hivTherapy]) {
      const model = build({ steps: 7, discount: 0.5, initial: {} });
      expect([model.steps, model.discount, model.initial[1]]).toEqual([7, 0.5, 1 / model.states.length]);
      expect(() => build({ seed: 1 })).toThrow(OptionError);
    }
    expect(() => deepSeaTreasure({ map: "concav" })).toThrow(/did you mean "concave"/);
  });
});

describe("randomModel", () => {
  const sizes = { states: 3, actions: [1, 3, 2], objectives: 2 };

  test("has the sizes and names asked for", () => {
    const model = randomModel(sizes);
    expect(model).toMatchObject({ states: ["s0", "s1", "s2"], actions: ["a0", "a1", "a2"], discount: 0.95 });
    expect(model.objectives.map(({ name }) => name)).toEqual(["o0", "o1"]);
    expect([[...model.choiceStart], model.successors.length, model.warnings]).toEqual([[0, 1, 4, 6], 18, []]);
    expect(randomModel({ ...sizes, steps: Infinity })).toEqual(model);
  });

  test("gives each step its own data, and terminal rewards", () => {
    const model = randomModel({ ...sizes, steps: 4 });
    expect([model.steps, model.discount, new Set(model.rewards).size]).toEqual([4, 1, 48]);
    expect(choicesAt(model, 1, 3).map((choice) => model.choiceStep[choice])).toEqual([3, 3, 3]);
    expect(new Set(model.terminal).size).toBe(6);
  });

  test("is fixed by its seed", () => {
    expect(randomModel({ ...sizes, seed: 5 })).toEqual(randomModel({ ...sizes, seed: 5 }));
    expect(randomModel({ ...sizes, seed: 5 }).rewards).not.toEqual(randomModel(sizes).rewards);
  });

  test("draws Exp(1) rewards, flat Dirichlet rows, and distinct successors evenly", () => {
    const model = randomModel({ states: 10, actions: 2000, objectives: 2, successors: 3 });
    expect(mean(model.rewards)).toBeCloseTo(1, 1);
    expect(mean(model.rewards.map((reward) => reward > 1))).toBeCloseTo(Math.exp(-1), 2);
    expect(mean(model.probabilities.map((p) => p * p))).toBeCloseTo(1 / 6, 2);
    expect(model.successors.length).toBe(60_000);
    for (let s = 0; s < 10; s++) expect(mean(model.successors.map((next) => next === s))).toBeCloseTo(0.1, 2);
  });

  test.each([
    [{ states: 0 }, OptionError, /states must be/],
    [{ actions: [1, 2] }, OptionError, /each of the 3 states/],
    [{ actions: [1, 0, 1] }, OptionError, /actions\[1\]/],
    [{ actions: undefined }, OptionError, /actions must be/],
    [{ objectives: 1.5 }, OptionError, /objectives must be/],
    [{ successors: 4 }, OptionError, /at most the 3 states/],
    [{ steps: 0 }, OptionError, /steps must be/],
    [{ seed: 0.5 }, OptionError, /seed/],
    [{ sucessors: 2 }, OptionError, /did you mean "successors"/],
    [{ states: 1e6, actions: 4 }, LimitError, /transitions/],
    [{ objectives: 1e9 }, LimitError, /objectives/],
  ])("refuses %j", (change, type, message) => {
    expect(() => randomModel({ ...sizes, ...change })).toThrow(type);
    expect(() => randomModel({ ...sizes, ...change })).toThrow(message);
  });
});

test("gridModel slips, and stays put at the edge", () => {
  const { choices, discount, objectives } = describeModel(gridModel({ size: 3, objectives: 3 }));
  const next = (state, action) => [...choices].find((c) => c.state === state && c.action === action).next;
  expect([discount, objectives]).toEqual([0.99, ["o0", "o1", "o2"]]);
  expect(next("r1c1", "right")).toEqual({ r1c2: 0.85, r1c0: 0.05, r0c1: 0.05, r2c1: 0.05 });
  expect(next("r0c0", "up")).toEqual({ r0c0: expect.closeTo(0.9, 14), r0c1: 0.05, r1c0: 0.05 });
  expect(() => gridModel({ size: 1e5 })).toThrow(LimitError);
});

test("benchmarkModel has the stated families", () => {
  const shape = ({ states, choiceAction, successors, objectives, steps, discount }) =>
    [states.length, choiceAction.length, successors.length, objectives.length, steps ?? discount].join(" ");
  expect(Object.fromEntries(BENCHMARKS.map((name) => [name, shape(benchmarkModel(name))]))).toEqual({
    "dense-2": "200 1000 200000 2 0.95",
    "dense-2-large": "400 2000 800000 2 0.95",
    "dense-3": "100 500 50000 3 0.95",
    "dense-4": "40 160 6400 4 0.95",
    finite: "30 4500 135000 2 30",
    "finite-large": "50 12500 625000 2 50",
    "sparse-exact": "1000 4000 20000 2 0.95",
    sparse: "100000 400000 2000000 2 0.95",
    grid: "10000 40000 159984 2 0.99",
  });
  const options = { seed: 3, discount: 0.5 };
  expect(benchmarkModel("dense-4", options)).toEqual(
    randomModel({ states: 40, actions: 4, objectives: 4, ...options }),
  );
  expect(() => benchmarkModel("dense2")).toThrow(/did you mean "dense-2"/);
});

test("the server queue has averages, unless it is given a horizon", () => {
  const { objectives, states, choices } = describeModel(serverQueue({ capacity: 2 }));
  expect([objectives[0], states]).toEqual([
    { name: "waiting", sense: "min", average: true },
    ["0", "1", "2"],
  ]);
  expect([...choices].at(-1)).toEqual({
    state: "2",
    action: "fast",
    reward: [2, 8],
    next: { 1: 0.6, 2: expect.closeTo(0.4) },
  });
  for (const horizon of [{ steps: 5 }, { discount: 0.9 }])
    expect(serverQueue(horizon).objectives[0].average).toBeUndefined();
});
