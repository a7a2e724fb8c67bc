// The parts of a policy as plain data, by the names of states and actions.

/** What to do in one state: an action, a probability for each of several actions, or null in an end state. */
export type DecisionSpec = string | null | Readonly<Record<string, number>>;

/** A decision for each state: a list in the order of the states, or an object keyed by state. */
export type RuleSpec = readonly DecisionSpec[] | Readonly<Record<string, DecisionSpec>>;

/** A history-dependent policy as a graph. */
export interface PlanSpec {
  /** The index of the first node, for each state the policy can start in. */
  readonly start: Readonly<Record<string, number>>;
  /** Each node acts in one state at one step, and names the node for each state that can follow. */
  readonly nodes: readonly {
    readonly step: number;
    readonly state: string;
    readonly action: string | null;
    readonly next: Readonly<Record<string, number>>;
  }[];
}
