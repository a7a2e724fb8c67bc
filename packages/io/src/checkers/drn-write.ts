import { FormatError, type Model } from "@momdp/core";
import { inCommand, option, say } from "@momdp/core/internal";
import { json } from "../json/stringify.js";
import { endStates, horizonLosses, minimized, startsOf, those } from "../losses.js";
import { listed } from "../problems.js";
import type { Unstated } from "../reading.js";
import type { Draft } from "../text/output.js";
import { ActionNamer, NO_LABEL } from "./choices.js";

/** Each name as one word that no reader takes for anything else. Distinct names stay distinct. */
function wordsFor(names: readonly string[]): string[] {
  const wordOf = (name: string): string =>
    name === "" || name === NO_LABEL ? "_" : name.replace(/[\s\p{C}[\]"]|^[@/]/gu, "_");
  const namer = new ActionNamer();
  for (const name of names) if (wordOf(name) === name) namer.name(name);
  return names.map((name) => (wordOf(name) === name ? name : namer.name(wordOf(name))));
}

function* lines(
  model: Model,
  objectives: readonly string[],
  actions: readonly string[],
  choices: number,
): Generator<string> {
  const { states, choiceStart, choiceAction, transitionStart, successors, probabilities } = model;
  const k = objectives.length;
  const zero = `[${objectives.map(() => 0).join(", ")}]`;
  yield "// Exported by momdp\n@type: MDP\n@parameters\n\n";
  yield `@reward_models\n${objectives.join(" ")}\n@nr_states\n${states.length}\n@nr_choices\n${choices}\n@model\n`;
  for (let s = 0; s < states.length; s++) {
    yield `state ${s} ${zero}${model.initial[s] > 0 ? " init" : ""}\n`;
    if (states[s] !== String(s)) yield `// ${json(states[s])}\n`;
    if (choiceStart[s] === choiceStart[s + 1]) yield `\taction ${NO_LABEL} ${zero}\n\t\t${s} : 1\n`;
    for (let c = choiceStart[s]; c < choiceStart[s + 1]; c++) {
      let text = `\taction ${actions[choiceAction[c]]} [${model.rewards.subarray(c * k, c * k + k).join(", ")}]\n`;
      for (let e = transitionStart[c]; e < transitionStart[c + 1]; e++)
        text += `\t\t${successors[e]} : ${probabilities[e]}\n`;
      yield text;
    }
  }
}

export function writeDrn(model: Model, unstated: readonly Unstated[]): Draft {
  if (model.choiceStep.some((step) => step >= 0)) {
    throw new FormatError("DRN cannot hold choices that depend on the step; use JSON, a table or R's lists");
  }
  const names = model.objectives.map(({ name }) => name);
  const [objectives, actions] = [wordsFor(names), wordsFor(model.actions)];
  const changed = [
    ...names.filter((name, o) => name !== objectives[o]),
    ...model.actions.filter((name, a) => name !== actions[a]),
  ];
  const [ends, senses] = [endStates(model), minimized(model)];
  const losses = those(
    ...horizonLosses("DRN", model, unstated),
    senses &&
      say`DRN holds no senses; ${inCommand("minimize", say`give ${option("minimize")} for`)} ${senses} when reading it`,
    !startsOf(model).even &&
      "DRN marks the initial states but holds no probabilities for them; they read back as equally likely",
    model.terminal.some(Boolean) && "DRN holds no terminal rewards; they are left out, so values will differ",
    model.states.some((name, s) => name !== String(s)) &&
      "DRN numbers its states from 0; their names are kept only in comments",
    changed.length > 0 &&
      `a name in DRN is one word; underscores replace other characters in ${listed(changed)}`,
    ends.length > 0 &&
      `DRN has no end states; an action that stays put and earns nothing is added to ${listed(ends)}`,
  );
  return { losses, pieces: () => lines(model, objectives, actions, model.choiceAction.length + ends.length) };
}
