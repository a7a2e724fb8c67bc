// Many objectives on small models, where weight space is the cost and not the states.
import { readFileSync } from "node:fs";
import { createRandom, defineModel } from "@momdp/core";
import { analyzeFront, linearProgramming, paretoFront } from "@momdp/solvers";
import { describe, expect, test } from "vitest";
import {
  dot,
  efficientValues,
  expectSameValues,
  gainsOf,
  isAmong,
  isCovered,
  maximize,
} from "./support/brute-force.js";
import { range, seeds } from "./support/tied-models.js";

const fixture = (name) =>
  JSON.parse(readFileSync(new URL(`../../../test/fixtures/limits/${name}.json`, import.meta.url)));
const valuesOf = ({ points }) => points.map(({ value }) => value);

/** A binary tree whose leaves pay. Some leaves are equal, and one move slips to the other side. */
function tree(seed) {
  const random = createRandom(seed);
  const objectives = range(4 + (seed % 2)).map((o) => `o${o}`);
  const draw = () => objectives.map(() => (seed % 3 ? random.uniform() : random.integer(4)));
  const slip = [0.25, 1e-3][(seed >> 1) % 2];
  const choices = range(31).flatMap((n) =>
    [1, 2].map((side) => ({
      state: `${n}`,
      action: `${side}`,
      reward: n < 15 ? objectives.map(() => 0) : draw(),
      next:
        n === 3 + (seed % 4) && side === 1
          ? { [2 * n + 1]: 1 - slip, [2 * n + 2]: slip }
          : { [2 * n + side]: 1 },
    })),
  );
  return { objectives, states: range(63).map(String), initial: { 0: 1 }, discount: 0.5, choices };
}

/** The value of every policy of a tree, counted only by where it goes. */
function treeValues(spec, state) {
  const choices = spec.choices.filter((choice) => choice.state === state);
  if (choices.length === 0) return [spec.objectives.map(() => 0)];
  return choices.flatMap(({ reward, next }) =>
    Object.entries(next).reduce(
      (sums, [child, p]) =>
        sums.flatMap((sum) =>
          treeValues(spec, child).map((value) => sum.map((entry, o) => entry + spec.discount * p * value[o])),
        ),
      [reward],
    ),
  );
}

describe("listing the policies of a tree", () => {
  test("gives the 32 leaves of the fruit tree", () => {
    const spec = fixture("tree");
    const result = linearProgramming(defineModel(spec));
    expect([result.complete, result.points.length]).toEqual([true, 32]);
    expectSameValues(valuesOf(result), treeValues(spec, "0_0"));
  });

  test.each(seeds(12))("agrees with brute force, seed %i", (seed) => {
    const spec = tree(seed);
    const all = treeValues(spec, "0");
    const efficient = efficientValues(spec, all);
    const result = linearProgramming(defineModel(spec));
    expect(result.complete).toBe(true);
    expect(result.points).toHaveLength(all.filter((value) => isAmong(value, efficient)).length);
    expect(efficient.every((value) => isAmong(value, valuesOf(result)))).toBe(true);
  });
});

test("with ten objectives, an approximate front keeps its error", () => {
  const spec = fixture("o10");
  const model = defineModel(spec);
  const exact = valuesOf(paretoFront(model));
  for (const epsilon of ["0.1%", "20%"]) {
    const front = paretoFront(model, { epsilon });
    const ones = front.error.map(() => 1);
    expect(front.complete).toBe(true);
    expect(exact.every((value) => isCovered(spec, value, valuesOf(front), front.error, ones))).toBe(true);
  }
});

/** Whether some positive weights prefer two gains alike to all others. */
function isEdge(gains, a, b) {
  const lead = (other) => gains[a].map((entry, o) => entry - other[o]);
  const ones = gains[a].map(() => 1);
  const rows = [
    [[...lead(gains[b]), 0], "=", 0],
    [[...ones, 0], "=", 1],
    ...ones.map((_, o) => [[...ones.map((_, i) => +(i === o)), -1], ">=", 0]),
    ...gains.filter((_, i) => i !== a && i !== b).map((other) => [[...lead(other), -1], ">=", 0]),
  ];
  return maximize([...ones.map(() => 0), 1], rows) > 1e-7;
}

test.each(seeds(6))("with seven objectives and ties, neighbours are the edges by HiGHS, seed %i", (seed) => {
  const random = createRandom(seed);
  const objectives = range(7).map((o) => ({ name: `o${o}`, sense: o === 2 ? "min" : "max" }));
  const choices = range(16).map((a) => ({
    state: "s",
    action: `${a}`,
    reward: objectives.map(() => random.integer(3 + (seed % 2))),
    next: { s: 1 },
  }));
  const spec = { objectives, states: ["s"], steps: 1, choices };
  const front = paretoFront(defineModel(spec));
  const gains = valuesOf(front).map((value) => gainsOf(spec, value));
  expect(analyzeFront(front).vertices).toHaveLength(gains.length);
  for (const [a, { neighbours, region }] of analyzeFront(front).vertices.entries()) {
    expect(neighbours.map(({ point }) => point).sort((x, y) => x - y)).toEqual(
      range(gains.length).filter((b) => b !== a && isEdge(gains, a, b)),
    );
    for (const weights of region)
      expect(dot(weights, gains[a])).toBeCloseTo(Math.max(...gains.map((gain) => dot(weights, gain))), 9);
  }
});
