/** How a model's file was read. Saved files record it, so that the command needs no flag repeated. */

import type { Model } from "@momdp/core";
import { isRecord } from "@momdp/core/internal";
import type { ReadFormat } from "../formats.js";
import type { FileOptions } from "../reading.js";

export interface SourceFlags extends FileOptions {
  readonly format?: ReadFormat;
  /** Paths from the model's folder. */
  readonly companions?: readonly string[];
  readonly constants?: Readonly<Record<string, string>>;
  readonly property?: string;
  /** The text of the file of queries. */
  readonly properties?: string;
}

/** The flags, and the kind of file that they were for. */
export type Source = SourceFlags & { readonly of: string };

/** By a model's states, which it shares with every revision of it. */
const sources = new WeakMap<Model["states"], Source>();

export function rememberSource({ states }: Model, of: string, flags: SourceFlags): void {
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  if (given.length > 0) sources.set(states, { of, ...Object.fromEntries(given) });
}

export function sourceOf({ states }: Model): Source | undefined {
  return sources.get(states);
}

const LISTS = ["ignore", "objectives", "companions"];

export function isSource(value: unknown): value is Source {
  const areTexts = (list: unknown[]): boolean => list.every((entry) => typeof entry === "string");
  const fits = ([key, own]: [string, unknown]): boolean =>
    LISTS.includes(key)
      ? Array.isArray(own) && areTexts(own)
      : key === "constants"
        ? isRecord(own) && areTexts(Object.values(own))
        : areTexts([own]);
  return isRecord(value) && "of" in value && Object.entries(value).every(fits);
}
