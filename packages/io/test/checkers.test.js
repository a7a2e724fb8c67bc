import { gzipSync } from "node:zlib";
import { checkModel, convertModel, modelHash, prismCompanions, readModel } from "@momdp/io";
import { expect, test } from "vitest";
import { failure, fixture, plain } from "./models.js";

const text = (name) => fixture(name).toString();
const read = (input, options) => readModel(input, { discount: 0.9, ...options });
const SIDE_FILES = ["pump.lab", "pump1.trew", "pump2.srew", "pump2.trew"];
const companions = Object.fromEntries(SIDE_FILES.map((name) => [name, fixture(name)]));

test("DRN adds state and choice rewards, and tells repeated actions apart", () => {
  expect(plain(read(fixture("pump.drn")))).toEqual({
    format: "momdp/1",
    objectives: ["water", "power"],
    states: ["0", "1", "2"],
    discount: 0.9,
    initial: { 1: 1 },
    choices: [
      { state: "0", action: "pump", reward: [4, 1.5], next: { 0: 0.5, 1: 0.5 } },
      { state: "0", action: "pump#2", reward: [6, 2.5], next: { 1: 1 } },
      { state: "1", action: "0", reward: [1.5, 0.5], next: { 1: 0.75, 2: 0.25 } },
      { state: "1", action: "fix", reward: [0, 3.5], next: { 0: 1 } },
      { state: "2", action: "0", reward: [0, 0], next: { 2: 1 } },
    ],
  });
});

test("PRISM's files, whole, apart, in rows or gzipped, are the same model", () => {
  const rows = "3 5 7\n0 0.5:0 0.5:1 pump\n0 1:1 pump\n1 0.25:2 0.75:1\n1 1:0 fix\n2 1:2";
  const models = [
    read(fixture("pump.pexp")),
    read(gzipSync(fixture("pump.tra")), { companions }),
    read(rows, { companions }),
  ];
  for (const model of models) expect(modelHash(model)).toBe(modelHash(read(fixture("pump.drn"))));
});

test("chains, unnamed rewards, and states that earn without a choice", () => {
  const chain = read("2 1\n0 1 1", { companions: { "m.srew": "2 1\n1 5", "m.trew": "2 1\n0 1 2" } });
  const drn =
    "@type: DTMC\n@reward_models\n\n@nr_states\n2\n@model\nstate 0\naction 0 [2]\n1 : 1\nstate 1 [5]";
  expect(plain(chain).choices.map(({ reward, next }) => [reward, next])).toEqual([
    [[2], { 1: 1 }],
    [[5], { 1: 1 }],
  ]);
  expect(plain(read(drn, { initial: "0" }))).toEqual(plain(chain));
  expect(chain.warnings[0]).toMatch(/no state is marked initial/);
});

test("companions are picked by name", () => {
  const folder = [
    "m.tra",
    "m.lab",
    "m10.trew",
    "m1.srew",
    "m1.srew.gz",
    "m3.trew.gz",
    "m2.tra",
    "m2.lab",
    "m21.srew",
    "mx.srew",
  ];
  expect(prismCompanions("m.tra", folder)).toEqual(["m.lab", "m1.srew", "m3.trew.gz", "m10.trew"]);
  expect(prismCompanions("m2.tra", folder)).toEqual(["m2.lab", "m21.srew"]);
  expect(prismCompanions("m.drn", folder)).toEqual([]);
});

test("a file without a discount is checked and converted without one", () => {
  const { valid, summary, warnings } = checkModel(fixture("pump.drn"));
  expect(valid).toBe(true);
  expect(summary).toMatchObject({ format: "drn", states: 3, choices: 5, transitions: 7, starts: ["1"] });
  expect(Object.keys(summary)).not.toContain("discount");
  expect(Object.keys(summary)).not.toContain("steps");
  expect(warnings.at(-1)).toMatch(/no horizon/);
  const json = convertModel(fixture("pump.drn"), "json").text();
  expect(json).not.toMatch(/discount|steps/);
  expect(plain(read(json))).toEqual(plain(read(fixture("pump.drn"))));
  for (const to of ["csv", "r", "drn"])
    expect(convertModel(json, to).losses.join()).not.toMatch(/discount|steps/);
  expect(failure(() => convertModel(json, "vlp")).message).toMatch(/give a discount/);
  expect(failure(() => readModel(json)).message).toMatch(/discount: it is missing/);
});

test.each([
  ["pump.drn", "MDP", "CTMC", /^line 2.*"CTMC"/],
  ["pump.drn", "@parameters\n", "@parameters\np", /^line 5.*parametric/],
  ["pump.drn", "[6, 2]", "[6]", /^line 19.*1 rewards/],
  ["pump.drn", "2 : 0.25", "3 : 0.25", /^line 24.*from 0 to 2/],
  ["pump.drn", "2 : 0.25", "2 : 0.2", /^line 23.*sum to 0.95/],
  ["pump.drn", /state 2.*/s, "", /^line 11.*cut short/],
  ["pump.pexp", "(MDP)", "(CTMC)", /^line 1.*"CTMC"/],
  ["pump.pexp", "3 5 7", "3 5 7 2", /^line 2.*POMDP/],
  ["pump.pexp", "2 0 2 1\n", "", /^line 2.*5 choices.*4/],
  ["pump.pexp", "1 0 1 2", "1 0 0 2", /no such transition/],
  ["pump.tra", "", "", /^line 1.*no rewards/],
])("%s with %s as %s is refused", (name, good, bad, message) => {
  expect(failure(() => read(text(name).replace(good, bad))).message).toMatch(message);
});

test("a companion's problem names its file", () => {
  const error = failure(() => read(text("pump.tra"), { companions: { "other.srew": "4 0" } }));
  expect(error.message).toMatch(/^file "other.srew", line 1: these rewards are for 4 states/);
});
