import { actionName, type MixedPolicy, type Policy } from "@momdp/core";
import { hasTargets } from "@momdp/core/internal";
import { those } from "../losses.js";
import { delimitedLines } from "../table/csv.js";
import { type Cell, nameCell } from "../table/table.js";
import type { Draft } from "../text/output.js";
import { metText, type PolicyRole } from "./policy-table-read.js";

type Row = Partial<Record<PolicyRole, Cell>>;
type Component = { readonly share: number; readonly policy: Exclude<Policy, MixedPolicy> };

/** A lottery over lotteries is one lottery. */
function components(policy: Policy, share: number): Component[] {
  if (policy.kind !== "mixed") return [{ share, policy }];
  return policy.mixture.flatMap((part) => components(part.policy, share * part.probability));
}

function* rowsOf(policy: Component["policy"]): Generator<Row> {
  const { model } = policy;
  const states = model.states.map((name) => nameCell(name, false));
  const action = (choice: number): string =>
    choice < 0 ? "" : nameCell(actionName(model, choice) as string, false);
  if (policy.kind === "history") {
    const layers = policy.layers();
    const numbers = new Map(layers.flat().map((node, number) => [node, number]));
    for (const [step, layer] of layers.entries()) {
      for (const node of layer) {
        const next = node.next.map((following) => numbers.get(following)).join(" ");
        yield { node: numbers.get(node), step, state: states[node.state], action: action(node.choice), next };
      }
    }
    return;
  }
  const [first, ...others] = policy.kind === "deterministic" ? policy.rules() : [];
  const table = policy.kind === "deterministic" ? first.choices : policy.lotteries();
  const placeOf = (slot: number): Row => ({
    step: Math.floor(slot / states.length),
    state: states[slot % states.length],
  });
  for (let slot = 0; slot < states.length * (model.steps ?? 1); slot++) {
    const place = placeOf(slot);
    if (table instanceof Int32Array) yield { ...place, action: action(table[slot]) };
    else if (table.start[slot] === table.start[slot + 1]) yield place;
    else {
      for (let e = table.start[slot]; e < table.start[slot + 1]; e++) {
        yield { ...place, action: action(table.choices[e]), probability: table.probabilities[e] };
      }
    }
  }
  for (const { met, choices } of others) {
    for (const [slot, choice] of choices.entries())
      if (choice !== first.choices[slot])
        yield { met: nameCell(metText(met), false), ...placeOf(slot), action: action(choice) };
  }
}

/** A policy with a row for each decision, and only the columns that its kind needs. */
export function policyTable(policy: Policy): Draft {
  const parts = components(policy, 1);
  const has = (kind: Policy["kind"]): boolean => parts.some((part) => part.policy.kind === kind);
  const mixed = policy.kind === "mixed";
  const columns = those(
    mixed && "component",
    mixed && "share",
    has("history") && "node",
    hasTargets(policy.model) &&
      parts.some((part) => part.policy.kind === "deterministic" && part.policy.rules().length > 1) &&
      "met",
    policy.model.steps !== undefined && "step",
    "state",
    "action",
    has("randomized") && "probability",
    has("history") && "next",
  ) as PolicyRole[];
  function* cells(): Generator<Cell[]> {
    yield columns;
    for (const [component, { share, policy: part }] of parts.entries()) {
      for (const own of rowsOf(part)) {
        const row: Row = { component, share, ...own };
        yield columns.map((column) => row[column] ?? "");
      }
    }
  }
  const losses = ["a policy in CSV does not record its model or settings; give the same ones when using it"];
  return { losses, pieces: () => delimitedLines(cells()) };
}
