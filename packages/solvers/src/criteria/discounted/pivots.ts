import { pauseDue } from "@momdp/core/internal";
import { DenseInverse, Resolvent, type Steps, type Workspace } from "@momdp/linalg";
import { addRow, largestSize, ROUNDING, writeShifted } from "@momdp/linalg/internal";
import type { Layout } from "../../layout/layout.js";
import { room, type Shape } from "../../layout/shape.js";
import type { Pivots, Table } from "../pivots.js";

/** Solves `x = b + discount P x` for the matrix `P` of the current rule. */
interface RuleSystem extends Pick<Pivots, "mostPivots" | "switched"> {
  /** Hears that the rule was replaced. */
  restart(): Steps;
  /** Improves the guess `x` as far as rounding allows. */
  solve(b: Float64Array, x: Float64Array): Steps;
  /** Solves for a `b` that is 1 in one state and 0 elsewhere. */
  column(state: number, x: Float64Array): Steps;
  /** Hears how far off the last column was, as a share of its size. */
  judge(residual: number): void;
}

const ALWAYS_INVERTED = 250;
const LARGEST_INVERTED = 5000;
/** An updated inverse whose columns leave this residual has gathered too much rounding. */
const WORN = 1e-12;

function invertible({ states, ruleEntries }: Shape): boolean {
  return states <= ALWAYS_INVERTED || (states <= LARGEST_INVERTED && states ** 2 <= 16 * ruleEntries);
}

export function pivotBytes(shape: Shape): number {
  const { states, ruleEntries } = shape;
  return (
    room(5 * states, 6) +
    (invertible(shape) ? DenseInverse.bytes(states) : Resolvent.bytes(states, ruleEntries))
  );
}

/** Keeps the inverse of `I - γP`, follows each pivot by Sherman and Morrison's formula, and inverts anew once it is worn. */
function invertedSystem(
  { states, stages, discount }: Layout,
  { rule }: Table,
  workspace: Workspace,
): RuleSystem {
  const [{ matrix }] = stages;
  const { kernels } = workspace;
  const inverse = new DenseInverse(workspace, states);
  const scratch = workspace.floats(states);
  const chosen = { ...matrix, begin: workspace.integers(states), end: workspace.integers(states) };
  let [updates, worn] = [0, false];

  function* restart(): Steps {
    writeShifted(matrix, discount, inverse.matrix, rule);
    yield* inverse.invertInSteps();
    [updates, worn] = [0, false];
  }
  const refine = (b: Float64Array, x: Float64Array): boolean => {
    for (let round = 0; round < 4; round++) {
      kernels.multiply(chosen, discount, x, scratch, b);
      kernels.axpy(-1, x, scratch);
      const settled = largestSize(kernels, scratch) <= ROUNDING * largestSize(kernels, x);
      inverse.addSolution(scratch, x);
      if (settled) return true;
    }
    return false;
  };
  return {
    mostPivots: Math.max(4, states / 2),
    restart,
    *solve(b, x) {
      rule.forEach((choice, s) => {
        chosen.begin[s] = matrix.begin[choice];
        chosen.end[s] = matrix.end[choice];
      });
      if (refine(b, x) || updates === 0) return;
      yield* restart();
      refine(b, x.fill(0));
    },
    *column(state, x) {
      if (worn) yield* restart();
      x.set(inverse.column(state));
    },
    judge(residual) {
      worn = residual > WORN && (updates > states / 8 || residual > Math.sqrt(WORN));
    },
    switched(state, oldChoice) {
      addRow(matrix, oldChoice, discount, scratch.fill(0));
      addRow(matrix, rule[state], -discount, scratch);
      inverse.addToRow(state, scratch);
      updates++;
    },
  };
}

/** Solves each system anew, in memory that follows the number of transitions. */
function sparseSystem(layout: Layout, { rule }: Table, workspace: Workspace): RuleSystem {
  const { states, stages, discount, objectives, ruleEntries } = layout;
  const resolvent = new Resolvent(workspace, states, ruleEntries);
  const unit = workspace.floats(states);
  let loaded = false;
  const solve = (b: Float64Array, x: Float64Array): Steps<number> => {
    if (!loaded) resolvent.load(stages[0].matrix, rule, discount);
    loaded = true;
    return resolvent.solveInSteps(b, x);
  };
  return {
    mostPivots: objectives,
    *restart() {
      loaded = false;
      yield;
    },
    *solve(b, x) {
      yield* solve(b, x);
    },
    *column(state, x) {
      unit.fill(0)[state] = 1;
      x.set(unit);
      yield* solve(unit, x);
    },
    judge() {},
    switched() {
      loaded = false;
    },
  };
}

export function pivots(layout: Layout, table: Table, workspace: Workspace): Pivots {
  const { states, stages, discount } = layout;
  const [{ matrix, rewards, first }] = stages;
  const { rule, values, advantages, valueResponse, advantageResponse } = table;
  const { kernels } = workspace;
  const system = (invertible(layout) ? invertedSystem : sparseSystem)(layout, table, workspace);
  const taken = workspace.floats(states);

  return {
    mostPivots: system.mostPivots,
    switched: system.switched,

    *refresh(cold: boolean): Steps<number[]> {
      const residuals: number[] = [];
      if (cold) yield* system.restart();
      for (const [o, value] of values.entries()) {
        kernels.gather(rewards[o], rule, taken);
        yield* system.solve(taken, cold ? value.fill(0) : value);
        kernels.multiply(matrix, discount, value, advantages[o], rewards[o]);
        kernels.subtractChosen(first, rule, advantages[o], taken);
        const [low, high] = kernels.extremes(taken, value);
        residuals[o] = Math.max(-low, high);
        if (pauseDue(layout.backupWork)) yield;
      }
      return residuals;
    },

    *respond(state: number): Steps<number> {
      yield* system.column(state, valueResponse);
      kernels.multiply(matrix, discount, valueResponse, advantageResponse);
      kernels.subtractChosen(first, rule, advantageResponse, taken);
      taken[state] += 1;
      const [low, high] = kernels.extremes(taken, valueResponse);
      system.judge(Math.max(-low, high) / valueResponse[state]);
      return Math.max(-low, high);
    },
  };
}
