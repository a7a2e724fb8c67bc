import type { Model, ModelOptions } from "@momdp/core";
import { writeModel } from "@momdp/io";
import {
  BENCHMARKS,
  benchmarkModel,
  deepSeaTreasure,
  gridModel,
  hivTherapy,
  randomModel,
  resourceGathering,
  serverQueue,
} from "@momdp/models";
import { EXIT, type ExitCode } from "../exit.js";
import { emitModel } from "../files/emit.js";
import { type Variant, variantOf } from "../flags/applicable.js";
import type { SettingFlags, WriteFlags } from "../flags/groups.js";
import { blaming, settingsOf } from "../flags/settings.js";
import type { Terminal } from "../terminal/terminal.js";

interface Flags extends SettingFlags, WriteFlags {
  readonly states?: number;
  readonly actions?: number | readonly number[];
  readonly successors?: number;
  readonly size?: number;
  readonly objectives?: number;
  readonly seed?: number;
}

interface Family extends Variant {
  build(settings: ModelOptions, flags: Flags): Model;
}

const benchmarks = BENCHMARKS.filter((name) => name !== "grid").map((name): [string, Family] => [
  name,
  { takes: ["seed"], build: (settings, { seed }) => benchmarkModel(name, { ...settings, seed }) },
]);

const FAMILIES: Readonly<Record<string, Family>> = {
  "deep-sea-treasure": { takes: [], build: deepSeaTreasure },
  "deep-sea-treasure-concave": {
    takes: [],
    build: (settings) => deepSeaTreasure({ ...settings, map: "concave" }),
  },
  "resource-gathering": { takes: [], build: resourceGathering },
  "hiv-therapy": { takes: [], build: hivTherapy },
  "server-queue": { takes: [], build: serverQueue },
  random: {
    takes: ["states", "actions", "successors", "objectives", "seed"],
    build: (settings, { states = 10, actions = 3, objectives = 2, successors, seed }) =>
      randomModel({ ...settings, states, actions, objectives, successors, seed }),
  },
  // At its default size this is the benchmark family of the same name.
  grid: {
    takes: ["size", "objectives", "seed"],
    build: (settings, { size = 100, objectives, seed }) => gridModel({ ...settings, size, objectives, seed }),
  },
  ...Object.fromEntries(benchmarks),
};

export async function run(terminal: Terminal, [name]: readonly string[], flags: Flags): Promise<ExitCode> {
  const family = variantOf("model", name, FAMILIES, flags);
  await emitModel(terminal, flags, [], (format, writing) =>
    blaming(flags, undefined, () => writeModel(family.build(settingsOf(flags), flags), format, writing)),
  );
  return EXIT.done;
}
