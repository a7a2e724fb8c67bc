// Workers start from a JavaScript file, so this runs the built packages in a process of their own.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

const built = new URL("../packages/momdp/dist/index.js", import.meta.url);

const script = `
import { createHash } from "node:crypto";
import { Worker } from "node:worker_threads";
import * as momdp from "${built}";
const [solver, size, options, workers] = JSON.parse(process.argv[1]);
let [replies, turns, products] = [0, 0, 0];
const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (message) {
  if (message.operands) products++;
  postMessage.call(this, message);
};
process.on("worker", (worker) => worker.on("message", () => replies++));
const timer = setInterval(() => turns++, 1);
const result = await momdp[solver](momdp.randomModel(size), { ...options, workers });
clearInterval(timer);
const digest = createHash("sha256").update(JSON.stringify({ ...result, seconds: 0 })).digest("hex");
console.log(JSON.stringify({ digest, complete: result.complete, helped: replies > 0, free: turns > 1, products }));
`;

const run = (...job) =>
  JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script, JSON.stringify(job)]));

test("on 400,000 states, workers share each product and change no bit", () => {
  const job = [
    "weightingFactorAsync",
    { states: 400_000, actions: 1, objectives: 1, successors: 2, discount: 0.2 },
    { samples: 1 },
  ];
  const alone = run(...job, 0);
  expect(alone).toMatchObject({ complete: true, products: 0 });
  const shared = run(...job, 2);
  expect([shared.digest, shared.products > 0]).toEqual([alone.digest, true]);
}, 60_000);

test.each([
  ["paretoFrontAsync", { states: 8000, actions: 4, objectives: 2, successors: 4 }, { epsilon: 1e-3 }],
  ["paretoFrontAsync", { states: 40, actions: 3, objectives: 3, steps: 30 }, { epsilon: "0.05%" }],
  ["weightingFactorAsync", { states: 400, actions: 3, objectives: 2 }, { samples: 400 }],
])("%s on %j gives the same bits with any number of workers", (solver, size, options) => {
  const alone = run(solver, size, options, 0);
  expect(alone).toMatchObject({ complete: true, helped: false, free: true });
  for (const workers of [1, 3])
    expect(run(solver, size, options, workers)).toEqual({ ...alone, helped: true });
});
