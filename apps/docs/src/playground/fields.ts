/** The form's fields, as options of the library. */

import { quote } from "@momdp/core/internal";
import { type ArrayLayout, type Epsilon, type FileOptions, type ModelOptions, OptionError } from "momdp";
import type { Settings } from "./protocol.js";

function readNumber(name: string, typed: string): number | undefined {
  const text = typed.trim();
  if (text === "") return undefined;
  if (name === "steps" && /^(?:inf|infinite|infinity|∞)$/i.test(text)) return Infinity;
  if (Number.isFinite(Number(text))) return Number(text);
  const cure = name === "steps" ? 'a whole number, or "infinite"' : "a number such as 0.95";
  throw new OptionError(`${name} must be ${cure}, not ${quote(text)}`);
}

/** One entry for all objectives, or one for each between spaces or semicolons. The solver judges them. */
export function readEpsilon(typed: string): Epsilon {
  const entries = typed
    .replace(/\s+%/g, "%")
    .split(/,?[\s;]+/)
    .filter(Boolean)
    .map((entry) => (Number.isNaN(Number(entry)) ? entry : Number(entry)));
  return (entries.length > 1 ? entries : (entries[0] ?? 0)) as Epsilon;
}

/** Reads `NAME=STATES`, with semicolons between several. */
function readTargets(typed: string): ModelOptions["until"] {
  const entries = typed
    .split(";")
    .filter((entry) => entry.trim() !== "")
    .map((entry) => {
      const [, name, states] = /^\s*([^=]+?)\s*=\s*(\S.*?)\s*$/s.exec(entry) ?? [];
      if (name === undefined)
        throw new OptionError(`write a target as name=state, not ${quote(entry.trim())}`);
      return [name, [states]];
    });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

export function overridesOf(settings: Settings): ModelOptions {
  return {
    discount: readNumber("discount", settings.discount),
    steps: readNumber("steps", settings.steps),
    initial: settings.initial || undefined,
    minimize: settings.minimize,
    normalize: settings.normalize,
    average: settings.average.length > 0 ? settings.average : undefined,
    until: readTargets(settings.until),
    reach: readTargets(settings.reach),
  };
}

export function fileOptionsOf({ sheet, ignore, done, layout, objectives }: Settings): FileOptions {
  const names = (typed: string): string[] | undefined =>
    typed.trim() ? typed.split(";").map((name) => name.trim()) : undefined;
  return {
    sheet: sheet || undefined,
    ignore: names(ignore),
    done: done || undefined,
    layout: (layout || undefined) as ArrayLayout | undefined,
    objectives: names(objectives),
  };
}
