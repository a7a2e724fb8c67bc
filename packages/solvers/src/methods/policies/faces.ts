import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { ReachedNodes } from "../../layout/reached-nodes.js";
import type { RowIndex } from "../../layout/row-index.js";
import type { Rule } from "../../layout/rule-record.js";
import type { Found } from "../points.js";

/** Positive weights, and every choice that is best under them: one rule's, and the alternatives at some nodes. */
export interface TiedChoices {
  readonly weights: readonly number[];
  readonly rule: Rule;
  readonly alternatives: ReadonlyMap<number, readonly number[]>;
}

/** Work that hands over items as it finds them. It yields undefined to pause. */
export type Stream<T> = Generator<T | undefined, void, undefined>;

/** An efficient policy, with each objective's value from each state. Those arrays are reused. */
export interface Valued extends Found {
  readonly values: readonly Float64Array[];
}

/** A way to survey weight space. It halts for lack of precision rather than give what it cannot prove. */
export interface Survey {
  /**
   * The sets of choices that are best together for some positive weights, and lie in no larger such set. A policy
   * is efficient exactly if, wherever it goes, it keeps to one of them.
   */
  tiedChoices(): Stream<TiedChoices>;
  /** The value of a rule made of such choices, or undefined if their near ties add up to a loss. */
  evaluate(rule: Rule, tied?: TiedChoices): Steps<Valued | undefined>;
}

/** Groups rows by their node, as choices. */
export function alternativesOf(
  rows: readonly number[],
  index: RowIndex,
  nodeOf: Int32Array,
): Map<number, number[]> {
  const alternatives = new Map<number, number[]>();
  for (const row of rows.toSorted((a, b) => a - b)) {
    const [node, choice] = [nodeOf[row], index.choiceOf(nodeOf[row], row)];
    if (!alternatives.get(node)?.push(choice)) alternatives.set(node, [choice]);
  }
  return alternatives;
}

/**
 * Each rule of tied choices that differs from the others on the nodes it reaches. Only reached nodes branch, so
 * ties elsewhere cost nothing. The rule and `reached` are reused: read them before asking for the next.
 */
export function* rulesOf({ rule: base, alternatives }: TiedChoices, reached: ReachedNodes): Stream<Rule> {
  const rule = base.slice();
  const roots = reached.count;
  const branches: { position: number; reached: number; tried: number }[] = [];
  for (let position = 0; ; ) {
    for (; position < reached.count; position++) {
      const node = reached.nodes[position];
      if (alternatives.has(node)) branches.push({ position, reached: reached.count, tried: 0 });
      reached.follow(node, rule[node]);
      if (pauseDue(50)) yield;
    }
    yield rule;
    for (let choice: number | undefined; choice === undefined; ) {
      const branch = branches.at(-1);
      reached.truncate(branch?.reached ?? roots);
      if (branch === undefined) return;
      const node = reached.nodes[branch.position];
      choice = alternatives.get(node)?.[branch.tried++];
      rule[node] = choice ?? base[node];
      if (choice === undefined) branches.pop();
      else reached.follow(node, choice);
      position = branch.position + 1;
    }
  }
}
