import type { WorkspaceShare } from "@momdp/linalg";
import type { Answer, Query } from "../criteria/scalar-solver.js";
import type { Layout } from "../layout/layout.js";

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
}

export interface Reply {
  readonly round: number;
  readonly index: number;
  readonly answer: Answer;
}
