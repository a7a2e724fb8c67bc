// Usage: npm run bench -- [JOB...] [--repeats 3] [--budget 30]
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { requireWholeNumber, unknownName } from "@momdp/core/internal";
import { JOBS, REFERENCES } from "./jobs/index.js";
import { type Measurement, measure } from "./measurement.js";
import { type Settings, timePeers } from "./peers/index.js";

const figure = (value: number): string => Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en");

async function report(jobs: readonly string[], settings: Settings): Promise<void> {
  const measured = new Map<string, Measurement>();
  const measurementOf = (job: string): Measurement => {
    measured.set(job, measured.get(job) ?? measure(job, settings.repeats));
    return measured.get(job) as Measurement;
  };
  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}, median of ${settings.repeats}\n`,
  );
  console.log("| job | results | seconds | peak MB | added MB | ratios |\n|---|--:|--:|--:|--:|---|");
  for (const job of jobs) {
    const own = measurementOf(job);
    const ratios = (await timePeers(job, own, settings)).map(
      ([peer, { seconds, unfinished }]) =>
        `${unfinished ? "over " : ""}${figure(seconds / own.seconds)}× as fast as ${peer}`,
    );
    const reference = REFERENCES[job];
    if (reference)
      ratios.push(`${figure(own.seconds / measurementOf(reference).seconds)}× the time of ${reference}`);
    const sizes = [own.peakMegabytes, own.addedMegabytes].map(Math.round);
    console.log(
      `| ${[job, own.points.toLocaleString("en"), figure(own.seconds), ...sizes, ratios.join(", ")].join(" | ")} |`,
    );
  }
}

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { repeats: { type: "string", default: "3" }, budget: { type: "string", default: "30" } },
  });
  const settings = { repeats: Number(values.repeats), budget: Number(values.budget) };
  requireWholeNumber("--repeats", settings.repeats, 1);
  requireWholeNumber("--budget", settings.budget, 0);
  const names = Object.keys(JOBS);
  for (const job of positionals) if (!names.includes(job)) throw new Error(unknownName("job", job, names));
  await report(positionals.length > 0 ? positionals : names, settings);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
