import type { Steps } from "@momdp/linalg";
import type { Rule } from "../layout/rule-record.js";

/** The arrays that a tableau shares with the linear algebra under it. A *row* is a choice at a step. */
export interface Table {
  readonly rule: Rule;
  /** The first row of each step, and then the number of rows. */
  readonly offsets: Int32Array;
  /** For each objective, the rule's value from each node. */
  readonly values: readonly Float64Array[];
  /** For each objective and row, what is gained by taking that choice once and following the rule afterwards. */
  readonly advantages: readonly Float64Array[];
  /** What one more unit of reward at some node adds to each node's value, */
  readonly valueResponse: Float64Array;
  /** and to each row's advantage, apart from the rows of that node itself. */
  readonly advantageResponse: Float64Array;
}

/** The linear algebra under a tableau, which depends on the criterion and the size of the model. */
export interface Pivots {
  /** Past this many changes to the rule, starting afresh is cheaper than pivoting. */
  readonly mostPivots: number;
  /** Computes the values and advantages anew, from nothing if `cold`. Returns each objective's residual. */
  refresh(cold: boolean): Steps<number[]>;
  /** Computes the responses to a node, up to the end of its step. Returns the residual of the value response. */
  respond(node: number): Steps<number>;
  /** Hears that a node has left a choice for the one now in the rule. */
  switched(node: number, oldChoice: number): void;
}
