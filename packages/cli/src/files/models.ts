import { readdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { InputError, type Model, type ModelOptions, OptionError } from "@momdp/core";
import { messagesOf, textsOf, type Wording } from "@momdp/core/internal";
import { formatOfName, prismCompanions, type ReadFormat, type ReadOptions } from "@momdp/io";
import { beginReading, LanguageError, openModel, type Unstated } from "@momdp/io/internal";
import type { QueryGoal } from "@momdp/prism";
import type { ModelFlags, SettingFlags } from "../flags/groups.js";
import { errorInFlags, flagOf, ofFlag } from "../flags/wording.js";
import { supervised, wasStopped } from "../terminal/progress.js";
import type { Terminal } from "../terminal/terminal.js";
import { named, systemFault } from "./faults.js";
import { readSource, type Source } from "./sources.js";

export interface Opened {
  readonly model: Model;
  readonly format: ReadFormat;
  /** The settings for which a lenient reading has put stand-ins. */
  readonly unstated: readonly Unstated[];
  /** What a query's thresholds ask for. */
  readonly goal?: QueryGoal;
}

export function settingsOf(flags: SettingFlags, saved: ModelOptions = {}): ModelOptions {
  // A form that a flag gives an objective replaces the one that was saved.
  const isKept = (name: string): boolean =>
    !flags.average?.includes(name) && !Object.hasOwn(flags.until ?? {}, name);
  const until =
    saved.until && Object.fromEntries(Object.entries(saved.until).filter(([name]) => isKept(name)));
  return {
    until: (until ?? flags.until) && { ...until, ...flags.until },
    reach: (saved.reach ?? flags.reach) && { ...saved.reach, ...flags.reach },
    average: (saved.average ?? flags.average) && [
      ...(saved.average?.filter(isKept) ?? []),
      ...(flags.average ?? []),
    ],
    discount: flags.discount ?? saved.discount,
    steps: flags.steps ?? saved.steps,
    initial: flags.from ?? saved.initial,
    minimize: [...(saved.minimize ?? []), ...(flags.minimize ?? [])],
  };
}

/** Runs `build`, and blames its error on the flag that caused it, or else on the file at `path`. */
export async function blaming<T>(
  flags: SettingFlags,
  path: string | undefined,
  build: () => T | Promise<T>,
): Promise<T> {
  try {
    return await build();
  } catch (error) {
    if (!(error instanceof InputError) || wasStopped(error)) throw error;
    const flagged = error.problems.map((problem) => ofFlag(problem, flags)).find(Boolean);
    if (flagged) throw new OptionError([flagged]);
    if (path === undefined) throw error;
    const message = errorInFlags(error).replace(/ (more problems?)\)$/, " $1, which momdp check lists)");
    throw new InputError(`${named(path)}: ${message}`);
  }
}

async function companionsOf(path: string): Promise<string[]> {
  if (formatOfName(path) !== "prism") return [];
  const folder = dirname(path);
  const siblings = await readdir(folder).catch((error) => {
    throw systemFault(`look for the companions of ${named(path)}`, error);
  });
  return prismCompanions(basename(path), siblings).map((name) => join(folder, name));
}

/** Any model with its rewards as plain totals, and no need of any. A query makes its own objectives of that. */
const FOR_A_QUERY: ModelOptions = { discount: 1, steps: Infinity, reach: { "\n": [] } };

/** A model's file, read but not yet parsed. */
export class ModelFile {
  /** What the last reading assumed, even if it then failed. */
  warnings: Wording[] = [];

  static async read(terminal: Terminal, path: string, flags: ModelFlags): Promise<ModelFile> {
    const sources: Source[] = [await readSource(terminal, path)];
    for (const other of flags.companion ?? (await companionsOf(path)))
      sources.push(await readSource(terminal, other));
    const properties =
      flags.properties === undefined ? undefined : await readSource(terminal, flags.properties);
    return new ModelFile(terminal, flags, sources, properties);
  }

  /** @param own The file itself, and then its companions. */
  private constructor(
    private readonly terminal: Terminal,
    private readonly flags: ModelFlags,
    private readonly own: readonly Source[],
    private readonly properties: Source | undefined,
  ) {}

  get sources(): Source[] {
    return [...this.own, ...(this.properties ? [this.properties] : [])];
  }

  /** As {@link ModelFile.parse}, with the flag or the file named in any error. */
  open(lenient: boolean, saved?: ModelOptions): Promise<Opened> {
    return blaming(this.flags, this.own[0].path, () => this.parse(lenient, saved));
  }

  /**
   * The flags override the `saved` settings, and those override the file.
   *
   * @param lenient Whether the horizon may stay open.
   */
  async parse(lenient: boolean, saved: ModelOptions = {}): Promise<Opened> {
    const { flags } = this;
    const asks = flags.property !== undefined || this.properties !== undefined;
    const { discount, steps, initial } = saved;
    const settings = {
      ...settingsOf(flags, asks ? { discount, steps, initial } : saved),
      normalize: flags.normalize ?? saved.normalize,
    };
    const options = this.#readOptions(
      asks ? { ...FOR_A_QUERY, initial: settings.initial, normalize: settings.normalize } : settings,
    );
    const reading = beginReading(options, lenient);
    this.warnings = reading.warnings;
    let opened: Omit<Opened, "unstated"> | LanguageError;
    try {
      opened = openModel(this.own[0].bytes, options, reading);
    } catch (error) {
      if (!(error instanceof LanguageError)) throw error;
      opened = error;
    }
    if (!(opened instanceof LanguageError)) {
      const idle = (["const", "maxStates"] as const).find((flag) => !asks && flags[flag] !== undefined);
      if (idle)
        throw new OptionError(
          `${flagOf(idle)} is for the PRISM language or a query, and this is ${opened.format}; leave it out`,
        );
      return {
        ...opened,
        ...(asks && (await this.#explore(opened.model, settings, true))),
        unstated: reading.unstated,
      };
    }
    const standIns = asks ? {} : reading.standIns({});
    const { model, goal } = await this.#explore(opened.content, { ...settings, ...standIns }, asks);
    const warnings = textsOf([...reading.warnings, ...messagesOf(model.warnings)]);
    return {
      model: { ...model, warnings },
      goal,
      format: "prism-language" as ReadFormat,
      unstated: reading.unstated,
    };
  }

  #readOptions(settings: ModelOptions): ReadOptions {
    const [{ path }, ...others] = this.own;
    const { format, encoding, decimal, sheet } = this.flags;
    const companions = Object.fromEntries(others.map((other) => [other.path, other.bytes]));
    return { format, encoding, decimal, sheet, companions, name: basename(path), ...settings };
  }

  async #explore(
    source: Uint8Array | Model,
    settings: ModelOptions,
    asks: boolean,
  ): Promise<Pick<Opened, "model" | "goal">> {
    const { readPrismAsync, readQueryAsync } = await import("@momdp/prism");
    const { const: constants, maxStates, property, timeLimit } = this.flags;
    return supervised(this.terminal, { timeLimit }, "state", async (limits) => {
      const options = { ...settings, ...limits, constants, maxStates };
      if (asks) return readQueryAsync(source, { ...options, property, properties: this.properties?.bytes });
      return { model: await readPrismAsync(source as Uint8Array, options) };
    });
  }
}

/** Reads a model that is ready to solve, and passes on its warnings. */
export async function loadModel(
  terminal: Terminal,
  path: string,
  flags: ModelFlags,
): Promise<Opened & { inputs: readonly Source[] }> {
  const file = await ModelFile.read(terminal, path, flags);
  const opened = await file.open(false);
  terminal.warn(opened.model.warnings);
  return { ...opened, inputs: file.sources };
}
