import type { Goal, Sense } from "momdp";
import type { Classic } from "./classics.js";

/** A model in the editor. */
export interface Written {
  readonly title: string;
  readonly text: string;
}

/** A classic model, a text, or a file that is none, with any companions. */
export type Source = Classic | Written | readonly File[];

export const isWritten = (source: Source): source is Written =>
  typeof source === "object" && "text" in source;

/** The most characters in the editor, or in a link once it is unpacked. */
export const LONGEST_TEXT = 1_000_000;

/** The form, as typed. An empty field leaves the model's own setting. */
export type Settings = ReturnType<typeof blankSettings>;

export const blankSettings = () => ({
  discount: "",
  steps: "",
  epsilon: "",
  initial: "",
  until: "",
  reach: "",
  query: "",
  sheet: "",
  ignore: "",
  done: "",
  layout: "",
  objectives: "",
  minimize: [] as string[],
  average: [] as string[],
  constants: {} as Record<string, string>,
  normalize: false,
});

/** What a text in the PRISM language leaves open. */
export interface Constant {
  readonly name: string;
  readonly type: string;
}

/** What a look at a model shows, even if it has faults. */
export interface Outline {
  /** Absent unless it is in the PRISM language; null if it cannot be parsed far enough to tell. */
  readonly constants?: readonly Constant[] | null;
  /** For the editor, where the source is no text itself. Absent if it is too large. */
  readonly text?: string;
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
  readonly line?: number;
  readonly column?: number;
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
  /** What the thresholds of a query ask for. */
  readonly goal?: GoalOptions;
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
