import {
  actionName,
  type DeterministicPolicy,
  definePolicy,
  type Model,
  PolicyError,
  successorsOf,
} from "@momdp/core";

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
  const states = model.states.length;
  const visited = new Uint8Array(table.length);
  const queue = Array.from(model.initial.keys()).filter((state) => model.initial[state] > 0);
  for (const slot of queue) visited[slot] = 1;
  for (const slot of queue) {
    const state = slot % states;
    const later = model.steps === undefined ? 0 : slot - state + states;
    if (later >= table.length) continue;
    for (const next of successorsOf(model, state, table[slot])) {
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
  const states = model.states.length;
  const tables = [first.choices(), other.choices()];
  const visits = tables.map((table) => visitedBy(model, table));
  const differences: PolicyDifference[] = [];
  tables[0].forEach((choice, slot) => {
    if (choice === tables[1][slot]) return;
    differences.push({
      state: model.states[slot % states],
      ...(model.steps !== undefined && { step: Math.floor(slot / states) }),
      from: actionName(model, choice),
      to: actionName(model, tables[1][slot]),
      visited: visits.every((visited) => visited[slot] === 1),
    });
  });
  return differences;
}
