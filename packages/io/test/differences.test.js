import {
  createRandom,
  defineModel,
  definePolicy,
  OptionError,
  PolicyError,
  solutionHeader,
} from "@momdp/core";
import { readPolicy, readResult, writeResult } from "@momdp/io";
import { describe, expect, test } from "vitest";
import { failure, fixture } from "./models.js";

const json = (value) => JSON.parse(JSON.stringify(value));
const STATES = ["a", "b", "c", "d", "e", "f", "g", "h"];

function ring(steps, states = STATES) {
  const choices = STATES.flatMap((state, s) => [
    { state, action: "stay", reward: [s], next: { [state]: 1 } },
    { state, action: "go", reward: [0], next: { [STATES[(s + 1) % 8]]: 1 } },
  ]);
  return defineModel({ objectives: ["x"], states, discount: 0.5, steps, choices });
}

/** Policies that mostly differ in a few places. Some are equal, some far apart, and some draw lots. */
function drifting(model, count) {
  const random = createRandom(3);
  const rules = Array.from({ length: model.steps ?? 1 }, () => STATES.map(() => "stay"));
  const points = Array.from({ length: count }, (_, i) => {
    for (let n = i % 23 === 22 ? 60 : random.integer(4); n > 0; n--)
      rules[random.integer(rules.length)][random.integer(8)] = ["stay", "go"][random.integer(2)];
    const spec = i % 40 === 39 ? STATES.map(() => ({ stay: 0.5, go: 0.5 })) : model.steps ? rules : rules[0];
    return { value: [i], policy: definePolicy(model, json(spec)) };
  });
  return { ...solutionHeader("front", model), complete: true, error: [0], seconds: 1, points };
}

describe.each([undefined, 1, 3])("with %s steps", (steps) => {
  const model = ring(steps);
  const result = drifting(model, 100);
  const output = writeResult(model, result, { differences: true });

  test("a result comes back whole, and is the same each time it is written", () => {
    const { format, points } = JSON.parse(output.text());
    expect([format, points.filter(({ policy }) => policy.changes).length > 70]).toEqual([
      "momdp-result/2",
      true,
    ]);
    expect(json(readResult(model, output.text()))).toEqual(json(result));
  });

  test("each policy can be read alone", () => {
    for (const [point, { policy }] of result.points.entries())
      expect(json(readPolicy(model, output.text(), { point }))).toEqual(json(policy));
  });

  test("the states may come in another order", () => {
    const other = ring(steps, STATES.toReversed());
    expect(json(readResult(other, output.text()))).toEqual(
      json(readResult(other, writeResult(model, result).text())),
    );
  });
});

describe("version 2", () => {
  const model = ring(2);
  const text = fixture("result-2.json").toString();

  test("stays readable", () => {
    const goes = ({ policy }) =>
      [0, 1].flatMap((step) =>
        STATES.filter((state) => policy.action(state, step) === "go").map((state) => state + step),
      );
    expect(readResult(model, text).points.map(goes)).toEqual([[], ["c1"], ["a0", "c1"], ["a0"]]);
  });

  test.each([
    ['["z","go",1]', /points\[1\].policy.changes\[0\].*"z"/],
    ['["c","fly",1]', /state "c".*"fly"/],
    ['["c","go",2]', /the step is 2; give one from 0 to 1/],
    ['["c","go"]', /give \[state, action, step\]/],
    ["7", /the change is 7/],
  ])("refuses the change %s", (change, message) => {
    const error = failure(() =>
      readResult(model, JSON.stringify(JSON.parse(text)).replace('["c","go",1]', change)),
    );
    expect([error instanceof PolicyError, error.message]).toEqual([true, expect.stringMatching(message)]);
  });

  test("refuses changes with nothing before them", () => {
    const saved = JSON.parse(text);
    const cut = JSON.stringify({ ...saved, points: saved.points.slice(1) });
    for (const read of [() => readResult(model, cut), () => readPolicy(model, cut, { point: 1 })])
      expect(failure(read).message).toMatch(/no list of actions comes before/);
  });
});

test.each([{ format: "csv" }, { policies: false }])("differences are refused with %j", (options) => {
  const model = ring();
  expect(() => writeResult(model, drifting(model, 2), { differences: true, ...options })).toThrow(
    OptionError,
  );
});
