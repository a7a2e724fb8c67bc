import { readdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { InputError, type Model, type ModelOptions, OptionError } from "@momdp/core";
import {
  formatOfName,
  type Output,
  prismCompanions,
  type ReadOptions,
  readModel,
  WRITE_FORMATS,
  type WriteFormat,
} from "@momdp/io";
import type { ModelFlags, SettingFlags, WriteFlags } from "../flags/groups.js";
import { errorInFlags, ofFlag } from "../flags/wording.js";
import type { Terminal } from "../terminal/terminal.js";
import { joined } from "../terminal/text.js";
import { named, systemFault } from "./faults.js";
import { readSource, type Source } from "./sources.js";
import { claim, save } from "./targets.js";

/** A model's file, read but not yet parsed. */
export interface ModelFile {
  /** The file itself, and then its companions. */
  readonly sources: readonly Source[];
  /** Runs a reader of io on it. The flags override the `saved` settings, and those override the file. */
  read<T>(reader: (bytes: Uint8Array, options: ReadOptions) => T, saved?: ModelOptions): T;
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
export function blaming<T>(flags: SettingFlags, path: string | undefined, build: () => T): T {
  try {
    return build();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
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

export async function openModelFile(terminal: Terminal, path: string, flags: ModelFlags): Promise<ModelFile> {
  const source = await readSource(terminal, path);
  const others: Source[] = [];
  for (const other of flags.companion ?? (await companionsOf(path)))
    others.push(await readSource(terminal, other));
  const companions = Object.fromEntries(others.map((other) => [other.path, other.bytes]));
  const { format, encoding, decimal, sheet } = flags;
  return {
    sources: [source, ...others],
    read(reader, saved) {
      const normalize = flags.normalize ?? saved?.normalize;
      const reading = { format, encoding, decimal, sheet, normalize, companions, name: basename(path) };
      return blaming(flags, path, () => reader(source.bytes, { ...reading, ...settingsOf(flags, saved) }));
    },
  };
}

/** Reads a model that is ready to solve, and passes on its warnings. */
export async function loadModel(
  terminal: Terminal,
  path: string,
  flags: ModelFlags,
): Promise<{ model: Model; inputs: readonly Source[] }> {
  const file = await openModelFile(terminal, path, flags);
  const model = file.read(readModel);
  terminal.warn(model.warnings);
  return { model, inputs: file.sources };
}

/** Writes a model where and as the flags say. `produce` is called once that is known to be possible. */
export async function emitModel(
  terminal: Terminal,
  { to, gzip, output = "-" }: WriteFlags,
  inputs: readonly Source[],
  produce: (format: WriteFormat, options: { gzip: boolean }) => Output,
): Promise<void> {
  const target = output === "-" ? undefined : await claim(output, inputs);
  const asked = to ?? (target ? formatOfName(output) : "json");
  const format = WRITE_FORMATS.find((known) => known === asked);
  if (format === undefined) {
    const fault = to
      ? `--to cannot be ${JSON.stringify(to)}`
      : `${named(output)} names no format that momdp writes`;
    throw new OptionError(`${fault}; give --to ${joined(WRITE_FORMATS, "or")}`);
  }
  const packed = gzip ?? /\.gz$/i.test(output);
  if (!target && terminal.streams.stdout.isTTY && (packed || format === "xlsx")) {
    throw new OptionError("this file is not text, so it cannot go to a terminal; give --output");
  }
  const { chunks, losses } = produce(format, { gzip: packed });
  await (target ? save(target, chunks) : terminal.write(chunks));
  terminal.warn(losses);
}
