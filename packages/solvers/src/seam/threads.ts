import { browserLine, inNode, type Line, type NodeThreads, nodeLine, nodeModule } from "../layout/line.js";

/** What the platform offers for running on several cores. */
export interface Threads {
  readonly cores: number;
  start(): Line;
}

/** Undefined where threads cannot share memory, as on a page that is not cross-origin isolated. */
export async function findThreads(): Promise<Threads | undefined> {
  if (inNode()) {
    const { Worker } = await nodeModule<NodeThreads>("node:worker_threads");
    const os = await nodeModule<{ availableParallelism(): number }>("node:os");
    // The parent's own flags, such as --eval, make no sense for a worker.
    const start = (): Line => nodeLine(new Worker(new URL("./worker.js", import.meta.url), { execArgv: [] }));
    return { cores: os.availableParallelism(), start };
  }
  if (!globalThis.crossOriginIsolated || typeof Worker === "undefined") return undefined;
  const start = (): Line =>
    browserLine(new Worker(new URL("./worker.js", import.meta.url), { type: "module" }));
  return { cores: navigator.hardwareConcurrency, start };
}
