import { EventEmitter } from "node:events";
import { Readable, Writable } from "node:stream";
import { describe, expect, test } from "vitest";
import { expectToStop, meteredCopy } from "./support/work-meter.js";

const momdp = await meteredCopy();

const list = (length, entry) => Array.from({ length }, (_, i) => entry(i));
let state = 1;
const uniform = () => {
  state = (state * 48271) % 2147483647;
  return state / 2147483647;
};

function dense(rows, variables, objectives, relation = "<=") {
  const A = list(rows, () => list(variables, uniform));
  const C = list(objectives, () => list(variables, () => uniform() - 0.4));
  return { C, A, b: A.map((row) => row.reduce((a, b) => a + b) / 2), relations: A.map(() => relation) };
}

/** Bounds that nearly tie send the search to whole numbers at once. */
function delicate(...sizes) {
  const { C, A, b, relations } = dense(...sizes);
  const first = C[0].map((_, j) => +(j === 0));
  return {
    C,
    A: [...A, first, first, first],
    b: [...b, 1, 1, 1 + 1e-12],
    relations: [...relations, ">=", "<=", "<="],
  };
}

const cube = (n) => ({ C: [list(n, () => 1), list(n, () => -1)], A: [], b: [], upper: 1 });

describe("solveMolp stops at its time limit", () => {
  test.each([
    ["while it validates", 0.05, () => dense(2000, 5000, 2)],
    ["while it scales and starts", 6, () => dense(1500, 3000, 2)],
    ["with 100 objectives", 2, () => dense(20, 300, 100)],
    ["with 100 objectives and many variables", 4, () => ({ ...dense(0, 20_000, 100), upper: 1 })],
    ["on a wide program", 3, () => dense(2, 500_000, 2)],
    ["on a tall program", 3, () => dense(5000, 3, 2)],
    ["on many rows of one variable", 0.1, () => dense(1_000_000, 1, 2)],
    ["while it factors", 6, () => dense(400, 500, 2, "=")],
    ["among very many edges", 2, () => cube(100_000)],
    ["among very many points", 2, () => cube(30)],
    ["among very many lines", 1, () => ({ C: [list(50_000, () => 0)], A: [], b: [], lower: -Infinity })],
    ["in whole numbers", 0.1, () => delicate(20, 60, 3)],
    ["in whole numbers with 100 objectives", 0.05, () => delicate(3, 200, 100)],
  ])("%s", async (_, timeLimit, make) => {
    const program = make();
    const solve = () => momdp.solveMolp(program, { timeLimit, limit: Infinity });
    expect(await expectToStop(momdp, timeLimit, solve)).toMatchObject({ complete: false, stoppedBy: "time" });
  });
});

test("solveMolpAsync stops at its signal", async () => {
  const [program, controller] = [dense(20, 300, 100), new AbortController()];
  const solve = () => momdp.solveMolpAsync(program, { signal: controller.signal });
  expect((await expectToStop(momdp, 1, solve, () => controller.abort())).stoppedBy).toBe("abort");
});

describe("momdp molp", () => {
  function vlp({ C, A, b }) {
    const entries = (key, rows) =>
      rows.flatMap((row, i) => row.map((v, j) => `${key} ${i + 1} ${j + 1} ${v}`));
    const n = C[0].length;
    return [
      `p vlp max ${A.length} ${n} ${A.length * n} ${C.length} ${C.length * n}`,
      ...entries("a", A),
      ...entries("o", C),
      ...b.map((most, i) => `i ${i + 1} u ${most}`),
      ...list(n, (j) => `j ${j + 1} d 0 1`),
      "e",
    ].join("\n");
  }

  function command(text, ...flags) {
    const printed = { stdout: "", stderr: "" };
    const sink = (name) =>
      new Writable({
        write(part, _, done) {
          printed[name] += part;
          done();
        },
      });
    const stdin = Readable.from([Buffer.from(text)]);
    const streams = Object.assign(new EventEmitter(), {
      stdin,
      stdout: sink("stdout"),
      stderr: sink("stderr"),
    });
    return {
      streams,
      run: async () => ({ code: await momdp.main(["molp", "-", ...flags], streams), ...printed }),
    };
  }

  test.each([
    ["100 objectives", () => vlp(dense(20, 200, 100))],
    ["a wide program", () => vlp(cube(20_000))],
    ["a tall program", () => vlp(dense(4000, 3, 2))],
  ])("stops at its time limit on %s", async (_, make) => {
    const { code, stderr } = await expectToStop(momdp, 1, command(make(), "--time-limit", "1").run);
    expect([code, stderr]).toEqual([4, expect.stringContaining("time limit")]);
  });

  test("stops at its time limit on a file that only claims 25 million columns", async () => {
    const { run } = command("p vlp min 0 25000000 0 1 0\ne\n", "--time-limit", "0.1");
    expect((await expectToStop(momdp, 0.1, run)).code).toBe(4);
  });

  test("stops at Ctrl-C", async () => {
    const { streams, run } = command(vlp(dense(20, 200, 100)));
    // The command waits a moment of real time for an echo of the key, which here passes at once.
    const interrupt = () => {
      const real = globalThis.setTimeout;
      globalThis.setTimeout = (callback) => real(callback, 0);
      streams.emit("SIGINT");
      globalThis.setTimeout = real;
    };
    const { code, stderr } = await expectToStop(momdp, 1, run, interrupt);
    expect([code, stderr]).toEqual([4, expect.stringContaining("Ctrl-C")]);
  });

  test("refuses a program whose basis cannot fit in memory", async () => {
    const { code, stderr } = await command(vlp(dense(70_000, 2, 2))).run();
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/70000 constraints needs about 40 GB of memory/),
    ]);
  });
});
