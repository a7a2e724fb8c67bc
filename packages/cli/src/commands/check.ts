import { InputError, OptionError } from "@momdp/core";
import { messagesOf, textsOf } from "@momdp/core/internal";
import type { ModelCheck } from "@momdp/io";
import { checkOf } from "@momdp/io/internal";
import { EXIT, type ExitCode } from "../exit.js";
import { named } from "../files/faults.js";
import { ModelFile } from "../files/models.js";
import type { ModelFlags, ReportFlags } from "../flags/groups.js";
import { blaming } from "../flags/settings.js";
import { inFlags, ofFlag, problemInFlags } from "../flags/wording.js";
import { wasStopped } from "../terminal/progress.js";
import type { Terminal } from "../terminal/terminal.js";
import { counted, jsonOf } from "../terminal/text.js";
import { summaryLines } from "../views/model.js";

async function checked(file: ModelFile): Promise<ModelCheck> {
  try {
    const { model, format, unstated } = await file.parse(true);
    return checkOf(model, format, unstated);
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof OptionError || wasStopped(error)) throw error;
    return { valid: false, problems: error.problems, warnings: textsOf(file.warnings) };
  }
}

export async function run(
  terminal: Terminal,
  [path]: readonly string[],
  flags: ModelFlags & ReportFlags,
): Promise<ExitCode> {
  const file = await ModelFile.read(terminal, path, flags);
  const check = await blaming(flags, path, () => checked(file));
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
