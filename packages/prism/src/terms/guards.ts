import type { Evaluator } from "./operators.js";
import { evaluatorOf, isConstant, substitute, type Term, variablesOf } from "./term.js";

export interface Range {
  readonly low: number;
  readonly high: number;
}

/** The items that may still hold, given the values of the variables on the way here. */
interface Node<T> {
  readonly items: readonly T[];
  readonly guards: readonly Term[];
  /** Empty if every item holds. */
  readonly tests: readonly Evaluator[];
  visits: number;
  /** The variable that picks a child, or -1. */
  variable: number;
  low: number;
  children: (Node<T> | undefined)[];
}

/** A node gets children once it has been visited so often, so that making them pays. */
const WORTH_SPLITTING = 64;
const WIDEST_SPLIT = 256;
/** The tree stops growing once its guards have had this size in all. */
const LARGEST_TREE = 2 ** 19;

/**
 * Finds the items whose guards hold in a state. Testing them all would take most of an exploration's time, so it grows
 * a decision tree where the states go. Each level fixes one variable, and folds it into the guards that are left.
 */
export class GuardIndex<T extends { readonly guard: Term }> {
  /** What {@link GuardIndex.select} found, in the order of the items. Entries past its count mean nothing. */
  found: readonly T[] = [];
  readonly #held: T[] = [];
  readonly #root: Node<T>;
  #size = 0;

  constructor(
    items: readonly T[],
    private readonly ranges: readonly Range[],
  ) {
    this.#root = this.#nodeOf(
      items,
      items.map(({ guard }) => guard),
    );
  }

  /** Returns how many items hold. */
  select(values: Int32Array): number {
    let node = this.#root;
    while (node.variable >= 0) {
      const child =
        node.children[values[node.variable] - node.low] ?? this.#child(node, values[node.variable]);
      if (child === undefined) break;
      node = child;
    }
    const { items, tests } = node;
    this.found = tests.length === 0 ? items : this.#held;
    if (tests.length === 0) return items.length;
    if (++node.visits === WORTH_SPLITTING) this.#split(node);
    let count = 0;
    for (let i = 0; i < tests.length; i++) if (tests[i](values)) this.#held[count++] = items[i];
    return count;
  }

  #nodeOf(all: readonly T[], terms: readonly Term[]): Node<T> {
    const mayHold = terms.map((term) => !isConstant(term) || term.value === 1);
    const [items, guards] = [all.filter((_, i) => mayHold[i]), terms.filter((_, i) => mayHold[i])];
    const tests = guards.every(isConstant) ? [] : guards.map(evaluatorOf);
    return { items, guards, tests, visits: 0, variable: -1, low: 0, children: [] };
  }

  #child(node: Node<T>, value: number): Node<T> | undefined {
    if (this.#size > LARGEST_TREE) return undefined;
    this.#size += node.guards.reduce((sum, { size }) => sum + size, 8);
    node.children[value - node.low] = this.#nodeOf(
      node.items,
      node.guards.map((guard) => substitute(guard, node.variable, value)),
    );
    return node.children[value - node.low];
  }

  /** Picks the narrow variable that most guards have, and early. */
  #split(node: Node<T>): void {
    const scores = new Map<number, number>();
    for (const guard of this.#size > LARGEST_TREE ? [] : node.guards) {
      for (const [rank, variable] of [...variablesOf(guard)].entries())
        scores.set(variable, (scores.get(variable) ?? 0) + 1 + 1 / (1 + rank));
    }
    let best = 0;
    for (const [variable, score] of scores) {
      const { low, high } = this.ranges[variable];
      if (high - low >= WIDEST_SPLIT || score <= best) continue;
      [best, node.variable, node.low, node.children] = [
        score,
        variable,
        low,
        Array.from({ length: high - low + 1 }),
      ];
    }
  }
}
