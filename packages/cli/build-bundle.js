// Node takes half a second to find and load the hundreds of modules of the command, so they are joined into a few.
import { rmSync } from "node:fs";
import { build } from "rolldown";

rmSync("dist/bundle", { recursive: true, force: true });
await build({
  input: { main: "dist/main.js", worker: "../solvers/dist/seam/worker.js" },
  platform: "node",
  output: { dir: "dist/bundle" },
});
