import type { Model } from "@momdp/core";
import { inCommand, option, quote, rewardsOnly, say } from "@momdp/core/internal";
import { formLosses, horizonLosses, labelLosses, startsOf, those } from "../losses.js";
import { listed } from "../problems.js";
import type { Unstated } from "../reading.js";
import { type Draft, spelling } from "../text/output.js";
import { requireSheetRoom, workbookParts } from "../xlsx/write.js";
import { delimitedLines } from "./csv.js";
import { objectiveHeading } from "./header.js";
import { TOTAL } from "./rows.js";
import { type Cell, literalCell, nameCell } from "./table.js";

/** An end state gets a terminal row even if it is zero, which keeps its place, and keeps it if nothing leads to it. */
function hasTerminalRow({ choiceStart, terminal, objectives }: Model, s: number): boolean {
  const k = objectives.length;
  return choiceStart[s] === choiceStart[s + 1] || terminal.subarray(s * k, s * k + k).some(Boolean);
}

function* rowsOf(model: Model, typed: boolean): Generator<Cell[]> {
  const { choiceStart, choiceAction, choiceStep, transitionStart, successors, probabilities } = model;
  const [states, actions] = [model.states, model.actions].map((names) =>
    spelling(names, (name) => nameCell(name, typed)),
  );
  const k = model.objectives.length;
  const stepwise = choiceStep.some((step) => step >= 0);
  const stepCell = (cell: Cell): Cell[] => (stepwise ? [cell] : []);
  const headings = model.objectives.map(({ name, sense }) => objectiveHeading(name, sense, typed));
  yield ["state", "action", ...stepCell("step"), "next", "probability", ...headings];
  for (let s = 0; s < model.states.length; s++) {
    for (let c = choiceStart[s]; c < choiceStart[s + 1]; c++) {
      const choice = [
        states(s),
        actions(choiceAction[c]),
        ...stepCell(choiceStep[c] < 0 ? "" : choiceStep[c]),
      ];
      const reward = Array.from(model.rewards.subarray(c * k, c * k + k));
      for (let e = transitionStart[c]; e < transitionStart[c + 1]; e++) {
        yield choice.concat(states(successors[e]), probabilities[e], reward);
      }
    }
    if (!hasTerminalRow(model, s)) continue;
    const name = TOTAL.test(states(s)) ? literalCell(model.states[s]) : states(s);
    yield [name, "", ...stepCell(""), "", "", ...model.terminal.subarray(s * k, s * k + k)];
  }
}

export function writeTable(
  given: Model,
  unstated: readonly Unstated[],
  format: "csv" | "tsv" | "xlsx",
): Draft {
  const model = rewardsOnly(given);
  const { names, even } = startsOf(model);
  const cure =
    names.length === 1
      ? say`${inCommand("start from", say`give ${option("initial")}`)} ${quote(names[0])} when reading it`
      : "it reads back as uniform, so use JSON to keep it";
  const losses = [
    ...horizonLosses("a table", model, unstated),
    ...formLosses("a table", given, (o) => {
      const { until, reach: target = until ?? [] } = given.objectives[o];
      return listed(Array.from(target, (state) => model.states[state]));
    }),
    ...labelLosses("a table", model),
    ...those(
      !(even && names.length === model.states.length) && say`a table holds no initial distribution; ${cure}`,
    ),
  ];
  if (format !== "xlsx") {
    return { losses, pieces: () => delimitedLines(rowsOf(model, false), format === "csv" ? "," : "\t") };
  }
  const rows = 1 + model.successors.length + model.states.filter((_, s) => hasTerminalRow(model, s)).length;
  const texts = [model.states, model.actions, model.objectives.map(({ name }) => `${name} (max)`)];
  requireSheetRoom(
    rows,
    texts.flat().map((name) => nameCell(name, true)),
  );
  return { losses, parts: () => workbookParts("transitions", rowsOf(model, true)) };
}
