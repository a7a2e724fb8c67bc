// A *term* is an expression whose names are resolved and whose types fit. What is constant in it has been folded.
import { ModelError } from "@momdp/core";
import type { Type } from "../syntax/expressions.js";
import { faultAt, type Span, shown } from "../syntax/source.js";
import { type Evaluator, OPERATORS, WITH_CONSTANT } from "./operators.js";

export interface Term {
  /** `"constant"`, `"variable"`, or a key of `OPERATORS`. */
  readonly operator: string;
  /** A constant's value, or a variable's index. */
  readonly value: number;
  readonly operands: readonly Term[];
  readonly type: Type;
  /** Its nodes and levels, as if nothing were shared. */
  readonly size: number;
  readonly depth: number;
  readonly span: Span;
  evaluator: Evaluator | undefined;
}

const NO_VALUES = new Int32Array(0);

export function leaf(operator: "constant" | "variable", value: number, type: Type, span: Span): Term {
  return { operator, value, operands: [], type, size: 1, depth: 1, span, evaluator: undefined };
}

export const isConstant = (term: Term): boolean => term.operator === "constant";

/** What a constant operand leaves of a Boolean operator, if that is less. */
function shortCircuit(operator: string, operands: readonly Term[], span: Span): Term | undefined {
  const [first] = operands;
  if (operator === "?" && isConstant(first)) return operands[first.value ? 1 : 2];
  if (operator === "=>" && isConstant(first))
    return first.value ? operands[1] : leaf("constant", 1, "bool", span);
  if ((operator !== "&" && operator !== "|") || !operands.some(isConstant)) return undefined;
  const decisive = operands.find((operand) => isConstant(operand) && operand.value === +(operator === "|"));
  const rest = operands.filter((operand) => !isConstant(operand));
  return decisive ?? (rest.length > 1 ? apply(operator, rest, "bool", span) : (rest[0] ?? first));
}

export function apply(operator: string, operands: readonly Term[], type: Type, span: Span): Term {
  const shorter = shortCircuit(operator, operands, span);
  if (shorter) return shorter.type === type ? shorter : { ...shorter, type };
  const size = operands.reduce((sum, operand) => sum + operand.size, 1);
  const depth = 1 + operands.reduce((most, operand) => Math.max(most, operand.depth), 0);
  const term = { operator, value: 0, operands, type, size, depth, span, evaluator: undefined };
  try {
    return size === operands.length + 1 && operands.every(isConstant)
      ? leaf("constant", constantValue(term), type, span)
      : term;
  } catch (error) {
    // It is a fault only if it is ever evaluated.
    if (error instanceof ModelError) return term;
    throw error;
  }
}

/** Most operators have a variable and a constant. One closure for the three saves two calls. */
function fused({ operator, operands }: Term): Evaluator | undefined {
  if (operands.length !== 2 || operands[0].operator !== "variable" || !isConstant(operands[1]))
    return undefined;
  return WITH_CONSTANT[operator]?.(operands[0].value, operands[1].value);
}

export function evaluatorOf(term: Term): Evaluator {
  const { operator, value, operands, span, type } = term;
  if (term.evaluator) return term.evaluator;
  const fail = (reason: string): never => {
    throw faultAt(span, `${shown(span)} ${reason}`);
  };
  if (operator === "constant") term.evaluator = () => value;
  else if (operator === "variable") term.evaluator = (values) => values[value];
  else term.evaluator = fused(term) ?? OPERATORS[operator].evaluator(operands.map(evaluatorOf), fail, type);
  return term.evaluator;
}

/** The value of a term without variables. */
export function constantValue(term: Term): number {
  return evaluatorOf(term)(NO_VALUES);
}

/** The term with a value in the place of a variable. */
export function substitute(term: Term, variable: number, value: number): Term {
  if (term.operator === "variable" && term.value === variable)
    return leaf("constant", value, term.type, term.span);
  const operands = term.operands.map((operand) => substitute(operand, variable, value));
  return operands.every((operand, i) => operand === term.operands[i])
    ? term
    : apply(term.operator, operands, term.type, term.span);
}

/** The variables of a term, from the left. */
export function variablesOf(term: Term, found = new Set<number>()): Set<number> {
  if (term.operator === "variable") found.add(term.value);
  for (const operand of term.operands) variablesOf(operand, found);
  return found;
}
