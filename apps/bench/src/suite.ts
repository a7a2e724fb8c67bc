// The field's public benchmarks, from a folder with a `cases.json`. Each time is that of the whole command.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { createRandom, weightedSum } from "momdp";
import { ensure, figure, medianOf } from "./measurement.js";
import { bestOf, type PeerTime } from "./peers/agreement.js";
import type { Settings } from "./peers/index.js";

interface Case {
  readonly name: string;
  readonly model: string;
  readonly constants: string;
  readonly property: string;
  readonly states: number;
  readonly answer: { achievable?: boolean; value?: number; vertices?: number[][]; precision?: number };
  /** The published times, by tool. */
  readonly seconds: Readonly<Record<string, number | undefined>>;
  readonly set?: string;
}

const EPSILON = 0.001;
const COMMAND = join(
  dirname(createRequire(import.meta.url).resolve("@momdp/cli/package.json")),
  "bin/momdp.js",
);

function timed(
  program: string,
  args: readonly string[],
  seconds?: number,
): PeerTime & { status: number | null; output: string } {
  const began = performance.now();
  const timeout = seconds && 1000 * seconds;
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    encoding: "utf8",
    timeout,
    killSignal: "SIGKILL",
  });
  const unfinished = (error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
  if (error && !unfinished) throw error;
  return { seconds: (performance.now() - began) / 1000, unfinished, status, output: stdout + stderr };
}

/** Published fronts are approximate and may hold dominated points, so weighted sums are compared. */
function ensureAnswer({ property, answer }: Case, feasible: boolean, rows: readonly number[][]): void {
  const { achievable = true, value, vertices, precision = 0 } = answer;
  ensure(feasible === achievable, `the thresholds ${feasible ? "can" : "cannot"} be met`);
  const heads = [...property.matchAll(/(min|max) *=\?|[<>]=?[^[\]]*\[/g)].map(([, sense]) => sense);
  // A published value is right to its precision, as an amount or as a share.
  const slack = (size: number): number => 2 * precision * Math.max(1, Math.abs(size));
  if (value !== undefined) {
    const own = rows[0][heads.findIndex(Boolean)];
    ensure(Math.abs(own - value) <= slack(value), `the value is ${own}, not ${value}`);
  }
  if (vertices === undefined) return;
  const signs = heads.filter(Boolean).map((sense) => (sense === "min" ? -1 : 1));
  const sizes = signs.map((_, o) => Math.max(...vertices.map((vertex) => Math.abs(vertex[o]))));
  const random = createRandom(0);
  for (let draw = 0; draw < 1000; draw++) {
    const weights = sizes.map((size, o) =>
      draw < sizes.length ? +(o === draw) : random.exponential() / (size || 1),
    );
    const [own, published] = [rows, vertices].map((values) =>
      bestOf(
        values,
        weights.map((weight, o) => weight * signs[o]),
      ),
    );
    const [allowed, missable] = [
      weightedSum(weights, sizes.map(slack)),
      weightedSum(
        weights,
        sizes.map(() => EPSILON),
      ),
    ];
    ensure(
      own <= published + allowed && own >= published - allowed - missable,
      `under the weights ${weights} the best is ${own}, not ${published}`,
    );
  }
}

function timeOwn(folder: string, own: Case): PeerTime {
  const scratch = mkdtempSync(join(tmpdir(), "momdp-suite-"));
  try {
    const result = join(scratch, "result.csv");
    const query = ["--const", own.constants, "--property", own.property, "--epsilon", String(EPSILON)];
    const run = timed(process.execPath, [
      COMMAND,
      "solve",
      join(folder, own.model),
      ...query,
      "--no-policies",
      "--output",
      result,
    ]);
    ensure(run.status === 0 || run.status === 3, run.output);
    const [header, ...lines] = readFileSync(result, "utf8").trim().split(/\r?\n/);
    ensureAnswer(
      own,
      run.status === 0,
      lines.map((line) =>
        line
          .split(",")
          .slice(header.includes("component") ? 2 : 1)
          .map(Number),
      ),
    );
    return run;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

/** Undefined for a query that PRISM refuses. */
function timePrism(
  program: string,
  folder: string,
  { model, constants, property }: Case,
  budget: number,
): PeerTime | undefined {
  const flags = [
    "-pf",
    property,
    "-sparse",
    "-gs",
    "-paretoepsilon",
    String(EPSILON),
    "-maxiters",
    "1000000",
    "-cuddmaxmem",
    "4g",
  ];
  const run = timed(
    program,
    [join(folder, model), ...(constants ? ["-const", constants] : []), ...flags],
    budget,
  );
  return run.unfinished || /^Result:/m.test(run.output) ? run : undefined;
}

/** @param set The cases' `set`, or undefined for those without one. */
export function reportSuite(folder: string, set: string | undefined, { repeats, budget }: Settings): void {
  const cases = (JSON.parse(readFileSync(join(folder, "cases.json"), "utf8")) as Case[]).filter(
    (own) => own.set === set,
  );
  const { PRISM } = process.env;
  const ratios: number[][] = [[], [], []];
  console.log("\n| case | states | seconds | Storm | mcsta | PRISM |\n|---|--:|--:|--:|--:|--:|");
  for (const own of cases) {
    try {
      const { seconds } = medianOf(repeats, () => timeOwn(folder, own));
      const prism = PRISM && budget > 0 ? timePrism(PRISM, folder, own, budget) : undefined;
      const cells = [own.seconds.storm, own.seconds.mcsta, prism?.seconds].map((theirs, peer) => {
        if (theirs === undefined) return "";
        ratios[peer].push(theirs / seconds);
        return `${peer === 2 && prism?.unfinished ? "over " : ""}${figure(theirs / seconds)}×`;
      });
      console.log(
        `| ${[own.name, own.states.toLocaleString("en"), figure(seconds), ...cells].join(" | ")} |`,
      );
    } catch (error) {
      console.log(`| ${own.name} | ${(error as Error).message.trim().split("\n").at(-1)} |`);
      process.exitCode = 1;
    }
  }
  const means = ratios.map((all) =>
    all.length > 0
      ? `${figure(Math.exp(all.reduce((sum, ratio) => sum + Math.log(ratio), 0) / all.length))}×`
      : "",
  );
  console.log(`| geometric mean | | | ${means.join(" | ")} |`);
}
