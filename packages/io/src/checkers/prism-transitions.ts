import { FormatError } from "@momdp/core";
import { quote, requireWithinLimit } from "@momdp/core/internal";
import { Records } from "../records.js";
import { numberField, requireCount, wholeField } from "../text/fields.js";
import { stateCount } from "./choices.js";

/** One part of PRISM's export: a file, or a section of a .pexp file. It gets its lines split into words. */
export interface Section {
  read(words: readonly string[], line: number): void;
  close?(): void;
}

/** The fields of a choice's record, and of a transition's. */
export const [FIRST, LINE] = [0, 1];
export const [TARGET, PROBABILITY] = [0, 1];

/** The transitions of a .tra file, by choice. */
export class Transitions implements Section {
  readonly states: number;
  /** A Markov chain has one choice in each state, and its lines leave the choice's number out. */
  readonly chain: boolean;
  readonly choices = new Records(2);
  readonly transitions = new Records(2);
  /** The states that a line `- - state -` marks as initial. */
  readonly starts: number[] = [];
  readonly labels: (string | undefined)[] = [];
  /** Each state's first choice, and then the number of choices. */
  readonly choiceStart: Int32Array;
  readonly #counts: readonly number[];
  #state = -1;
  #inRows = false;

  constructor(
    header: readonly string[],
    readonly line: number,
    bytes: number,
  ) {
    if (header.length !== 2 && header.length !== 3) {
      const cure =
        header.length === 4
          ? "four numbers mark a POMDP, which is not read"
          : "start with the .tra file's header";
      throw new FormatError(
        `expected "states choices transitions", not ${quote(header.join(" "))}; ${cure}`,
        { line },
      );
    }
    this.states = stateCount(header[0], line, bytes);
    this.#counts = header.slice(1).map((text) => wholeField(text, "a count", line));
    requireWithinLimit("transitions", Math.max(...this.#counts), { line });
    this.chain = header.length === 2;
    this.choiceStart = new Int32Array(this.states + 1);
  }

  read(words: readonly string[], line: number): void {
    if (words[0] === "-") {
      const at = words[1] === "-" ? 2 : 1;
      if (!/^(?:-|1(?:\.0*)?)$/.test(words[at + 1] ?? "-"))
        throw new FormatError('an initial state takes no probability; write "- - state -"', { line });
      this.starts.push(wholeField(words[at], "the initial state", line, 0, this.states - 1));
      return;
    }
    const state = wholeField(words[0], "the state", line, 0, this.states - 1);
    if (state < this.#state)
      throw new FormatError(`state ${state} follows state ${this.#state}; sort the lines by state`, { line });
    this.#advance(state);
    if (words[1]?.includes(":")) {
      this.#readRow(words, line);
      return;
    }
    const known = this.choices.length - this.choiceStart[state];
    const at = this.chain ? 1 : 2;
    const choice = this.chain ? 0 : wholeField(words[1], "the choice", line, Math.max(known - 1, 0), known);
    const label = words[at + 2];
    if (choice === known) this.#open(label, line);
    if (words.length > at + 3 || (!this.chain && label !== this.labels[this.labels.length - 1])) {
      throw new FormatError("end each line of a choice with the same action, in one word", { line });
    }
    this.#add(words[at], words[at + 1], line);
  }

  close(): void {
    this.#advance(this.states);
    const [first, second] = this.#counts;
    const { choices, transitions, line } = this;
    // The counts may include the lines of the initial states.
    const { length: marks } = this.starts;
    if (
      marks > 0 &&
      (second ?? first) === transitions.length + marks &&
      (this.chain || first - choices.length <= 1) &&
      first >= choices.length
    )
      return;
    if (!this.chain) requireCount("choices", first, choices.length, line);
    if (this.chain && this.#inRows && first === choices.length) return;
    requireCount("transitions", second ?? first, transitions.length, line);
  }

  /** The first transition of a choice. The choice after the last one gives the number of transitions. */
  firstOf(choice: number): number {
    return choice < this.choices.length ? this.choices.get(choice, FIRST) : this.transitions.length;
  }

  /** The row form has one line for each choice: `state p:target p:target action`. */
  #readRow(words: readonly string[], line: number): void {
    const labelled = !words[words.length - 1].includes(":");
    this.#inRows = true;
    this.#open(labelled ? words[words.length - 1] : undefined, line);
    for (const word of words.slice(1, labelled ? -1 : undefined)) {
      const colon = word.indexOf(":");
      this.#add(colon < 0 ? undefined : word.slice(colon + 1), word.slice(0, colon), line);
    }
  }

  #advance(state: number): void {
    while (this.#state < state) this.choiceStart[++this.#state] = this.choices.length;
  }

  #open(label: string | undefined, line: number): void {
    const choice = this.choices.add();
    this.choices.set(choice, FIRST, this.transitions.length);
    this.choices.set(choice, LINE, line);
    this.labels.push(label);
  }

  #add(target: string | undefined, probability: string | undefined, line: number): void {
    const row = this.transitions.add();
    this.transitions.set(row, TARGET, wholeField(target, "the next state", line, 0, this.states - 1));
    this.transitions.set(row, PROBABILITY, numberField(probability, "the probability", line));
  }
}
