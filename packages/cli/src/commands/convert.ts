import { OptionError } from "@momdp/core";
import { writerOf } from "@momdp/io/internal";
import { EXIT, type ExitCode } from "../exit.js";
import { emitModel } from "../files/emit.js";
import { ModelFile } from "../files/models.js";
import type { ModelFlags, WriteFlags } from "../flags/groups.js";
import { blaming } from "../flags/settings.js";
import type { Terminal } from "../terminal/terminal.js";

export async function run(
  terminal: Terminal,
  [path, output]: readonly [string, string?],
  flags: ModelFlags & WriteFlags,
): Promise<ExitCode> {
  if (output !== undefined && flags.output !== undefined) {
    throw new OptionError("the output is named twice; give it after the model, or with --output");
  }
  const file = await ModelFile.read(terminal, path, flags);
  await emitModel(terminal, { output, ...flags }, file.sources, async (format, writing) => {
    const { model, unstated } = await file.open(true);
    const output = await blaming(flags, path, () => writerOf(format, writing)(model, unstated));
    terminal.warn(model.warnings);
    return output;
  });
  return EXIT.done;
}
