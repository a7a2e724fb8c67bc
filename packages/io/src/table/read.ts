/** The second pass over a table of transitions: its rows, in any order, are gathered into choices. */

import { FormatError, type Model, ModelBuilder, type Problem } from "@momdp/core";
import { claimHeap, inCommand, option, problemAt, quote, reasonOf, say } from "@momdp/core/internal";
import { endStates } from "../losses.js";
import { listed, placed, revising } from "../problems.js";
import { lookAlikes, type Reading } from "../reading.js";
import { expectation, type Records } from "../records.js";
import { requireHeader, TRANSITIONS } from "./header.js";
import type { DecimalMark } from "./numbers.js";
import {
  ACTION,
  EMPTY,
  FAULTY,
  LINE,
  NEXT,
  PROBABILITY,
  REWARDS,
  STATE,
  STEP,
  TransitionRows,
  type TransitionTable,
} from "./rows.js";

/** An objective's field in the records. */
interface Field {
  readonly name: string;
  readonly field: number;
}

/** Adds the states in the order of the state column, and then those that are only led to. Returns their indices. */
function addStates({ records, states }: TransitionRows, builder: ModelBuilder): Int32Array {
  const indices = new Int32Array(states.list.length).fill(-1);
  const add = (name: number): void => {
    if (indices[name] < 0) indices[name] = builder.state(states.list[name]);
  };
  for (let row = 0; row < records.length; row++) add(records.get(row, STATE));
  for (let name = 0; name < indices.length; name++) add(name);
  return indices;
}

/** The rows of each choice and of each terminal reward, state by state. */
function* groups(records: Records, indices: Int32Array, actions: number): Generator<number[]> {
  const first = new Int32Array(indices.length).fill(-1);
  const following = new Int32Array(records.length);
  for (let row = records.length - 1; row >= 0; row--) {
    const state = indices[records.get(row, STATE)];
    following[row] = first[state];
    first[state] = row;
  }
  for (const head of first) {
    const byChoice = new Map<number, number[]>();
    for (let row = head; row >= 0; row = following[row]) {
      const action = records.get(row, ACTION);
      const key = action < 0 ? -1 : (records.get(row, STEP) + 1) * actions + action;
      const rows = byChoice.get(key);
      claimHeap(rows ? 16 : 128, "the rows of one state");
      if (rows) rows.push(row);
      else byChoice.set(key, [row]);
    }
    yield* byChoice.values();
  }
}

/** The horizon that the step column implies, unless the user gives one. */
function impliedSteps(
  { records }: TransitionRows,
  builder: ModelBuilder,
  reading: Reading,
): number | undefined {
  let [least, most, leastLine, end] = [Infinity, -1, 0, 0];
  for (let row = 0; row < records.length; row++) {
    const step = records.get(row, STEP);
    if (records.get(row, ACTION) < 0) end = Math.max(end, step);
    else {
      if (step < least) [least, leastLine] = [step, records.get(row, LINE)];
      most = Math.max(most, step);
    }
  }
  const given = reading.options.steps;
  if (least > 0 && least < Infinity) {
    const fault = `the first step is ${least}, but steps count from 0`;
    if (given !== undefined && given > most) reading.warnings.push(`${fault}; every state waits until then`);
    else builder.problem({ line: leastLine }, `${fault}; subtract ${least} from each`);
  }
  if (given !== undefined && most >= 0 && given > most + 1 && given < Infinity) {
    reading.warnings.push(`no row is for step ${most + 1} or later; only choices without a step exist there`);
  }
  const steps = Math.max(most + 1, end);
  if (given !== undefined || steps === 0) return undefined;
  reading.warnings.push(
    say`the step column was taken to mean a horizon of ${steps} steps; give ${option("steps")} for another`,
  );
  return steps;
}

function addChoices(
  rows: TransitionRows,
  fields: readonly Field[],
  builder: ModelBuilder,
  lines: number[],
  reading: Reading,
): Map<string, number[]> {
  const { records } = rows;
  const indices = addStates(rows, builder);
  builder.reserve(0, records.length);
  const terminal = new Map<string, number[]>();
  let firstEmpty = Infinity;
  for (const group of groups(records, indices, rows.actions.list.length)) {
    claimHeap(48 * group.length, "the rows of one choice");
    const probabilities = records.column(group, PROBABILITY);
    const [action, step] = [records.get(group[0], ACTION), records.get(group[0], STEP)];
    const reward = fields.map(({ name, field }) => {
      const values = records.column(group, field);
      const empty = values.findIndex((value, e) => value === EMPTY && probabilities[e] > 0);
      if (values.includes(FAULTY)) return 0;
      if (empty < 0) return expectation(probabilities, (e) => values[e]);
      if (values.every((value) => value === EMPTY || value === 0)) {
        firstEmpty = Math.min(firstEmpty, records.get(group[empty], LINE));
      } else {
        const cure =
          "write 0 if this transition earns nothing, or repeat the reward if it belongs to the action";
        builder.problem(
          rows.placeOf(group[empty]),
          `${quote(name)} is empty here but not on the action's other rows; ${cure}`,
        );
      }
      return 0;
    });
    if (action < 0) {
      if (group.length > 1)
        builder.problem(rows.placeOf(group[1]), "the terminal reward is repeated; remove one");
      claimHeap(128 + 8 * reward.length, "the terminal rewards");
      terminal.set(rows.states.list[records.get(group[0], STATE)], reward);
    } else if (!probabilities.some(Number.isNaN)) {
      lines.push(records.get(group[0], LINE));
      builder.choice({
        state: indices[records.get(group[0], STATE)],
        action: rows.actions.list[action],
        step: step < 0 ? undefined : step,
        reward,
        successors: group.map((row) => indices[records.get(row, NEXT)]),
        probabilities,
      });
    }
  }
  if (firstEmpty < Infinity)
    reading.warnings.push(`empty rewards were taken as 0, the first on line ${firstEmpty}`);
  return terminal;
}

function warnOfRows(rows: TransitionRows, { header }: TransitionTable, { warnings }: Reading): void {
  const used = [
    ...Object.values(header.columns),
    ...rows.candidates.filter((c) => c.numeric).map((c) => c.column),
  ];
  const ignored = header.cells.filter((heading, column) => heading !== "" && !used.includes(column));
  if (ignored.length > 0) {
    warnings.push(
      `columns taken as notes and ignored: ${listed(ignored)}; add (max) or (min) to an objective's heading`,
    );
  }
  const [line, ...more] = rows.skipped;
  if (line)
    warnings.push(
      `line ${line} was skipped as a total or a note${more.length > 0 ? `, as were ${more.length} more` : ""}`,
    );
  const { assumed } = rows.numbers;
  if (assumed) {
    warnings.push(
      say`line ${assumed.line}: the point in ${quote(assumed.text)} was taken as a decimal point; give ${inCommand("the decimal mark", say`the decimal mark with ${option("decimal")}`)} if it separates thousands`,
    );
  }
}

/** The line of the first terminal reward of a state, or of any. */
function terminalLine({ records, states }: TransitionRows, state: unknown): number | undefined {
  for (let row = 0; row < records.length; row++) {
    if (records.get(row, ACTION) >= 0) continue;
    if (state === undefined || states.list[records.get(row, STATE)] === state) return records.get(row, LINE);
  }
  return undefined;
}

export function readTable(
  source: TransitionTable,
  reading: Reading,
  decimal: DecimalMark | undefined,
): Model {
  requireHeader(source.header, TRANSITIONS);
  const { line } = source.header;
  const rows = new TransitionRows(source, decimal);
  if (rows.records.length === 0) {
    throw new FormatError(
      rows.problems.length > 0
        ? rows.problems
        : "the table has no rows below its header; add one for each transition",
      { line },
    );
  }
  const fields = rows.candidates
    .map((candidate, i) => ({ ...candidate, field: REWARDS + i }))
    .filter(({ numeric }) => numeric);
  if (fields.length === 0 && !reading.addsChances)
    throw new FormatError("no column holds rewards; add one of numbers for each objective", { line });
  warnOfRows(rows, source, reading);
  const twins = lookAlikes("state", rows.states.list) ?? lookAlikes("action", rows.actions.list);
  if (twins) reading.warnings.push(twins);

  const explain = (problem: Problem): Problem => {
    const [key, state] = problem.path ?? [];
    if (key === "objectives") return placed(problem, { line });
    if (key === "terminal") return placed(problem, { line: terminalLine(rows, state) });
    return twins && problem.reason.startsWith("probabilities sum")
      ? problemAt(problem, say`${reasonOf(problem)} (${twins})`)
      : problem;
  };
  const model = revising(
    () => {
      const lines: number[] = [];
      const objectives = fields.map(({ name, sense }) => ({ name, sense }));
      const builder = new ModelBuilder(objectives, reading.options, (choice) => ({ line: lines[choice] }));
      const faults = [rows, ...fields]
        .flatMap(({ problems }) => problems)
        .sort((a, b) => Number(a.line) - Number(b.line));
      for (const fault of faults) builder.problem(fault, reasonOf(fault));
      const steps = impliedSteps(rows, builder, reading);
      const terminal = Object.fromEntries(addChoices(rows, fields, builder, lines, reading));
      return builder.build({ steps, terminal, ...reading.standIns({ steps }) });
    },
    (problems) => problems.map(explain),
  );
  const ends = endStates(model);
  if (ends.length > 0) {
    reading.warnings.push(
      `taken as end states, since no row gives them an action: ${listed(ends)}; check for a misspelt name`,
    );
  }
  return model;
}
