// Models on which plain floating point goes wrong, each held to its right answer.
import * as exported from "momdp";
import { describe, expect, test } from "vitest";
import { json, momdp } from "../../cli/test/harness.js";
import { hardJson, hardPath, withKnownFront } from "./exact/hard-files.js";
import { judgeAnalysis, judgeExactFront, judgeList } from "./exact/judges/fronts.js";
import { judgeEvaluation } from "./exact/judges/values.js";
import { judgeAcceptance, judgeRejection } from "./exact/judges/verification.js";
import { isNear } from "./exact/oracle.js";
import { remembered } from "./exact/policies.js";
import { trialOf } from "./exact/trial.js";

const library = { ...exported };
const trialOn = remembered((name) => trialOf(library, hardJson(name)));

/** Expects an answer that is right, within a small error if it states one. */
function expectRight(verdict) {
  expect(verdict.message).toBeUndefined();
  expect(["agreement", "error"]).toContain(verdict.kind);
  return verdict;
}

const relativelyNear = (value) =>
  value.map((entry) => expect.closeTo(entry, -Math.log10(2e-9 * Math.abs(entry))));

describe.each([
  ...withKnownFront,
  "listing-misses-vertices/queue",
  "analyze-neighbours/model",
  "walk-stale-noise/model",
])("%s", (name) => {
  test("has the right front, which is verified", () => {
    const trial = trialOn(name);
    expectRight(judgeAcceptance(trial, expectRight(judgeExactFront(trial)).front));
  });
});

describe.each(["linearProgramming", "vectorPolicyIteration"])("%s", (solver) => {
  /** A front from every state of a larger model takes too long, so there only the first of the start counts. */
  function judgeOn(name) {
    const trial = trialOn(name);
    const { states, initial } = trial.spec;
    const starts = states.length <= 16 ? [...states.keys()] : [states.findIndex((state) => initial[state])];
    return judgeList(trial, solver, solver === "linearProgramming" ? [undefined] : starts, 2000);
  }

  test.each([
    "listing-misses-vertices/model",
    "listing-misses-vertices/queue",
    "near-ties/empty-list",
    "near-ties/short-list",
    "near-ties/front",
  ])("covers the whole front of %s", (name) => {
    expect(expectRight(judgeOn(name)).cut).toBeUndefined();
  });

  test.each(["model", "safety", "inventory"])(
    "lists only efficient policies of listing-dominated/%s",
    (name) => {
      expectRight(judgeOn(`listing-dominated/${name}`));
    },
  );
});

test.each(["paretoFront", "linearProgramming", "vectorPolicyIteration"])(
  "%s finds all 47 vertices of a plant with a rare catastrophe",
  (solver) => {
    const { front, scale } = hardJson("listing-misses-vertices/model.expected");
    const { points } = library[solver](trialOn("listing-misses-vertices/model").model);
    const tolerance = scale.map((size) => 1e-9 * size);
    expect(
      front.filter((vertex) => points.some(({ value }) => isNear(value, vertex, tolerance))),
    ).toHaveLength(47);
  },
);

describe("a rare accident in a short episode, with a discount near 1", () => {
  test("keeps both vertices", () => {
    const { points } = library.paretoFront(trialOn("rare-event-erased/model").model);
    expect(points.map(({ value }) => value)).toEqual(
      hardJson("rare-event-erased/model.expected").front.toReversed().map(relativelyNear),
    );
  });

  test("is made as rare as it can be", () => {
    const { value } = library.optimize(trialOn("rare-event-erased/model").model, { objective: "accident" });
    expect(value).toEqual(relativelyNear([300, 9.99999999e-10]));
  });

  test("cannot be made rarer than that", () => {
    const goal = { objective: "cost", bounds: ["accident<=1e-8"] };
    expect(library.optimize(trialOn("rare-event-erased/bound").model, goal)).toMatchObject({
      feasible: false,
      complete: true,
    });
  });
});

test.each([0.5, 0.999999, 0.999999999, 0.999999999999])(
  "one step has its three vertices at the discount %s",
  async (discount) => {
    const path = hardPath("near-one-drops-vertices/three.csv");
    const { points } = await json("solve", path, "--from", "start", "--discount", discount);
    expect(points.map(({ value }) => value)).toEqual(
      [
        [1, 1],
        [5.1, 5],
        [9, 9],
      ].map(relativelyNear),
    );
  },
);

test("a slippery lake at the discount 1 - 1e-14 has the right front, or an admission", () => {
  const trial = trialOn("near-one-impossible-values/ice14");
  const values = trial.oracle
    .front()
    .vertices.map(({ gains }) => trial.oracle.flip(gains))
    .sort((a, b) => a[0] - b[0]);
  expect(values[0]).toEqual([0, expect.closeTo(8.427, 3)]);
  expect(values.at(-1)[0]).toBeCloseTo(1, 9);
  // No size of error is promised for a discount this near to 1.
  expect(judgeExactFront(trial, Infinity).message).toBeUndefined();
  expect(judgeRejection(trial, library.paretoFront(trial.model)).message).toBeUndefined();
});

describe("a front with a vertex deleted is rejected at the discount 0.999999", () => {
  test("by verifyFront", () => {
    const { model } = trialOn("verify-false-accept/model");
    const front = library.paretoFront(model);
    const [cheap] = front.points;
    for (const point of [cheap, { ...cheap, value: [100, 0] }]) {
      expect(library.verifyFront(model, { ...front, points: [point] })).toMatchObject({
        valid: false,
        complete: true,
      });
    }
  });

  test("by the command", async () => {
    const [model, front] = ["three.csv", "three.cut.json"].map((file) =>
      hardPath(`verify-loose-near-one/${file}`),
    );
    expect(await momdp("verify", model, front)).toMatchObject({
      code: 2,
      err: expect.stringContaining("rejected"),
    });
  });
});

test("a penalty in a state that is never visited does not hide that a policy is dominated", () => {
  const { model } = trialOn("assess-penalty-blurs/model");
  expect(library.assessPolicy(model, { start: "a", trap: "stay" })).toMatchObject({
    dominated: true,
    value: relativelyNear([1, 1]),
    better: { value: relativelyNear([10, 1]) },
  });
});

describe("a queue whose overflow is about 1e-12", () => {
  const { model, oracle } = trialOn("optimize-false-infeasible/model");
  const witness = oracle.flip(oracle.evaluate([..."0000000011111112222222222"]).from().gains);

  test("reaches a target that a deterministic policy beats", () => {
    const target = [9764.9643, 4015.5755, 4e-12];
    expect(witness.every((entry, o) => entry < target[o])).toBe(true);
    expect(library.optimize(model, { target })).toMatchObject({ feasible: true, complete: true });
  });

  test("needs no more energy than that policy", () => {
    const decision = library.optimize(model, {
      objective: "energy",
      bounds: ["delay<=9765", "overflow<=1e-11"],
    });
    expect(decision).toMatchObject({ feasible: true, complete: true });
    expect(decision.value[1]).toBeLessThanOrEqual(4015.58);
    expect(decision.value[1]).toBeCloseTo(-oracle.evaluate(decision.policy.toJSON()).from().gains[1], 4);
  });
});

test.each(["model", "disease"])("each vertex of analyze-neighbours/%s borders the next", (name) => {
  const trial = trialOn(`analyze-neighbours/${name}`);
  expectRight(judgeAnalysis(trial, library.paretoFront(trial.model)));
});

test("a small value beside huge ones is given as evaluatePolicy gives it", () => {
  const trial = trialOn("walk-stale-noise/model");
  const [{ value, policy }] = library.paretoFront(trial.model).points;
  expectRight(judgeEvaluation(trial, policy.toJSON()));
  // The first point earns about 3.0577e-5 here, and the last -1.3e10.
  expect(value[2]).toBeCloseTo(library.evaluatePolicy(trial.model, policy).value[2], 12);
});
