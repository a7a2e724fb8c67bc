import { type Model, solutionHeader } from "@momdp/core";
import type { Simulation, Trajectory } from "@momdp/solvers";
import { counted } from "../terminal/text.js";
import { modelLine } from "./model.js";
import { alike, boundsOf, brief, percent } from "./numbers.js";
import { abridged, headingsOf, type Objectives, tableLines, valueColumns } from "./table.js";

const MOST_STEPS = 25;

function* trajectoryLines(
  header: Objectives,
  { transitions, value }: Trajectory,
  episode: number,
  all?: boolean,
): Generator<string> {
  const shown = all ? transitions : transitions.slice(0, MOST_STEPS);
  const totals = header.objectives.map((name, o) => `${name} ${brief(value[o])}`);
  yield* ["", `Episode ${episode + 1} earned ${totals.join(", ")}. Its rewards, before discounting:`, ""];
  yield* tableLines([
    { heading: "step", cells: shown.map(({ step }) => `${step}`) },
    ...(["state", "action", "next"] as const).map((heading) => ({
      heading,
      text: true,
      cells: shown.map((transition) => transition[heading] ?? ""),
    })),
    ...valueColumns(
      header,
      shown.map(({ reward }) => reward),
    ),
  ]);
  yield* abridged(shown.length, transitions.length, "steps");
}

export function* simulationLines(model: Model, simulation: Simulation, all?: boolean): Generator<string> {
  const { episodes, mean, interval, quantiles, confidence, truncation, complete, seconds } = simulation;
  yield modelLine(model, simulation.state);
  if (episodes === 0) {
    yield `Stopped before the first episode ended (${brief(seconds, 2)} s), so there are no totals.`;
    return;
  }
  const header = solutionHeader("simulate", model);
  const level = `${percent(confidence)} interval`;
  const labels = [
    "mean",
    `${level}, from`,
    `${level}, to`,
    ...quantiles.map(({ probability }) => `${percent(probability)} quantile`),
  ];
  const columns = headingsOf(header).map((heading, o) => {
    const numbers = [mean[o], ...interval[o], ...quantiles.map(({ value }) => value[o])];
    // One episode gives no interval.
    const texts = alike(numbers.map((number) => (Number.isFinite(number) ? number : mean[o])));
    return { heading, cells: texts.map((text, i) => (Number.isFinite(numbers[i]) ? text : "unknown")) };
  });
  yield* [
    `${model.objectives.some(({ average }) => average) ? "Values" : "Totals"} of ${counted(episodes, "episode")}${complete ? "" : ", stopped early"} (${brief(seconds, 2)} s):`,
    "",
  ];
  yield* tableLines([{ heading: "", text: true, cells: labels }, ...columns]);
  if (truncation.includes(Infinity))
    yield* ["", "Some episodes were cut short, and what they would still earn has no bound. Raise --cutoff."];
  else if (truncation.some(Boolean)) {
    yield* ["", `The intervals allow ${boundsOf(header.objectives, truncation)} for cutting episodes short.`];
  }
  for (const [episode, trajectory] of simulation.trajectories.entries())
    yield* trajectoryLines(header, trajectory, episode, all);
  if (simulation.trajectoriesCut) {
    yield* [
      "",
      "Later steps were too many to keep, and are left out. All totals are those of whole episodes.",
    ];
  }
}
