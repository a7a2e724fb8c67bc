// Each quick path of the readers gives what the plain one does.
import { createRandom, defineModel } from "@momdp/core";
import { modelHash, readModel } from "@momdp/io";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decimalOf } from "../src/text/decimal.js";
import { NameIndex } from "../src/text/name-index.js";
import { failure, MACHINE, runs } from "./models.js";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
const differs = (text) =>
  !Object.is(decimalOf(`(${text})`, 1, text.length + 1), DECIMAL.test(text) ? Number(text) : NaN);

test("decimals are those of Number, to the last bit", () => {
  const random = createRandom(1);
  const texts = Array.from({ length: runs(20_000).numRuns }, (_, i) => {
    const x = (random.uniform() - 0.5) * 10 ** (random.integer(30) - 12);
    // The middle of two doubles, and its neighbours in the last digit.
    const middle = `${(2n * (2n ** 52n + BigInt(random.integer(2 ** 30))) + 1n) * 5n ** BigInt(i % 4) + BigInt((i % 3) - 1)}`;
    return [`${x}`, x.toPrecision(15 + (i % 7)), x.toFixed(i % 25), `${middle}e-${i % 4}`];
  });
  expect(texts.flat().filter(differs)).toEqual([]);
});

test("only decimals are taken", () => {
  const unit = fc.constantFrom(..."0019..eE+- x_");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 6 }), (text) => !differs(text)),
    runs(5000),
  );
});

test("the index of names agrees with a list", () => {
  const name = fc.string({
    unit: fc.constantFrom("a", "b", "\0", "é", "\u0161", "aaaaaaaaaaa"),
    maxLength: 4,
  });
  fc.assert(
    fc.property(fc.array(name, { maxLength: 200, size: "max" }), (names) => {
      const [index, list] = [new NameIndex(), []];
      for (const name of names) {
        expect(index.find(`a${name}a`, 1, name.length + 1)).toBe(list.indexOf(name));
        if (!list.includes(name)) expect(index.add(name)).toBe(list.push(name) - 1);
      }
    }),
    runs(100),
  );
});

test("a JSON file gives the model of its parsed value, in any order of keys and with rescaled rows", () => {
  const states = ["10", "b", "2", "02", 'q"\\', "é", "4294967295", "0"];
  const random = createRandom(2);
  const shuffled = (list) =>
    list
      .map((entry) => [random.uniform(), entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry);
  for (let round = 0; round < runs(100).numRuns; round++) {
    const choices = states.map((state) => {
      const next = shuffled(states).map((to) => `${JSON.stringify(to)} :${0.125 + 1e-4 * random.uniform()}`);
      const step = round % 2 ? ['"step":1'] : [];
      const fields = [
        `"state":${JSON.stringify(state)}`,
        '"action":\n"g\\u006f"',
        '"reward":[ -0 , 1E+2]',
        `"next":{${next}}`,
        ...step,
      ];
      return `{ ${shuffled(fields)}}`;
    });
    const text = `{"objectives":["x","y"],"states":${JSON.stringify(states)},"steps":2,"choices":[${choices}]}`;
    expect(modelHash(readModel(text))).toBe(modelHash(defineModel(JSON.parse(text))));
  }
});

test.each(["01", "1.", "1.e3", ".5", "+1", "1e", "-", "1x", "1.2.3"])(
  "the number %s is no JSON",
  (number) => {
    for (const place of ["10.5", "0.875"])
      expect(failure(() => readModel(JSON.stringify(MACHINE).replace(place, number))).message).toMatch(
        /expected a number/,
      );
  },
);
