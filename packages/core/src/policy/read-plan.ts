import { quote } from "../errors.js";
import { claimHeap } from "../memory.js";
import { option, say } from "../message.js";
import { indexOfNames, successorsOf } from "../model/lookup.js";
import type { Model } from "../model/model.js";
import type { Findings } from "../model/validation.js";
import { isRecord, unknownName } from "../names.js";
import { HistoryPolicy, type PlanNode } from "./history.js";
import { placeOf, readAction } from "./read-decision.js";
import { DECISIONS } from "./run.js";
import type { PlanSpec } from "./spec.js";

/** Reads a history-dependent policy, following its links from the start. */
export function readPlan(model: Model, spec: PlanSpec, findings: Findings): HistoryPolicy {
  const { states, steps = 0 } = model;
  if (steps === 0)
    findings.add(
      {},
      say`a history-dependent policy needs a finite horizon; give ${option("steps", "the model steps")}`,
    );
  if (!isRecord(spec.start) || Object.keys(spec.start).length === 0) {
    findings.add({ path: ["start"] }, "give the first node for at least one state");
  }
  findings.throwIfAny();

  const built = new Map<number, PlanNode & { next: PlanNode[] }>();
  const link = (links: unknown, state: number, step: number): PlanNode[] => {
    const name = states[state];
    const number = isRecord(links) && Object.hasOwn(links, name) ? links[name] : undefined;
    const entry = typeof number === "number" ? spec.nodes[number] : undefined;
    if (typeof number !== "number" || entry?.state !== name || entry.step !== step) {
      const reason = `the link to this state is ${quote(number)}; give the index of a node for this state and step`;
      findings.add(placeOf(model, state, step), reason);
      return [];
    }
    const node = built.get(number) ?? {
      state,
      choice: readAction(model, state, step, entry.action, findings),
      next: [],
    };
    claimHeap(128, DECISIONS);
    built.set(number, node);
    return [node];
  };

  const roots = Object.keys(spec.start).flatMap((name) => {
    const state = indexOfNames(states).get(name);
    if (state === undefined) findings.add({ path: ["start"] }, unknownName("state", name, states));
    return state === undefined ? [] : link(spec.start, state, 0);
  });
  // A map's iterator also visits the entries added on the way.
  for (const [number, node] of built) {
    const { step, action, next } = spec.nodes[number];
    if (step + 1 === steps || (node.choice < 0 && typeof action === "string")) continue;
    node.next = Array.from(successorsOf(model, node.state, node.choice)).flatMap((s) =>
      link(next, s, step + 1),
    );
  }
  return new HistoryPolicy(model, roots);
}
