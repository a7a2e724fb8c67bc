/** The reduced costs of one move: how fast each objective changes along its edge. The largest entry has size 1, unless all are 0. */
export interface ReducedCosts {
  readonly rates: readonly number[];
  /** A weighted sum of the rates that is this near to 0 is taken for a tie. */
  readonly tolerance: number;
  /** How far rounding in the data can have moved such a sum. */
  readonly noise: number;
}
