import { choicesAt, DeterministicPolicy, type Model } from "@momdp/core";
import { lift } from "@momdp/core/internal";
import type { Layout, OpenLayout } from "./layout.js";
import { stageCount, timelineOf } from "./nodes.js";

/** The choice taken at each node, counted within the node's stage. */
export type Rule = Int32Array;

/** A stored rule: whole, or as its differences from another. */
export type RuleRecord =
  | { readonly parent: undefined; readonly rule: Rule; readonly depth: 0 }
  | {
      readonly parent: RuleRecord;
      /** Pairs of a node and its choice. */
      readonly changes: ArrayLike<number>;
      /** The work of replaying the differences since the last whole rule. */
      readonly depth: number;
    };

/** Makes a rule take each node's first choice. */
export function takeFirstChoices({ states, stages }: Layout, rule: Rule): Rule {
  for (const [step, { first }] of stages.entries()) rule.set(first.subarray(0, -1), step * states);
  return rule;
}

export function replay(record: RuleRecord): Rule {
  const trail: ArrayLike<number>[] = [];
  let base = record;
  for (; base.parent !== undefined; base = base.parent) trail.push(base.changes);
  const rule = base.rule.slice();
  for (let changes = trail.pop(); changes !== undefined; changes = trail.pop()) {
    for (let i = 0; i < changes.length; i += 2) rule[changes[i]] = changes[i + 1];
  }
  return rule;
}

/** Stores rules as differences. A whole one is kept whenever replaying would cost more than copying. */
export class RuleRecorder {
  #last: RuleRecord | undefined;
  #lastRule: Rule = new Int32Array(0);

  /** The record made last. */
  get last(): RuleRecord | undefined {
    return this.#last;
  }

  /**
   * @param near A stored rule that is much like this one. Default: the last.
   * @param suspects The only nodes at which the two can differ, if those are known.
   */
  record(rule: Rule, near = this.#last, suspects?: readonly number[]): RuleRecord {
    if (near !== undefined && near !== this.#last) this.#lastRule = replay(near);
    const known = this.#lastRule;
    const changes: number[] = [];
    for (let i = 0; i < (suspects ?? known).length; i++) {
      const node = suspects ? suspects[i] : i;
      if (known[node] === rule[node]) continue;
      known[node] = rule[node];
      if (changes.length <= rule.length) changes.push(node, rule[node]);
    }
    const depth = (near?.depth ?? 0) + changes.length + 2;
    if (near === undefined) this.#lastRule = rule.slice();
    this.#last =
      near === undefined || depth > rule.length
        ? { parent: undefined, rule: rule.slice(), depth: 0 }
        : { parent: near, changes: changes.length > 64 ? Int32Array.from(changes) : changes.slice(), depth };
    return this.#last;
  }
}

/** The policy that a record stands for. It is built when asked for, and holds on to no workspace. */
export function policyOf({ unfolding, modelChoices }: OpenLayout, record: RuleRecord): DeterministicPolicy {
  return new DeterministicPolicy(unfolding.original, () =>
    lift(unfolding, toChoices(unfolding.model, modelChoices, replay(record))),
  );
}

/** The policy that takes each state's first action, for a run that is stopped before it has any other. */
export function firstPolicy(model: Model): DeterministicPolicy {
  const states = model.states.length;
  return new DeterministicPolicy(model, () =>
    new Int32Array(states * stageCount(timelineOf(model))).map(
      (_, slot) => choicesAt(model, slot % states, Math.floor(slot / states))[0] ?? -1,
    ),
  );
}

function toChoices({ states }: Model, modelChoices: readonly Int32Array[], rule: Rule): Int32Array {
  modelChoices.forEach((ofChoice, step) => {
    for (let node = step * states.length, end = node + states.length; node < end; node++)
      rule[node] = ofChoice[rule[node]];
  });
  return rule;
}
