import { quote } from "@momdp/core/internal";
import {
  benchmarkModel,
  checkModel,
  deepSeaTreasure,
  type Epsilon,
  formatOfName,
  gridModel,
  hivTherapy,
  InputError,
  type Model,
  type ModelOptions,
  type ModelSummary,
  OptionError,
  type Problem,
  prismCompanions,
  readModel,
  resourceGathering,
  reviseModel,
  serverQueue,
} from "momdp";
import type { Classic } from "./classics.js";
import type { Failure, Opened, Settings, Source, Summary } from "./protocol.js";

const BUILDERS: Record<Classic, () => Model> = {
  hiv: hivTherapy,
  convex: deepSeaTreasure,
  concave: () => deepSeaTreasure({ map: "concave" }),
  gathering: resourceGathering,
  queue: serverQueue,
  dense: () => benchmarkModel("dense-3"),
  grid: () => gridModel({ size: 60 }),
};

const EXCERPTED_BYTES = 4_000_000;
const LONGEST_EXCERPT = 160;

type Opening = Failure | (Opened & { readonly model?: Model });

function readNumber(name: string, typed: string): number | undefined {
  const text = typed.trim();
  if (text === "") return undefined;
  if (name === "steps" && /^(?:inf|infinite|infinity|∞)$/i.test(text)) return Infinity;
  if (Number.isFinite(Number(text))) return Number(text);
  const cure = name === "steps" ? 'a whole number, or "infinite"' : "a number such as 0.95";
  throw new OptionError(`${name} must be ${cure}, not ${quote(text)}`);
}

/** One entry for all objectives, or one for each between spaces or semicolons. The solver judges them. */
export function readEpsilon(typed: string): Epsilon {
  const entries = typed
    .replace(/\s+%/g, "%")
    .split(/,?[\s;]+/)
    .filter(Boolean)
    .map((entry) => (Number.isNaN(Number(entry)) ? entry : Number(entry)));
  return (entries.length > 1 ? entries : (entries[0] ?? 0)) as Epsilon;
}

/** Reads `NAME=STATES`, with semicolons between several. */
function readTargets(typed: string): ModelOptions["until"] {
  const entries = typed
    .split(";")
    .filter((entry) => entry.trim() !== "")
    .map((entry) => {
      const [, name, states] = /^\s*([^=]+?)\s*=\s*(\S.*?)\s*$/s.exec(entry) ?? [];
      if (name === undefined)
        throw new OptionError(`write a target as name=state, not ${quote(entry.trim())}`);
      return [name, [states]];
    });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function summarize(
  facts: Omit<Summary, "objectives"> & {
    objectives: readonly (Model | ModelSummary)["objectives"][number][];
  },
  settings: Settings,
): Summary {
  const objectives = facts.objectives.map(({ name, sense, reach, average }) => ({
    name,
    sense,
    fixed: sense === "min" && !settings.minimize.includes(name),
    fixedForm: reach
      ? ("reach" as const)
      : average && !settings.average.includes(name)
        ? ("average" as const)
        : undefined,
  }));
  const { states, choices, discount, steps } = facts;
  return { objectives, states, choices, discount, steps };
}

function opened(model: Model, settings: Settings): Opening {
  const { objectives, states, choiceAction, discount, steps = Infinity, warnings } = model;
  const facts = { objectives, states: states.length, choices: choiceAction.length, discount, steps };
  return { model, ready: true, warnings, summary: summarize(facts, settings) };
}

/** Adds to each problem the line that it is about, where the file is plain text. */
function withExcerpts(problems: readonly Problem[], bytes: Uint8Array): Failure {
  const head = bytes.subarray(0, EXCERPTED_BYTES);
  const lines = head.includes(0) ? [] : new TextDecoder().decode(head).split(/\r\n?|\n/);
  const faults = problems.map(({ message, file, line, column = 1 }) => {
    const text = file === undefined && line !== undefined ? lines[line - 1] : undefined;
    if (text === undefined || text.length <= LONGEST_EXCERPT) return { message, excerpt: text?.trim() };
    const from = Math.max(0, column - LONGEST_EXCERPT / 2);
    return { message, excerpt: `${from > 0 ? "…" : ""}${text.slice(from, from + LONGEST_EXCERPT)}…` };
  });
  return { faults };
}

async function openFiles(
  files: readonly File[],
  overrides: ModelOptions,
  settings: Settings,
): Promise<Opening> {
  const main = files.find(({ name }) => formatOfName(name) === "prism") ?? files[0];
  const belonging = prismCompanions(
    main.name,
    files.map(({ name }) => name),
  );
  const others = files.filter((file) => file !== main && !belonging.includes(file.name));
  const stray = others.find(({ name }) => !/\.sta(?:\.gz)?$/i.test(name));
  if (stray) {
    throw new OptionError(
      `${quote(stray.name)} does not belong to ${quote(main.name)}; choose one model, or a PRISM .tra file with its labels and rewards`,
    );
  }
  const contents = new Map<string, Uint8Array>();
  for (const file of files) contents.set(file.name, new Uint8Array(await file.arrayBuffer()));
  const bytesOf = (name: string): Uint8Array => contents.get(name) as Uint8Array;
  const companions = Object.fromEntries(belonging.map((name) => [name, bytesOf(name)]));
  const options = { ...overrides, name: main.name, companions, sheet: settings.sheet || undefined };
  try {
    return opened(readModel(bytesOf(main.name), options), settings);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A check lets the horizon stay open, so it tells a file that only lacks one from a faulty one.
    const { summary, warnings, problems } = checkModel(bytesOf(main.name), options);
    if (summary === undefined) return withExcerpts(problems, bytesOf(main.name));
    if (summary.discount !== undefined) throw error;
    return { ready: false, warnings, summary: summarize(summary, settings) };
  }
}

export async function openSource(source: Source, settings: Settings): Promise<Opening> {
  const overrides = {
    discount: readNumber("discount", settings.discount),
    steps: readNumber("steps", settings.steps),
    initial: settings.initial || undefined,
    minimize: settings.minimize,
    normalize: settings.normalize,
    average: settings.average.length > 0 ? settings.average : undefined,
    until: readTargets(settings.until),
    reach: readTargets(settings.reach),
  };
  if (typeof source !== "string") return openFiles(source, overrides, settings);
  return opened(reviseModel(BUILDERS[source](), overrides), settings);
}
