import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { GAMBLE } from "../../../packages/prism/test/support.js";

test("the suite times right answers, and names wrong ones", async () => {
  const SUITE = mkdtempSync(join(tmpdir(), "momdp-suite-"));
  const cases = [
    [
      "right",
      "max=?",
      "min=?",
      {
        vertices: [
          [0.8, 1],
          [0.8, 2],
          [1, 6],
        ],
      },
    ],
    [
      "front",
      "max=?",
      "min=?",
      {
        vertices: [
          [0.8, 1],
          [0.9, 3],
          [1, 6],
        ],
      },
    ],
    ["value", ">=0.9", "min=?", { value: 3.49 }],
    ["verdict", ">=0.9", "<=3", { achievable: true }],
  ].map(([name, first, second, answer]) => ({
    name,
    model: "m.prism",
    constants: "",
    property: `multi(P${first} [F "goal"], R${second} [C])`,
    states: 3,
    answer: { ...answer, precision: 1e-6 },
    seconds: { storm: 1 },
  }));
  writeFileSync(join(SUITE, "m.prism"), GAMBLE);
  writeFileSync(join(SUITE, "cases.json"), JSON.stringify(cases));
  const args = [fileURLToPath(new URL("../dist/main.js", import.meta.url)), "suite", "--repeats", "1"];
  const [error, out] = await new Promise((resolve) =>
    execFile(process.execPath, args, { env: { SUITE } }, (...ended) => resolve(ended)),
  );
  rmSync(SUITE, { recursive: true });
  expect([error.code, ...out.match(/\w+(?= \| wrong answer)/g)]).toEqual([1, "front", "value", "verdict"]);
  expect(out).toMatch(/\| right \| 3 \| [\d.]+ \| [\d.]+×/);
});
