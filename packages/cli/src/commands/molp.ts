import { readVlp } from "@momdp/io";
import { type MolpSolution, solveMolpAsync } from "@momdp/molp";
import { EXIT, type ExitCode } from "../exit.js";
import { deliver, destination, JSON_OR_CSV } from "../files/delivery.js";
import { readSource, within } from "../files/sources.js";
import type { LimitFlags, ReportFlags } from "../flags/groups.js";
import { concluded, supervised } from "../terminal/progress.js";
import type { Terminal } from "../terminal/terminal.js";
import { jsonOf } from "../terminal/text.js";
import { molpLines } from "../views/molp.js";

const CELLS_PER_CHUNK = 10_000;

/** In chunks, since a line has a cell for each of what may be millions of variables. */
function* csvOf({ points, complete }: MolpSolution, C: readonly (readonly number[])[]): Generator<string> {
  // The file outlives any message, so one that is not the whole answer says so on each row.
  const [heading, flag] = complete ? [[], []] : [["complete"], [false]];
  let chunk = "";
  let cells = 0;
  function* line(first: readonly unknown[], cell: (variable: number) => unknown): Generator<string> {
    chunk += first.join();
    for (let j = 0; j < C[0].length; j++) {
      chunk += `,${cell(j)}`;
      if (++cells % CELLS_PER_CHUNK !== 0) continue;
      yield chunk;
      chunk = "";
    }
    chunk += "\n";
  }
  yield* line(["point", "vertex", ...heading, ...C.map((_, o) => `y${o + 1}`)], (j) => `x${j + 1}`);
  for (const [i, { vertex, value, x }] of points.entries())
    yield* line([i, vertex, ...flag, ...value], (j) => x[j]);
  yield chunk;
}

export async function run(
  terminal: Terminal,
  [path]: readonly string[],
  flags: LimitFlags & ReportFlags,
): Promise<ExitCode> {
  const source = await readSource(terminal, path);
  const program = within(source, () => readVlp(source.bytes));
  const output = await destination("--output", flags.output, JSON_OR_CSV, [source]);
  const solution = await supervised(terminal, flags, "point", (limits) => solveMolpAsync(program, limits));
  const { senses } = program;
  const report = {
    json: () => jsonOf({ senses, ...solution }),
    csv: () => csvOf(solution, program.C),
    table: () => molpLines(solution, senses, { width: terminal.width, all: flags.all, policies: false }),
  };
  await deliver(terminal, flags, report, output);
  if (output?.format === "csv" && solution.unboundedEdges.length + solution.lines.length > 0) {
    terminal.warn(["CSV holds the points but not the unbounded edges and lines; use JSON to keep them"]);
  }
  return solution.status === "infeasible" ? EXIT.infeasible : concluded(terminal, solution);
}
