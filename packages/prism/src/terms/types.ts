import type { Type } from "../syntax/expressions.js";
import { faultAt, type Span, shown } from "../syntax/source.js";
import { OPERATORS } from "./operators.js";
import type { Term } from "./term.js";

const NOUNS = { bool: "a Boolean", int: "an integer", double: "a double" };

/** An integer will do for a double. `what` is that which needs the type, such as "a guard". */
export function requireType(found: Type, wanted: Type, span: Span, what: string): void {
  if (found === wanted || (found === "int" && wanted === "double")) return;
  const cure =
    wanted === "bool"
      ? "compare it with a number"
      : found === "bool"
        ? "write (CONDITION ? 1 : 0)"
        : "round it with floor, ceil or round";
  throw faultAt(
    span,
    `${shown(span)} is ${NOUNS[found]}, but ${what} needs ${wanted === "double" ? "a number" : NOUNS[wanted]}; ${cure}`,
  );
}

/** Checks the operands of an operator, which are written at `spans`, and gives the type of its value. */
export function typeOf(
  operator: string,
  operands: readonly Term[],
  spans: readonly Span[],
  span: Span,
): Type {
  const { count, takes, gives } = OPERATORS[operator];
  if (operands.length < count[0] || operands.length > count[1]) {
    const wanted = `${count[0]}${count[1] > count[0] ? " or more" : ""}`;
    throw faultAt(
      span,
      `${shown(span)} has ${operands.length} argument${operands.length > 1 ? "s" : ""}; give ${wanted}`,
    );
  }
  const first = +(operator === "?");
  const isBoolean = takes === "bool" || (takes === "alike" && operands[first].type === "bool");
  const wanted = isBoolean ? "bool" : takes === "int" ? "int" : "double";
  const what = shown(span);
  for (const [i, { type }] of operands.entries())
    requireType(type, i < first ? "bool" : wanted, spans[i], what);
  if (gives !== "widest") return gives;
  return operands.some(({ type }) => type === "double") ? "double" : operands[first].type;
}
