/** The policies of a result as differences: each lists only where it departs from that of the point before it. */

import {
  actionName,
  choicesAt,
  DeterministicPolicy,
  type Model,
  type Place,
  type Point,
  type Policy,
  PolicyError,
} from "@momdp/core";
import { indexOfNames, isRecord, quote, unknownName } from "@momdp/core/internal";

/** A state and its new action, and over a finite horizon the step. */
type Change = readonly [state: string, action: string | null, step?: number];
type Path = NonNullable<Place["path"]>;
type Reader = (spec: unknown, path: Path) => Policy;

/** A change takes about as much text as this many entries of a whole policy. */
const CHANGE_LENGTH = 4;

/** The one table of a policy that has one. */
function tableOf(policy: Policy | undefined): Int32Array | undefined {
  const rules = policy?.kind === "deterministic" ? policy.rules() : [];
  return rules.length === 1 ? rules[0].choices : undefined;
}

/** The changes between two tables, or undefined if the whole table is shorter. */
function changesBetween(model: Model, before: Int32Array, after: Int32Array): Change[] | undefined {
  const { states, steps } = model;
  const changes: Change[] = [];
  for (let slot = 0; slot < after.length; slot++) {
    if (before[slot] === after[slot]) continue;
    const [state, action] = [states[slot % states.length], actionName(model, after[slot])];
    changes.push(steps === undefined ? [state, action] : [state, action, Math.floor(slot / states.length)]);
    if (CHANGE_LENGTH * changes.length > after.length) return undefined;
  }
  return changes;
}

/** Points whose policies turn into JSON as differences. They must be written in their order. */
export function asDifferences(points: readonly Point<Policy>[]): object[] {
  let before: Int32Array | undefined;
  const specOf = (policy: Policy): unknown => {
    const table = tableOf(policy);
    const changes = before && table && changesBetween(policy.model, before, table);
    before = table;
    return changes ? { changes } : policy.toJSON();
  };
  return points.map((point) => ({ ...point, policy: { toJSON: () => specOf(point.policy) } }));
}

export function isDifference(spec: unknown): spec is { readonly changes: readonly unknown[] } {
  return isRecord(spec) && Array.isArray(spec.changes);
}

/** The place in a table and the choice that a change names; or nothing, for a state that only the file has. */
function readChange(model: Model, saved: ReadonlySet<unknown>, change: unknown, path: Path): number[] {
  const { states, steps } = model;
  const [name, action, step = 0] = Array.isArray(change) ? change : [];
  if (!Array.isArray(change) || change.length !== (steps === undefined ? 2 : 3)) {
    const form = steps === undefined ? "[state, action]" : "[state, action, step]";
    throw new PolicyError(`the change is ${quote(change)}; give ${form}`, { path });
  }
  if (!(Number.isInteger(step) && step >= 0 && step < (steps ?? 1)))
    throw new PolicyError(`the step is ${quote(step)}; give one from 0 to ${(steps ?? 1) - 1}`, { path });
  const state = indexOfNames(states).get(name);
  if (state === undefined && saved.has(name)) return [];
  if (state === undefined) throw new PolicyError(unknownName("state", name, states), { path });
  const choices = choicesAt(model, state, step);
  const names = choices.map((choice) => actionName(model, choice) as string);
  if (names.includes(action)) return [step * states.length + state, choices[names.indexOf(action)]];
  throw new PolicyError(unknownName("action", action, names), { path, state: name });
}

/**
 * Extends a reader of whole policies to the points of a result, in their order. A table is built only when it is
 * asked for, so the result takes as little memory as its file.
 */
export function withDifferences(model: Model, states: readonly string[], readWhole: Reader): Reader {
  const saved = new Set(states);
  let last: Policy | undefined;
  /** A whole table, and the pairs of a place and a choice that have changed since. */
  let trail: { base: Int32Array; changes: number[] } | undefined;
  return (spec, path) => {
    if (!isDifference(spec)) {
      [last, trail] = [readWhole(spec, path), undefined];
      return last;
    }
    if (trail === undefined || trail.changes.length > trail.base.length) {
      const base = tableOf(last);
      if (base === undefined)
        throw new PolicyError("no list of actions comes before these changes; give the whole policy", {
          path,
        });
      trail = { base, changes: [] };
    }
    const { base, changes } = trail;
    for (const [i, change] of spec.changes.entries())
      changes.push(...readChange(model, saved, change, [...path, "changes", i]));
    const { length } = changes;
    last = new DeterministicPolicy(model, () => {
      const table = base.slice();
      for (let i = 0; i < length; i += 2) table[changes[i]] = changes[i + 1];
      return table;
    });
    return last;
  };
}
