// Builds bundle/, which is what an install from a git URL gets. npm cannot resolve the workspace's own
// dependencies there, so the library, the plots and the command are bundled with everything they need.
import { execSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

function copyTypes(name) {
  const dist = `packages/${name}/dist`;
  for (const file of readdirSync(dist, { recursive: true }).filter((entry) => entry.endsWith(".d.ts"))) {
    const target = join("bundle/types", name, file);
    const up = posix.join(...file.split(/[\\/]/).map(() => ".."));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(
      target,
      readFileSync(join(dist, file), "utf8").replace(
        /(from |import\()"@momdp\/(\w+)(?:\/(internal))?"/g,
        (_, before, other, entry = "index") => `${before}"${up}/${other}/${entry}.js"`,
      ),
    );
  }
}

async function bundle() {
  execSync("npm run -s build", { stdio: ["ignore", 2, 2] });
  rmSync("bundle", { recursive: true, force: true });
  const { build } = await import("rolldown");
  // The library is bundled apart from the command, so that nothing of Node's gets into it.
  const worker = "packages/solvers/dist/seam/worker.js";
  await build({
    input: { index: "packages/momdp/dist/index.js", plot: "packages/plot/dist/index.js", worker },
    platform: "browser",
    output: { dir: "bundle/library" },
  });
  await build({
    input: { momdp: "packages/cli/bin/momdp.js", worker },
    platform: "node",
    output: { dir: "bundle/command" },
  });
  for (const name of readdirSync("packages")) if (name !== "cli") copyTypes(name);
}

// pnpm runs this too, at every install of the workspace, where no bundle is wanted.
if (!process.env.npm_config_user_agent?.startsWith("pnpm")) await bundle();
