import { BOUNDS, budgetModel, GAP } from "../jobs/deterministic.js";
import { EXACT, FRONTS } from "../jobs/fronts.js";
import type { Findings } from "../measurement.js";
import type { PeerTime } from "./agreement.js";
import { timeHighs } from "./highs.js";
import { timeMixedInteger } from "./mixed-integer.js";
import { timeBensolve, timePruner, timeScript } from "./programs.js";

export interface Settings {
  readonly repeats: number;
  /** Seconds after which HiGHS and BENSOLVE are stopped. 0 leaves them out. */
  readonly budget: number;
}

const LINEAR_PROGRAMS = [...EXACT, "sparse-small"];
const SCRIPTED = [...LINEAR_PROGRAMS.filter((name) => name !== "dense-4"), "sparse", "grid"];

/** Times every peer that can do a job. Each throws if its answer differs from `findings`. */
export async function timePeers(
  job: string,
  findings: Findings,
  { repeats, budget }: Settings,
): Promise<[string, PeerTime][]> {
  const { BENSOLVE, PLAIN_SOLVER, PRUNER } = process.env;
  const times: [string, PeerTime][] = [];
  if (PRUNER && job.startsWith("prune-"))
    times.push(["pruner", timePruner(PRUNER, Number(job.slice(6)), findings, repeats)]);
  if (job === "deterministic" && budget > 0)
    times.push(["HiGHS", await timeMixedInteger(budgetModel(1000), BOUNDS, GAP, findings, budget)]);
  if (!LINEAR_PROGRAMS.includes(job) && !SCRIPTED.includes(job)) return times;
  const model = FRONTS[job].model();
  const epsilon = Number(FRONTS[job].epsilon ?? 0);
  if (PLAIN_SOLVER && SCRIPTED.includes(job))
    times.push(["plain", timeScript(PLAIN_SOLVER, model, epsilon, findings, repeats)]);
  if (budget === 0 || !LINEAR_PROGRAMS.includes(job)) return times;
  times.push(["HiGHS", await timeHighs(model, epsilon, findings, budget)]);
  if (BENSOLVE && epsilon === 0) times.push(["BENSOLVE", timeBensolve(BENSOLVE, model, findings, budget)]);
  return times;
}
