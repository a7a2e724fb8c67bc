import type { Work } from "@momdp/core";
import type { Sample } from "./sample.js";

/** What the totals of the first `episodes` episodes show. Each list has an entry for each objective. */
export interface Summary {
  readonly episodes: number;
  readonly mean: readonly number[];
  readonly standardError: readonly number[];
  readonly quantiles: readonly { readonly probability: number; readonly value: readonly number[] }[];
}

export const NO_EPISODES: Summary = { episodes: 0, mean: [], standardError: [], quantiles: [] };

/** Sums up the sample of each objective. None may be empty. */
export function* summaryOf(samples: readonly Sample[], probabilities: readonly number[]): Work<Summary> {
  const [mean, standardError]: number[][] = [[], []];
  const quantiles = probabilities.map((probability) => ({ probability, value: [] as number[] }));
  for (const sample of samples) {
    const estimate = yield* sample.mean();
    mean.push(estimate.mean);
    standardError.push(estimate.standardError);
    for (const { probability, value } of quantiles) value.push(yield* sample.quantile(probability));
  }
  return { episodes: samples[0].size, mean, standardError, quantiles };
}
