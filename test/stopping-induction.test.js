// Vector backward induction, and the sets and the evolution that it rests on, stop when they are asked to.
import { describe, expect, test } from "vitest";
import { expectCommandToStop } from "./support/metered-command.js";
import { expectSolverToStop, WAYS } from "./support/stopping.js";
import { meteredCopy } from "./support/work-meter.js";

const momdp = await meteredCopy();
const induction = (model, options, how) =>
  expectSolverToStop(momdp, "vectorBackwardInduction", [model], options, how);
const random = (states, actions, objectives, steps, successors) =>
  momdp.reviseModel(momdp.randomModel({ states, actions, objectives, successors }), { steps, discount: 1 });
const METHODS = { exact: {}, epsilon: { epsilon: "0.001%" }, evolutionary: { method: "evolutionary" } };

/** A machine that wears over 500 states and 10,000 steps. One scalar pass over it takes seconds. */
function longRing(n = 500) {
  const states = Array.from({ length: n }, (_, s) => `s${s}`);
  const choices = states.flatMap((state, s) =>
    [1, 2, 3, 4].map((a) => ({
      state,
      action: `a${a}`,
      reward: [1 - s / n, -a],
      next: { [states[(s + 1) % n]]: 0.1 / a, [states[(s + n - 2) % n]]: 0.1, [state]: 0.9 - 0.1 / a },
    })),
  );
  return momdp.defineModel({ objectives: ["a", "b"], steps: 10_000, initial: { s0: 1 }, states, choices });
}

function expectEarned(model, { points, compromises }) {
  for (const { index, state, value } of compromises) {
    expect(points[index]).toMatchObject({ state, value });
    const earned = momdp.evaluatePolicy(model, points[index].policy).value;
    expect(earned).toEqual(value.map((x) => expect.closeTo(x, 9)));
  }
}

describe.each(Object.entries(METHODS))("the %s method", (_, options) => {
  test.each(WAYS)("stops by %s, %s, and a small model still gets values", async (by, form) => {
    const model = random(3, 3, 2, 30);
    const solution = await induction(model, options, { by, form, seconds: 0.05 });
    expect(solution.compromises).toHaveLength(3);
    expectEarned(model, solution);
  });

  test.each([
    ["100 objectives", () => random(3, 4, 100, 6), 0.5],
    ["100 objectives and dense rows", () => random(200, 4, 100, 3), 0.1],
    ["20,000 actions", () => random(2, 20_000, 8, 2), 0.3],
  ])("stops with %s", async (_, build, seconds) => {
    const model = build();
    const solution = await induction(model, options, { seconds });
    expectEarned(model, { ...solution, compromises: solution.compromises.slice(0, 2) });
  });
});

test("a model too long to finish coarsely gets no points and no bound", async () => {
  const solution = await induction(longRing(), {}, { by: "abort", form: "async", seconds: 0.1 });
  expect(solution).toMatchObject({ points: [], compromises: [], error: null });
});

test("the evolutionary method stops with a large population", async () => {
  const options = { method: "evolutionary", population: 20_000 };
  const { compromises } = await induction(random(4, 4, 5, 6), options, { seconds: 0.5 });
  expect(compromises).toHaveLength(4);
});

describe("nsga2", () => {
  const problem = (objectives) => ({
    operators: momdp.realOperators(Array.from({ length: objectives }, () => [0, 1])),
    evaluate: (genome) => genome,
  });

  test.each(WAYS)("stops by %s, %s", async (by, form) => {
    const how = { by, form, seconds: 0.05 };
    const { points } = await expectSolverToStop(momdp, "nsga2", [problem(3)], { generations: 1e9 }, how);
    expect(points.length).toBeGreaterThan(0);
  });

  test.each([
    [100, 6000],
    [2, 50_000],
  ])("stops with %i objectives and a population of %i", async (objectives, population) => {
    const options = { population, onProgress() {} };
    const { points } = await expectSolverToStop(momdp, "nsga2", [problem(objectives)], options, {
      seconds: 1,
    });
    const values = points.map(({ value }) => value);
    expect(values.length).toBeGreaterThan(0);
    expect(momdp.efficientSubset(values).points).toEqual(values);
  });
});

describe.each([6, 100])("in %i dimensions", (dimensions) => {
  const draws = momdp.createRandom(1);
  const cloud = (numbers) => ({ data: new Float64Array(numbers).map(() => draws.uniform()), dimensions });

  test.each([
    ["efficientSubsetWork", () => [cloud(3e6), { tolerance: 1e-12 }]],
    ["thinFrontWork", () => [cloud(3e6), 0.01]],
    ["efficientSums", () => [[[cloud(3e5), cloud(3e5)]]]],
  ])("%s pauses", async (name, operands) => {
    const work = momdp[name](...operands());
    const search = { work: () => work, progress: () => ({}), result: () => ({}) };
    await expectSolverToStop(momdp, "runSearch", [search], {}, { seconds: 1 });
  });
});

describe.each(["backward-induction", "evolutionary"])("momdp solve --method %s", (method) => {
  test.each(["time", "abort"])("stops by %s, and prints what it has", async (by) => {
    const input = momdp.writeModel(random(3, 3, 2, 100), "json").text();
    const argv = ["solve", "-", "--method", method];
    const { code, out } = await expectCommandToStop(momdp, argv, { by, seconds: 0.1, input });
    expect(out).toMatch(/[1-9]\d* points, stopped early/);
    expect(code).toBe(4);
  });
});
