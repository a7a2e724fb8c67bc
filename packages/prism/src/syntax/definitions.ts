// What a model and a file of properties can both declare.
import type { Expression, ExpressionParser, Type } from "./expressions.js";
import type { Token, Tokens } from "./tokens.js";

export type Definition = { readonly name: Token } & (
  | { readonly kind: "formula" | "label"; readonly value: Expression }
  | {
      readonly kind: "constant";
      readonly type: Type /** Undefined if it is open. */;
      readonly value?: Expression;
    }
);

const TYPES = new Map<string, Type>([
  ["int", "int"],
  ["bool", "bool"],
  ["double", "double"],
  ["rate", "double"],
  ["prob", "double"],
]);

function parseConstant(tokens: Tokens, parser: ExpressionParser): Definition {
  tokens.accept("const");
  const type = tokens.peek(1).kind === "name" ? TYPES.get(tokens.peek().text) : undefined;
  if (type) tokens.next();
  const name = tokens.name("a constant");
  return { kind: "constant", name, type: type ?? "int", value: tokens.accept("=") && parser.expression() };
}

/** Reads a constant, a formula or a label, if one comes next. */
export function parseDefinition(tokens: Tokens, parser: ExpressionParser): Definition | undefined {
  let definition: Definition;
  if (tokens.is("const", "rate", "prob")) definition = parseConstant(tokens, parser);
  else if (tokens.is("formula", "label")) {
    const kind = tokens.next().text as "formula" | "label";
    const name = kind === "label" ? tokens.string("a label") : tokens.name("a formula");
    tokens.expect("=");
    definition = { kind, name, value: parser.expression() };
  } else return undefined;
  tokens.expect(";", `end the ${definition.kind} with it`);
  return definition;
}
