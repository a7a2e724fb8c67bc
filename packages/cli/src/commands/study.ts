import type { AsyncOptions, Point, Policy, RunOptions, Solution, StopReason } from "@momdp/core";
import {
  analyzeFrontAsync,
  type FrontAnalysis,
  representativeSubsetAsync,
  type TimeOptions,
} from "@momdp/solvers";

export interface StudyFlags {
  readonly representative?: number;
  readonly explain?: boolean;
}

/** Seconds that each of these steps gets even when the solver has used up the time, or been stopped. */
const MOMENT = 0.1;

interface Study {
  readonly solution: Solution<Point<Policy>>;
  /** How many points the solver found. */
  readonly found: number;
  readonly analysis: FrontAnalysis | undefined;
  /** The flags whose work was stopped, and why. */
  readonly skipped: ReadonlyMap<string, StopReason>;
}

/** Thins and explains a solution in the time that is left. A stop costs only the step that it interrupts. */
export async function study(
  whole: Solution<Point<Policy>>,
  flags: StudyFlags,
  run: RunOptions & AsyncOptions,
): Promise<Study> {
  const { timeLimit = Infinity, signal } = run;
  const deadline = performance.now() / 1000 + timeLimit - whole.seconds;
  const skipped = new Map<string, StopReason>();
  async function step<T extends { stoppedBy?: StopReason }>(
    flag: string,
    work: (limits: TimeOptions & AsyncOptions) => Promise<T>,
  ): Promise<T | undefined> {
    const late = signal?.aborted;
    const left = Math.max(MOMENT, deadline - performance.now() / 1000);
    const result = await work(late ? { timeLimit: MOMENT } : { timeLimit: left, signal });
    if (result.stoppedBy) skipped.set(flag, late ? "abort" : result.stoppedBy);
    return result.stoppedBy ? undefined : result;
  }
  const { representative, explain } = flags;
  const found = whole.points.length;
  let solution = whole as Solution;
  if (representative && found > 0) {
    // Without the solver's own reason to stop, any reason in the subset is that of this step.
    const front = { ...solution, stoppedBy: undefined };
    const subset = await step("--representative", (limits) =>
      representativeSubsetAsync(front, representative, limits),
    );
    if (subset) solution = { ...solution, error: subset.error, points: subset.points };
  }
  const analysis =
    explain && found > 0
      ? await step("--explain", (limits) => analyzeFrontAsync(solution, limits))
      : undefined;
  return { solution, found, analysis, skipped };
}
