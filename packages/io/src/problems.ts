import { InputError, OptionError, type Place, type Problem } from "@momdp/core";
import { problemAt, quote, reasonOf, unknownName } from "@momdp/core/internal";

/** A reader that gathers its own problems stops at this many, as core does. */
export const MOST_PROBLEMS = 10_000;

const MOST_NAMED = 12;

/** Runs `work`, and passes the problems of any input error through `revise`. The error keeps its class. */
export function revising<T>(work: () => T, revise: (problems: readonly Problem[]) => readonly Problem[]): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new (error.constructor as typeof InputError)(revise(error.problems));
  }
}

/** The same problem with more of its place known. */
export function placed(problem: Problem, more: Place | undefined): Problem {
  return more === undefined ? problem : problemAt({ ...more, ...problem }, reasonOf(problem));
}

/** Runs `work`, and completes the place of each problem it throws. */
export function locating<T>(work: () => T, locate: (problem: Problem) => Place | undefined): T {
  return revising(work, (problems) => problems.map((problem) => placed(problem, locate(problem))));
}

/** A line, in a warning. */
export function lineIn(sheet: string | undefined, line: number): string {
  return `${sheet === undefined ? "" : `sheet ${quote(sheet)}, `}line ${line}`;
}

/** The place of a line. */
export function placeIn(sheet: string | undefined, line: number): Place {
  return sheet === undefined ? { line } : { sheet, line };
}

/** Names in quotes, cut to one readable line. */
export function listed(names: readonly string[]): string {
  const rest = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "";
  return names.slice(0, MOST_NAMED).map(quote).join(", ") + rest;
}

/** Throws an {@link OptionError} unless the option called `name` has one of the `valid` values. */
export function requireOneOf(name: string, value: unknown, valid: readonly string[]): void {
  if (!valid.includes(value as string)) throw new OptionError(unknownName(name, value, valid));
}

/** Throws an {@link OptionError} when the option called `name` is given and has another type. */
export function requireType(name: string, value: unknown, type: "string" | "boolean"): void {
  if (value === undefined || typeof value === type) return;
  throw new OptionError(
    `${name} must be ${type === "string" ? "text" : "true or false"}, not ${quote(value)}`,
  );
}
