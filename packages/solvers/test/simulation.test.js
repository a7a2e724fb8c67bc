import { createRandom, defineModel, describeModel, finish } from "@momdp/core";
import { deepSeaTreasure, hivTherapy } from "@momdp/models";
import {
  evaluatePolicy,
  paretoFront,
  simulate,
  simulateAsync,
  vectorBackwardInduction,
} from "@momdp/solvers";
import { expect, test } from "vitest";
import { Sample } from "../src/methods/simulation/sample.js";
import { studentQuantile } from "../src/methods/simulation/statistics.js";
import { expectClose } from "./support/brute-force.js";
import { seeds, tiedSpec } from "./support/tied-models.js";

function sampleOf(totals) {
  const sample = new Sample();
  for (const total of totals) sample.add(total);
  return sample;
}

function everyKind(model) {
  const { points } = paretoFront(model);
  const choices = [...describeModel(model).choices];
  const evenly = (state, step) => {
    const own = choices.filter((choice) => choice.state === state && (choice.step ?? step) === step);
    return own.length > 0 ? Object.fromEntries(own.map(({ action }) => [action, 1 / own.length])) : null;
  };
  const mixture = [
    { probability: 0.3, policy: points[0].policy },
    { probability: 0.7, policy: evenly },
  ];
  return [
    points.at(-1).policy,
    evenly,
    { mixture },
    ...(model.steps ? [vectorBackwardInduction(model).points.at(-1).policy] : []),
  ];
}

test("simulated means agree with exact values for every kind of policy, and intervals cover as often as they claim", () => {
  const covered = [];
  for (const seed of seeds(60)) {
    const model = defineModel(tiedSpec(seed));
    for (const policy of everyKind(model)) {
      const { value } = evaluatePolicy(model, policy);
      const { mean, standardError, truncation, interval } = simulate(model, policy, { seed, episodes: 1500 });
      value.forEach(
        (exact, o) =>
          void expect(Math.abs(mean[o] - exact), `seed ${seed}`).toBeLessThanOrEqual(
            5.5 * standardError[o] + truncation[o] + 1e-12,
          ),
      );
      if (standardError[0] > 1e-4) covered.push(interval[0][0] <= value[0] && value[0] <= interval[0][1]);
    }
  }
  expect(covered.filter(Boolean).length / covered.length).toBeCloseTo(0.94, 1);
});

test("a history-dependent policy evaluates to the value it was found for", () => {
  for (const seed of seeds(30)) {
    const model = defineModel(tiedSpec(seed, { finite: true }));
    for (const { value, policy, state } of vectorBackwardInduction(model).points.slice(0, 20)) {
      const evaluation = evaluatePolicy(model, JSON.parse(JSON.stringify(policy)));
      expect(evaluation.state).toBe(state);
      expectClose(evaluation.value, value);
    }
  }
});

test("a trajectory names its steps and ends in an end state", () => {
  const model = deepSeaTreasure({ map: "concave" });
  const { trajectories, quantiles } = simulate(model, paretoFront(model).points[0].policy, { episodes: 3 });
  expect(trajectories).toEqual([
    {
      transitions: [{ step: 0, state: "r0c0", action: "down", reward: [1, 1], next: "r1c0" }],
      value: [1, 1],
    },
  ]);
  expect(quantiles[2]).toEqual({ probability: 0.5, value: [1, 1] });
});

test("a seed repeats, and a stop keeps the episodes played", async () => {
  const policy = { A: "combination", B: "monotherapy", C: "monotherapy" };
  const run = (options) => simulate(hivTherapy(), policy, { episodes: 200, ...options }).mean;
  expect(run({ seed: 5 })).toEqual(run({ seed: 5 }));
  expect(run({ seed: 5 })).not.toEqual(run({ seed: 6 }));
  expect(await simulateAsync(hivTherapy(), policy, { limit: 7 })).toMatchObject({
    episodes: 7,
    complete: false,
    stoppedBy: "limit",
  });
  expect(evaluatePolicy(hivTherapy(), policy, { from: "dead" })).toMatchObject({
    state: "dead",
    value: [0, 0],
  });
});

test("Student's quantiles and sample quantiles match the tables", () => {
  expectClose(
    [2, 3, 6, 31, 1e7].map((n) => Math.round(1000 * studentQuantile(0.95, n))),
    [12706, 4303, 2571, 2042, 1960],
  );
  expect([0, 0.25, 0.5, 1].map((p) => finish(sampleOf([4, 1, 8, 2]).quantile(p)))).toEqual([1, 1.75, 3, 8]);
});

test.each([
  ["spread", (random) => random.exponential() - 1],
  ["tied", (random) => random.integer(5)],
  ["neighbouring", (random) => 1 + random.integer(3) * Number.EPSILON],
  ["far apart", (random) => 10 ** (random.integer(560) - 280)],
])("quantiles of a growing sample of %s totals are those of one sorted list", (_, draw) => {
  const [random, sample, all] = [createRandom(1), new Sample(), []];
  for (const size of [1, 1025, 16_385, 65_537]) {
    while (all.length < size) sample.add(all[all.push(draw(random)) - 1]);
    const sorted = Float64Array.from(all).sort();
    for (const p of [0, 0.125, 0.5, 0.875, 1])
      expect(finish(sample.quantile(p))).toBe(sorted[p * (size - 1)]);
  }
});
