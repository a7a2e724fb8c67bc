// A copy of the library and the command in which time is work: every turn of a loop and every call advances the
// clock. So a test of how soon something stops gives the same answer on any machine, however busy.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";
import { parseAst } from "rolldown/parseAst";
import { expect } from "vitest";

const packages = fileURLToPath(new URL("../../packages", import.meta.url));

/** The work of a second. Plain arithmetic is several times as fast, and work on maps and objects about as fast. */
export const SECOND = 5e7;

// Without WebAssembly the kernels are JavaScript, and are counted too.
const PRELUDE = `
let __work = 0;
export const meter = { work: () => __work, onLook() {} };
const performance = { now: () => (meter.onLook(__work), (1000 * __work) / ${SECOND}) };
const WebAssembly = undefined;
`;

function counted(code) {
  const insertions = [];
  for (const nodes = [parseAst(code)]; nodes.length > 0; ) {
    const node = nodes.pop();
    const { type = "", body } = node;
    const loops = /^(For|While|DoWhile)/.test(type);
    if (loops || /Function/.test(type)) {
      const [open, close] = loops ? ["{__work++;", "}"] : ["(__work++,", ")"];
      if (body.type === "BlockStatement") insertions.push([body.start + 1, "__work++;"]);
      else insertions.push([body.start, open], [body.end, close]);
    }
    for (const child of Object.values(node)) if (child && typeof child === "object") nodes.push(child);
  }
  // What closes at one place does so from the inside out, which is the reverse of the order found.
  insertions.reverse().sort(([a], [b]) => a - b);
  const parts = insertions.map(([at, text], i) => code.slice(insertions[i - 1]?.[0] ?? 0, at) + text);
  return parts.join("") + code.slice(insertions.at(-1)[0]);
}

/** Every export of `momdp`, the command's `main`, and the `meter`. */
export async function meteredCopy() {
  const folder = mkdtempSync(join(tmpdir(), "momdp-metered-"));
  const [entry, copy] = [join(folder, "entry.js"), join(folder, "copy.mjs")];
  const main = JSON.stringify(join(packages, "cli/src/main.ts"));
  writeFileSync(entry, `export * from "momdp"; export { main } from ${main};`);
  const sources = {
    name: "sources",
    resolveId(id) {
      const [, name, file = "index"] = /^(?:@momdp\/|(?=momdp$))(\w+)(?:\/(internal))?$/.exec(id) ?? [];
      return name && join(packages, name, "src", `${file}.ts`);
    },
    // The command finds its version in a file beside its sources.
    transform: (code, id) =>
      id.endsWith("program.ts") ? code.replace("import.meta.url", JSON.stringify(id)) : undefined,
  };
  const { output } = await build({
    input: entry,
    platform: "node",
    plugins: [sources],
    write: false,
    output: { codeSplitting: false },
  });
  writeFileSync(copy, PRELUDE + counted(output[0].code));
  try {
    return await import(pathToFileURL(copy).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * Runs something that is asked to stop after `seconds`, by a time limit that the caller sets or by `stop`. It must
 * pause at least every quarter of a second, and be over within half a second of the request.
 */
export async function expectToStop({ meter }, seconds, run, stop = () => {}) {
  const began = meter.work();
  let [last, longest, asked] = [began, 0, false];
  meter.onLook = (work) => {
    [last, longest] = [work, Math.max(longest, work - last)];
    if (asked || work - began < seconds * SECOND) return;
    asked = true;
    stop();
  };
  try {
    const result = await run();
    meter.onLook(meter.work());
    expect(asked, "it ended before it was asked to stop").toBe(true);
    expect(longest / SECOND, "seconds between two pauses").toBeLessThan(0.25);
    expect((meter.work() - began) / SECOND - seconds, "seconds after the stop").toBeLessThan(0.5);
    return result;
  } finally {
    meter.onLook = () => {};
  }
}
