import { choicesAt, defineModel, occupancyProgram, successorsOf } from "@momdp/core";
import { readModel, readVlp, writeModel } from "@momdp/io";
import { solveMolp } from "@momdp/molp";
import { paretoFront } from "@momdp/solvers";
import fc from "fast-check";
import loadHighs from "highs";
import { expect, test } from "vitest";
import { failure, fixture, MACHINE, models, runs } from "./models.js";

const highs = await loadHighs();
const TEXT = fixture("bounds.vlp").toString();

/** The greatest `c x` subject to `A x = b` and `x >= 0`. */
function optimum(c, A, b) {
  const sum = (row) => row.map((value, j) => `${value < 0 ? "-" : "+"} ${Math.abs(value)} x${j}`).join(" ");
  const rows = A.map((row, i) => ` r${i}: ${sum(row)} = ${b[i]}`).join("\n");
  return highs.solve(`Maximize\n v: ${sum(c)}\nSubject To\n${rows}\nEnd`).ObjectiveValue;
}

/** The same by plain value iteration, for one objective times a sign. */
function bestValue(model, o, sign) {
  const k = model.objectives.length;
  let values = model.states.map((_, s) => sign * model.terminal[s * k + o]);
  for (let step = (model.steps ?? 250) - 1; step >= 0; step--) {
    const later = values;
    const worth = (s, c) =>
      successorsOf(model, s, c).reduce(
        (sum, next, e) =>
          sum +
          model.objectives[o].discount *
            (c < 0 ? 1 : model.probabilities[model.transitionStart[c] + e]) *
            later[next],
        c < 0 ? 0 : sign * model.rewards[c * k + o],
      );
    values = later.map((_, s) => {
      const choices = choicesAt(model, s, step);
      return Math.max(...(choices.length > 0 ? choices : [-1]).map((c) => worth(s, c)));
    });
  }
  return values.reduce((sum, value, s) => sum + model.initial[s] * value, 0);
}

function expectSameOptima(model) {
  const dense = occupancyProgram(model);
  const read = readVlp(writeModel(model, "vlp").text());
  expect([read.A, read.b]).toEqual([dense.A, dense.b]);
  expect(new Set([...read.relations, ...read.lower, ...read.upper])).toEqual(new Set(["=", 0, Infinity]));
  for (const [o, { sense }] of model.objectives.entries()) {
    const reversed = read.senses[o] === sense ? 1 : -1;
    expect(read.C[o].map((value) => reversed * value + 0)).toEqual(dense.C[o].map((value) => value + 0));
    for (const sign of [1, -1]) {
      const c = dense.C[o].map((value) => sign * value);
      expect(optimum(c, dense.A, dense.b)).toBeCloseTo(bestValue(model, o, sign), 6);
    }
  }
}

test("the occupancy program has the model's optima, dense and through VLP", () => {
  fc.assert(fc.property(models(fc.integer({ min: -3, max: 3 })), expectSameOptima), runs(50));
  const objectives = ["output", { name: "cost", sense: "min", discount: 0.5 }];
  expectSameOptima(defineModel({ ...MACHINE, objectives, steps: 4, terminal: { scrapped: [5, 64] } }));
});

test("variables are named, and a huge program is refused at once", () => {
  expect(occupancyProgram(defineModel(MACHINE, { steps: 2 })).variables.slice(3, 5)).toEqual([
    { state: "scrapped", action: null, step: 0 },
    { state: "good", action: "run", step: 1 },
  ]);
  expect(failure(() => occupancyProgram(defineModel(MACHINE, { steps: 1e6 }))).name).toBe("LimitError");
  expect(writeModel(defineModel(MACHINE), "vlp").losses[1]).toMatch(/sign of "cost" is reversed/);
});

test("every kind of bound", () => {
  expect(readVlp(TEXT)).toEqual({
    C: JSON.parse("[[1, 0, 0, 0], [0, 3, 0, 0.01]]"),
    A: JSON.parse("[[1, 2, 0, 0], [1, 2, 0, 0], [0, 1, 0, 0], [0, 0, -1.5, 0]]"),
    b: [1, 4, 5, 3],
    relations: [">=", "<=", "<=", "="],
    lower: [0, -1, -Infinity, 0],
    upper: [Infinity, 1, Infinity, 0],
    senses: ["max", "max"],
  });
  expect(failure(() => readModel(TEXT)).message).toMatch(/linear program, not a model/);
});

test.each([
  ["2 3\n", "2 3 dualcone 2 2\n", /^line 2: ordering cones/],
  ["a 2 2 1\n", "", /^line 2.*6 constraint entries/],
  ["a 2 2 1", "a 1 2 1", /^line 5.*twice/],
  ["a 2 2 1", "a 6 2 1", /^line 5.*from 1 to 5/],
  ["d 1 4", "d 4 1", /^line 13.*lower bound/],
  [/e\n$/, "", /^line 18.*cut short/],
])("%j as %j is refused", (good, bad, message) => {
  expect(failure(() => readVlp(TEXT.replace(good, bad))).message).toMatch(message);
});

test("columns that a file claims and never mentions take no part in the search", () => {
  const text = "p vlp max 1 12000000 2 1 1\na 1 7 1\na 1 9 1\no 1 9 1\ni 1 u 0.5\nj 7 l 0\nj 9 l 0\ne";
  const { points, complete } = solveMolp(readVlp(text));
  const [{ x, value }] = points;
  expect([complete, points.length, value, x.length]).toEqual([true, 1, [0.5], 12_000_000]);
  expect([x.findIndex(Boolean), x.findLastIndex(Boolean), x[8]]).toEqual([8, 8, 0.5]);
});

test("solveMolp takes both forms of the occupancy program, and finds the same vertices", () => {
  const model = defineModel(MACHINE);
  const { variables: _, ...program } = occupancyProgram(model);
  const rounded = (vertices) => vertices.map((value) => value.map((v) => v.toPrecision(9)).join()).sort();
  const written = solveMolp(readVlp(writeModel(model, "vlp").text())).vertices;
  const front = rounded(paretoFront(model).points.map(({ value }) => value));
  expect(front).toHaveLength(2);
  expect(rounded(solveMolp(program).vertices)).toEqual(front);
  expect(rounded(written.map(([output, cost]) => [output, -cost]))).toEqual(front);
});
