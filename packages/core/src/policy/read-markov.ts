import { quote } from "../errors.js";
import { requireWithinLimit } from "../limits.js";
import { allocate } from "../memory.js";
import { Column } from "../model/column.js";
import { choicesAt, indexOfNames } from "../model/lookup.js";
import type { Model } from "../model/model.js";
import type { Findings } from "../model/validation.js";
import { isRecord, unknownName } from "../names.js";
import { DeterministicPolicy } from "./deterministic.js";
import { RandomizedPolicy } from "./randomized.js";
import { placeOf, readAction, readChances } from "./read-decision.js";
import { DECISIONS } from "./run.js";

type Lookup = (state: number, step: number) => unknown;

/** Checks the outline of a Markov policy and returns a way to look its decisions up. */
function lookupOf(model: Model, spec: unknown, findings: Findings): Lookup {
  const { states, steps } = model;
  if (typeof spec === "function") return (state, step) => spec(states[state], step);
  if (isRecord(spec)) {
    for (const name of Object.keys(spec)) {
      if (!indexOfNames(states).has(name)) findings.add({}, unknownName("state", name, states));
    }
    return (state) => (Object.hasOwn(spec, states[state]) ? spec[states[state]] : undefined);
  }
  if (!Array.isArray(spec)) {
    findings.add(
      {},
      `the policy is ${quote(spec)}; list an action for each state, or key the actions by state`,
    );
    return () => undefined;
  }
  const stepwise = Array.isArray(spec[0]);
  if (stepwise && spec.length !== steps) {
    const cure = steps === undefined ? "an infinite horizon takes one list of actions" : `give ${steps}`;
    findings.add({}, `the policy has rules for ${spec.length} steps; ${cure}`);
  }
  for (const [step, rule] of (stepwise ? spec : [spec]).entries()) {
    if (Array.isArray(rule) && rule.length === states.length) continue;
    const found = Array.isArray(rule) ? `lists ${rule.length} actions` : `is ${quote(rule)}`;
    findings.add(
      stepwise ? { step } : {},
      `the policy ${found}; list one for each of the ${states.length} states`,
    );
  }
  return stepwise ? (state, step) => spec[step][state] : (state) => spec[state];
}

/** Reads a deterministic or randomized Markov policy. */
export function readMarkov(
  model: Model,
  spec: unknown,
  findings: Findings,
): DeterministicPolicy | RandomizedPolicy {
  const states = model.states.length;
  const slots = states * (model.steps ?? 1);
  requireWithinLimit("decisions", slots);
  const lookup = lookupOf(model, spec, findings);
  findings.throwIfAny();
  // One rule for all steps cannot say null at just those steps where a state has no choice.
  const oneRule =
    model.steps !== undefined && typeof spec !== "function" && !Array.isArray((spec as unknown[])[0]);

  const start = allocate(Int32Array, slots + 1, DECISIONS);
  const choices = new Column<Int32Array>(Int32Array, DECISIONS);
  const probabilities = new Column<Float64Array>(Float64Array, DECISIONS);
  let randomized = false;
  const repeats = oneRule && model.choiceStep.every((step) => step < 0);
  const choiceAt = (slot: number): number => (start[slot] < start[slot + 1] ? choices.data[start[slot]] : -1);
  for (let slot = 0; slot < slots; slot++) {
    if (repeats && slot === states && !randomized && findings.problems.length === 0) {
      // Every later step would read the same, so the first is copied.
      const table = allocate(Int32Array, slots, DECISIONS);
      for (let state = 0; state < states; state++) table[state] = choiceAt(state);
      for (let filled = states; filled < slots; filled *= 2) table.copyWithin(filled, 0, filled);
      return new DeterministicPolicy(model, table);
    }
    const state = slot % states;
    const step = (slot - state) / states;
    const acts = model.choiceStart[state] < model.choiceStart[state + 1];
    const decision =
      oneRule && acts && choicesAt(model, state, step).length === 0 ? null : lookup(state, step);
    const entries = isRecord(decision) ? Object.entries(decision) : undefined;
    const chances = entries ? readChances(entries, placeOf(model, state, step), findings) : [1];
    chances.forEach((chance, i) => {
      const choice = readAction(model, state, step, entries ? entries[i][0] : decision, findings);
      if (choice < 0 || !(chance > 0)) return;
      choices.push(choice);
      probabilities.push(chance);
    });
    start[slot + 1] = choices.length;
    randomized ||= start[slot + 1] - start[slot] > 1;
  }
  if (randomized) {
    return new RandomizedPolicy(model, {
      start,
      choices: choices.finished(),
      probabilities: probabilities.finished(),
    });
  }
  const table = start.subarray(0, slots).map((_, slot) => choiceAt(slot));
  return new DeterministicPolicy(model, table);
}
