import { pauseDue } from "@momdp/core/internal";
import type { Layout } from "../../layout/layout.js";
import { forEachSuccessor } from "../../layout/reached-nodes.js";
import type { Rule } from "../../layout/rule-record.js";
import type { Stream, TiedChoices } from "./faces.js";

/** One bit for each arc. */
export type ChoiceSet = Uint8Array;

const has = (set: ChoiceSet, arc: number): boolean => (set[arc >> 3] & (1 << (arc & 7))) !== 0;

export function choiceSetOf({ rule, alternatives }: TiedChoices, arcs: number): ChoiceSet {
  const set = new Uint8Array((arcs >> 3) + 1);
  for (const list of [rule, ...alternatives.values()])
    for (const arc of list) set[arc >> 3] |= 1 << (arc & 7);
  return set;
}

/** States in an order in which those that lead to others tend to come first, so that conflicts show early. */
function upstreamFirst(layout: Layout, usable: ChoiceSet): number[] {
  const { first } = layout.stages[0];
  const met = new Uint8Array(layout.states);
  const finished: number[] = [];
  // A state goes on the stack as itself to be opened, and as its complement to be closed.
  for (const stack = Array.from(met.keys()); stack.length > 0; ) {
    const state = stack.pop() as number;
    if (state < 0) finished.push(~state);
    if (state < 0 || met[state]) continue;
    met[state] = 1;
    stack.push(~state);
    for (let arc = first[state]; arc < first[state + 1]; arc++) {
      if (has(usable, arc))
        forEachSuccessor(layout, state, arc, (next) => void (met[next] || stack.push(next)));
    }
  }
  return finished.reverse();
}

/** A decision of the search, with what it takes to come back to it. */
interface Branch {
  readonly position: number;
  readonly queued: number;
  /** Where the closure of the current root begins in the queue, and that root's place in the order. */
  readonly closure: number;
  readonly root: number;
  /** The sets that hold every arc of that closure so far. */
  readonly sets: readonly ChoiceSet[];
  /** Whether an earlier root has fixed this state's arc. */
  readonly fixed: boolean;
  arc: number;
}

/**
 * Every stationary rule that, from each state, keeps to one of the sets; which one may differ from state to
 * state. It takes a state that has no arc yet, and assigns arcs to all that this state reaches, while some set
 * still holds them all. The rule is reused: read it before asking for the next.
 */
export function* patchworks(layout: Layout, all: readonly ChoiceSet[]): Stream<Rule> {
  const { states, stages } = layout;
  const { first } = stages[0];
  const order = upstreamFirst(
    layout,
    all[0].map((_, i) => all.reduce((bits, set) => bits | set[i], 0)),
  );
  const rule = new Int32Array(states).fill(-1);
  const queue: number[] = [];
  /** Each state's last place in the queue, and for each place what that was before. */
  const place = new Int32Array(states).fill(-1);
  const earlier: number[] = [];
  const branches: Branch[] = [];
  let [position, closure, root, sets] = [0, 0, 0, all];

  const enqueue = (state: number): void => {
    if (place[state] >= closure) return;
    earlier.push(place[state]);
    place[state] = queue.push(state) - 1;
  };
  /** Takes the next arc of a branch that some set allows, or tells that none is left. */
  const tryNext = (branch: Branch): boolean => {
    while (queue.length > branch.queued) place[queue.pop() as number] = earlier.pop() as number;
    const state = queue[branch.position];
    for (const end = branch.fixed ? rule[state] + 1 : first[state + 1]; branch.arc < end; ) {
      const arc = branch.arc++;
      sets = branch.sets.filter((set) => has(set, arc));
      if (sets.length === 0) continue;
      [rule[state], position, closure, root] = [arc, branch.position + 1, branch.closure, branch.root];
      if (queue.length - closure < states) forEachSuccessor(layout, state, arc, enqueue);
      return true;
    }
    if (!branch.fixed) rule[state] = -1;
    return false;
  };

  for (;;) {
    if (position === queue.length) {
      while (root < states && rule[order[root]] >= 0) root++;
      [closure, sets] = [position, all];
      if (root < states) enqueue(order[root]);
      else yield rule;
    }
    if (position < queue.length) {
      const fixed = rule[queue[position]] >= 0;
      const arc = fixed ? rule[queue[position]] : first[queue[position]];
      branches.push({ position, queued: queue.length, closure, root, sets, fixed, arc });
    }
    while (!tryNext(branches[branches.length - 1])) {
      branches.pop();
      if (branches.length === 0) return;
    }
    if (pauseDue(200 + 8 * sets.length + layout.terms)) yield;
  }
}
