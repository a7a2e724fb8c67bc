/** The library's messages say which options they mention. This is the one place that turns those into flags. */

import { InputError, type Problem } from "@momdp/core";
import { partsOf, problemAt, reasonOf, type Wording } from "@momdp/core/internal";
import type { ModelFlags, SettingFlags } from "./groups.js";

/** Gives the flag for an option of the library. */
export type Spelling = (option: string) => string;

const RENAMED: Readonly<Record<string, string>> = {
  initial: "from",
  companions: "companion",
  discounts: "discount",
};

export const flagOf: Spelling = (option) =>
  `--${RENAMED[option] ?? option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

/** A policy's file has reading flags of its own. */
export const policyFlagOf: Spelling = (option) =>
  ["encoding", "decimal", "sheet"].includes(option) ? `--policy-${option}` : flagOf(option);

/** A message as a user of the command needs it. */
export function inFlags(message: Wording, spell = flagOf): string {
  return partsOf(message)
    .map((part) => (typeof part === "string" ? part : spell(part.option)))
    .join("");
}

export function problemInFlags(problem: Problem, spell = flagOf): Problem {
  return problemAt(problem, inFlags(reasonOf(problem), spell));
}

export function errorInFlags({ problems }: InputError, spell = flagOf): string {
  return new InputError(problems.map((problem) => problemInFlags(problem, spell))).message;
}

const SETTINGS = {
  discount: "discount",
  discounts: "discount",
  steps: "steps",
  initial: "from",
  minimize: "minimize",
  until: "until",
  reach: "reach",
  average: "average",
  constants: "const",
  property: "property",
  properties: "properties",
} as const;

/** The problem as a fault of the flag that caused it, if one did and the file is not to blame. */
export function ofFlag(problem: Problem, flags: SettingFlags): Problem | undefined {
  const [, flag] = Object.entries(SETTINGS).find(([key]) => key === problem.path?.[0]) ?? [];
  if (!flag || (flags as Partial<ModelFlags>)[flag] === undefined) return undefined;
  const { line, column, state } = flag.startsWith("propert") ? problem : ({} as Problem);
  return problemAt(
    {},
    `--${flag}: ${problemAt({ line, column, state }, inFlags(reasonOf(problem))).message}`,
  );
}

/** A message of the argument parser as one line, with the way to its cure. */
export function usageMessage(message: string, command: string): string {
  const line = message
    .replace(/^error: /, "")
    .replace(
      /^option '(?:-\w, )?(--[\w-]+)[^']*' argument ('.*') is invalid\. (\w)/s,
      (_, flag, text, first) => `${flag} cannot be ${text}; ${first.toLowerCase()}`,
    )
    .replace(/\n\(Did/, " (did")
    .replace(/\.$/, "");
  return line.startsWith("--") ? line : `${line}; see ${command} --help`;
}
