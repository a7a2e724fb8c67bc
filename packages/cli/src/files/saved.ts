/** A model together with a policy or result, under the settings that were saved with it. */

import { InputError, type Model, type ModelOptions, type Policy, PolicyError } from "@momdp/core";
import { type PolicyOptions, readModel, readPolicy, savedSettings } from "@momdp/io";
import type { PolicyFlags } from "../flags/groups.js";
import { policyFlagOf } from "../flags/wording.js";
import type { Terminal } from "../terminal/terminal.js";
import { type ModelFile, openModelFile } from "./models.js";
import { readSource, type Source, within } from "./sources.js";

export type Operands = readonly [model: string, saved: string];

type Reader<T> = (model: Model, bytes: Uint8Array, options: PolicyOptions) => T;

/** Settings that do not fit are most likely those of another model, and the reader says so better. */
function otherModelFault(file: ModelFile, saved: ModelOptions, read: (model: Model) => unknown): unknown {
  for (const fewer of [{}, { discount: saved.discount, steps: saved.steps, normalize: saved.normalize }]) {
    try {
      read(file.read(readModel, fewer));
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
  const file = await openModelFile(terminal, modelPath, flags);
  const source = await readSource(terminal, savedPath);
  const { point, byName, policyEncoding: encoding, policyDecimal: decimal, policySheet: sheet } = flags;
  const options = { point, byName, encoding, decimal, sheet };
  const read = (model: Model): T => within(source, () => reader(model, source.bytes, options), policyFlagOf);
  // Another model keeps its own settings.
  const settings = byName ? {} : within(source, () => savedSettings(source.bytes, options), policyFlagOf);
  const recorded = Object.keys(settings).length > 0;
  let model: Model;
  try {
    model = file.read(readModel, settings);
  } catch (error) {
    throw (recorded && error instanceof InputError && otherModelFault(file, settings, read)) || error;
  }
  const saved = read(model);
  terminal.warn(model.warnings);
  return { model, saved, inputs: [...file.sources, source] };
}

export function loadPolicy(terminal: Terminal, operands: Operands, flags: PolicyFlags) {
  return loadSaved<Policy>(terminal, operands, flags, readPolicy);
}
