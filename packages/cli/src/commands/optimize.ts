import { type Model, OptionError, objectiveIndex } from "@momdp/core";
import { quote } from "@momdp/core/internal";
import { type Goal, optimizeAsync } from "@momdp/solvers";
import { EXIT, type ExitCode } from "../exit.js";
import { deliver, destination, JSON_OR_CSV, resultReport } from "../files/delivery.js";
import { loadModel } from "../files/models.js";
import { variantOf } from "../flags/applicable.js";
import type { LimitFlags, ModelFlags, ResultFlags } from "../flags/groups.js";
import type { Amount, PerObjective } from "../flags/values.js";
import { concluded, supervised } from "../terminal/progress.js";
import type { Terminal } from "../terminal/terminal.js";
import { joined } from "../terminal/text.js";
import { decisionLines } from "../views/decision.js";

interface Flags extends ModelFlags, LimitFlags, ResultFlags {
  readonly for?: string;
  readonly weights?: PerObjective<number>;
  readonly order?: readonly string[];
  readonly compromise?: number;
  readonly target?: PerObjective<number>;
  readonly require?: readonly string[];
  readonly slack?: Amount | Record<string, Amount>;
  readonly scale?: Goal["scale"];
}

const GOALS = {
  "--for": { takes: ["require"] },
  "--weights": { takes: ["require"] },
  "--order": { takes: ["require", "slack"] },
  "--compromise": { takes: ["scale"] },
  "--target": { takes: [] },
};

function requireOneGoal(flags: Flags): void {
  const given = Object.keys(GOALS).filter((flag) => flag.slice(2) in flags);
  if (given.length !== 1) {
    const fault = given.length === 0 ? "say what to choose by" : `${joined(given, "and")} do not go together`;
    throw new OptionError(`${fault}; give one of ${joined(Object.keys(GOALS), "or")}`);
  }
  variantOf("goal", given[0], GOALS, flags);
}

/** A name may hold commas, so text is split only when it is not itself a name. */
function namesIn(model: Model, texts: readonly string[]): string[] {
  const known = (text: string): boolean => model.objectives.some(({ name }) => name === text);
  return texts.flatMap((text) => (known(text) ? text : text.split(",").map((name) => name.trim())));
}

/** Slack is given up for the sake of later objectives, so the last has none. */
function slackOf(model: Model, order: readonly string[], slack: NonNullable<Flags["slack"]>): Goal["slack"] {
  const givers = order.slice(0, -1);
  const named = typeof slack === "object" ? slack : Object.fromEntries(givers.map((name) => [name, slack]));
  for (const name of [...order, ...Object.keys(named)]) objectiveIndex(model, name);
  const idle = givers.length === 0 ? order[0] : Object.keys(named).find((name) => !givers.includes(name));
  if (idle === undefined) return named;
  throw new OptionError(
    `--slack has no use for ${quote(idle)}, as no objective follows it in --order; list one after it`,
  );
}

function goalOf(model: Model, flags: Flags): Goal {
  const { weights, compromise, scale, target } = flags;
  const order = flags.order && namesIn(model, flags.order);
  const slack = order && flags.slack !== undefined ? slackOf(model, order, flags.slack) : undefined;
  return { objective: flags.for, bounds: flags.require, weights, order, slack, compromise, scale, target };
}

export async function run(terminal: Terminal, [path]: readonly string[], flags: Flags): Promise<ExitCode> {
  requireOneGoal(flags);
  const { model, inputs } = await loadModel(terminal, path, flags);
  const output = await destination("--output", flags.output, JSON_OR_CSV, inputs);
  const goal = goalOf(model, flags);
  const decision = await supervised(terminal, flags, "candidate", (limits) =>
    optimizeAsync(model, { ...limits, ...goal }),
  );
  const layout = { width: terminal.width, all: flags.all, policies: flags.policies };
  const table = () => decisionLines(model, decision, goal, layout);
  await deliver(terminal, flags, resultReport(terminal, model, decision, flags, table), output);
  // A search that was cut short has not shown that the bounds cannot be met.
  if (decision.feasible || !decision.complete) return concluded(terminal, decision);
  terminal.tell(
    `infeasible: no policy ${decision.hint ? "with finite totals " : ""}${goal.target ? "reaches the target" : "meets the bounds"}; the result is the nearest achievable value`,
  );
  return EXIT.infeasible;
}
