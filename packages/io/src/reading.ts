import { LIMITS, type ModelOptions, type ModelSettings } from "@momdp/core";
import { formOf, isRecord, quote, type Wording } from "@momdp/core/internal";

/** A setting that a model needs and that neither its file nor the options give. */
export type Unstated = "discount" | "steps";

const MOST_COMPARED = 100_000;

/** What every reader of a model is handed: the user's settings, and a place for warnings. */
export class Reading {
  readonly warnings: Wording[] = [];
  /** The settings for which the model holds a stand-in. Whatever shows or writes the model must leave them out. */
  unstated: readonly Unstated[] = [];

  /** @param lenient Whether the horizon may stay open, because the model is only checked or converted. */
  constructor(
    readonly options: ModelOptions,
    private readonly lenient: boolean,
  ) {}

  /** Whether the options add objectives, so that the file needs no rewards. */
  get addsChances(): boolean {
    return Object.keys(this.options.reach ?? {}).length > 0;
  }

  /** The stand-ins to lay over a file's settings. Every file is valid under them that is valid under any. */
  standIns(stated: ModelSettings & { readonly objectives?: unknown }): Pick<ModelSettings, Unstated> {
    const { discount = stated.discount, steps = stated.steps } = this.options;
    if (!this.lenient || discount !== undefined || (steps !== undefined && steps !== Infinity)) return {};
    const objectives = Array.isArray(stated.objectives) ? stated.objectives : [];
    // A horizon would not do for an average, nor a discount for a chance.
    if ([this.options, ...objectives].some((own) => isRecord(own) && formOf(own))) {
      this.unstated = ["discount"];
      return { discount: 1 };
    }
    this.unstated = steps === Infinity ? ["discount"] : ["discount", "steps"];
    return steps === Infinity ? { discount: 0 } : { steps: LIMITS.steps };
  }
}

/** Describes the first two names that a person would take for one, since that is how a typo splits a row. */
export function lookAlikes(kind: string, names: readonly string[]): string | undefined {
  if (names.length > MOST_COMPARED) return undefined;
  const seen = new Map<string, string>();
  for (const name of names) {
    const key = name.normalize("NFKC").toLowerCase().replace(/\p{C}/gu, "").trim().replace(/\.$/, "");
    const twin = seen.get(key);
    if (twin !== undefined) {
      const ways = "letter case, spacing, a final period or the form of a character";
      return `the ${kind}s ${quote(twin)} and ${quote(name)} differ only in ${ways}, and count as two`;
    }
    seen.set(key, name);
  }
  return undefined;
}
