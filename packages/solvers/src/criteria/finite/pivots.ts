import type { Kernels, Steps, Workspace } from "@momdp/linalg";
import type { Layout } from "../../layout/layout.js";
import type { Pivots, Table } from "../pivots.js";

const WORK_PER_PAUSE = 2 ** 20;
/** A chain that mixes forgets its start, so the response to a much later node differs by less than this among states. */
const FORGOTTEN = Number.EPSILON / 4;
const STEPS_PER_LOOK = 3;

/** Over a finite horizon a change reaches only earlier steps, and one backward pass carries it there. */
export function pivots(layout: Layout, table: Table, workspace: Workspace): Pivots {
  const { states, stages, discount, relativeDiscounts, terminal, objectives, backupWork } = layout;
  const kernels: Kernels = workspace.kernels;
  const stride = Math.ceil((WORK_PER_PAUSE * stages.length) / (backupWork + 500 * stages.length));
  const nodesOf = <T extends Float64Array | Int32Array>(array: T, step: number): T =>
    array.subarray(step * states, (step + 1) * states) as T;
  const rowsOf = (array: Float64Array, step: number): Float64Array =>
    array.subarray(table.offsets[step], table.offsets[step + 1]);
  const views = stages.map((_, step) => ({
    rule: nodesOf(table.rule, step),
    value: nodesOf(table.valueResponse, step),
    advantage: rowsOf(table.advantageResponse, step),
  }));

  /** A response that is the same from every state of a step is so at all earlier ones, and favours no choice. */
  function level(from: number, response: number): void {
    table.advantageResponse.fill(0, 0, table.offsets[from]);
    for (let step = from - 1; step >= 0; step--) views[step].value.fill(response * discount ** (from - step));
  }

  return {
    mostPivots: 2 * objectives,

    *refresh(): Steps<number[]> {
      for (let o = 0; o < objectives; o++) {
        for (let step = stages.length - 1; step >= 0; step--) {
          const { matrix, rewards, first } = stages[step];
          const qValues = rowsOf(table.advantages[o], step);
          const last = step === stages.length - 1;
          const later = last ? terminal[o] : nodesOf(table.values[o], step + 1);
          kernels.multiply(
            matrix,
            last ? discount * relativeDiscounts[o] ** stages.length : discount,
            later,
            qValues,
          );
          kernels.axpy(relativeDiscounts[o] ** step, rewards[o], qValues);
          kernels.subtractChosen(first, views[step].rule, qValues, nodesOf(table.values[o], step));
          if (step % stride === 0) yield;
        }
      }
      return table.values.map(() => 0);
    },

    *respond(node: number): Steps<number> {
      const own = Math.floor(node / states);
      views[own].value.fill(0)[node % states] = 1;
      views[own].advantage.fill(0);
      for (let step = own - 1; step >= 0; step--) {
        const { rule, value, advantage } = views[step];
        kernels.multiply(stages[step].matrix, discount, views[step + 1].value, advantage);
        kernels.subtractChosen(stages[step].first, rule, advantage, value);
        if (step % stride === stride - 1) yield;
        if ((own - step) % STEPS_PER_LOOK > 0) continue;
        const [low, high] = kernels.extremes(value);
        if (high - low > FORGOTTEN) continue;
        level(step, low);
        return high - low;
      }
      return 0;
    },

    switched() {},
  };
}
