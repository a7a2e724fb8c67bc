// The short cuts for large models with a structure, on ones small enough to check by other means.

import { describeModel, finish } from "@momdp/core";
import {
  defineModel,
  evaluatePolicy,
  optimize,
  paretoFront,
  readQuery,
  verifyFront,
  weightedSolver,
} from "momdp";
import { describe, expect, test } from "vitest";
import { dot, expectClose, gainsOf } from "./support/brute-force.js";
import { flowOptimum } from "./support/endless-models.js";
import { range } from "./support/tied-models.js";

function river(length, up, down, discount) {
  const states = range(length).map(String);
  const choices = range(length).flatMap((s) => {
    const next = { [s]: 1 - up - down };
    for (const [to, p] of [
      [Math.min(length - 1, s + 1), up],
      [Math.max(0, s - 1), down],
    ])
      next[to] = (next[to] ?? 0) + p;
    return [
      {
        state: states[s],
        action: "left",
        reward: [0, s === 0 ? 0.005 : 0],
        next: { [Math.max(0, s - 1)]: 1 },
      },
      { state: states[s], action: "right", reward: [+(s === length - 1), 0], next },
    ];
  });
  return defineModel({ objectives: ["far", "near"], states, discount, initial: { 0: 1 }, choices });
}

describe("a long river", () => {
  test.each([
    [0.6, 0.05, 0.99],
    [0.3, 0.3, 0.999999],
    [0.3, 0.1, 0.9999],
  ])("with up %d, down %d and discount %d is swum to its end", (up, down, discount) => {
    const model = river(2000, up, down, discount);
    const front = paretoFront(model, { epsilon: "1%" });
    const { value } = evaluatePolicy(model, () => "right");
    expect(front.complete).toBe(true);
    expectClose(front.points.at(-1).value, value, [value[0], 1]);
  });

  test("whose far reward underflows has one point", () => {
    expect(paretoFront(river(20_000, 0.3, 0.1, 0.99), { epsilon: "1%" })).toMatchObject({
      complete: true,
      points: [{ value: [0, expect.closeTo(0.5)] }],
    });
  });
});

describe("like machines with one crew", () => {
  /** `stage` makes several havens that are alike, and `last` is the wear of the fourth machine. */
  const machines = (last) => `
    module plan stage : [0..2]; [] stage < 2 -> (stage'=stage+1); endmodule
    formula busy = (a=2?1:0) + (b=2?1:0) + (c=2?1:0) + (d=2?1:0);
    const double wear = 0.25; const double last = ${last};
    module A a : [0..2];
      [] a=0 -> wear : (a'=1) + 1-wear : true;
      [] a=1 & busy=0 -> (a'=2);
      [] a=2 -> 0.5 : (a'=0) + 0.5 : true;
    endmodule
    module B = A [a=b, b=a] endmodule
    module C = A [a=c, c=a] endmodule
    module D = A [a=d, d=a, wear=last] endmodule
    rewards "idle" true : (a=1?1:0) + (b=1?1:0) + (c=1?1:0) + (d=1?1:0); endrewards
    rewards "crew" true : busy; endrewards`;

  test.each([0.25, 0.25 + 1e-6])(
    "have the optima of the linear program, where the last wears by %d",
    (last) => {
      const { model } = readQuery(machines(last), {
        property: 'multi(R{"idle"}min=? [S], R{"crew"}min=? [S])',
      });
      const spec = { ...describeModel(model), choices: [...describeModel(model).choices] };
      const front = paretoFront(model);
      expect([front.complete, verifyFront(model, front).valid]).toEqual([true, true]);
      for (const { value, policy, weights } of front.points) {
        expectClose(evaluatePolicy(model, policy).value, value);
        expect(dot(weights, gainsOf(spec, value))).toBeCloseTo(flowOptimum(spec, weights), 9);
      }
      const { value, policy } = optimize(model, { weights: [1, 1], markov: false });
      expect([policy.kind, -value[0] - value[1]]).toEqual([
        "deterministic",
        expect.closeTo(flowOptimum(spec, [1, 1]), 9),
      ]);
    },
  );
});

describe("backward induction in lanes", () => {
  /** A slippery field with holes, in which every action ties. Some steps have a choice of their own. */
  function field(settings) {
    const side = 9;
    const move = (s, direction) => {
      const [x, y] = [
        (s % side) + [-1, 0, 1, 0][direction % 4],
        Math.floor(s / side) + [0, 1, 0, -1][direction % 4],
      ];
      return Math.min(x, y) < 0 || Math.max(x, y) >= side ? s : y * side + x;
    };
    const choices = range(side * side).flatMap((s) =>
      range(4).map((a) => {
        const over = s % 7 === 5 || s === side * side - 1;
        const next = {};
        for (const to of [a, a + 1, a + 3].map((way) => (over ? s : move(s, way))))
          next[to] = (next[to] ?? 0) + 1 / 3;
        return {
          state: `${s}`,
          action: `${a}`,
          reward: over ? [0, 0] : [next[side * side - 1] ?? 0, -1],
          next,
        };
      }),
    );
    choices.push({ state: "1", action: "leap", step: 3, reward: [0, -9], next: { 31: 1 } });
    const states = range(side * side).map(String);
    return defineModel({
      objectives: ["goal", "time"],
      states,
      steps: 130,
      initial: { 0: 1 },
      choices,
      ...settings,
    });
  }
  const discounted = { objectives: ["goal", { name: "time", discount: 0.97 }], terminal: { 40: [0.1, -2] } };

  test.each([
    ["simd", {}],
    ["simd", discounted],
    ["portable", discounted],
  ])("answers a batch as it answers each query alone: %s, %j", (backend, settings) => {
    const solver = weightedSolver(field(settings), { backend });
    const queries = [0, 1, 0.5, ...range(8).map((i) => 1 - 2 ** -(i + 2))].map((share) => ({
      weights: [share, 1 - share],
    }));
    const plain = ({ solution, ...rest }) => ({ ...rest, choices: solution.rules()[0].choices });
    const together = solver.solveInSteps(queries).map((work) => plain(finish(work)));
    expect(solver.batch).toBeGreaterThanOrEqual(queries.length);
    expect(together).toEqual(queries.map(({ weights }) => plain(solver.solve(weights, {}))));
  });

  test("gives a front that is proven", () => {
    const model = field({});
    const front = paretoFront(model, { epsilon: "0.001%" });
    expect(front.points.length).toBeGreaterThan(30);
    expect(verifyFront(model, front).problems).toEqual([]);
  });
});
