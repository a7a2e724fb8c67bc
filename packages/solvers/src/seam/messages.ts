import type { Steps, WorkspaceShare } from "@momdp/linalg";
import type { Answer, Query } from "../criteria/scalar-solver.js";
import type { Layout } from "../layout/layout.js";
import type { CheckedSolver } from "./checked-solver.js";

/** The first message to a worker. The arrays are views of shared memory, so nothing large is copied. */
export interface Setup {
  readonly layout: Layout;
  readonly share: WorkspaceShare;
}

/** Queries for every thread to help itself to. `next[0]` is the first that none has claimed. */
export interface Batch {
  readonly round: number;
  readonly queries: readonly Query[];
  readonly next: Int32Array;
  /** How many a thread claims at once. */
  readonly group: number;
}

/** Claims the next queries of a batch, and hands over each answer. Returns false if none was left. */
export function* answerGroup(
  solver: CheckedSolver,
  { queries, next, group }: Batch,
  receive: (index: number, answer: Answer) => void,
): Steps<boolean> {
  const from = Atomics.add(next, 0, group);
  const claimed = queries.slice(from, from + group);
  if (claimed.length > 1) yield* solver.foresee(claimed);
  for (const [i, query] of claimed.entries()) receive(from + i, yield* solver.solve(query));
  return claimed.length > 0;
}

export interface Reply {
  readonly round: number;
  readonly index: number;
  readonly answer: Answer;
}
