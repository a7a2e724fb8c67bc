/** A model together with a policy or result, under the settings that were saved with it. */

import { InputError, type Model, type ModelOptions, type Policy, PolicyError } from "@momdp/core";
import { type PolicyOptions, readPolicy, savedSettings } from "@momdp/io";
import type { PolicyFlags } from "../flags/groups.js";
import { policyFlagOf } from "../flags/wording.js";
import { wasStopped } from "../terminal/progress.js";
import type { Terminal } from "../terminal/terminal.js";
import { ModelFile } from "./models.js";
import { readSource, type Source, within } from "./sources.js";

export type Operands = readonly [model: string, saved: string];

type Reader<T> = (model: Model, bytes: Uint8Array, options: PolicyOptions) => T;

/** Settings that do not fit are most likely those of another model, and the reader says so better. */
async function otherModelFault(
  file: ModelFile,
  saved: ModelOptions,
  read: (model: Model) => unknown,
): Promise<unknown> {
  for (const fewer of [{}, { discount: saved.discount, steps: saved.steps, normalize: saved.normalize }]) {
    try {
      read((await file.open(false, fewer)).model);
    } catch (error) {
      if (error instanceof PolicyError) return error;
    }
  }
  return undefined;
}

export async function loadSaved<T>(
  terminal: Terminal,
  [modelPath, savedPath]: Operands,
  flags: PolicyFlags,
  reader: Reader<T>,
): Promise<{ model: Model; saved: T; inputs: readonly Source[] }> {
  const file = await ModelFile.read(terminal, modelPath, flags);
  const source = await readSource(terminal, savedPath);
  const { point, byName, policyEncoding: encoding, policyDecimal: decimal, policySheet: sheet } = flags;
  const options = { point, byName, encoding, decimal, sheet };
  const read = (model: Model): T => within(source, () => reader(model, source.bytes, options), policyFlagOf);
  // Another model keeps its own settings.
  const settings = byName ? {} : within(source, () => savedSettings(source.bytes, options), policyFlagOf);
  const recorded = Object.keys(settings).length > 0;
  let model: Model;
  try {
    ({ model } = await file.open(false, settings));
  } catch (error) {
    const mayBeOther = recorded && error instanceof InputError && !wasStopped(error);
    throw (mayBeOther && (await otherModelFault(file, settings, read))) || error;
  }
  const saved = read(model);
  terminal.warn(model.warnings);
  return { model, saved, inputs: [...file.sources, source] };
}

export function loadPolicy(terminal: Terminal, operands: Operands, flags: PolicyFlags) {
  return loadSaved<Policy>(terminal, operands, flags, readPolicy);
}
