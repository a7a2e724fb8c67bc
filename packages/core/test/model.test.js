import { readdirSync } from "node:fs";
import {
  actionName,
  choicesAt,
  defineModel,
  describeModel,
  LimitError,
  ModelBuilder,
  ModelError,
  OptionError,
  objectiveIndex,
  reviseModel,
  stateIndex,
  successorsOf,
} from "@momdp/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { machine, readCase, thrown } from "./support.js";

const withChoice = (change, rest = {}) => {
  const { choices } = machine();
  return machine({ choices: choices.with(2, { ...choices[2], ...change }), ...rest });
};
const written = (model) => {
  const { choices, ...rest } = describeModel(model);
  return JSON.parse(JSON.stringify({ ...rest, choices: [...choices] }));
};

describe("defineModel", () => {
  test("compiles to flat arrays that survive a structured clone", () => {
    const model = defineModel(machine());
    expect(Object.isFrozen(model)).toBe(true);
    expect(structuredClone(model)).toEqual({
      objectives: [
        { name: "output", sense: "max", discount: 0.95 },
        { name: "cost", sense: "min", discount: 0.95 },
      ],
      states: ["good", "worn", "scrapped"],
      actions: ["run", "repair"],
      steps: undefined,
      discount: 0.95,
      initial: Float64Array.of(1, 0, 0),
      terminal: new Float64Array(6),
      choiceStart: Int32Array.of(0, 1, 3, 3),
      choiceAction: Int32Array.of(0, 0, 1),
      choiceStep: Int32Array.of(-1, -1, -1),
      rewards: Float64Array.of(10, 1, 6, 2, 0, 8),
      transitionStart: Int32Array.of(0, 2, 4, 5),
      successors: Int32Array.of(0, 1, 1, 2, 0),
      probabilities: Float64Array.of(0.8, 0.2, 0.9, 0.1, 1),
      warnings: [],
    });
  });

  test("keeps each choice with its state and step, in any order and under any name", () => {
    const names = ["__proto__", "10", "2", "", "constructor", "é\n"];
    const name = fc.constantFrom(...names);
    const choice = fc.record({
      state: name,
      action: name,
      step: fc.nat(2),
      to: fc.uniqueArray(name, { minLength: 1 }),
    });
    const choices = fc.uniqueArray(choice, {
      selector: (c) => `${c.state}|${c.action}|${c.action < "2" ? "" : c.step}`,
    });
    fc.assert(
      fc.property(choices, (drawn) => {
        const specs = drawn.map(({ state, action, step, to }, i) => ({
          state,
          action,
          ...(action >= "2" && { step }),
          reward: [i],
          next: Object.fromEntries(to.map((next, j) => [next, (2 * j + 2) / (to.length * (to.length + 1))])),
        }));
        const terminal = JSON.parse('{"__proto__": [7]}');
        const model = defineModel(
          { objectives: ["__proto__"], states: names, steps: 3, terminal, choices: specs },
          { initial: "__proto__" },
        );
        expect([model.terminal[0], model.initial[0]]).toEqual([7, 1]);
        for (const [s, state] of names.entries()) {
          for (const step of [0, 1, 2]) {
            const found = choicesAt(model, s, step).map((c) => [model.rewards[c], actionName(model, c)]);
            const wanted = specs.filter((spec) => spec.state === state && (spec.step ?? step) === step);
            expect(found.sort()).toEqual(wanted.map(({ reward, action }) => [reward[0], action]).sort());
          }
        }
        const again = written(model);
        expect(again.choices.toSorted((a, b) => a.reward[0] - b.reward[0])).toEqual(specs);
        expect(written(defineModel(again))).toEqual(again);
      }),
      { seed: 1 },
    );
  });

  test("accepts, rescales or refuses a row by how far it is from 1", () => {
    const build = (sum, options) =>
      defineModel(withChoice({ next: { good: sum / 2, worn: sum / 2 } }), options);
    expect(build(1 + 5e-10).warnings).toEqual([]);
    expect(build(0.998).warnings).toEqual([
      expect.stringMatching(/"worn", action "repair".*0.998.*rescaled/),
    ]);
    thrown(ModelError, () => build(0.997));
    for (const model of [build(1 + 5e-10), build(0.998), build(40, { normalize: true })]) {
      expect([...model.probabilities.slice(-2)]).toEqual([0.5, 0.5]);
    }
    thrown(ModelError, () => build(0, { normalize: true }));
  });

  test("lets options override and complete the model", () => {
    const model = defineModel(machine({ discount: undefined }), {
      steps: 4,
      initial: {},
      minimize: ["output"],
    });
    expect([model.steps, model.discount, model.objectives[0].sense, model.initial[2]]).toEqual([
      4,
      1,
      "min",
      1 / 3,
    ]);
    expect(defineModel(machine({ steps: 4 }), { steps: Infinity }).steps).toBeUndefined();
    for (const options of [{ discont: 1 }, { minimize: "cost" }, { normalize: "false" }, null]) {
      thrown(OptionError, () => defineModel(machine(), options));
    }
  });

  const REPAIR = 'state "worn", action "repair"';
  test.each([
    ["text", "{", 'the model is "{"; use an object'],
    [
      "an unknown state",
      withChoice({ state: "wron" }),
      'choices[2].state: unknown state "wron" (did you mean "worn"?)',
    ],
    [
      "an unknown next state",
      withChoice({ next: { new: 1 } }),
      `${REPAIR}: unknown next state "new"; use one of "good"`,
    ],
    [
      "an inherited name",
      machine({ initial: { toString: 1 } }),
      'initial.toString: unknown state "toString"',
    ],
    [
      "a repeated state",
      machine({ states: ["good", "worn", "scrapped", "good"] }),
      'states[3]: the state "good" is repeated; remove',
    ],
    [
      "a repeated objective",
      machine({ objectives: ["a", "a"] }),
      'objectives[1]: the objective "a" is repeated; rename',
    ],
    [
      "a repeated action",
      withChoice({ action: "run" }),
      'state "worn", action "run": this choice is repeated; remove',
    ],
    [
      "a repeat at one step",
      withChoice({ action: "run", step: 1 }, { steps: 2 }),
      "step 1: this choice is repeated",
    ],
    ["a number as a name", withChoice({ action: 1 }), "the action is 1; write its name as text"],
    [
      "a negative probability",
      withChoice({ next: { good: 1.5, worn: -0.5 } }),
      `${REPAIR}: the probability of "worn" is -0.5; use`,
    ],
    [
      "a NaN probability",
      withChoice({ next: { good: NaN } }),
      `${REPAIR}: the probability of "good" is NaN; use`,
    ],
    [
      "an infinite probability",
      withChoice({ next: { good: Infinity } }),
      "is Infinity; use a number from 0 to 1",
    ],
    ["a probability as text", withChoice({ next: { good: "1" } }), 'is "1"; use a number'],
    [
      "a short row",
      withChoice({ next: { good: 0.9 } }),
      `${REPAIR}: probabilities sum to 0.9, not 1; correct`,
    ],
    ["no next", withChoice({ next: undefined }), `${REPAIR}: next is undefined; give`],
    [
      "a NaN reward",
      withChoice({ reward: [0, NaN] }),
      `${REPAIR}: the reward for "cost" is NaN; use a finite`,
    ],
    ["an infinite reward", withChoice({ reward: [-Infinity, 0] }), '"output" is -Infinity; use a finite'],
    [
      "a long reward",
      withChoice({ reward: [1, 2, 3] }),
      `${REPAIR}: the reward has 3 entries; give a list of 2`,
    ],
    [
      "a misspelt key",
      machine({ discuont: 1 }),
      'discuont: unknown key "discuont" (did you mean "discount"?)',
    ],
    [
      "a misspelt choice key",
      withChoice({ rewards: [] }),
      'choices[2].rewards: unknown key "rewards" (did you mean "reward"?)',
    ],
    [
      "a misspelt sense",
      machine({ objectives: ["a", { name: "b", sense: "mim" }] }),
      "objectives[1].sense: unknown sense",
    ],
    [
      "no discount",
      machine({ discount: undefined }),
      "discount: it is missing; give a discount below 1, or steps",
    ],
    ["a negative discount", machine({ discount: -0.1 }), "discount: it is -0.1; use a number from 0 to 1"],
    ["no steps", machine({ steps: 0 }), "steps: it is 0; use a whole number"],
    ["a late step", withChoice({ step: 2 }, { steps: 2 }), `${REPAIR}, step 2: the last step is 1`],
    ["a step without steps", withChoice({ step: 0 }), "needs a finite horizon"],
    ["a fractional step", withChoice({ step: 0.5 }, { steps: 2 }), "the step is 0.5; use a whole number"],
    [
      "terminal without steps",
      machine({ terminal: { good: [1, 0] } }),
      "terminal: terminal rewards need a finite horizon",
    ],
    [
      "an own discount without steps",
      machine({ objectives: ["a", { name: "b", discount: 0.5 }] }),
      "needs a finite horizon",
    ],
    ["a short start", machine({ initial: { good: 0.5 } }), "initial: probabilities sum to 0.5"],
    ["a later format", machine({ format: "momdp/2" }), 'format: unknown format "momdp/2"'],
    ["no choices", machine({ choices: undefined }), "choices: it is missing; give a list"],
  ])("names the place and the cure of %s", (_, spec, message) => {
    const error = thrown(ModelError, () => defineModel(spec));
    expect(error.message).toContain(message);
    expect(error.problems).toHaveLength(1);
  });

  test("gathers every problem, and gives the first one's place", () => {
    const error = thrown(ModelError, () =>
      defineModel(withChoice({ step: 1, reward: [], next: {} }, { steps: 2, discount: 2 })),
    );
    expect(error).toMatchObject({ state: "worn", action: "repair", step: 1, problems: { length: 3 } });
    expect(error.message).toMatch(/and 2 more problems/);
    thrown(LimitError, () => defineModel(machine({ steps: 1e9 })));
  });

  test("answers any value in any field with a model or a ModelError", () => {
    const junk = fc.anything({
      withBigInt: true,
      withMap: true,
      withNullPrototype: true,
      withSparseArray: true,
    });
    const key = fc.constantFrom(
      ...Object.keys(machine()),
      "steps",
      "terminal",
      "state",
      "action",
      "step",
      "reward",
      "next",
    );
    fc.assert(
      fc.property(key, junk, fc.boolean(), (name, value, inChoice) => {
        try {
          const model = defineModel((inChoice ? withChoice : machine)({ [name]: value }));
          expect([...model.rewards, ...model.probabilities, ...model.initial].every(Number.isFinite)).toBe(
            true,
          );
        } catch (error) {
          if (!(error instanceof ModelError || error instanceof LimitError)) throw error;
        }
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

test("describeModel gives back every case bit for bit", () => {
  for (const folder of ["small", "published"]) {
    for (const name of readdirSync(new URL(`../../../test/cases/${folder}`, import.meta.url))) {
      if (name.includes("expected")) continue;
      const model = defineModel(readCase(`${folder}/${name}`));
      expect(defineModel(written(model))).toEqual(model);
    }
  }
});

describe("reviseModel", () => {
  test("equals defining the model with those options, and shares its arrays", () => {
    const model = defineModel(machine());
    for (const options of [
      {},
      { discount: 0 },
      { steps: 3 },
      { initial: "worn" },
      { initial: {} },
      { minimize: ["output"] },
    ]) {
      expect(reviseModel(model, options)).toEqual(defineModel(machine(), options));
      expect(reviseModel(model, options).probabilities).toBe(model.probabilities);
    }
  });

  test("refuses a horizon that cuts choices off, and warns of one that outruns them", () => {
    const model = defineModel(withChoice({ step: 2 }, { steps: 3 }));
    expect(thrown(ModelError, () => reviseModel(model, { steps: 2 }))).toMatchObject({
      action: "repair",
      step: 2,
    });
    expect(reviseModel(model, { steps: 4 }).warnings).toEqual([expect.stringContaining("step 3 or later")]);
    expect(thrown(OptionError, () => reviseModel(machine(), {})).message).toMatch(/defineModel first/);
  });
});

describe("ModelBuilder", () => {
  test.each([5, 200])("sorts a row of %d, adds up repeats and drops zeros", (count) => {
    const builder = new ModelBuilder(["a"]);
    const states = Array.from({ length: count }, (_, s) => builder.state(`s${s}`));
    const successors = [...states.toReversed(), ...states];
    const probabilities = successors.map((s) => s / (count * (count - 1)));
    builder.reserve(1, 3);
    builder.choice({ state: 1, action: "go", reward: Float64Array.of(1), successors, probabilities });
    const model = builder.build({ discount: 0.5 });
    expect([...successorsOf(model, 1, 0)]).toEqual(states.slice(1));
    expect([...model.probabilities]).toEqual(
      states.slice(1).map((s) => expect.closeTo((2 * s) / (count * (count - 1)), 15)),
    );
  });

  test("reports where a choice came from, along with the caller's own problems", () => {
    const builder = new ModelBuilder(["a"], {}, (choice) => ({ line: 10 + choice }));
    const [first, second] = ["x", "y"].map((name) => builder.state(name));
    for (const state of [second, first, second])
      builder.choice({ state, action: "go", reward: [0], successors: [0], probabilities: [1] });
    builder.problem({ line: 3 }, "own");
    expect(thrown(ModelError, () => builder.build({ steps: 1 })).problems.map(({ line }) => line)).toEqual([
      3, 12,
    ]);
  });

  test("refuses bad indices, and any use after building", () => {
    const builder = new ModelBuilder(["a"]);
    const choice = {
      state: builder.state("x"),
      action: "go",
      reward: [0],
      successors: [0],
      probabilities: [1],
    };
    for (const change of [{ state: 1 }, { successors: [-1] }, { probabilities: [] }]) {
      thrown(ModelError, () => builder.choice({ ...choice, ...change }));
    }
    thrown(LimitError, () => builder.reserve(1, 1e12));
    builder.warn("assumed");
    expect(builder.build({ steps: 1 }).warnings).toEqual(["assumed"]);
    for (const use of [() => builder.state("y"), () => builder.choice(choice), () => builder.build()])
      thrown(OptionError, use);
  });
});

test("look-ups answer by name and list the valid ones", () => {
  const model = defineModel(machine());
  expect([stateIndex(model, "worn"), objectiveIndex(model, "cost"), [...successorsOf(model, 2, -1)]]).toEqual(
    [1, 1, [2]],
  );
  expect(thrown(OptionError, () => objectiveIndex(model, "Cost")).message).toBe(
    'unknown objective "Cost" (did you mean "cost"?); use one of "output", "cost"',
  );
  expect(thrown(OptionError, () => stateIndex(model, `\u001b[2J${"x".repeat(500)}`)).message).toMatch(
    /^[ -~…]{1,160}$/,
  );
});

test("an objective's own discount stays when the model's, which it equals, is revised", () => {
  const model = defineModel({
    objectives: ["a", { name: "b", discount: 1 }],
    states: ["s"],
    steps: 2,
    choices: [],
  });
  expect(reviseModel(model, { discount: 0.5 }).objectives.map(({ discount }) => discount)).toEqual([0.5, 1]);
});
