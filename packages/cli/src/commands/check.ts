import { messagesOf } from "@momdp/core/internal";
import { checkModel } from "@momdp/io";
import { EXIT, type ExitCode } from "../exit.js";
import { named } from "../files/faults.js";
import { openModelFile } from "../files/models.js";
import type { ModelFlags, ReportFlags } from "../flags/groups.js";
import { inFlags, ofFlag, problemInFlags } from "../flags/wording.js";
import type { Terminal } from "../terminal/terminal.js";
import { counted, jsonOf } from "../terminal/text.js";
import { summaryLines } from "../views/model.js";

export async function run(
  terminal: Terminal,
  [path]: readonly string[],
  flags: ModelFlags & ReportFlags,
): Promise<ExitCode> {
  const check = (await openModelFile(terminal, path, flags)).read(checkModel);
  const problems = check.problems.map((problem) => ofFlag(problem, flags) ?? problemInFlags(problem));
  const warnings = messagesOf(check.warnings).map((warning) => inFlags(warning));
  terminal.warn(warnings);
  if (flags.json) await terminal.write(jsonOf({ ...check, problems, warnings }));
  else
    await terminal.print(
      check.summary ? summaryLines(check.summary) : problems.map(({ message }) => message),
    );
  if (check.valid) return EXIT.done;
  terminal.tell(`${named(path)} has ${counted(problems.length, "problem")}`);
  return EXIT.badInput;
}
