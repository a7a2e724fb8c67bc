/** The first pass over a table of transitions: cells become numbers, and each row is judged alone. */

import { FormatError, LIMITS, type Place, type Problem, type Sense } from "@momdp/core";
import { claimName, problemAt, quote, requireWithinLimit, say, type Wording } from "@momdp/core/internal";
import { MOST_PROBLEMS } from "../problems.js";
import { Records } from "../records.js";
import { NameIndex } from "../text/name-index.js";
import { objectiveIn, type TRANSITIONS } from "./header.js";
import { type DecimalMark, looksNumeric, NumberReader } from "./numbers.js";
import type { HeadedTable } from "./open.js";
import { type Cell, isPlainName, nameIn, textOf } from "./table.js";

export type TransitionTable = HeadedTable<keyof typeof TRANSITIONS.headings>;
type Row = readonly (Cell | undefined)[];

/** The fields of a record. A terminal reward has the action -1, and a row for every step the step -1. */
export const [LINE, STATE, ACTION, STEP, NEXT, PROBABILITY, REWARDS] = [0, 1, 2, 3, 4, 5, 6];
/** No cell gives either, so they can mark a reward that is empty or at fault. */
export const [EMPTY, FAULTY] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
export const TOTAL = /^(?:grand |sub-?)?(?:totals?|sum):?$/i;

/** A column that holds an objective, unless it turns out to hold no number at all. */
export interface Candidate {
  readonly column: number;
  readonly name: string;
  readonly sense: Sense | undefined;
  readonly problems: Problem[];
  numeric: boolean;
  /** The last cell that held a number, and that number. The rows of a choice mostly repeat it. */
  lastCell?: Cell;
  lastValue: number;
}

/** Numbers names as they appear. */
class Names {
  readonly #index = new NameIndex();
  readonly list: readonly string[] = this.#index.names;

  constructor(private readonly kind: "states" | "actions") {}

  /** The number of the name in a cell, or -1. */
  find(text: string): number {
    return this.#index.find(isPlainName(text) ? text : nameIn(text));
  }

  add(text: string, line: number): number {
    const known = this.find(text);
    if (known >= 0) return known;
    requireWithinLimit(this.kind, this.list.length + 1, { line });
    const name = nameIn(text);
    claimName(name, this.list.length, `the ${this.kind}`);
    return this.#index.add(name);
  }
}

export class TransitionRows {
  readonly states = new Names("states");
  readonly actions = new Names("actions");
  readonly candidates: Candidate[] = [];
  readonly records: Records;
  readonly numbers: NumberReader;
  readonly problems: Problem[] = [];
  /** Lines that hold a total or a note. */
  readonly skipped: number[] = [];
  readonly #header: TransitionTable["header"];
  readonly #columns: Record<"state" | "action" | "next" | "probability" | "step", number>;
  readonly #percent: boolean;
  /** How many columns there are before the first without a heading. */
  readonly #headed: number;
  #lastState = "";

  constructor({ table, header }: TransitionTable, decimal: DecimalMark | undefined) {
    const { state = -1, action = -1, next = -1, probability = -1, step = -1 } = header.columns;
    this.#header = header;
    this.#columns = { state, action, next, probability, step };
    this.#headed = [...header.cells, ""].findIndex((heading) => !heading);
    this.#percent = header.cells[probability].includes("%");
    for (const [column, heading] of header.cells.entries()) {
      const { name, sense } = objectiveIn(heading);
      if (name === undefined || Object.values(this.#columns).includes(column)) continue;
      this.candidates.push({ column, name, sense, problems: [], numeric: sense !== undefined, lastValue: 0 });
    }
    requireWithinLimit("objectives", this.candidates.length, { line: header.line });
    this.records = new Records(REWARDS + this.candidates.length, PROBABILITY);
    const numeric = [probability, ...this.candidates.map(({ column }) => column)];
    this.numbers = new NumberReader(table, header.line, numeric, decimal);
    table.each((cells, line) => line > header.line && this.#read(cells, line));
  }

  #refuse(place: Place, reason: Wording): void {
    if (this.problems.push(problemAt(place, reason)) < MOST_PROBLEMS) return;
    const stopped = problemAt(
      { line: place.line },
      `checking stopped after ${MOST_PROBLEMS} problems; mend these first`,
    );
    throw new FormatError([...this.problems, stopped]);
  }

  #read(cells: Row, line: number): void {
    const columns = this.#columns;
    const state = textOf(cells[columns.state]);
    const action = textOf(cells[columns.action]);
    const next = textOf(cells[columns.next]);
    const probability = textOf(cells[columns.probability]);
    const headings = this.#header.cells;
    if (state === headings[columns.state] && probability === headings[columns.probability]) return;
    const terminal = action === "" && next === "";
    if (terminal && this.#isAside(cells, state, line)) return;
    if (state === "" || (!terminal && (action === "" || next === ""))) {
      const lacking = state === "" ? "state" : action === "" ? "action" : "next state";
      this.#refuse(
        { line },
        `the row has no ${lacking}; fill it in on every row, or remove a row of units or totals`,
      );
      return;
    }
    const { records } = this;
    if (records.length >= LIMITS.transitions) requireWithinLimit("transitions", records.length + 1, { line });
    const row = records.add();
    records.set(row, LINE, line);
    // Rows mostly come state by state.
    records.set(
      row,
      STATE,
      state === this.#lastState ? records.get(row - 1, STATE) : this.states.add(state, line),
    );
    this.#lastState = state;
    records.set(row, ACTION, terminal ? -1 : this.actions.add(action, line));
    records.set(row, NEXT, terminal ? -1 : this.states.add(next, line));
    const step = columns.step < 0 ? -1 : this.#step(cells[columns.step], line);
    const chance = this.#probability(cells[columns.probability], terminal, row);
    records.set(row, STEP, Number.isNaN(step) ? -1 : step);
    records.set(row, PROBABILITY, Number.isNaN(step) ? NaN : chance);
    for (let i = 0; i < this.candidates.length; i++) {
      records.set(row, REWARDS + i, this.#reward(cells, this.candidates[i], row));
    }
    if (cells.length > this.#headed) this.#checkStrays(cells, line);
  }

  /** Whether a row without action and next state is empty, a note or a total, and so no terminal reward. */
  #isAside(cells: Row, state: string, line: number): boolean {
    const filled = cells.filter((cell) => textOf(cell) !== "");
    if (filled.length === 0) return true;
    const note =
      filled.length === 1 &&
      (state !== "" || !looksNumeric(textOf(filled[0])) || /^#/.test(textOf(filled[0])));
    const total = this.states.find(state) < 0 && filled.some((cell) => TOTAL.test(textOf(cell)));
    if (note || total) this.skipped.push(line);
    return note || total;
  }

  placeOf(row: number, column?: number): Place {
    const { records } = this;
    const action = this.actions.list[records.get(row, ACTION)];
    return {
      line: records.get(row, LINE),
      ...(column !== undefined && { column: column + 1 }),
      state: this.states.list[records.get(row, STATE)],
      ...(action !== undefined && { action }),
    };
  }

  #step(cell: Cell | undefined, line: number): number {
    const text = textOf(cell);
    if (text === "") return -1;
    const step = /^\d+(?:[.,]0{1,2})?$|^\d(?:\.\d+)?e\+?\d+$/i.test(text)
      ? Number(text.replace(",", "."))
      : NaN;
    const place = { line, column: this.#columns.step + 1 };
    if (step > LIMITS.steps) requireWithinLimit("steps", step, place);
    if (Number.isInteger(step)) return step;
    this.#refuse(
      place,
      `the step is ${quote(text)}; use a whole number from 0, or leave it empty for every step`,
    );
    return NaN;
  }

  #probability(cell: Cell | undefined, terminal: boolean, row: number): number {
    const column = this.#columns.probability;
    const empty = cell === undefined || textOf(cell) === "";
    if (empty && terminal) return 1;
    const value = empty
      ? "empty; fill it in"
      : this.numbers.read(cell, column, this.records.get(row, LINE), this.#percent);
    if (typeof value === "number" && (terminal ? value === 1 : value >= 0)) return value;
    const fault = terminal
      ? "the row has a probability but no action or next state; add them, or clear it for a terminal reward"
      : say`the probability is ${value}${typeof value === "number" ? "; use a number from 0 to 1" : ""}`;
    this.#refuse(this.placeOf(row, column), fault);
    return NaN;
  }

  #reward(cells: Row, candidate: Candidate, row: number): number {
    const { column, problems } = candidate;
    const cell = cells[column];
    if (cell !== undefined && cell === candidate.lastCell) return candidate.lastValue;
    if (cell === undefined || textOf(cell) === "") return EMPTY;
    const value = this.numbers.read(cell, column, this.records.get(row, LINE));
    candidate.numeric ||= typeof value === "number" || looksNumeric(textOf(cell));
    if (typeof value === "number") {
      candidate.lastCell = cell;
      candidate.lastValue = value;
      return value;
    }
    if (problems.length < MOST_PROBLEMS) {
      problems.push(
        problemAt(this.placeOf(row, column), say`the reward for ${quote(candidate.name)} is ${value}`),
      );
    }
    return FAULTY;
  }

  /** A number under no heading is a lost objective, or a sign that a comma has shifted the row. */
  #checkStrays(cells: Row, line: number): void {
    const headings = this.#header.cells;
    for (let column = headings.findIndex(Boolean); column < cells.length; column++) {
      if (headings[column] || !looksNumeric(textOf(cells[column]))) continue;
      const cure = "name its column, or put quotes round a cell that holds the separator";
      this.#refuse({ line, column: column + 1 }, `${quote(textOf(cells[column]))} has no heading; ${cure}`);
      return;
    }
  }
}
