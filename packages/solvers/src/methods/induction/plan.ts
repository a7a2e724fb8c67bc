import { HistoryPolicy, type Model, type PlanNode, successorsOf } from "@momdp/core";
import { claimHeap } from "@momdp/core/internal";

/** The choice behind the value that `link` names in a state, and then the link to follow in each successor. */
export type Decide = (step: number, state: number, link: number) => ArrayLike<number>;

type OpenNode = PlanNode & { readonly next: PlanNode[] };

/** Unfolds links into a graph, step by step. Histories that reach the same link of the same state share a node. */
function unfold(model: Model, decide: Decide, start: number, link: number): PlanNode {
  const open = (step: number, state: number, at: number): [OpenNode, ArrayLike<number>] => {
    claimHeap(256, "the decisions of the policy");
    const decision = decide(step, state, at);
    return [{ state, choice: decision[0], next: [] }, decision];
  };
  const root = open(0, start, link);
  let layer = [root];
  for (let step = 1; step < (model.steps as number); step++) {
    const opened = new Map<number, [OpenNode, ArrayLike<number>]>();
    for (const [node, decision] of layer) {
      for (const [s, state] of successorsOf(model, node.state, node.choice).entries()) {
        const name = decision[1 + s] * model.states.length + state;
        const child = opened.get(name) ?? open(step, state, decision[1 + s]);
        opened.set(name, child);
        node.next.push(child[0]);
      }
    }
    layer = [...opened.values()];
  }
  return root[0];
}

/** The policy that earns a start's value. Its graph is built when it is first needed. */
export function planPolicy(model: Model, decide: Decide, start: number, link: number): HistoryPolicy {
  return new HistoryPolicy(model, () => [unfold(model, decide, start, link)]);
}
