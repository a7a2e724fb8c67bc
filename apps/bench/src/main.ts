// Usage: npm run bench -- [JOB...] [--repeats 3] [--budget 30]
import { availableParallelism, cpus } from "node:os";
import { parseArgs } from "node:util";
import { requireWholeNumber, unknownName } from "@momdp/core/internal";
import { JOBS, REFERENCES } from "./jobs/index.js";
import { figure, type Measurement, measure } from "./measurement.js";
import { type Settings, timePeers } from "./peers/index.js";
import { reportSuite } from "./suite.js";

/** The jobs that run the public suite, with the set of cases of each. */
const SETS: Readonly<Record<string, string | undefined>> = {
  suite: undefined,
  "suite-speed": "speed",
  "suite-hard": "hard",
};

async function report(jobs: readonly string[], settings: Settings): Promise<void> {
  const measured = new Map<string, Measurement>();
  const measurementOf = (job: string): Measurement => {
    measured.set(job, measured.get(job) ?? measure(job, settings.repeats));
    return measured.get(job) as Measurement;
  };
  console.log(
    `${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}, median of ${settings.repeats}\n`,
  );
  if (jobs.length > 0)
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
  const names = [...Object.keys(JOBS), ...Object.keys(SETS)];
  for (const job of positionals) if (!names.includes(job)) throw new Error(unknownName("job", job, names));
  const { SUITE } = process.env;
  const jobs = positionals.length > 0 ? positionals : SUITE ? names : Object.keys(JOBS);
  const sets = jobs.filter((job) => job in SETS);
  if (sets.length > 0 && !SUITE) throw new Error("set SUITE to the folder that holds cases.json");
  await report(
    jobs.filter((job) => job in JOBS),
    settings,
  );
  for (const job of sets) reportSuite(SUITE as string, SETS[job], settings);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
