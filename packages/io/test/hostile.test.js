import { gzipSync } from "node:zlib";
import { defineModel, InputError, LimitError } from "@momdp/core";
import { modelHash, readModel, readPolicy, readResult, readVlp, savedSettings, writeModel } from "@momdp/io";
import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { CARE, npz, workbook } from "./files.js";
import { failure, fixture, MACHINE, plain, runs } from "./models.js";

const machine = defineModel(MACHINE);
const finite = defineModel(MACHINE, { steps: 2 });
const read = (input) => readModel(input, { discount: 0.9 });
const text = (name) => fixture(name).toString();

const SCRAPS = [
  ..."\"',;:[]{}#@$%\\/-.e0 \t\n\r\0\u001bé",
  "1e12",
  "1e999",
  "99999999999",
  "null",
  "[]",
  "{}",
  "NaN",
  '"__proto__"',
];

/** The text with a few parts deleted, replaced, or copied elsewhere. */
function mutants(original) {
  const place = fc.nat(original.length);
  const edit = fc.tuple(
    place,
    fc.constantFrom(0, 0, 1, 1, 3, 12, 60),
    fc.oneof(fc.constantFrom("", ...SCRAPS), place),
  );
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) =>
    edits.reduce((current, [at, length, scrap]) => {
      const inserted = typeof scrap === "number" ? original.slice(scrap, scrap + 20) : scrap;
      return current.slice(0, at) + inserted + current.slice(at + length);
    }, original),
  );
}

/** The problems that `work` throws. They must be typed, and safe to print. */
function problemsOf(work) {
  try {
    work();
    return [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const { message } of error.problems) expect(message).not.toMatch(/\p{Cc}/u);
    return error.problems;
  }
}

describe("a mangled file gives a model or typed problems, each with its line", () => {
  const stepwise = "state;action;step;next;p;gain\na;go;0;a;50%;1,5\na;go;0;b;1/2;2\nb;go;1;b;1;0\na;;;;;7\n";
  test.each([
    ["json", writeModel(finite, "json").text(), readModel],
    ["r", text("one-objective-unbox.r.json"), read],
    ["csv", writeModel(machine, "csv").text(), read],
    ["csv by step", stepwise, read],
    ["wide, with settings", `steps,3\ndiscount: cost,0.5\nstart,well\nuntil: cost,ill\n${CARE.wide}`, read],
    [
      "episodes",
      "state,action,next,p,gain,done\n0,a,1.0,C,1,False\n0,a,0,0.5,2,True\n1,a,1,1,3,True\n",
      read,
    ],
    [
      "arrays",
      '{"P": [[[0.5, 0.5], [0, 1]], {"indptr": [0, 1, 2], "indices": [0, 0], "data": [1, 1]}, {"row": [1], "col": [0], "data": [1], "shape": [2, 2]}], "R": [[1, 2, 3], [4, 5, 6]], "objectives": ["x"], "initial": 0, "states": ["a", "b"]}',
      read,
    ],
    [
      "gymnasium",
      '{"P": {"0": {"0": [[0.5, 0, [1, 2], false], [0.5, 1, [0, 1], true]]}, "1": {"0": [[1, 0, [3, 4], false]]}}, "objectives": ["a", "b (min)"], "initial": [1, 0]}',
      read,
    ],
    ["drn", text("pump.drn"), read],
    ["prism", text("pump.pexp"), read],
    ["vlp", text("bounds.vlp"), readVlp],
    ["policy table", text("policy-1.csv"), (input) => readPolicy(finite, input)],
  ])("%s", (_, original, reader) => {
    const property = fc.property(mutants(original), (input) => {
      for (const problem of problemsOf(() => reader(input)))
        expect(problem.line, problem.message).toBeGreaterThan(0);
    });
    fc.assert(property, runs(600));
  });

  test("the JSON parser agrees with JSON.parse", () => {
    const property = fc.property(mutants(writeModel(finite, "json").text()), (input) => {
      fc.pre(!input.includes("NaN"));
      const ours = problemsOf(() => readModel(input, { format: "json" }));
      if (ours.length === 0) expect(plain(readModel(input))).toEqual(plain(defineModel(JSON.parse(input))));
      else if (!ours.some(({ path, reason }) => path || /repeated|the model is/.test(reason))) {
        expect(() => JSON.parse(input)).toThrow();
      }
    });
    fc.assert(property, runs(600));
  });

  test.each(["result-1.json", "decision-1.json", "policy-1.json"])("%s", (name) => {
    const property = fc.property(mutants(text(name)), (input) => {
      problemsOf(() => readResult(finite, input));
      problemsOf(() => readPolicy(finite, input, name === "result-1.json" ? { point: 1 } : {}));
      problemsOf(() => savedSettings(input));
    });
    fc.assert(property, runs(300));
  });

  test("the parts of a workbook", () => {
    const parts = unzipSync(fixture("machine.xlsx"));
    const changed = fc
      .constantFrom(...Object.keys(parts).filter((path) => !/theme|docProps|Content/.test(path)))
      .chain((path) => mutants(strFromU8(parts[path])).map((xml) => ({ ...parts, [path]: strToU8(xml) })));
    fc.assert(
      fc.property(changed, (members) => void problemsOf(() => read(zipSync(members, { level: 0 })))),
      runs(200),
    );
  });

  test("the sheets of a workbook with matrices", () => {
    const { usual, drug, rewards } = CARE;
    const sheets = {
      usual,
      drug,
      rewards,
      harm: ",usual,drug\nwell,1,2",
      settings: "steps,2\nstart: well,1\nreach: end,dead",
    };
    const changed = fc
      .constantFrom(...Object.keys(sheets))
      .chain((name) => mutants(sheets[name]).map((own) => ({ ...sheets, [name]: own })));
    const property = fc.property(changed, (own) => {
      for (const { line, message } of problemsOf(() => read(workbook(own))))
        expect(line, message).toBeGreaterThan(0);
    });
    fc.assert(property, runs(400));
  });

  test.each(["named", "sparse-pairs"])("the arrays of %s.npz", (name) => {
    const members = Object.entries(unzipSync(fixture(`numpy/${name}.npz`)));
    const arrays = Object.fromEntries(members.map(([path, bytes]) => [path.slice(0, -4), bytes]));
    const changed = fc.constantFrom(...Object.keys(arrays)).chain((key) => {
      const original = strFromU8(arrays[key], true);
      const overwritten = fc
        .tuple(fc.nat(original.length - 1), fc.nat(255))
        .map(([at, byte]) => arrays[key].with(at, byte));
      return fc
        .oneof(
          overwritten,
          mutants(original).map((own) => strToU8(own, true)),
        )
        .map((bytes) => ({ ...arrays, [key]: bytes }));
    });
    fc.assert(
      fc.property(changed, (own) => void problemsOf(() => read(npz(own)))),
      runs(400),
    );
  });

  test.each([
    ["npz", fixture("numpy/f4-u1-compressed.npz")],
    ["gzip", gzipSync(fixture("pump.drn"))],
    ["xlsx", writeModel(machine, "xlsx").bytes()],
  ])("a flipped bit in %s never changes the model", (_, packed) => {
    const hash = modelHash(read(packed));
    const property = fc.property(fc.nat(packed.length - 1), fc.nat(7), (at, bit) => {
      const damaged = Uint8Array.from(packed, (byte, i) => (i === at ? byte ^ (1 << bit) : byte));
      problemsOf(() => expect(modelHash(read(damaged))).toBe(hash));
    });
    fc.assert(property, runs(300));
  });
});

describe("a file past a limit is refused without building it", () => {
  const claiming = (packed, at) => {
    const copy = Buffer.from(packed);
    copy.writeUInt32LE(4e9, at);
    return copy;
  };
  const gzip = gzipSync(Buffer.alloc(4e6), { level: 0 });
  const xlsx = Buffer.from(zipSync(unzipSync(writeModel(machine, "xlsx").bytes()), { level: 0 }));
  test.each(
    Object.entries({
      "states in DRN": () => read(text("pump.drn").replace("\n3\n", "\n1000000000000\n")),
      "states in PRISM": () => read("1000000000000 1 1\n0 0 0 1"),
      "transitions in PRISM": () => read("1 1 1000000000000\n0 0 0 1"),
      "steps in JSON": () => readModel(JSON.stringify({ ...MACHINE, steps: 1e12 })),
      "steps in a table": () => read("state,action,step,next,p,x\na,go,1e12,a,1,1"),
      objectives: () => read(`state,action,next,p,${Array.from({ length: 101 }, (_, o) => `x${o}`)}`),
      nesting: () => read(`{"states": ${"[".repeat(100_000)}`),
      "columns in VLP": () => readVlp("p vlp min 1000000 1000000 0 2 0\ne"),
      "a line": () => read(`@type: MDP\n${"x".repeat(17e6)}`),
      "unpacked gzip": () => read(claiming(gzip, gzip.length - 4)),
      "an unpacked sheet": () => read(claiming(xlsx, xlsx.lastIndexOf("PK\x01\x02") + 24)),
    }),
  )("%s", (_, work) => expect(failure(work)).toBeInstanceOf(LimitError));

  test("a header below the limit cannot claim more states than the file could name", () => {
    expect(failure(() => read("15000000 1 1\n0 0 0 1")).message).toMatch(/more than this file can hold/);
  });
});

test.each([
  ["", /empty/],
  [Buffer.from("d0cf11e0a1b11ae1", "hex"), /old \.xls/],
  [zipSync({ "a.csv": strToU8("x") }), /not an xlsx/],
  [gzipSync("@type: MDP").subarray(0, 20), /cut short/],
  ["Dear reader", /not recognized/],
  [{}, /text or the bytes/],
])("what is no model file says what it is %#", (input, message) => {
  expect(failure(() => read(input)).message).toMatch(message);
});
