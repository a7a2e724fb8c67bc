// The entry point of a worker thread. Nothing imports it.
import { runSteps, Workspace } from "@momdp/linalg";
import type { ScalarSolver } from "../criteria/scalar-solver.js";
import { type Line, lineToParent } from "../layout/line.js";
import { CheckedSolver } from "./checked-solver.js";
import type { Batch, Reply, Setup } from "./messages.js";
import { helpWith, type Product, sharesProducts } from "./products.js";

function serve(line: Line): void {
  let workspace: Workspace;
  let solver: ScalarSolver;
  line.listen((message: Setup | Batch | Product) => {
    if ("operands" in message) return helpWith(workspace.kernels.multiply, message);
    if ("layout" in message) {
      workspace = new Workspace(message.share);
      if (!sharesProducts(message.layout)) solver = new CheckedSolver(message.layout, workspace);
      return;
    }
    const { round, queries, next } = message;
    for (let index = Atomics.add(next, 0, 1); index < queries.length; index = Atomics.add(next, 0, 1)) {
      line.post({ round, index, answer: runSteps(solver.solve(queries[index])) } satisfies Reply);
    }
  });
}

void lineToParent().then(serve);
