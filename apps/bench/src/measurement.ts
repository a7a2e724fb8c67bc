import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** What a job found, for comparing with peers. */
export interface Findings {
  /** How many results there were: points, policies or transitions. */
  readonly points: number;
  /** The values of a front, with its proven error. */
  readonly values?: readonly (readonly number[])[];
  readonly error?: readonly number[];
}

export interface Measurement extends Findings {
  readonly seconds: number;
  /** The most memory the process ever held, and that less what it held once the input was ready. */
  readonly peakMegabytes: number;
  readonly addedMegabytes: number;
}

/** The timed part of a job, with its input ready. */
export interface Task<Result = unknown> {
  run(): Result | Promise<Result>;
  /** Throws if the result is wrong. Slow checks are made only when `thorough`. */
  check(result: Result, thorough: boolean): Findings;
}

export function ensure(condition: boolean, fault: string): asserts condition {
  if (!condition) throw new Error(`wrong answer: ${fault}`);
}

/** Runs a program and parses the last line of its output as JSON. */
export function outputOf<T>(program: string, args: readonly string[]): T {
  const output = execFileSync(program, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
    stdio: ["ignore", "pipe", "inherit"],
  });
  return JSON.parse(output.trimEnd().split("\n").at(-1) as string) as T;
}

export function medianOf<T extends { readonly seconds: number }>(
  repeats: number,
  run: (first: boolean) => T,
): T {
  return Array.from({ length: repeats }, (_, i) => run(i === 0)).sort((a, b) => a.seconds - b.seconds)[
    (repeats - 1) >> 1
  ];
}

/** Times a job in fresh processes, so that each run pays for compiling its code, as a user's first solve does. */
export function measure(job: string, repeats: number): Measurement {
  const child = fileURLToPath(new URL("./child.js", import.meta.url));
  return medianOf(repeats, (first) =>
    outputOf<Measurement>(process.execPath, ["--expose-gc", child, job, String(first)]),
  );
}

export const figure = (value: number): string =>
  Number(value.toPrecision(value < 100 ? 2 : 3)).toLocaleString("en");
