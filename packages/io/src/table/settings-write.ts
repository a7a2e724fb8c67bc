import { describeModel, type Model } from "@momdp/core";
import type { Unstated } from "../reading.js";
import { type Cell, nameCell } from "./table.js";

const NOTES: Readonly<Record<string, string>> = {
  discount: 'From 0 to 1; 1 is none. With steps, a row "discount: NAME" gives one objective its own.',
  steps: "The number of decisions. Empty for an infinite horizon.",
  start: 'A state. For several, write rows "start: STATE" with a probability. Empty for any state alike.',
  until: "The objective's total ends at this state. One row for each state.",
  reach: "A further objective: the chance of meeting this state. One row for each state.",
  average: "This objective is a long-run average per step.",
  minimize: "Less of this objective is better.",
};
const GUIDE = [
  ["", "", ""],
  ["", "", 'On the sheet "transitions", a row is one outcome of an action in a state.'],
  ["", "", "Each further column of numbers is an objective. End its heading with (min) if less is better."],
  ["", "", "A state without an action is an end state."],
];

/** The rows of a sheet that holds all that the transitions do not. The main ones are there even if empty, to be filled in. */
export function settingRows(model: Model, unstated: readonly Unstated[]): Cell[][] {
  const rows: Cell[][] = [["setting", "value", "note"]];
  const noted = new Set<string>();
  const add = (key: string, of: string | undefined, value: Cell): void => {
    rows.push([
      of === undefined ? key : `${key}: ${nameCell(of, true)}`,
      value,
      noted.has(key) ? "" : NOTES[key],
    ]);
    noted.add(key);
  };
  add("discount", undefined, unstated.includes("discount") ? "" : model.discount);
  for (const { name, discount, ownDiscount } of model.objectives)
    if (ownDiscount) add("discount", name, discount);
  add("steps", undefined, unstated.includes("steps") ? "" : (model.steps ?? ""));
  const starts = Object.entries(describeModel(model).initial ?? {});
  if (starts.length > 1) for (const [state, probability] of starts) add("start", state, probability);
  else add("start", undefined, starts.length > 0 ? nameCell(starts[0][0], true) : "");
  for (const { name, sense, until, reach, average } of model.objectives) {
    const target = Array.from(until ?? reach ?? [], (state) => nameCell(model.states[state], true));
    for (const state of (until ?? reach) && target.length === 0 ? [""] : target)
      add(until ? "until" : "reach", name, state);
    if (average) add("average", undefined, nameCell(name, true));
    if (reach && sense === "min") add("minimize", undefined, nameCell(name, true));
  }
  return [...rows, ...GUIDE];
}
