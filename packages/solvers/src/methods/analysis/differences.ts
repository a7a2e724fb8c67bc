import {
  actionName,
  type DeterministicPolicy,
  definePolicy,
  type Model,
  PolicyError,
  successorsOf,
} from "@momdp/core";
import { placeOf, successorOffset, timelineOf } from "../../layout/nodes.js";

/** A place where two policies act differently. */
export interface PolicyDifference {
  /** The state. */
  readonly state: string;
  /** The step, over a finite horizon. */
  readonly step?: number;
  /** The action of the first policy. */
  readonly from: string | null;
  /** The action of the second. */
  readonly to: string | null;
  /** Whether both policies can get there from the initial distribution. */
  readonly visited: boolean;
}

function visitedBy(model: Model, table: Int32Array): Uint8Array {
  const timeline = timelineOf(model);
  const { states } = timeline;
  const visited = new Uint8Array(table.length);
  const queue = Array.from(model.initial.keys()).filter((state) => model.initial[state] > 0);
  for (const node of queue) visited[node] = 1;
  for (const node of queue) {
    const state = node % states;
    const later = successorOffset(timeline, node);
    if (later >= table.length) continue;
    for (const next of successorsOf(model, state, table[node])) {
      if (!visited[later + next]) queue.push(later + next);
      visited[later + next] = 1;
    }
  }
  return visited;
}

/** The states, and steps, in which two deterministic policies of one model differ. */
export function policyDifferences(
  first: DeterministicPolicy,
  second: DeterministicPolicy,
): PolicyDifference[] {
  const other = first?.kind === "deterministic" ? definePolicy(first.model, second) : undefined;
  if (other?.kind !== "deterministic")
    throw new PolicyError("only deterministic policies can be compared; pass two of them");
  const { model } = first;
  const tables = [first.choices(), other.choices()];
  const visits = tables.map((table) => visitedBy(model, table));
  const differences: PolicyDifference[] = [];
  tables[0].forEach((choice, node) => {
    if (choice === tables[1][node]) return;
    differences.push({
      ...placeOf(model, node),
      from: actionName(model, choice),
      to: actionName(model, tables[1][node]),
      visited: visits.every((visited) => visited[node] === 1),
    });
  });
  return differences;
}
