// Carries policies between a model with targets and its unfolding.
import { choicesAt, successorsOf } from "../model/lookup.js";
import type { Model } from "../model/model.js";
import { DeterministicPolicy, type MemoryRule, tableFinder } from "../policy/deterministic.js";
import { HistoryPolicy, type PlanNode } from "../policy/history.js";
import { MixedPolicy, type Policy } from "../policy/policy.js";
import { RandomizedPolicy } from "../policy/randomized.js";
import { namesOf } from "./marks.js";
import type { Copies, Unfolding } from "./unfold.js";

/**
 * The slots, `step * states + state`, that some choices come to from the start: as marks, and nearest first.
 *
 * @param start Where the choices of each slot begin. Default: each has one.
 */
function spread(
  model: Model,
  choices: Int32Array,
  start?: Int32Array,
): { visited: Uint8Array; order: Int32Array } {
  const { initial, steps, transitionStart, successors } = model;
  const [count, slots] = [initial.length, start ? start.length - 1 : choices.length];
  const visited = new Uint8Array(slots);
  const queue = new Int32Array(slots);
  let queued = 0;
  const visit = (slot: number): void => {
    if (!visited[slot]) queue[queued++] = slot;
    visited[slot] = 1;
  };
  for (let state = 0; state < count; state++) if (initial[state] > 0) visit(state);
  for (let i = 0; i < queued && queued < slots; i++) {
    const slot = queue[i];
    const later = steps === undefined ? 0 : slot - (slot % count) + count;
    if (later >= slots) continue;
    const first = start ? start[slot] : slot;
    const end = start ? start[slot + 1] : slot + 1;
    if (first === end || choices[first] < 0) visit(later + (slot % count));
    else
      for (let own = first; own < end; own++)
        for (let e = transitionStart[choices[own]]; e < transitionStart[choices[own] + 1]; e++)
          visit(later + successors[e]);
  }
  return { visited, order: queue.subarray(0, queued) };
}

/** The slots, `step * copies + copy`, that a table of choices comes to. */
export function visitedSlots(
  { model, everywhere }: Pick<Unfolding, "model" | "everywhere">,
  table: Int32Array,
): Uint8Array {
  return everywhere ? new Uint8Array(table.length).fill(1) : spread(model, table).visited;
}

/** A place where a policy has something to decide, with the choices that it may draw there. */
export type Visitor = (
  state: number,
  step: number,
  met: number,
  choices: readonly number[],
  chances: readonly number[],
) => void;

const SURE = [1];

/** Visits the decisions that a Markov policy can come to from the start, nearest first. The choices are the unfolding's. */
export function eachDecision(
  unfolding: Unfolding,
  policy: DeterministicPolicy | RandomizedPolicy,
  visit: Visitor,
): void {
  const { model, copies } = unfolding;
  const own = project(unfolding, policy);
  const count = model.states.length;
  const lotteries = own.kind === "randomized" ? own.lotteries() : undefined;
  const choices = own.kind === "randomized" ? (lotteries?.choices as Int32Array) : own.choices();
  for (const slot of spread(model, choices, lotteries?.start).order) {
    const copy = slot % count;
    const first = lotteries ? lotteries.start[slot] : slot;
    const end = lotteries ? lotteries.start[slot + 1] : slot + 1;
    if (first === end || choices[first] < 0) continue;
    const isSure = !lotteries || end === first + 1;
    visit(
      copies ? copies.state[copy] : copy,
      (slot - copy) / count,
      copies ? copies.met[copy] : 0,
      isSure ? [choices[first]] : Array.from(choices.subarray(first, end)),
      isSure ? SURE : Array.from(lotteries.probabilities.subarray(first, end)),
    );
  }
}

/** What a policy of the original needs to act as a table of the unfolding does. It remembers only if it must. */
export function lift(unfolding: Unfolding, table: Int32Array): Int32Array | MemoryRule[] {
  const { original, model, copies } = unfolding;
  if (copies === undefined) return table;
  const [states, count] = [original.states.length, model.states.length];
  const visited = visitedSlots(unfolding, table);
  const each = (visit: (own: number, choice: number, met: number, seen: number) => void): void =>
    table.forEach((choice, slot) => {
      const copy = slot % count;
      const state = copies.state[copy];
      const own = ((slot - copy) / count) * states + state;
      if (choice >= 0)
        visit(
          own,
          choice - model.choiceStart[copy] + original.choiceStart[state],
          copies.met[copy],
          visited[slot],
        );
    });

  // The first rule follows a visited copy where there is one, and before all the one that has met nothing.
  const first = new Int32Array((table.length / count) * states);
  const claims = new Uint8Array(first.length);
  each((own, choice, met, seen) => {
    const claim = 1 + seen * (met === 0 ? 2 : 1);
    if (claim > claims[own]) [first[own], claims[own]] = [choice, claim];
  });
  claims.forEach((claim, own) => {
    if (claim === 0) first[own] = choicesAt(original, own % states, Math.floor(own / states))[0] ?? -1;
  });
  const tables = new Map([[0, first]]);
  each((own, choice, met, seen) => {
    if (!seen || choice === first[own]) return;
    const other = tables.get(met) ?? first.slice();
    tables.set(met, other.fill(choice, own, own + 1));
  });
  return [...tables]
    .sort(([a], [b]) => a - b)
    .map(([met, choices]) => ({ met: namesOf(original, met), choices }));
}

/** The policy of the unfolding that acts as one of the original does. */
export function project<P extends Policy>(unfolding: Unfolding, policy: P): P {
  const { copies } = unfolding;
  return copies === undefined ? policy : (new Projection(unfolding, copies).of(policy) as P);
}

class Projection {
  constructor(
    private readonly unfolding: Unfolding,
    private readonly copies: Copies,
  ) {}

  of(policy: Policy): Policy {
    if (policy.kind === "history") return this.#plan(policy);
    if (policy.kind === "randomized") return this.#lotteries(policy);
    if (policy.kind === "mixed")
      return new MixedPolicy(policy.mixture.map((part) => ({ ...part, policy: this.of(part.policy) })));
    const { model } = this.unfolding;
    const tableFor = tableFinder(policy.model, policy.rules());
    const table = this.#slots().map((own, slot) => {
      const copy = slot % model.states.length;
      return this.#choice(copy, tableFor(this.copies.met[copy])[own]);
    });
    return new DeterministicPolicy(model, table);
  }

  /** The original's slot behind each of the unfolding's. */
  #slots(): Int32Array {
    const { states, steps = 1 } = this.unfolding.original;
    const { state } = this.copies;
    return new Int32Array(steps * state.length).map(
      (_, slot) => Math.floor(slot / state.length) * states.length + state[slot % state.length],
    );
  }

  #choice(copy: number, choice: number): number {
    const { original, model } = this.unfolding;
    if (choice < 0 || model.choiceStart[copy] === model.choiceStart[copy + 1]) return -1;
    return choice - original.choiceStart[this.copies.state[copy]] + model.choiceStart[copy];
  }

  #lotteries(policy: RandomizedPolicy): RandomizedPolicy {
    const { model } = this.unfolding;
    const given = policy.lotteries();
    const slots = this.#slots();
    const start = new Int32Array(slots.length + 1);
    const [choices, probabilities]: number[][] = [[], []];
    slots.forEach((own, slot) => {
      for (let e = given.start[own]; e < given.start[own + 1]; e++) {
        const choice = this.#choice(slot % model.states.length, given.choices[e]);
        if (choice >= 0) probabilities[choices.push(choice) - 1] = given.probabilities[e];
      }
      start[slot + 1] = choices.length;
    });
    return new RandomizedPolicy(model, {
      start,
      choices: Int32Array.from(choices),
      probabilities: Float64Array.from(probabilities),
    });
  }

  #plan(policy: HistoryPolicy): HistoryPolicy {
    const { model } = this.unfolding;
    type Node = PlanNode & { next: PlanNode[] };
    let layer = new Map<PlanNode, Map<number, Node>>();
    const nodeFor = (node: PlanNode, copy: number): Node => {
      const byCopy = layer.get(node) ?? new Map<number, Node>();
      const made = byCopy.get(copy) ?? { state: copy, choice: this.#choice(copy, node.choice), next: [] };
      layer.set(node, byCopy.set(copy, made));
      return made;
    };
    const roots = policy.layers()[0].map((node) => nodeFor(node, this.copies.start[node.state]));
    while (layer.size > 0) {
      const current = layer;
      layer = new Map();
      for (const [node, byCopy] of current) {
        for (const made of node.next.length > 0 ? byCopy.values() : [])
          made.next = Array.from(successorsOf(model, made.state, made.choice), (copy, i) =>
            nodeFor(node.next[i], copy),
          );
      }
    }
    return new HistoryPolicy(model, roots);
  }
}
