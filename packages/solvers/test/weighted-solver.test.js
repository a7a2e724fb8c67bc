import {
  constrainedOptimum,
  convexFront,
  defineModel,
  evaluatePolicy,
  optimize,
  paretoFront,
  randomModel,
  weightedSolver,
} from "momdp";
import { expect, test } from "vitest";
import {
  allPolicies,
  dot,
  efficientValues,
  expectClose,
  expectSameValues,
  gainsOf,
  isAmong,
} from "./support/brute-force.js";
import { seeds, tiedSpec } from "./support/tied-models.js";

const valuesOf = ({ points }) => points.map(({ value }) => value);

test("one solver answers many weights as brute force does, with a true upper bound", () => {
  for (const seed of seeds(60)) {
    const spec = tiedSpec(seed);
    const model = defineModel(spec);
    const solver = weightedSolver(model);
    const near = [];
    for (const round of seeds(5)) {
      const weights = model.objectives.map((_, o) => ((seed + round * (o + 2)) % 4) + (o === 0 ? 0.5 : 0));
      const { solution, value, upperBound } = solver.solve(weights, round % 2 ? { near } : undefined);
      const best = Math.max(...allPolicies(spec).map((policy) => dot(weights, gainsOf(spec, policy.value))));
      expect(dot(weights, gainsOf(spec, value)), `seed ${seed}`).toBeCloseTo(best, 8);
      expect(upperBound).toBeGreaterThanOrEqual(best - 1e-12);
      expect(upperBound).toBeCloseTo(best, 8);
      expectClose(evaluatePolicy(model, solution).value, value);
      near.push(solution);
    }
  }
});

test("asked for an efficient policy, it gives one also where weights are 0", () => {
  for (const seed of [257, 605, ...seeds(60)]) {
    const spec = tiedSpec(seed);
    const solver = weightedSolver(defineModel(spec));
    const efficient = efficientValues(
      spec,
      allPolicies(spec).map(({ value }) => value),
    );
    for (const o of spec.objectives.keys()) {
      const { value } = solver.solve(
        spec.objectives.map((_, other) => +(other === o)),
        { efficient: true },
      );
      expect(isAmong(value, efficient), `seed ${seed}`).toBe(true);
    }
  }
});

test.each([undefined, 6])("the public searches on it are our own methods, with steps %s", (steps) => {
  const model = randomModel({ states: 30, actions: 3, objectives: 3, steps });
  const [own, composed] = [
    paretoFront(model, { epsilon: "1%" }),
    convexFront(weightedSolver(model), { epsilon: "1%" }),
  ];
  expect([valuesOf(composed), composed.error]).toEqual([valuesOf(own), own.error]);
  expect(constrainedOptimum(weightedSolver(model), { compromise: 2 }).value).toEqual(
    optimize(model, { compromise: 2 }).value,
  );
});

test("it can be used again after a search that was stopped", () => {
  const model = randomModel({ states: 12, actions: 3, objectives: 3 });
  const solver = weightedSolver(model);
  expect(convexFront(solver, { timeLimit: 0 }).complete).toBe(false);
  expect(convexFront(solver, { limit: 4 }).stoppedBy).toBe("limit");
  expectSameValues(valuesOf(convexFront(solver)), valuesOf(paretoFront(model)));
});

test.each([
  [[1], undefined, /weights must be a list of 2 finite numbers/],
  [[0, 0], undefined, /not all 0/],
  [[1, NaN], undefined, /finite numbers/],
  [[1, 1], { slack: [-1, 0] }, /slack must be/],
  [[1, 1], { near: 3 }, /near must be/],
  [[1, 1], { naer: [] }, /near/],
])("the weights %j with the hints %j are refused", (weights, hints, message) => {
  const solver = weightedSolver(randomModel({ states: 3, actions: 2, objectives: 2 }));
  expect(() => solver.solve(weights, hints)).toThrow(message);
});
