import { claimName, requireWithinLimit } from "@momdp/core/internal";
import { NameIndex } from "../text/name-index.js";
import { isPlainName, nameIn } from "./table.js";

/** Numbers names as they appear. */
export class Names {
  readonly #index = new NameIndex();
  readonly list: readonly string[] = this.#index.names;

  constructor(private readonly kind: "states" | "actions") {}

  /** The number of the name in a cell, or -1. */
  find(text: string): number {
    return this.#index.find(isPlainName(text) ? text : nameIn(text));
  }

  add(text: string, line: number): number {
    const known = this.find(text);
    if (known >= 0) return known;
    requireWithinLimit(this.kind, this.list.length + 1, { line });
    const name = nameIn(text);
    claimName(name, this.list.length, `the ${this.kind}`);
    return this.#index.add(name);
  }
}

/** `1` for `1.0`, as pandas writes a whole number in a column that has a gap or a fraction. */
export function withoutZeros(name: string): string {
  return name.endsWith("0") ? name.replace(/^(-?\d+)[.,]0+$/, "$1") : name;
}

/** A name without what a heading does to it: another letter case, R's periods and its X, or a prefix such as `to`. */
function looseKey(name: string): string {
  return withoutZeros(name)
    .toLowerCase()
    .replace(/\s*(?:\(%\)|\[%\]|%)$/, "")
    .replace(/^(?:(?:to|p|pr|prob|next|action|matrix)[ _.:(]+|(?:->|→)\s*|x(?=\d))(?=.)/, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** Finds the name that a text on another sheet or in a heading stands for: itself, or else the only one like it. */
export function matcherOf(names: Iterable<string>): (text: string) => string | undefined {
  let exact: Set<string> | undefined;
  let loose: Map<string, string | undefined> | undefined;
  return (text) => {
    const name = nameIn(text);
    exact ??= new Set(names);
    if (exact.has(name)) return name;
    if (loose === undefined) {
      loose = new Map();
      for (const own of exact) loose.set(looseKey(own), loose.has(looseKey(own)) ? undefined : own);
      loose.delete("");
    }
    // A sign is no punctuation.
    const found = loose.get(looseKey(name));
    return found !== undefined && /^-\d/.test(found) === /^-\d/.test(name) ? found : undefined;
  };
}
