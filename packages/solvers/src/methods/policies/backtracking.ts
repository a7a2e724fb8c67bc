import { pauseDue } from "@momdp/core/internal";
import type { Layout } from "../../layout/layout.js";
import { forEachSuccessor } from "../../layout/reached-nodes.js";
import type { Rule } from "../../layout/rule-record.js";
import type { Stream, TiedChoices } from "./faces.js";

/** One bit for each choice. */
export type ChoiceSet = Uint8Array;

export function choiceSetOf({ rule, alternatives }: TiedChoices, choices: number): ChoiceSet {
  const set = new Uint8Array((choices >> 3) + 1);
  for (const list of [rule, ...alternatives.values()])
    for (const choice of list) set[choice >> 3] |= 1 << (choice & 7);
  return set;
}

/**
 * Every stationary rule that, from each state, keeps to one of the sets; which one may differ from state to state.
 *
 * It enumerates by backtracking. It takes a *root*, a state that has no choice yet, and gives choices to the root's
 * *closure*, all that it reaches, for as long as some set holds them all. The states in a closure reach no more than
 * it does, so that set serves them too. The rule is reused: read it before asking for the next.
 */
export function* rulesWithin(layout: Layout, sets: readonly ChoiceSet[]): Stream<Rule> {
  const search = new Backtracking(layout, sets);
  do {
    if (!search.branch()) yield search.rule;
    if (pauseDue(200 + layout.terms + sets.length)) yield;
  } while (search.advance());
}

/** Where the search stands. */
interface Cursor {
  /** The next state to decide, and where the current closure begins, as places in the queue. */
  readonly position: number;
  readonly closure: number;
  /** The place of that closure's root in the order. */
  readonly root: number;
  /** One bit for each set that holds every choice of the closure so far. */
  readonly sets: bigint;
}

/** The decision at one state, with what it takes to come back to it. */
interface Branch {
  readonly cursor: Cursor;
  readonly queued: number;
  /** Whether an earlier closure has fixed this state's choice. */
  readonly fixed: boolean;
  /** The next choice to try. */
  choice: number;
}

class Backtracking {
  /** -1 where no choice is made yet. */
  readonly rule: Rule;
  readonly #order: readonly number[];
  /** For each choice, one bit for each set that holds it. */
  readonly #holders: (bigint | undefined)[] = [];
  /** The closures one after another. A state comes once in each that it belongs to. */
  readonly #queue: number[] = [];
  /** Each state's last place in the queue, and for each place what that was before. */
  readonly #place: Int32Array;
  readonly #earlier: number[] = [];
  readonly #branches: Branch[] = [];
  #cursor: Cursor = { position: 0, closure: 0, root: 0, sets: 0n };

  constructor(
    private readonly layout: Layout,
    private readonly sets: readonly ChoiceSet[],
  ) {
    this.rule = new Int32Array(layout.states).fill(-1);
    this.#place = this.rule.slice();
    this.#order = upstreamFirst(layout, (choice) => sets.some((set) => holds(set, choice)));
  }

  /** Opens a decision at the next state, or returns false if the rule is whole. */
  branch(): boolean {
    const { rule } = this;
    let { position, root } = this.#cursor;
    if (position === this.#queue.length) {
      while (root < rule.length && rule[this.#order[root]] >= 0) root++;
      if (root === rule.length) return false;
      this.#cursor = { position, closure: position, root, sets: -1n };
      this.#enqueue(this.#order[root]);
    }
    const state = this.#queue[position];
    const fixed = rule[state] >= 0;
    const choice = fixed ? rule[state] : this.layout.stages[0].first[state];
    this.#branches.push({ cursor: this.#cursor, queued: this.#queue.length, fixed, choice });
    return true;
  }

  /** Takes the next choice of the latest decision that has one left, or returns false if none has. */
  advance(): boolean {
    const branches = this.#branches;
    while (branches.length > 0 && !this.#tryNext(branches[branches.length - 1])) branches.pop();
    return branches.length > 0;
  }

  #tryNext(branch: Branch): boolean {
    const { layout, rule } = this;
    const queue = this.#queue;
    const { position, closure, root } = branch.cursor;
    while (queue.length > branch.queued) this.#place[queue.pop() as number] = this.#earlier.pop() as number;
    const state = queue[position];
    for (
      const end = branch.fixed ? rule[state] + 1 : layout.stages[0].first[state + 1];
      branch.choice < end;
    ) {
      const choice = branch.choice++;
      const sets = branch.cursor.sets & this.#holdersOf(choice);
      if (sets === 0n) continue;
      rule[state] = choice;
      this.#cursor = { position: position + 1, closure, root, sets };
      if (queue.length - closure < rule.length) forEachSuccessor(layout, state, choice, this.#enqueue);
      return true;
    }
    if (!branch.fixed) rule[state] = -1;
    return false;
  }

  #holdersOf(choice: number): bigint {
    this.#holders[choice] ??= BigInt(`0b${this.sets.map((set) => +holds(set, choice)).join("")}`);
    return this.#holders[choice];
  }

  readonly #enqueue = (state: number): void => {
    if (this.#place[state] >= this.#cursor.closure) return;
    this.#earlier.push(this.#place[state]);
    this.#place[state] = this.#queue.push(state) - 1;
  };
}

function holds(set: ChoiceSet, choice: number): boolean {
  return (set[choice >> 3] & (1 << (choice & 7))) !== 0;
}

/** States in an order in which those that lead to others tend to come first, so that conflicts show early. */
function upstreamFirst(layout: Layout, usable: (choice: number) => boolean): number[] {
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
    for (let choice = first[state]; choice < first[state + 1]; choice++)
      if (usable(choice))
        forEachSuccessor(layout, state, choice, (next) => void (met[next] || stack.push(next)));
  }
  return finished.reverse();
}
