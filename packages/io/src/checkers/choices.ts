/** What the formats of Storm and PRISM share: numbered states, and actions whose names are optional and may repeat. */

import { FormatError, type ModelBuilder, type ModelSettings } from "@momdp/core";
import { claimName, quote, requireWithinLimit } from "@momdp/core/internal";
import type { Reading } from "../reading.js";
import { wholeField } from "../text/fields.js";

export const NO_LABEL = "__NOLABEL__";

/** Reads the number of states. A file names each of its states, so a count past its length is false. */
export function stateCount(text: string | undefined, line: number, bytes: number): number {
  const states = wholeField(text, "the number of states", line, 1);
  requireWithinLimit("states", states, { line });
  if (states <= bytes) return states;
  throw new FormatError(
    `the header gives ${states} states, more than this file can hold; correct it, or export the file again`,
    { line },
  );
}

export function requireDiscrete(type: string, line: number): void {
  if (/^(MDP|DTMC)$/i.test(type)) return;
  throw new FormatError(`the model type is ${quote(type)}; export an MDP or a DTMC`, { line });
}

/** Gives each choice of a state a name of its own: its label, its number if it has none, and `#2` on a repeat. */
export class ActionNamer {
  readonly #uses = new Map<string, number>();
  #position = 0;
  #example: string | undefined;

  nextState(): void {
    this.#uses.clear();
    this.#position = 0;
  }

  name(label: string | undefined): string {
    const position = this.#position++;
    const base = label === undefined || label === NO_LABEL ? String(position) : label;
    let [name, uses] = [base, this.#uses.get(base) ?? 0];
    while (this.#uses.has(name)) name = `${base}#${++uses}`;
    if (name !== base) this.#example ??= name;
    claimName(name, this.#uses.size, "the names of the actions");
    this.#uses.set(base, uses).set(name, 1);
    return name;
  }

  warn({ warnings }: Reading): void {
    if (this.#example)
      warnings.push(
        `action names repeat within a state; the later ones are numbered, as in ${quote(this.#example)}`,
      );
  }
}

/** A state with a reward and no choice earns it forever, which an end state would not. */
export function addDeadlock(
  builder: ModelBuilder,
  state: number,
  reward: readonly number[],
  before: () => void,
): void {
  if (!reward.some(Boolean)) return;
  before();
  builder.choice({ state, action: "0", reward, successors: [state], probabilities: [1] });
}

/** The settings of a file that marks these states as initial. */
export function startingIn(starts: ReadonlySet<number>, reading: Reading): ModelSettings {
  const settings = reading.standIns({});
  reading.statesStart = starts.size > 0;
  if (reading.options.initial === undefined && starts.size !== 1) {
    const marked =
      starts.size === 0
        ? "no state is marked initial, so all"
        : `${starts.size} states are marked initial, and they`;
    reading.warnings.push(`${marked} are taken as equally likely to be the start`);
  }
  if (starts.size === 0) return settings;
  return {
    ...settings,
    initial: Object.fromEntries(Array.from(starts, (state) => [state, 1 / starts.size])),
  };
}
