import { readdirSync, readFileSync } from "node:fs";
import { createRandom, defineModel, definePolicy, describeModel, fromNested, OptionError } from "@momdp/core";
import { efficientSubset, hypervolume } from "@momdp/sets";
import { vectorBackwardInduction, vectorBackwardInductionAsync } from "@momdp/solvers";
import fc from "fast-check";
import { beforeEach, describe, expect, test, vi } from "vitest";

const CASES = new URL("../../../test/cases/", import.meta.url);
const read = (name) => JSON.parse(readFileSync(new URL(name, CASES), "utf8"));
const runs = (count) => ({ seed: 1, numRuns: count * Number(process.env.FUZZ ?? 1) });
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const valuesFrom = ({ points }, state) => points.filter((p) => p.state === state).map((p) => p.value);
const signsOf = (spec) => spec.objectives.map(({ sense }) => (sense === "min" ? -1 : 1));
const discountsOf = (spec) => spec.objectives.map(({ discount }) => discount ?? spec.discount ?? 1);
const finalReward = (spec, state) => spec.terminal?.[state] ?? spec.objectives.map(() => 0);

/** The choices of a written model; an end state gets one that stays put. */
function choicesOf(spec, state, step) {
  const found = spec.choices.filter((c) => c.state === state && (c.step ?? step) === step);
  return found.length > 0
    ? found
    : [{ action: null, reward: spec.objectives.map(() => 0), next: { [state]: 1 } }];
}

/** Carries a policy out along every history, and adds up what the written model pays. */
function earned(spec, run) {
  if (run.done) return finalReward(spec, run.state);
  const { reward, next } = choicesOf(spec, run.state, run.step).find(({ action }) => action === run.action);
  return Object.entries(next).reduce((value, [state, p]) => {
    const later = earned(spec, run.next(state));
    return discountsOf(spec).map((discount, k) => value[k] + discount * p * later[k]);
  }, reward);
}

/** The value of every deterministic history-dependent policy, with no pruning. */
function everyValue(spec, state, step = 0) {
  if (step === spec.steps) return [finalReward(spec, state)];
  const discounts = discountsOf(spec);
  return choicesOf(spec, state, step).flatMap(({ reward, next }) =>
    Object.entries(next).reduce(
      (sums, [successor, p]) =>
        everyValue(spec, successor, step + 1).flatMap((b) =>
          sums.map((a) => a.map((x, k) => x + discounts[k] * p * b[k])),
        ),
      [reward],
    ),
  );
}

const covers = (signs, a, b, slack) => a.every((x, k) => signs[k] * (x - b[k]) >= -1e-10 - (slack?.[k] ?? 0));

function expectCover(spec, found, wanted, slack) {
  const signs = signsOf(spec);
  expect(wanted.filter((value) => !found.some((other) => covers(signs, other, value, slack)))).toEqual([]);
}

/** Every start has values, none covers another, and each policy (or `sample` of them) earns its value. */
function expectSound(spec, solution, sample = Infinity) {
  const { points } = solution;
  const signs = signsOf(spec);
  const chosen = points.filter((_, i) => i % Math.max(1, Math.floor(points.length / sample)) === 0);
  const wrong = chosen.filter(({ state, value, policy }) =>
    earned(spec, policy.start(state)).some((x, k) => !(Math.abs(x - value[k]) < 1e-10)),
  );
  expect(wrong).toEqual([]);
  const covered = (p) =>
    points.some((q) => q !== p && q.state === p.state && covers(signs, q.value, p.value));
  expect(chosen.filter(covered)).toEqual([]);
}

/** A small model with ties that rounding blurs, end states, and choices that exist at one step only. */
function tiedSpec(seed, steps) {
  const random = createRandom(seed);
  const pick = (...options) => options[random.integer(options.length)];
  const states = times(pick(1, 2, 3, 4), (s) => `s${s}`);
  const objectives = times(pick(1, 2, 2, 2, 3, 4), (k) => ({
    name: `o${k}`,
    sense: pick("max", "min"),
    ...pick({}, {}, {}, { discount: pick(0, 0.5, 0.9) }),
  }));
  const lattice = pick(true, true, false);
  const reward = () => objectives.map(() => (lattice ? (random.integer(6) - 2) / 10 : random.uniform()));
  const choice = (state, action, step) => {
    const [a, b, p] = [pick(...states), pick(...states), pick(0.5, 0.5, 0.3, 1 / 3)];
    return { state, action, step, reward: reward(), next: a === b ? { [a]: 1 } : { [a]: p, [b]: 1 - p } };
  };
  const choices = states.flatMap((state) => [
    ...times(pick(0, 1, 2, 2, 2), (a) => choice(state, `a${a}`)),
    ...times(pick(0, 1), () => choice(state, "once", random.integer(steps))),
  ]);
  const terminal = Object.fromEntries(
    states.filter(() => pick(true, false)).map((state) => [state, reward()]),
  );
  choices.push(choice("s0", "first", 0));
  return { objectives, states, steps, discount: pick(1, 1, 0.9), terminal, choices };
}

function denseSpec({ states: count, steps, objectives = 2, seed = 1 }) {
  const random = createRandom(seed);
  const states = times(count, (s) => `s${s}`);
  const choice = (state, action) => {
    const row = states.map(() => random.exponential());
    const next = Object.fromEntries(states.map((s, j) => [s, row[j] / row.reduce((a, b) => a + b)]));
    const reward = times(objectives, (k) => random.exponential() + 2 * ((k + action) % 2));
    return { state, action: `a${action}`, reward, next };
  };
  const choices = states.flatMap((state) => [choice(state, 0), choice(state, 1)]);
  return { objectives: times(objectives, (k) => `o${k}`), states, steps, choices };
}

const tiedSpecs = (most) =>
  fc.tuple(fc.nat(), fc.integer({ min: 1, max: most })).map((args) => tiedSpec(...args));
const manual = read("manual-examples.json").examples.find(
  (example) => example.function === "solve_finite_horizon_MMDP_backward_induction",
);
const specOf = (model) => ({ ...describeModel(model), choices: [...describeModel(model).choices] });
const manualModel = () => fromNested({ P: manual.input.P, R: manual.input.R });

describe("exact", () => {
  const expectedFiles = readdirSync(CASES, { recursive: true }).filter(
    (name) => name.endsWith(".expected.json") && read(name)["backward-induction"],
  );

  test("there are cases to check", () => expect(expectedFiles.length).toBeGreaterThanOrEqual(10));

  test.each(expectedFiles)("reproduces %s", (name) => {
    const spec = read(name.replace(".expected", ""));
    const expected = read(name)["backward-induction"];
    const solution = vectorBackwardInduction(defineModel(spec), { from: Object.keys(expected) });
    expect(solution).toMatchObject({
      method: "backward-induction",
      complete: true,
      error: spec.objectives.map(() => 0),
    });
    for (const [state, values] of Object.entries(expected)) {
      const found = valuesFrom(solution, state);
      expect(found).toHaveLength(values.length);
      expect(values.filter((v) => !found.some((f) => f.every((x, k) => Math.abs(x - v[k]) < 1e-7)))).toEqual(
        [],
      );
    }
    expectSound(spec, solution);
  });

  test("reproduces the manual's example", () => {
    const model = manualModel();
    const solution = vectorBackwardInduction(model);
    expect(model.states.map((s) => valuesFrom(solution, s).length)).toEqual(
      manual.output.number_of_efficient_values,
    );
    expect(solution.compromises.map(({ value }) => value)).toEqual(
      manual.output.compromise_solution.map((value) => value.map((x) => expect.closeTo(x, 10))),
    );
    for (const { state, value, index } of solution.compromises) {
      expect(solution.points[index]).toMatchObject({ state, value });
    }
    expectSound(specOf(model), solution);
  });

  test("agrees with enumerating every policy", () => {
    const property = fc.property(tiedSpecs(3), (spec) => {
      const solution = vectorBackwardInduction(defineModel(spec));
      expectSound(spec, solution);
      for (const state of spec.states)
        expectCover(spec, valuesFrom(solution, state), everyValue(spec, state));
    });
    fc.assert(property, runs(250));
  });

  test("agrees with enumerating every policy when choices have many successors", () => {
    for (const objectives of [2, 3]) {
      const spec = denseSpec({ states: 7, steps: 2, objectives });
      const solution = vectorBackwardInduction(defineModel(spec), { from: "s3" });
      expectSound(spec, solution);
      expectCover(spec, valuesFrom(solution, "s3"), everyValue(spec, "s3"));
    }
  });

  test("a change of units changes no policy, whatever the method", () => {
    const options = fc.constantFrom(
      {},
      { epsilon: "20%" },
      { method: "evolutionary", population: 4, generations: 3 },
    );
    const property = fc.property(
      tiedSpecs(4),
      options,
      fc.constantFrom(1e-9, 0.7, 10, 3e11),
      (spec, given, factor) => {
        const scale = ([first, ...rest]) => [first * factor, ...rest];
        const scaled = {
          ...spec,
          choices: spec.choices.map((choice) => ({ ...choice, reward: scale(choice.reward) })),
          terminal: Object.fromEntries(Object.entries(spec.terminal).map(([state, r]) => [state, scale(r)])),
        };
        const policies = (s) =>
          JSON.stringify(vectorBackwardInduction(defineModel(s), given).points.map((p) => p.policy));
        expect(policies(scaled)).toBe(policies(spec));
      },
    );
    fc.assert(property, runs(100));
  });

  test("a huge reward does not blur small differences elsewhere", () => {
    const rewards = [
      [-1e15, 9],
      [1, 2],
      [1.000001, 1],
    ];
    const choices = rewards.map((reward, a) => ({ state: "s", action: `a${a}`, reward, next: { s: 1 } }));
    const solution = vectorBackwardInduction(
      defineModel({ objectives: ["a", "b"], states: ["s"], steps: 1, choices }),
    );
    expect(valuesFrom(solution, "s")).toEqual(rewards.toReversed());
  });

  test("solves only what the starts can reach, over any horizon", () => {
    const spec = denseSpec({ states: 3, steps: 5000 });
    spec.states.push("apart");
    spec.choices.push({ state: "apart", action: "stay", reward: [1, 2], next: { apart: 1 } });
    const { complete, points } = vectorBackwardInduction(defineModel({ ...spec, initial: { apart: 1 } }));
    expect({ complete, points }).toMatchObject({
      complete: true,
      points: [{ state: "apart", value: [5000, 10_000] }],
    });
    expect(points[0].policy.layers()).toHaveLength(5000);
  });

  test("points keep their policies when spread or written as JSON", () => {
    const spec = denseSpec({ states: 2, steps: 3 });
    const model = defineModel(spec);
    const solution = vectorBackwardInduction(model);
    expect({ ...solution.points[0] }.policy).toBe(solution.points[0].policy);
    const { points, compromises } = JSON.parse(JSON.stringify(solution));
    expect(compromises).toEqual(solution.compromises);
    expectSound(spec, { points: points.map((p) => ({ ...p, policy: definePolicy(model, p.policy) })) });
  });
});

describe("epsilon", () => {
  function expectBound(spec, epsilon) {
    const model = defineModel(spec);
    const [exact, rough] = [{}, { epsilon }].map((options) => vectorBackwardInduction(model, options));
    expect(rough.complete).toBe(true);
    expectSound(spec, rough, 30);
    for (const state of spec.states) {
      const values = valuesFrom(exact, state);
      expectCover(spec, valuesFrom(rough, state), values, rough.error);
      for (const [k, error] of rough.error.entries()) {
        const given = Array.isArray(epsilon) ? epsilon[k] : epsilon;
        const column = values.map((value) => value[k]).sort((a, b) => a - b);
        const range = column.at(-1) - column[0];
        if (typeof given === "number") expect(error).toBeLessThanOrEqual(given);
        else if (range > 1e-9) expect(error).toBeLessThanOrEqual((Number.parseFloat(given) / 100) * range);
      }
    }
    return rough.points.length / exact.points.length;
  }

  test("bounds the distance to the exact sets", () => {
    const epsilons = fc.constantFrom(0.05, 0.3, 5, "2%", "30%");
    fc.assert(
      fc.property(tiedSpecs(4), epsilons, (spec, epsilon) => void expectBound(spec, epsilon)),
      runs(150),
    );
  });

  test.each([
    [{ states: 2, steps: 5 }, "1%"],
    [{ states: 3, steps: 3 }, [0.5, "5%"]],
    [{ states: 6, steps: 2 }, [0, 1]],
    [{ states: 3, steps: 3, objectives: 3 }, "20%"],
  ])("drops most points of %j at %j", (size, epsilon) => {
    expect(expectBound(denseSpec(size), epsilon)).toBeLessThan(0.5);
  });
});

describe("evolutionary", () => {
  test("reaches 99% of the exact hypervolume on the manual's example", () => {
    const model = manualModel();
    const exact = vectorBackwardInduction(model);
    const share = (solution, state) => {
      const values = valuesFrom(exact, state);
      const nadir = [0, 1].map((k) => Math.min(...values.map((value) => value[k])));
      return hypervolume(valuesFrom(solution, state), nadir) / hypervolume(values, nadir);
    };
    for (const seed of [0, 1, 2]) {
      const found = vectorBackwardInduction(model, { method: "evolutionary", seed });
      const unbred = vectorBackwardInduction(model, { method: "evolutionary", seed, generations: 0 });
      expect(found).toMatchObject({ method: "evolutionary", complete: true, error: null });
      expectSound(specOf(model), found);
      for (const state of model.states) {
        expect(share(found, state)).toBeGreaterThan(Math.max(0.99, share(unbred, state)));
      }
    }
  });

  test("returns only achievable, mutually non-dominated values", () => {
    const options = { method: "evolutionary", population: 4, generations: 4 };
    const property = fc.property(tiedSpecs(5), (spec) =>
      expectSound(spec, vectorBackwardInduction(defineModel(spec), options)),
    );
    fc.assert(property, runs(100));
  });

  test("a seed replays", () => {
    const model = defineModel(denseSpec({ states: 4, steps: 3 }));
    const values = (seed) =>
      valuesFrom(vectorBackwardInduction(model, { method: "evolutionary", seed }), "s0");
    expect(values(3)).toEqual(values(3));
    expect(values(3)).not.toEqual(values(4));
  });
});

describe("stopping early", () => {
  const spec = denseSpec({ states: 2, steps: 5 });
  const model = defineModel(spec);

  function expectPartial(solution, stoppedBy) {
    const exact = vectorBackwardInduction(model);
    expect(solution).toMatchObject({ complete: false, stoppedBy });
    expect(solution.compromises.map(({ state }) => state)).toEqual(spec.states);
    expectSound(spec, solution, 50);
    for (const state of solution.error ? spec.states : []) {
      expectCover(spec, valuesFrom(solution, state), valuesFrom(exact, state), solution.error);
    }
    return solution;
  }

  test.each([0.1, 0.2, 0.5])("at a budget of %d MB, with a proven error and a hint", (memory) => {
    const { error, hint } = expectPartial(vectorBackwardInduction(model, { memory }), "memory");
    expect(error).not.toBeNull();
    expect(hint).toMatch(/set epsilon/);
  });

  test("with no memory at all, it falls back on weighted sums", () => {
    const solution = expectPartial(vectorBackwardInduction(model, { memory: 1e-6 }), "memory");
    expect(solution.error).toBeNull();
    const values = valuesFrom(solution, "s0");
    expect(values.length).toBeGreaterThan(2);
    const others = valuesFrom(vectorBackwardInduction(model), "s0");
    expect(efficientSubset([...values, ...others], { tolerance: 1e-11 }).indices).toEqual(
      expect.arrayContaining([...values.keys()]),
    );
  });

  test("at any budget, the result is sound", () => {
    const property = fc.property(tiedSpecs(4), fc.integer({ min: 1, max: 40 }), (small, kilobytes) => {
      const solution = vectorBackwardInduction(defineModel(small), { memory: kilobytes / 1000 });
      const exact = vectorBackwardInduction(defineModel(small));
      expectSound(small, solution, 30);
      expect(solution.compromises).toHaveLength(small.states.length);
      for (const state of solution.error ? small.states : []) {
        expectCover(small, valuesFrom(solution, state), valuesFrom(exact, state), solution.error);
      }
    });
    fc.assert(property, runs(100));
  });

  // With the clock at rest, the moment after a stop is as long on every machine.
  beforeEach(() => {
    const clock = vi.spyOn(performance, "now").mockReturnValue(0);
    return () => clock.mockRestore();
  });

  test("at the time limit", () => {
    expect(expectPartial(vectorBackwardInduction(model, { timeLimit: 0 }), "time").error).not.toBeNull();
    const large = vectorBackwardInduction(defineModel(denseSpec({ states: 30, steps: 30 })), {
      timeLimit: 0,
    });
    expect(large).toMatchObject({ stoppedBy: "time", error: null, compromises: { length: 30 } });
  });

  test.each([1, 10, 25, 40, 55])("when aborted at pause %i", (pause) => {
    let pauses = 0;
    const signal = {
      get aborted() {
        return pauses++ > pause;
      },
    };
    expectPartial(vectorBackwardInduction(model, { signal }), "abort");
  });

  test("wherever the moment after a stop ends, what is listed is whole and sound", () => {
    const exact = vectorBackwardInduction(model);
    const outcomes = new Set();
    for (let looks = 0; !outcomes.has("2 starts, bounded") && looks < 1e4; looks += 1 + (looks >> 3)) {
      let left = looks;
      performance.now.mockImplementation(() => (left-- > 0 ? 0 : -1000 * left));
      const solution = vectorBackwardInduction(model, { timeLimit: 0 });
      const { points, compromises, error } = solution;
      expect(compromises.map(({ state }) => state)).toEqual([...new Set(points.map(({ state }) => state))]);
      if (points.length > 0) expectSound(spec, solution, 5);
      for (const state of error ? spec.states : []) {
        expectCover(spec, valuesFrom(solution, state), valuesFrom(exact, state), error);
      }
      outcomes.add(`${compromises.length} starts${error ? ", bounded" : ""}`);
    }
    expect([...outcomes].sort()).toEqual(["0 starts", "1 starts", "2 starts", "2 starts, bounded"]);
  });

  test("at the limit, which the starts share", () => {
    const solution = expectPartial(vectorBackwardInduction(model, { limit: 11 }), "limit");
    expect(spec.states.map((state) => valuesFrom(solution, state).length).sort()).toEqual([5, 6]);
    expect(solution.error).not.toBeNull();
    expect(vectorBackwardInduction(model, { limit: 1 })).toMatchObject({
      error: null,
      points: { length: 1 },
    });
    expect(
      vectorBackwardInduction(model, { limit: vectorBackwardInduction(model).points.length }).complete,
    ).toBe(true);
  });

  test("the asynchronous form agrees, reports progress and can be aborted", async () => {
    const reports = [];
    const solution = await vectorBackwardInductionAsync(model, {
      onProgress: (report) => reports.push(report),
    });
    expect(valuesFrom(solution, "s1")).toEqual(valuesFrom(vectorBackwardInduction(model), "s1"));
    expect(reports.at(-1)).toMatchObject({ found: solution.points.length, fraction: 1, error: [0, 0] });
    const controller = new AbortController();
    let now = 0;
    performance.now.mockImplementation(() => (controller.signal.aborted ? now : ++now));
    const running = vectorBackwardInductionAsync(defineModel({ ...spec, steps: 12 }), {
      signal: controller.signal,
    });
    controller.abort();
    expect(await running).toMatchObject({ stoppedBy: "abort", compromises: { length: 2 } });
  });
});

test.each([
  [{ steps: undefined, discount: 0.9 }, {}, /finite horizon.*paretoFront/],
  [{}, { method: "heuristic" }, /"exact", "evolutionary"/],
  [{}, { method: "evolutionary", epsilon: 1 }, /remove epsilon/],
  [{}, { population: 10 }, /evolutionary method/],
  [{}, { from: ["s9"] }, /unknown state "s9"/],
  [{}, { from: [] }, /from is empty/],
  [{}, { memory: 0 }, /megabytes/],
  [{}, { epsilon: [1] }, /1 entries/],
  [{}, { epsilom: 1 }, /did you mean "epsilon"/],
])("refuses %j with %j", (change, options, message) => {
  const call = () =>
    vectorBackwardInduction(defineModel({ ...denseSpec({ states: 2, steps: 2 }), ...change }), options);
  expect(call).toThrow(OptionError);
  expect(call).toThrow(message);
});
