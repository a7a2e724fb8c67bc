import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

const packages = fileURLToPath(new URL("../packages", import.meta.url));

/** The text of each source file, by its path inside the package's `src`. */
function sourcesOf(name) {
  const folder = join(packages, name, "src");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return Object.fromEntries(
    files.map((file) => [file.replaceAll("\\", "/"), readFileSync(join(folder, file), "utf8")]),
  );
}

/** Circles of imports, at least one for each tangle. The layering test rules out those between packages. */
function circlesAmong(sources) {
  const circles = [];
  const seen = new Set();
  function visit(file, path) {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(" > "));
    if (seen.has(file)) return;
    seen.add(file);
    const imported = ts.preProcessFile(sources[file]).importedFiles.map(({ fileName }) => fileName);
    for (const specifier of new Set(imported.filter((name) => name.startsWith(".")))) {
      visit(posix.join(posix.dirname(file), specifier).replace(/\.js$/, ".ts"), [...path, file]);
    }
  }
  for (const file of Object.keys(sources)) visit(file, []);
  return circles;
}

test.each(readdirSync(packages))("no files of %s import each other in a circle", (name) => {
  expect(circlesAmong(sourcesOf(name))).toEqual([]);
});

test.each([
  'import { a } from "../a.js";',
  'import type { A } from "../a.js";',
  'export * from "../a.js";',
  'type A = import("../a.js").A;',
  'const load = () => import("../a.js");',
])("the check catches a circle that is closed by %s", (line) => {
  const open = { "a.ts": 'import "./b.js"; import "./c/d.js";', "b.ts": 'import "./c/d.js";', "c/d.ts": "" };
  expect(circlesAmong(open)).toEqual([]);
  expect(circlesAmong({ ...open, "c/d.ts": line })).toEqual(["a.ts > b.ts > c/d.ts > a.ts"]);
});
