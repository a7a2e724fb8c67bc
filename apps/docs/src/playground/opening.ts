import { quote } from "@momdp/core/internal";
import { LanguageError } from "@momdp/io/internal";
import { openConstants } from "@momdp/prism/internal";
import {
  benchmarkModel,
  checkModel,
  convertModel,
  deepSeaTreasure,
  formatOfName,
  gridModel,
  hivTherapy,
  InputError,
  type Model,
  type ModelSummary,
  OptionError,
  type Problem,
  prismCompanions,
  type ReadOptions,
  readModel,
  readPrism,
  readQuery,
  resourceGathering,
  reviseModel,
  serverQueue,
  writeModel,
} from "momdp";
import type { Classic } from "./classics.js";
import { fileOptionsOf, overridesOf } from "./fields.js";
import {
  type Failure,
  isWritten,
  type Opened,
  type Outline,
  type Settings,
  type Source,
  type Summary,
} from "./protocol.js";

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
/** A model with more transitions is not turned into text. */
const MOST_WRITTEN = 5000;
/** More would exhaust a tab. */
const MOST_STATES = 2_000_000;

export type Opening = (Failure | (Opened & { readonly model?: Model })) & Outline;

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
  const faults = problems.map(({ message, file, path, line, column }) => {
    const text =
      file === undefined && path?.[0] !== "property" && line !== undefined ? lines[line - 1] : undefined;
    if (text === undefined) return { message };
    if (text.length <= LONGEST_EXCERPT) return { message, line, column, excerpt: text.trim() };
    const from = Math.max(0, (column ?? 1) - LONGEST_EXCERPT / 2);
    return {
      message,
      line,
      column,
      excerpt: `${from > 0 ? "…" : ""}${text.slice(from, from + LONGEST_EXCERPT)}…`,
    };
  });
  return { faults };
}

function openLanguage(content: Uint8Array, settings: Settings, timeLimit: number | undefined): Opening {
  const text = new TextDecoder().decode(content);
  let constants: Outline["constants"] = null;
  try {
    constants = openConstants(text);
    const given = constants.flatMap(({ name }) =>
      Object.hasOwn(settings.constants, name) && settings.constants[name].trim()
        ? [[name, settings.constants[name]]]
        : [],
    );
    const options = {
      ...overridesOf(settings),
      constants: Object.fromEntries(given),
      maxStates: MOST_STATES,
      timeLimit,
    };
    const { minimize, until, reach, average, ...plain } = options;
    const property = settings.query.trim();
    const { model, goal } = property
      ? readQuery(text, { ...plain, property })
      : { model: readPrism(text, options), goal: undefined };
    return { ...opened(model, settings), goal, constants };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.name === "ExplorationStopped") return { faults: [], constants };
    const problems = error.problems.map((own) => ({
      ...own,
      message: own.message.replace(/in the option constants$/, "in the form"),
    }));
    return { ...withExcerpts(problems, content), constants };
  }
}

function openBytes(bytes: Uint8Array, own: ReadOptions, settings: Settings, timeLimit?: number): Opening {
  const options = { ...overridesOf(settings), ...fileOptionsOf(settings), ...own };
  try {
    return opened(readModel(bytes, options), settings);
  } catch (error) {
    if (error instanceof LanguageError) return openLanguage(error.content, settings, timeLimit);
    if (!(error instanceof InputError)) throw error;
    // A check lets the horizon stay open, so it tells a file that only lacks one from a faulty one.
    const { summary, warnings, problems } = checkModel(bytes, options);
    if (summary === undefined) return withExcerpts(problems, bytes);
    if (summary.discount !== undefined) throw error;
    return { ready: false, warnings, summary: summarize(summary, settings) };
  }
}

async function openFiles(files: readonly File[], settings: Settings): Promise<Opening> {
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
  const own = { name: main.name, companions };
  const opening = openBytes(bytesOf(main.name), own, settings);
  if (
    "faults" in opening ||
    opening.constants ||
    (opening.model?.successors.length ?? opening.summary.choices * opening.summary.states) > MOST_WRITTEN
  )
    return opening;
  const options = { ...overridesOf(settings), ...fileOptionsOf(settings), ...own };
  return { ...opening, text: convertModel(bytesOf(main.name), "json", options).text() };
}

/** @param timeLimit For exploring a model in the PRISM language. Past it, the result has no faults and no model. */
export async function openSource(source: Source, settings: Settings, timeLimit?: number): Promise<Opening> {
  if (isWritten(source))
    return openBytes(new TextEncoder().encode(source.text), { name: source.title }, settings, timeLimit);
  if (typeof source !== "string") return openFiles(source, settings);
  const model = BUILDERS[source]();
  const text = model.successors.length > MOST_WRITTEN ? undefined : writeModel(model, "json").text();
  return { ...opened(reviseModel(model, overridesOf(settings)), settings), text };
}
