/** The flags that several commands share. */

import type { FileOptions, ReadFormat, TextOptions, WriteFormat } from "@momdp/io";
import type { Command } from "commander";
import {
  assignments,
  type Discounts,
  discounts,
  names,
  number,
  once,
  orInfinity,
  repeated,
  type Targets,
  targets,
  whole,
} from "./values.js";

export interface SettingFlags {
  readonly discount?: Discounts;
  readonly steps?: number;
  readonly from?: string;
  readonly minimize?: readonly string[];
  readonly until?: Targets;
  readonly reach?: Targets;
  readonly average?: readonly string[];
}

export function withSettings(command: Command): Command {
  return command
    .optionsGroup("Settings, which override or complete the model:")
    .option(
      "--discount <number>",
      "from 0 to 1, and 1 is none; with --steps also qaly=0.985,cost=0.96",
      discounts,
    )
    .option("--steps <count>", 'the number of decisions, or "inf"', orInfinity(whole(1)))
    .option("--from <state>", "start in this state", once())
    .option("--minimize <objective>", "less of this objective is better (repeatable)", repeated)
    .option("--until <name=states>", "end this total at these states or labels (repeatable)", targets)
    .option("--reach <name=states>", "add the chance of meeting these states or labels (repeatable)", targets)
    .option("--average <objective>", "take its long-run average per step (repeatable)", repeated);
}

export interface ModelFlags extends SettingFlags, FileOptions, LimitFlags {
  readonly const?: Readonly<Record<string, string>>;
  readonly property?: string;
  readonly properties?: string;
  readonly maxStates?: number;
  readonly normalize?: boolean;
  readonly format?: ReadFormat;
  readonly companion?: readonly string[];
}

export function withModel(command: Command): Command {
  return withSettings(command)
    .optionsGroup("The PRISM language:")
    .option("--const <values>", "values of open constants: N=3,p=0.2 (repeatable)", assignments)
    .option("--property <query>", "a query; or with --properties, the name or number of one", once())
    .option("--properties <file>", "a file of queries", once())
    .option("--max-states <count>", "refuse a model with more (default: 16000000)", whole(1))
    .optionsGroup("Reading the model:")
    .option("--normalize", "rescale probabilities to sum to 1, however far off they are")
    .option(
      "--format <format>",
      "json, csv, tsv, xlsx, r, npz, arrays, gymnasium, drn or prism (default: what the content shows)",
    )
    .option("--encoding <name>", "such as windows-1251 (default: UTF-8, or else Windows-1252)")
    .option("--decimal <mark>", '"." or "," in a table (default: what its numbers show)')
    .option("--sheet <name>", "the worksheet (default: the one with such a table)")
    .option("--ignore <name>", "leave out this column, sheet or array (repeatable)", repeated)
    .option(
      "--done <column>",
      "the column that ends the episode (default: done or terminated, if TRUE or FALSE)",
      once(),
    )
    .option(
      "--layout <layout>",
      "of arrays: pymdptoolbox, quantecon or matlab (default: what their shapes show)",
    )
    .option("--objectives <names>", "name those of arrays, env.P or R's lists: 'qaly,cost (min)'", names)
    .option(
      "--companion <file>",
      "PRISM labels or rewards (repeatable; default: those beside a .tra)",
      repeated,
    );
}

export interface PolicyFlags extends ModelFlags {
  readonly point?: number;
  readonly byName?: boolean;
  readonly policyEncoding?: string;
  readonly policyDecimal?: TextOptions["decimal"];
  readonly policySheet?: string;
}

export function withPolicy(command: Command): Command {
  command
    .optionsGroup("Reading the policy:")
    .option("--point <number>", "take the policy of this point of a saved result, from 0", once(whole(0)))
    .option("--by-name", "apply a policy that was saved for another model")
    .option("--policy-encoding <name>", "as --encoding, for the policy's file")
    .option("--policy-decimal <mark>", "as --decimal, for the policy's file")
    .option("--policy-sheet <name>", "as --sheet, for the policy's file");
  return withModel(command);
}

export interface LimitFlags {
  readonly limit?: number;
  readonly timeLimit?: number;
}

/** @param limit What `--limit` counts, for a command that has it. */
export function withLimits(command: Command, limit?: string): Command {
  command.optionsGroup("Stopping early, with exit code 4:");
  if (limit) command.option("--limit <count>", limit, orInfinity(whole(1)));
  return command.option("--time-limit <seconds>", "stop after this long, with what was found", number);
}

export interface ReportFlags {
  readonly json?: boolean;
  readonly all?: boolean;
  readonly output?: string;
}

/** @param saved What `--output` saves. */
export function withReport(command: Command, saved: string): Command {
  return command
    .optionsGroup("Output:")
    .option("--json", "print JSON and nothing else")
    .option("--all", "do not abridge the table")
    .option("-o, --output <file>", `also save ${saved}`, once());
}

export interface ResultFlags extends ReportFlags {
  readonly policies: boolean;
  readonly differences?: boolean;
}

export function withResult(command: Command): Command {
  return withReport(command, "the result, as .json or .csv").option("--no-policies", "give values only");
}

export interface WriteFlags {
  readonly to?: WriteFormat;
  readonly gzip?: boolean;
  readonly output?: string;
}

export function withWriting(command: Command): Command {
  return command
    .optionsGroup("Output:")
    .option("-o, --output <file>", "the file to write (default: standard output)", once())
    .option("--to <format>", "json, csv, tsv, xlsx, r, drn or vlp (default: by the extension, or json)")
    .option("--gzip", "pack it (default: when the name ends in .gz)");
}
