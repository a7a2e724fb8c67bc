import { defineModel, FormatError, ModelError, OptionError } from "@momdp/core";
import { checkModel, readModel } from "@momdp/io";
import { expect, test } from "vitest";
import { caseModels, failure, fixture, plain } from "./models.js";

const TEXT = `{
  "objectives": ["gain"],
  "states": ["é", "b"],
  "discount": 0.5,
  "choices": [
    { "state": "é", "action": "go", "reward": [1], "next": { "b": 1 } },
    { "state": "b", "action": "go", "reward": [2], "next": { "é": 0.5, "b": 0.5 } }
  ]
}`;

test("every case reads as JSON.parse and defineModel read it", () => {
  for (const { text } of caseModels()) expect(readModel(text)).toEqual(defineModel(JSON.parse(text)));
});

test.each([
  ['"gain"]', '"gain",]', FormatError, /^line 2, column 24: no entry follows this comma/],
  ['"b"],', '"b"]', FormatError, /^line 4, column 3: expected a comma or }/],
  ['"é", "b"', "\"é\", 'b'", FormatError, /^line 3, column 19.*double quotes/],
  ["0.5,\n", "0.5, // half\n", FormatError, /^line 4, column 20.*no comments/],
  ["[2]", "[02]", FormatError, /^line 7, column 48: expected a number/],
  ['"gain"', '"ga\\in"', FormatError, /^line 2, column 18.*escape/],
  ["  ]\n}", "", FormatError, /^line 8.*cut short/],
  ["]\n}", "]\n}}", FormatError, /^line 9, column 2: expected the end/],
  ['"é": 0.5', '"\\u0062": 0.5', ModelError, /^line 7, column 77: the key "b" is repeated/],
  [
    '"discount": 0.5',
    '"discount": 0.5, "discount": 0.6',
    FormatError,
    /^line 4, column 20: the key "discount"/,
  ],
  ["[2]", "[NaN]", ModelError, /^line 7.*state "b", action "go".*NaN/],
  ["[2]", "[-Infinity]", ModelError, /^line 7.*-Infinity/],
  ["[2]", "[1e999]", ModelError, /^line 7.*Infinity/],
  ["[2]", "[2, 3]", ModelError, /^line 7.*has 2 entries/],
  ['"b": 1', '"b": -1', ModelError, /^line 6.*-1/],
  ['"b": 1', '"c": 1', ModelError, /^line 6, column 62.*unknown next state "c"/],
  ['"discount"', '"discont"', ModelError, /^line 4, column 3.*did you mean "discount"/],
  ["0.5,\n", "2,\n", ModelError, /^line 4.*from 0 to 1/],
  ["{\n", '{"format": "momdp/2",', FormatError, /^line 1.*upgrade/],
  ["{\n", '{"format": "momdp-result/1",', FormatError, /holds a result/],
])("%j written as %j", (good, bad, type, message) => {
  const error = failure(() => readModel(TEXT.replace(good, bad)));
  expect(error).toBeInstanceOf(type);
  expect(error.message).toMatch(message);
});

test("a check gives every problem in the order of the file, and an option's has no line", () => {
  const text = TEXT.replace("[2]", "[]").replace('"b": 1', '"b": 0.9').replace("0.5,\n", "2,\n");
  expect(checkModel(text).problems.map(({ line }) => line)).toEqual([4, 6, 7]);
  expect(failure(() => readModel(TEXT, { discount: 2 })).line).toBeUndefined();
  expect(() => checkModel(TEXT, { discont: 2 })).toThrow(OptionError);
});

test("the note that checking stopped comes last", () => {
  const { problems } = checkModel(TEXT.replace('"choices": [', `"choices": [${"0,".repeat(20_000)}`));
  expect(problems[0].line).toBe(5);
  expect(problems.at(-1).reason).toMatch(/stopped/);
});

test("R's lists, boxed or not", () => {
  const read = (name, options) => readModel(fixture(`${name}.r.json`), options);
  expect(plain(read("one-objective-unbox"))).toEqual(plain(read("one-objective")));
  const infinite = plain(read("infinite", { discount: 0.9 }));
  expect(plain(read("infinite-unbox", { discount: 0.9 }))).toEqual(infinite);
  expect(infinite.choices[3].reward).toEqual([1.75068013349651, 0.031725528959428]);
  expect(plain(read("finite-default-digits"))).toMatchObject({ steps: 4, terminal: { 2: [0.9907, 0.9406] } });
  const { summary } = checkModel(fixture("infinite.r.json"));
  expect([summary.format, summary.steps, summary.discount]).toEqual(["r", Infinity, undefined]);
  expect(failure(() => readModel('{"P": [[[[1]]]],\n"R": [[[["NA"]]]]}', { discount: 0 })).line).toBe(2);
});
