// Bundles the script that every report carries into src/report/script.generated.ts.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const here = fileURLToPath(new URL(".", import.meta.url));
const { outputFiles, metafile } = await build({
  absWorkingDir: here,
  entryPoints: ["src/report/page.ts"],
  alias: {
    "@momdp/core/internal": "../core/src/internal.ts",
    "@momdp/core": "../core/src/index.ts",
    "@momdp/sets": "../sets/src/index.ts",
  },
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  metafile: true,
  write: false,
});

/** The licences of the libraries in the bundle, which ask to be passed on with it. Equal terms appear once. */
function licences() {
  const [{ inputs }] = Object.values(metafile.outputs);
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const folders = new Set(used.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const holders = new Map();
  for (const folder of [...folders].sort()) {
    const file = readdirSync(join(here, folder)).find((name) => /^licen[cs]e/i.test(name));
    const text = readFileSync(join(here, folder, file), "utf8");
    const notice = /^Copyright.*$/m;
    const terms = text.replace(notice, "").replace(/\s+/g, " ").trim();
    const holder = `${folder.split("node_modules/").at(-1)}: ${notice.exec(text)?.[0] ?? ""}`;
    holders.set(terms, [...(holders.get(terms) ?? []), holder]);
  }
  return Array.from(holders, ([terms, names]) => `${names.join("\n")}\n${terms}`).join("\n\n");
}

const script = `/*\n${licences().replaceAll("*/", "* /")}\n*/\n${outputFiles[0].text}`;
if (/<\/script|<!--/i.test(script)) throw new Error("the script holds text that would end its HTML element");
writeFileSync(
  join(here, "src/report/script.generated.ts"),
  `export const SCRIPT: string = ${JSON.stringify(script)};\n`,
);
