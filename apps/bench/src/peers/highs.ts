import highsPackage from "highs";
import { Envelope, type Model, sparseOccupancyProgram, weightedSum } from "momdp";
import type { Findings } from "../measurement.js";
import { ensureOptimum, type PeerTime } from "./agreement.js";

const PRIMAL_SIMPLEX = 4;
/** The package declares CommonJS types for its ES module, which puts the loader one level too deep. */
export const loadHighs = highsPackage as unknown as typeof highsPackage.default;

/**
 * The baseline that anyone can install: weighted sums of the occupancy program on one HiGHS model, whose basis
 * carries over from solve to solve. Weights are the corners of the points so far, the newest first, so that
 * each solve starts near its optimum. Only the time inside HiGHS is counted.
 */
export async function timeHighs(
  model: Model,
  epsilon: number,
  findings: Findings,
  budget: number,
): Promise<PeerTime> {
  const highs = await loadHighs();
  const { rewards, start, rows, values, b, choices } = sparseOccupancyProgram(model);
  const signs = model.objectives.map(({ sense }) => (sense === "min" ? -1 : 1));
  const size = { numCols: choices.length, numRows: b.length };
  const zeros = new Float64Array(size.numCols);
  const gainOf = (column: number, o: number): number => signs[o] * rewards[column * signs.length + o];
  const program = highs.createModel({
    ...size,
    colCost: zeros,
    colLower: zeros,
    colUpper: zeros.map(() => highs.infinity),
    rowLower: b,
    rowUpper: b,
    matrix: { format: "csc", ...size, starts: start, indices: rows, values },
  });
  let seconds = 0;
  const optima: [readonly number[], number][] = [];

  const solve = (weights: readonly number[]): number[] | undefined => {
    const costs = zeros.map((_, column) =>
      weights.reduce((sum, weight, o) => sum - weight * gainOf(column, o), 0),
    );
    const began = performance.now();
    program.changeColsCost({ kind: "range", from: 0, to: size.numCols - 1 }, costs);
    const { modelStatus } = program.run();
    seconds += (performance.now() - began) / 1000;
    if (modelStatus === highs.constants.modelStatus.timeLimit) return undefined;
    if (modelStatus !== highs.constants.modelStatus.optimal)
      throw new Error(`HiGHS ended with status ${modelStatus}`);
    const { colValue } = program.getSolution();
    const gains = signs.map((_, o) =>
      colValue.reduce((sum, visits, column) => sum + visits * gainOf(column, o), 0),
    );
    optima.push([weights.map((weight, o) => weight * signs[o]), weightedSum(weights, gains)]);
    return seconds < budget ? gains : undefined;
  };
  const explore = (): boolean => {
    const first = solve(signs.map(() => 1));
    if (first === undefined) return false;
    // Only the costs change, so the old basis stays feasible.
    program.options.set({ simplex_strategy: PRIMAL_SIMPLEX });
    const envelope = new Envelope(
      signs.map(() => 1),
      first,
    );
    for (let open = envelope.corners(), corner = open.pop(); corner; corner = open.pop()) {
      if (!corner.alive) continue;
      const gains = solve(corner.weights);
      if (gains === undefined) return false;
      const lead = weightedSum(corner.weights, gains) - corner.height;
      if (lead > epsilon + 1e-10 * Math.abs(corner.height)) open.push(...envelope.add(gains, corner));
    }
    return true;
  };

  try {
    program.options.set({ output_flag: false, time_limit: budget });
    const finished = explore();
    for (const [weights, optimum] of optima) ensureOptimum(findings, weights, optimum, "HiGHS");
    return { seconds, unfinished: !finished };
  } finally {
    program.dispose();
  }
}
