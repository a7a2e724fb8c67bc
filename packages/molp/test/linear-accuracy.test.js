import { readFileSync } from "node:fs";
import { createRandom, defineModel, finish, occupancyProgram } from "@momdp/core";
import { solveMolp } from "@momdp/molp";
import { expect, test } from "vitest";
import { searchExact } from "../src/linear/exact/search.js";
import { Findings } from "../src/linear/findings.js";
import { FAMILIES } from "./linear-families.js";
import { byBases, faultOf } from "./linear-oracle.js";
import { forSeeds, list, tiedProgram } from "./linear-support.js";

const UNITS = [
  [1, 0],
  [0, 1],
];

test.each(Object.keys(FAMILIES))("agrees with exact fractions, and seldom admits, on %s", (name) => {
  let [runs, admissions] = [0, 0];
  forSeeds(100, (random) => {
    const { program, corners } = FAMILIES[name](random);
    const solution = solveMolp(program);
    runs++;
    if (solution.stoppedBy === "precision") admissions++;
    else expect([solution.complete, faultOf(program, corners, solution)]).toEqual([true, undefined]);
  });
  expect(admissions / runs).toBeLessThan(0.05);
});

test("the oracle notices a missing vertex, a dominated point and a wrong status", () => {
  const program = {
    C: UNITS,
    senses: ["max", "max"],
    A: [[1, 1]],
    b: [2 - 1e-7],
    relations: ["<="],
    lower: [0, 0],
    upper: [1, 1],
  };
  const solution = solveMolp(program);
  const fault = (change) => faultOf(program, byBases(program), { ...solution, ...change });
  expect(fault({})).toBeUndefined();
  expect(fault({ vertices: solution.vertices.slice(1) })).toMatch(/missed/);
  expect(fault({ points: [{ value: [1, 0] }] })).toMatch(/dominated/);
  expect(fault({ status: "infeasible" })).toMatch(/status/);
});

test("the searches in doubles and in whole numbers agree on tied programs, lines and all", () => {
  const text = (vectors) =>
    vectors.map((v) => v.map((entry) => Math.round(entry * 1e6 + 0.123) + 0).join()).sort();
  const summary = ({ status, points, vertices, unboundedEdges, lines }) => ({
    status,
    counts: [points.length, unboundedEdges.length, lines.length],
    points: lines.length === 0 && text(points.map(({ x, vertex }) => [...x, vertex])),
    vertices: text(vertices),
  });
  forSeeds(400, (random) => {
    const { c, sense: _, A, b, lower, upper, relations } = tiedProgram(random, 4, 6);
    const whole = (numbers) => numbers.map((number) => Math.round(10 * number) + 0);
    const C = [whole(c), ...list(random.integer(3), () => c.map(() => random.integer(5) - 2))];
    const program = { C, A: A.map(whole), b: whole(b), relations, lower: whole(lower), upper: whole(upper) };
    const found = new Findings(C, [...c.keys()], c.length, Infinity);
    finish(searchExact({ ...program, signs: C.map(() => 1) }, found));
    expect(summary(found.result())).toEqual(summary(solveMolp(program)));
  });
});

test("a far-sighted inventory gives the model's vertices, and admits that its doubles hold more", () => {
  const { model, front, scale } = JSON.parse(
    readFileSync(new URL("linear-fixtures/far-sighted.json", import.meta.url)),
  );
  const { vertices, stoppedBy } = solveMolp(occupancyProgram(defineModel(model)));
  expect([vertices.length, stoppedBy]).toEqual([9, "precision"]);
  for (const [i, vertex] of vertices.toSorted((a, b) => b[0] - a[0]).entries()) {
    for (const o of [0, 1]) expect(Math.abs(vertex[o] - front[i][o]) / scale[o]).toBeLessThan(1e-6);
  }
});

test.each([1e-9, 1e-12, 1e-30])("a gain of %d a unit counts along a long edge", (rate) => {
  const C = [
    [1, rate],
    [1, -1],
  ];
  const { vertices, complete } = solveMolp({ C, A: [], b: [], upper: [1, 1 / rate] });
  expect([complete, vertices.map(([gain]) => Math.round(gain)).sort()]).toEqual([true, [1, 2]]);
});

test.each([
  [1 + 1e-13, "no-efficient-point"],
  [1, "efficient"],
  [1 - 1e-13, "efficient"],
])("a round trip that returns %d leaves the status %s", (back, status) => {
  const C = [
    [1, -1],
    [-1, back],
  ];
  expect(solveMolp({ C, A: [], b: [] })).toMatchObject({ status, complete: true });
});

test.each([
  [1 + 1e-13, "efficient"],
  [1 - 1e-13, "infeasible"],
])("nearly parallel rows with a slope of %d leave the status %s", (slope, status) => {
  const A = [
    [1, -1],
    [1, -slope],
  ];
  expect(solveMolp({ C: UNITS, senses: ["min", "min"], A, b: [1, 0] })).toMatchObject({
    status,
    complete: true,
  });
});

test("rows that contradict each other only in their last digits are not called infeasible", () => {
  const A = [
    [1, 1],
    [1, 1],
  ];
  const { status, vertices, stoppedBy } = solveMolp({ C: UNITS, A, b: [1, 1 + 1e-13] });
  expect([status, vertices.length, stoppedBy]).toEqual(["efficient", 2, "precision"]);
  expect(solveMolp({ C: UNITS, A, b: [1, 1 + 1e-9] })).toMatchObject({
    status: "infeasible",
    complete: true,
  });
});

test("decimals that tie up to their rounding tie", () => {
  const { points, complete } = solveMolp({ C: UNITS, A: [[1, 1]], b: [0.3], lower: [0.1, 0.2] });
  expect([complete, points.map(({ x }) => x)]).toEqual([true, [[0.1, 0.2]]]);
});

test("a program too large for whole numbers admits a doubt, and keeps what it found", () => {
  const random = createRandom(1);
  const A = list(250, () => [0, 0, ...list(400, random.uniform)]);
  const C = [
    [1, 1e-30],
    [1, -1],
  ].map((c) => [...c, ...list(400, () => -1)]);
  const program = {
    C,
    A,
    b: A.map(() => 1),
    relations: A.map(() => "<="),
    upper: C[0].map((_, j) => (j === 1 ? 1e30 : 1)),
  };
  const { status, points, stoppedBy } = solveMolp(program);
  expect([status, stoppedBy, points.length > 0]).toEqual(["efficient", "precision", true]);
});
