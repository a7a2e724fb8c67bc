// The entry point of a worker thread. Nothing imports it.
import { runSteps, Workspace } from "@momdp/linalg";
import { createOracle } from "../scalar/create.js";
import type { Oracle } from "../scalar/oracle.js";
import { type Line, lineToParent } from "./line.js";
import type { Batch, Reply, Setup } from "./messages.js";

function serve(line: Line): void {
  let oracle: Oracle;
  line.listen((message: Setup | Batch) => {
    if ("process" in message) {
      oracle = createOracle(message.process, new Workspace(message.share)).oracle;
      return;
    }
    const { round, queries, next } = message;
    for (let index = Atomics.add(next, 0, 1); index < queries.length; index = Atomics.add(next, 0, 1)) {
      line.post({ round, index, answer: runSteps(oracle.solve(queries[index])) } satisfies Reply);
    }
  });
}

void lineToParent().then(serve);
