// The entry point of a worker thread. Nothing imports it.
import { runSteps, Workspace } from "@momdp/linalg";
import type { Answer } from "../criteria/scalar-solver.js";
import { type Line, lineToParent } from "../layout/line.js";
import { CheckedSolver } from "./checked-solver.js";
import { answerGroup, type Batch, type Reply, type Setup } from "./messages.js";
import { helpWith, type Product, sharesProducts } from "./products.js";

function serve(line: Line): void {
  let workspace: Workspace;
  let solver: CheckedSolver;
  line.listen((message: Setup | Batch | Product) => {
    if ("operands" in message) return helpWith(workspace.kernels.multiply, message);
    if ("layout" in message) {
      workspace = new Workspace(message.share);
      if (!sharesProducts(message.layout)) solver = new CheckedSolver(message.layout, workspace);
      return;
    }
    const reply = (index: number, answer: Answer): void =>
      line.post({ round: message.round, index, answer } satisfies Reply);
    while (runSteps(answerGroup(solver, message, reply)));
  });
}

void lineToParent().then(serve);
