import { type Findings, quote } from "@momdp/core/internal";
import { faultAt, placeOf, type Span, shown } from "../syntax/source.js";
import type { Evaluator } from "../terms/operators.js";
import { evaluatorOf, isConstant, type Term } from "../terms/term.js";
import type { Packing } from "./packing.js";
import type { Command, Update, Variable } from "./program.js";

interface Assignment {
  readonly variable: Variable;
  readonly value: Evaluator;
  readonly span: Span;
  readonly word: number;
  readonly shift: number;
}

interface CompiledUpdate {
  readonly probability: Evaluator;
  readonly span: Span;
  /** By word: the bits of all that it sets, and the new bits of what it sets to constants. */
  readonly cleared: Int32Array;
  readonly fixed: Int32Array;
  readonly computed: readonly Assignment[];
}

function compiled(
  { probability, assignments }: Update,
  variables: readonly Variable[],
  packing: Packing,
): CompiledUpdate {
  const [cleared, fixed] = [new Int32Array(packing.words), new Int32Array(packing.words)];
  const computed = assignments.flatMap(({ variable: v, value, span }) => {
    const [variable, word, shift] = [variables[v], packing.word[v], packing.shift[v]];
    cleared[word] |= packing.mask[v] << shift;
    if (!(isConstant(value) && variable.low <= value.value && value.value <= variable.high))
      return { variable, value: evaluatorOf(value), span, word, shift };
    fixed[word] |= (value.value - variable.low) << shift;
    return [];
  });
  return { probability: evaluatorOf(probability), span: probability.span, cleared, fixed, computed };
}

/** What a command does in the present state. Synchronised commands set different variables, so their flips add up. */
export class Outcomes {
  readonly guard: Term;
  count = 0;
  /** For each outcome: its chance, and the bits of each word that it flips. */
  readonly chances: Float64Array;
  readonly flips: Int32Array;
  readonly #updates: readonly CompiledUpdate[];

  /** @param group The commands of its module with its action, or it alone if it has none. */
  constructor(
    readonly command: Command,
    readonly group: number,
    variables: readonly Variable[],
    packing: Packing,
    private readonly findings: Findings,
  ) {
    this.guard = command.guard;
    this.#updates = command.updates.map((update) => compiled(update, variables, packing));
    this.chances = new Float64Array(command.updates.length);
    this.flips = new Int32Array(command.updates.length * packing.words);
  }

  /** @param name Gives that of the state. */
  compute(values: Int32Array, state: Int32Array, name: () => string): void {
    const { chances, flips } = this;
    const updates = this.#updates;
    const words = state.length;
    let count = 0;
    let sum = 0;
    for (let u = 0; u < updates.length; u++) {
      const { probability, span, cleared, fixed, computed } = updates[u];
      const chance = probability(values);
      // 1 - 0.9 - 0.1 is meant to be 0.
      if (Math.abs(chance) <= Number.EPSILON && chance <= 0) continue;
      if (!(chance > 0 && chance < Infinity))
        throw faultAt(span, `the probability ${shown(span)} is ${chance}; keep it from 0 to 1`);
      for (let w = 0; w < words; w++) flips[count * words + w] = (state[w] & cleared[w]) ^ fixed[w];
      for (let a = 0; a < computed.length; a++) {
        const { variable, word, shift } = computed[a];
        const value = computed[a].value(values);
        if (!(value >= variable.low && value <= variable.high)) throw outOfRange(computed[a], value);
        flips[count * words + word] ^= (value - variable.low) << shift;
      }
      chances[count++] = chance;
      sum += chance;
    }
    this.count = count;
    if (Math.abs(sum - 1) > count * Number.EPSILON) this.#rescale(sum, name);
  }

  #rescale(sum: number, name: () => string): void {
    const { span, action, name: own } = this.command;
    const divisor = this.findings.divisor(sum, this.count, () => ({
      ...placeOf(span),
      state: name(),
      action: action || own,
    }));
    this.findings.throwIfAny();
    for (let i = 0; i < this.count; i++) this.chances[i] /= divisor;
  }
}

function outOfRange({ variable: { name, low, high }, span }: Assignment, value: number): Error {
  return faultAt(
    span,
    `${shown(span)} takes ${quote(name)} to ${value}, outside its range [${low}..${high}]; widen the range, or tighten the guard`,
  );
}
