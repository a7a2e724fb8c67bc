import type { Goal, Sense } from "momdp";
import type { Classic } from "./classics.js";

/** A classic model, or a file with any companions. */
export type Source = Classic | readonly File[];

/** The form, as typed. An empty field leaves the model's own setting. */
export interface Settings {
  discount: string;
  steps: string;
  epsilon: string;
  initial: string;
  sheet: string;
  until: string;
  reach: string;
  minimize: string[];
  average: string[];
  normalize: boolean;
}

export interface Summary {
  readonly objectives: readonly {
    readonly name: string;
    readonly sense: Sense;
    /** Whether the model itself minimizes it, which no setting can undo. */
    readonly fixed: boolean;
    /** A form that no checkbox can change. */
    readonly fixedForm?: "reach" | "average";
  }[];
  readonly states: number;
  readonly choices: number;
  readonly discount?: number;
  readonly steps?: number;
}

export interface Fault {
  readonly message: string;
  /** The line of the file that it is about. */
  readonly excerpt?: string;
}

/** Errors lose their fields on the way from a worker, so they travel as values. */
export interface Failure {
  readonly faults: readonly Fault[];
}

export interface Opened {
  readonly summary: Summary;
  readonly warnings: readonly string[];
  /** False while the file needs a discount or steps. */
  readonly ready: boolean;
}

export interface Solved {
  readonly packed: string;
  readonly points: number;
  readonly complete: boolean;
  readonly seconds: number;
  /** The least and greatest value of each objective on the front. */
  readonly extents: readonly (readonly [number, number])[];
}

export interface GoalOptions extends Goal {
  readonly deterministic?: boolean;
}

export interface Chosen {
  readonly packed: string;
  readonly feasible: boolean;
  readonly complete: boolean;
  readonly hint?: string;
  /** Without a lottery: what that costs of the optimized objective, and how much of it a longer search might win back. */
  readonly withoutLottery?: { readonly loss: number; readonly error: number };
  readonly prices: readonly { readonly objective: string; readonly price: number }[];
}

export type Download = "json" | "csv" | "svg" | "html" | "decision" | "model";
