import { isList, isRecord, type Model, OptionError, objectiveIndex, quote } from "@momdp/core";
import { option, say } from "@momdp/core/internal";

/** A number for each objective: a list in their order, or an object keyed by their names. */
export type ByObjective<T = number> = readonly T[] | Readonly<Record<string, T>>;

/** Spells the option called `name` out as a list, with undefined for the objectives it leaves out. */
export function byObjective<T>(model: Model, name: string, given: ByObjective<T>): (T | undefined)[] {
  const { objectives } = model;
  if (isList(given) && given.length === objectives.length) return Array.from(given as readonly T[]);
  if (!isRecord(given)) {
    const names = objectives.map((objective) => quote(objective.name)).join(", ");
    throw new OptionError(
      say`${option(name)} must list one number for each objective (${names}), or key them by name`,
    );
  }
  const list: (T | undefined)[] = objectives.map(() => undefined);
  for (const [key, entry] of Object.entries(given)) list[objectiveIndex(model, key)] = entry as T;
  return list;
}

export function readWeights(model: Model, given: ByObjective): number[] {
  const weights = byObjective(model, "weights", given).map((weight = 0, o) => {
    if (typeof weight === "number" && weight >= 0 && weight < Infinity) return weight;
    throw new OptionError(
      `the weight of ${quote(model.objectives[o].name)} is ${quote(weight)}; use a number, 0 or more (a minimized objective already counts against the sum)`,
    );
  });
  const largest = Math.max(...weights);
  if (largest === 0) throw new OptionError("the weights are all 0; make at least one positive");
  return weights.map((weight) => weight / largest);
}

export function onlyObjective(model: Model, objective: string): number[] {
  const index = objectiveIndex(model, objective);
  return model.objectives.map((_, o) => +(o === index));
}
