import { pauseDue, type Steps } from "@momdp/core/internal";
import { faultAt, shown } from "../syntax/source.js";
import { constantValue, isConstant, substitute, type Term } from "../terms/term.js";
import type { Program } from "./program.js";

/** The value that a condition demands of a variable by an equation, if it does. */
function demanded({ operator, operands }: Term, variable: number): number | undefined {
  if (operator === "&")
    return operands.reduce<number | undefined>((found, part) => found ?? demanded(part, variable), undefined);
  const isOwn = (term: Term): boolean => term.operator === "variable" && term.value === variable;
  return operator === "=" && operands.some(isOwn) ? operands.find(isConstant)?.value : undefined;
}

/** Sets `values` to each initial state in turn, by backtracking: it gives up on values that make the condition false. */
export function* eachStart({ variables, initial }: Program, values: Int32Array, visit: () => void): Steps {
  /** For each variable so far: the condition before it was set, and the values that are left for it. */
  const stack: { readonly condition: Term; next: number; readonly last: number }[] = [];
  let found = false;
  const descend = (condition: Term): void => {
    const v = stack.length;
    if (isConstant(condition) && condition.value === 0) return;
    if (v < variables.length) {
      const [{ low, high, name }, only] = [variables[v], demanded(condition, v)];
      if (only === undefined && high - low === 2 ** 32 - 1)
        throw faultAt(
          initial.span,
          `${shown(initial.span)} leaves "${name}" without bounds; give it a range, or one value`,
        );
      stack.push({
        condition,
        next: Math.max(low, Math.ceil(only ?? low)),
        last: Math.min(high, only ?? high),
      });
    } else if (constantValue(condition)) {
      found = true;
      visit();
    }
  };
  descend(initial);
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const v = stack.length - 1;
    if (top.next <= top.last) {
      values[v] = top.next++;
      descend(substitute(top.condition, v, values[v]));
    } else stack.pop();
    if (pauseDue(100 * top.condition.size + 10 * variables.length)) yield;
  }
  if (!found) throw faultAt(initial.span, `no state meets ${shown(initial.span)}; loosen the init block`);
}
