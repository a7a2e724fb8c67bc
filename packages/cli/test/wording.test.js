import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { OptionError, runSearch } from "@momdp/core";
import { hinting, hintOf, inCommand, messagesOf, option, say, textsOf } from "@momdp/core/internal";
import { expect, test } from "vitest";
import { errorInFlags, flagOf, inFlags, policyFlagOf } from "../src/flags/wording.js";
import { momdp, output, scratch } from "./harness.js";

const file = scratch();
const message = say`any words: ${option("timeLimit")}, ${inCommand("pick one", say`give ${option("sheet")}`)}`;
const [library, command] = ["any words: timeLimit, pick one", "any words: --time-limit, give --sheet"];

test("an error names options to the library and flags to the command, whatever its words", () => {
  const error = new OptionError(message, { line: 2 });
  expect(error.problems).toStrictEqual([{ line: 2, reason: library, message: `line 2: ${library}` }]);
  expect(errorInFlags(error)).toBe(`line 2: ${command}`);
  expect(errorInFlags(error, policyFlagOf)).toBe("line 2: any words: --time-limit, give --policy-sheet");
});

test("so do warnings and hints", () => {
  const warnings = textsOf(["plain", message]);
  expect(warnings).toStrictEqual(["plain", library]);
  expect(messagesOf(warnings).map((warning) => inFlags(warning))).toEqual(["plain", command]);

  const result = runSearch({ *work() {}, progress: () => ({}), result: () => hinting(message) });
  expect(result.hint).toBe(library);
  expect(inFlags(hintOf(result))).toBe(command);
});

test("words that only look like an option stay as they are", () => {
  expect(inFlags("timeLimit must rise; give steps")).toBe("timeLimit must rise; give steps");
});

test.each([
  ["a reward", 'state;action;next;probability;gain\na;go;a;1;"1,234"\n', "mark with --decimal"],
  ["a probability", 'state;action;next;probability;gain\na;go;a;"1,000";1\n', "mark with --decimal"],
  ["a sum", "state,action,next,probability,gain\na,go,a,0.5,1\n", "give --normalize"],
])("the flag that cures %s survives the table reader", async (_, table, cure) => {
  const path = file("model.csv", table);
  expect((await momdp("solve", path, "--discount", 0.5)).err).toContain(cure);
  expect((await momdp("check", path)).out).toContain(cure);
});

test("every option that a message mentions by name has a flag", async () => {
  const packages = fileURLToPath(new URL("../..", import.meta.url));
  const sources = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, "src"), { recursive: true })
      .filter((path) => path.endsWith(".ts") && !path.includes("generated"))
      .map((path) => readFileSync(join(packages, name, "src", path), "utf8")),
  );
  const mentioned = Array.from(sources.join("").matchAll(/\boption\("(\w+)"/g), ([, name]) => flagOf(name));
  const flags = [];
  for (const name of ["solve", "optimize", "simulate", "verify", "generate"]) {
    flags.push(...(await output(name, "--help")).match(/--[\w-]+/g));
  }
  expect(mentioned).toContain("--time-limit");
  expect(mentioned.filter((flag) => !flags.includes(flag))).toEqual([]);
});
