/** A run in doubles raises this when it takes a decision that it cannot prove. It can still go on. */
export class Doubt {
  /** What could not be proven first. */
  reason: string | undefined;

  raise(reason: string): void {
    this.reason ??= reason;
  }
}

/** Rounding has left a run in doubles with no way to go on. */
export class Breakdown extends Error {}
