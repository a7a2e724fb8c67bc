import type { ModelOptions } from "@momdp/core";
import { MODEL_OPTIONS, requireKnownOptions } from "@momdp/core/internal";

/** Refuses keys that are neither `own` nor core's, and returns core's. */
export function modelOptionsOf(options: ModelOptions, own: readonly string[]): ModelOptions {
  requireKnownOptions(options, [...own, ...MODEL_OPTIONS]);
  return Object.fromEntries(Object.entries(options).filter(([key]) => MODEL_OPTIONS.includes(key)));
}
