import { pauseDue } from "@momdp/core/internal";
import type { Steps } from "@momdp/linalg";
import type { ReachedNodes } from "../../layout/reached-nodes.js";
import type { RowIndex } from "../../layout/row-index.js";
import type { Rule } from "../../layout/rule-record.js";
import type { Found } from "../points.js";

/** Positive weights, and every arc that is best under them: one rule's, and the alternatives at some nodes. */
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
   * The sets of arcs that are best together for some positive weights, and lie in no larger such set. A policy
   * is efficient exactly if, wherever it goes, it keeps to one of them.
   */
  tiedChoices(): Stream<TiedChoices>;
  /** The value of a rule made of such arcs, or undefined if their near ties add up to a loss. */
  evaluate(rule: Rule, tied?: TiedChoices): Steps<Valued | undefined>;
}

/** Groups rows by their node, as arcs. */
export function alternativesOf(
  rows: readonly number[],
  index: RowIndex,
  nodeOf: Int32Array,
): Map<number, number[]> {
  const alternatives = new Map<number, number[]>();
  for (const row of rows.toSorted((a, b) => a - b)) {
    const [node, arc] = [nodeOf[row], index.choiceOf(nodeOf[row], row)];
    if (!alternatives.get(node)?.push(arc)) alternatives.set(node, [arc]);
  }
  return alternatives;
}

/**
 * Each rule of tied arcs that differs from the others on the nodes it reaches. Only reached nodes branch, so
 * ties elsewhere cost nothing. The rule and `reach` are reused: read them before asking for the next.
 */
export function* rulesOf({ rule: base, alternatives }: TiedChoices, reach: ReachedNodes): Stream<Rule> {
  const rule = base.slice();
  const roots = reach.count;
  const branches: { position: number; reached: number; tried: number }[] = [];
  for (let position = 0; ; ) {
    for (; position < reach.count; position++) {
      const node = reach.nodes[position];
      if (alternatives.has(node)) branches.push({ position, reached: reach.count, tried: 0 });
      reach.follow(node, rule[node]);
      if (pauseDue(50)) yield;
    }
    yield rule;
    for (let arc: number | undefined; arc === undefined; ) {
      const branch = branches.at(-1);
      reach.truncate(branch?.reached ?? roots);
      if (branch === undefined) return;
      const node = reach.nodes[branch.position];
      arc = alternatives.get(node)?.[branch.tried++];
      rule[node] = arc ?? base[node];
      if (arc === undefined) branches.pop();
      else reach.follow(node, arc);
      position = branch.position + 1;
    }
  }
}
