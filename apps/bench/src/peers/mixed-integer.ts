import { type Bound, type Model, objectiveIndex, sparseOccupancyProgram } from "momdp";
import { ensure, type Findings } from "../measurement.js";
import type { PeerTime } from "./agreement.js";
import { loadHighs } from "./highs.js";

/**
 * HiGHS on the best deterministic policy for the first objective under lower bounds. The occupancy program gains a
 * switch for each choice, without which it has no visits, and each state has one switch on.
 */
export async function timeMixedInteger(
  model: Model,
  bounds: readonly Bound[],
  gap: number,
  findings: Findings,
  budget: number,
): Promise<PeerTime> {
  const highs = await loadHighs();
  const { rewards, start, rows, values, b, slots } = sparseOccupancyProgram(model);
  const [k, count] = [model.objectives.length, slots.length];
  const [boundRow, linkRow, stateRow] = [
    b.length,
    b.length + bounds.length,
    b.length + bounds.length + count,
  ];
  const visits = Array.from(slots, (_, c): number[][] => [
    ...Array.from(rows.subarray(start[c], start[c + 1]), (row, e) => [row, values[start[c] + e]]),
    ...bounds.map(({ objective }, i) => [boundRow + i, rewards[c * k + objectiveIndex(model, objective)]]),
    [linkRow + c, 1],
  ]);
  const switches = Array.from(slots, (slot, c) => [
    [linkRow + c, -1 / (1 - model.discount)],
    [stateRow + slot, 1],
  ]);
  const columns = [...visits, ...switches];
  const starts = [0];
  for (const column of columns) starts.push((starts.at(-1) as number) + column.length);
  const all = (length: number, entry: number): number[] => new Array<number>(length).fill(entry);
  const size = { numCols: 2 * count, numRows: stateRow + b.length };
  const program = highs.createModel({
    ...size,
    colCost: [...Array.from(slots, (_, c) => -rewards[c * k]), ...all(count, 0)],
    colLower: all(2 * count, 0),
    colUpper: [...all(count, highs.infinity), ...all(count, 1)],
    rowLower: [
      ...b,
      ...bounds.map(({ bound }) => bound),
      ...all(count, -highs.infinity),
      ...all(b.length, 1),
    ],
    rowUpper: [...b, ...all(bounds.length, highs.infinity), ...all(count, 0), ...all(b.length, 1)],
    integrality: Int32Array.from(columns, (_, c) => +(c >= count)),
    matrix: {
      format: "csc",
      ...size,
      starts,
      indices: columns.flat().map(([row]) => row),
      values: columns.flat().map(([, entry]) => entry),
    },
  });
  try {
    program.options.set({ output_flag: false, time_limit: budget, mip_rel_gap: gap });
    const began = performance.now();
    const { modelStatus } = program.run();
    const seconds = (performance.now() - began) / 1000;
    if (modelStatus === highs.constants.modelStatus.timeLimit) return { seconds, unfinished: true };
    if (modelStatus !== highs.constants.modelStatus.optimal)
      throw new Error(`HiGHS ended with status ${modelStatus}`);
    const [theirs, own] = [-program.getObjectiveValue(), findings.values?.[0][0] as number];
    ensure(Math.abs(theirs - own) <= 1.01 * gap * own, `HiGHS reaches ${theirs}, and momdp ${own}`);
    return { seconds };
  } finally {
    program.dispose();
  }
}
