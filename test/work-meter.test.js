import { expect, test } from "vitest";
import { expectToStop, meteredCopy } from "./support/work-meter.js";

const momdp = await meteredCopy();
const build = (states) => momdp.randomModel({ states, actions: 4, objectives: 2, successors: 5 });
const stopping = (search) => expectToStop(momdp, 0.1, () => momdp.runSearch(search, { timeLimit: 0.1 }));
const endless = {
  *work() {
    for (;;) yield void build(100);
  },
  progress: () => ({ found: 0, error: null }),
  result: () => ({}),
};

test("the driver stops a search, and cuts its wrapping up short", async () => {
  let turns = 0;
  function* wrapUp() {
    for (; ; turns++) yield void build(100);
  }
  expect(await stopping({ ...endless, wrapUp })).toMatchObject({ complete: false, stoppedBy: "time" });
  expect(turns).toBeGreaterThan(10);
});

test("the meter catches a search that runs on after the stop", async () => {
  await expect(stopping({ ...endless, result: () => build(200_000) })).rejects.toThrow(/between two pauses/);
});
