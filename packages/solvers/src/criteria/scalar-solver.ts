import type { Steps } from "@momdp/linalg";
import type { Layout } from "../layout/layout.js";
import type { Rule } from "../layout/rule-record.js";

/** A request for the best rule under some weights. */
export interface Request {
  readonly weights: readonly number[];
  /** How far, in each objective, the value may be off and the rule from the best. Absent: only by rounding. */
  readonly slack?: readonly number[];
  /** The rule is wanted only if the best weighted sum may exceed this. */
  readonly cutoff?: number;
  /** Whether the rule must be efficient even if some weights are zero, or next to it. */
  readonly efficient?: boolean;
  /** Whether the rule and its value must be as accurate from every state as from the start. */
  readonly everywhere?: boolean;
}

/** A request to a solver on a layout. It is plain data, which can be sent to a worker. */
export interface Query extends Request {
  /** Value functions for similar weights, by objective and then state, to start from. */
  readonly warmStarts: readonly Float64Array[];
  /** Where to leave the rule's own value function. */
  readonly keep: Float64Array;
}

/** What a rule earns from the initial distribution, with every objective maximized. */
export interface Earned {
  readonly value: number[];
  /** How far that may be off in each objective, rounding included. */
  readonly error: number[];
  /** Its expected total of absolute rewards in each objective, or less. No scale is smaller. */
  readonly sizes: number[];
  /** The largest size of its value from any node, roughly. */
  readonly largest?: number[];
}

export interface Answer {
  /** No policy has a greater weighted sum. */
  readonly upperBound: number;
  /** Absent if the upper bound is within the cutoff. */
  readonly best?: Earned & { readonly rule: Rule };
  /** Set when rounding leaves even the safest method without a proof. */
  readonly unproven?: true;
}

/** Solves one weighted sum. Its answer depends on the query alone, so any thread may give it. */
export interface ScalarSolver {
  solve(query: Query): Steps<Answer>;
  /** Hears of the next queries, up to one for each lane of the kernels, and may do part of their work together. */
  foresee?(queries: readonly Query[]): Steps;
  /** The rule as it stands, also in the middle of a solve. */
  readonly rule: Rule;
}

/** Solves the weighted sums of one model, on rules in a form of its own. It throws what it cannot prove. */
export interface OwnSolver extends Pick<Layout, "scales" | "extents"> {
  /**
   * If every state is a start, it also gives the values by objective and then state.
   *
   * @param near A rule that was best for similar weights.
   */
  solve(request: Request, near?: Rule): Steps<Answer & { readonly values?: Float64Array }>;
  /** The last rule found. */
  readonly rule: Rule;
  /** The model's choice in each state under a rule. Policies keep this function, so it holds on to little else. */
  readonly tableOf: (rule: Rule) => Steps<Int32Array>;
}
