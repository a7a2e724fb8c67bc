import type { Steps } from "@momdp/linalg";
import type { Rule } from "../layout/rule-record.js";

/** The arrays of a tableau. Rows number the arcs of all steps in a row. */
export interface Table {
  readonly rule: Rule;
  /** The first row of each step, and then the number of rows. */
  readonly offsets: Int32Array;
  /** For each objective, the rule's value from each node. */
  readonly values: readonly Float64Array[];
  /** For each objective and row, what is gained by taking that arc once and following the rule afterwards. */
  readonly advantages: readonly Float64Array[];
  /** For each objective, how far the values missed their equations when they were last computed anew. */
  readonly residuals: Float64Array;
  /** What one more unit of reward at some node adds to each node's value, */
  readonly valueResponse: Float64Array;
  /** and to each row's advantage, apart from the rows of that node itself. */
  readonly advantageResponse: Float64Array;
}

/** The linear algebra under a tableau, which depends on the horizon and the size of the model. */
export interface Algebra {
  /** Past this many changes to the rule, starting afresh is cheaper than pivoting. */
  readonly mostPivots: number;
  /** Computes the values and advantages anew, from nothing if `cold`. */
  refresh(cold: boolean): Steps;
  /** Computes the responses to a node, up to the end of its step. Returns the residual of the value response. */
  respond(node: number): Steps<number>;
  /** Hears that a node has left an arc for the one now in the rule. */
  switched(node: number, oldChoice: number): void;
}
