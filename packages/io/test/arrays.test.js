import { fromArrays } from "@momdp/io";
import { expect, test } from "vitest";
import { failure, plain } from "./models.js";

const shared = { objectives: ["x", "y"], discount: 0.9 };
const P = JSON.parse("[[[0.5, 0.5], [0, 1]], [[1, 0], [0.25, 0.75]]]");
const R = JSON.parse("[[[1, 2], [3, 4]], [[5, 6], [7, 8]]]");
const choices = (arrays) => plain(fromArrays({ ...shared, ...arrays })).choices;

test("square arrays mean different models in the two layouts", () => {
  const [toolbox, quantecon] = [
    choices({ layout: "pymdptoolbox", P, R }),
    choices({ layout: "quantecon", Q: P, R }),
  ];
  expect(toolbox[1]).toEqual({ state: "0", action: "1", reward: [3, 4], next: { 0: 1 } });
  expect(quantecon[1]).toEqual({ state: "0", action: "1", reward: [3, 4], next: { 1: 1 } });
});

test("pymdptoolbox's rewards by state and by transition", () => {
  const rewards = (given) =>
    choices({ layout: "pymdptoolbox", P, R: given }).map(({ reward }) => reward.join());
  expect(rewards(R[0].map((row) => Float64Array.from(row)))).toEqual(["1,2", "1,2", "3,4", "3,4"]);
  expect(rewards([R, R])).toEqual(["2,3", "1,2", "7,8", "6.5,7.5"]);
});

test("QuantEcon's missing actions and its pair form", () => {
  const names = { layout: "quantecon", states: ["low", "high"], actions: ["wait", "sell"] };
  const product = choices({ ...names, Q: P, R: [R[0], [[-Infinity, -Infinity], R[1][1]]] });
  const pairs = { Q: [P[1][1], ...P[0]], R: [R[1][1], ...R[0]], sIndices: [1, 0, 0], aIndices: [1, 0, 1] };
  expect(product.map(({ state, action }) => `${state} ${action}`)).toEqual([
    "low wait",
    "low sell",
    "high sell",
  ]);
  expect(choices({ ...names, ...pairs })).toEqual(product);
});

test.each([
  [{ P, R }, /does not show the layout/],
  [{ layout: "numpy", P, R }, /unknown layout/],
  [{ P, Q: P, R }, /keep one/],
  [{ layout: "pymdptoolbox", P: [P[0], [[1, 0], [1]]], R }, /^P\[1\]\[1\]: it has 1 entries/],
  [{ layout: "pymdptoolbox", P, R: [1, 2] }, /^R\[0\].*2 objectives/],
  [{ layout: "pymdptoolbox", P, R, states: ["a", "a"] }, /repeated/],
  [{ layout: "quantecon", Q: P[0], R: R[0], sIndices: [0, 2], aIndices: [0, 0] }, /state is 2/],
])("refusal %#", (arrays, message) => expect(failure(() => choices(arrays)).message).toMatch(message));
