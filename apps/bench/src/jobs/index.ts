import type { Task } from "../measurement.js";
import { DETERMINISTIC } from "./deterministic.js";
import { FILE_FORMATS, readingTask } from "./files.js";
import { FRONTS, frontTask } from "./fronts.js";
import { PRUNE_SIZES, pruneTask } from "./prune.js";
import { SOLVERS } from "./solvers.js";

type Entry = [string, () => Task];

/** Each job builds its input and returns the part to time. */
export const JOBS: Readonly<Record<string, () => Task>> = Object.fromEntries([
  ...Object.entries(FRONTS).map(([name, front]): Entry => [name, () => frontTask(front)]),
  ...["sparse", "grid"].map((name): Entry => [`${name}-one-core`, () => frontTask(FRONTS[name], 0)]),
  ...Object.entries(SOLVERS),
  ...Object.entries(DETERMINISTIC),
  ...[...PRUNE_SIZES.keys()].map((dimensions): Entry => [`prune-${dimensions}`, () => pruneTask(dimensions)]),
  ...FILE_FORMATS.flatMap((format): Entry[] => [
    [`read-${format}-500k`, () => readingTask(format, 5e5)],
    [`read-${format}-5m`, () => readingTask(format, 5e6)],
  ]),
]);

/** Jobs whose time is stated as a multiple of another's. */
export const REFERENCES: Readonly<Record<string, string>> = {
  "million-1%": "sparse-1%",
  "sparse-one-core": "sparse",
  "grid-one-core": "grid",
  "linear-programming": "dense-2",
  "policy-iteration": "dense-2",
  optimize: "sparse",
  "deterministic-large": "lottery-large",
  ...Object.fromEntries(FILE_FORMATS.map((format) => [`read-${format}-5m`, `read-${format}-500k`])),
};
