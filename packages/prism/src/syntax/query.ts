import type { Sense } from "@momdp/core";
import { type Expression, ExpressionParser } from "./expressions.js";
import type { Span } from "./source.js";
import type { Token, Tokens } from "./tokens.js";

export type Relation = "<" | "<=" | ">=" | ">";

/** A limit on the steps at which a path formula looks. */
export interface StepBound {
  readonly relation: Relation | "=";
  readonly steps: Expression;
}

/** What is measured. `reach` is F and U, `always` is G, `total` is C, `until` is a reward's F, and `share` is LRA of states. */
export interface PathSyntax {
  readonly form: "reach" | "always" | "total" | "until" | "average" | "share";
  readonly goal?: Expression;
  /** What must hold on the way, or always. */
  readonly safe?: Expression;
  readonly bounds: readonly StepBound[];
}

export interface ObjectiveSyntax extends PathSyntax {
  readonly span: Span;
  readonly operator: "P" | "R" | "T" | "LRA";
  /** The reward structure in braces. A name is a label here. */
  readonly structure?: Expression;
  readonly sense?: Sense;
  readonly threshold?: { readonly relation: Relation; readonly bound: Expression };
  /** The text between the square brackets. */
  readonly path: string;
}

export interface QuerySyntax {
  readonly objectives: readonly ObjectiveSyntax[];
  /** Whether it is one objective outside `multi`. */
  readonly alone: boolean;
}

const OPERATOR = /^(P|R|T|LRA|S)(min|max)?$/;
const RELATIONS = ["<", "<=", ">=", ">"];
const ONE_OPERATOR = "use one F, G or U over conditions on states";

/** The text of some tokens, with spaces only where words would run together. */
function compact(tokens: readonly Token[]): string {
  const isApart = (before: Token, token: Token): boolean =>
    (before.kind !== "symbol" && token.kind !== "symbol") ||
    token.text === "U" ||
    (/^[FGUX]$/.test(before.text) && !/^[<>=[]/.test(token.text));
  return tokens.map((token, i) => (i > 0 && isApart(tokens[i - 1], token) ? " " : "") + token.text).join("");
}

class QueryParser {
  readonly #parser: ExpressionParser;

  constructor(private readonly tokens: Tokens) {
    this.#parser = new ExpressionParser(tokens, () => this.#refuseOperators());
  }

  query(): QuerySyntax {
    const { tokens } = this;
    const alone = !tokens.accept("multi");
    if (!alone) tokens.expect("(");
    const objectives = [this.#objective()];
    while (!alone && tokens.accept(",")) objectives.push(this.#objective());
    if (!alone) tokens.expect(")", "close multi(...), or put a comma before the next objective");
    tokens.accept(";");
    if (tokens.done) return { objectives, alone };
    throw tokens.unexpected(
      "the end of the query",
      "put several objectives in multi(...), with commas between",
    );
  }

  #refuseOperators(): void {
    const { tokens } = this;
    if (tokens.is("F", "G", "X", "U", "W") || (tokens.is("R") && tokens.peek(-1).kind !== "symbol"))
      throw tokens.unsupported("LTL formulas are", ONE_OPERATOR);
    const opens = tokens.peek(1).text === "[" || tokens.peek(2).text === "?" || tokens.peek(3).text === "[";
    if (
      /^(?:[PR](?:min|max)?|multi|filter)$/.test(tokens.peek().text) ||
      (opens && tokens.is("S", "E", "A", "T", "LRA"))
    )
      throw tokens.unsupported("nested operators are", ONE_OPERATOR);
  }

  #objective(): ObjectiveSyntax {
    const { tokens } = this;
    const first = tokens.peek();
    const [, letter, joined] = OPERATOR.exec(first.text) ?? [];
    if (tokens.is("filter", "E", "A", "quantile", "multi"))
      throw tokens.unsupported("this operator is", "use P, R, T or LRA");
    if (!letter)
      throw tokens.unexpected(
        "P, R, T or LRA",
        'write a query such as multi(Pmax=? [F "goal"], R{"cost"}min=? [C])',
      );
    tokens.next();
    const operator = letter === "S" ? "LRA" : (letter as ObjectiveSyntax["operator"]);
    const structure = operator === "R" && tokens.accept("{") ? this.#parser.expression() : undefined;
    if (structure) tokens.expect("}");
    const sense = (joined ?? tokens.accept("min", "max")?.text) as Sense | undefined;
    const relation = tokens.accept(...RELATIONS)?.text as Relation | undefined;
    const threshold = relation && { relation, bound: this.#parser.sum() };
    for (const sign of threshold ? [] : ["=", "?"])
      tokens.expect(sign, "write min=?, max=? or a threshold such as >=0.9");
    const opening = tokens.expect("[");
    const path =
      operator === "P" ? this.#chance() : operator === "LRA" ? this.#share() : this.#reward(operator);
    this.#refuseOperators();
    if (tokens.is("{")) throw tokens.unsupported("filters are", "choose the start with an option");
    let length = 0;
    while (tokens.peek(-length - 1) !== opening) length++;
    const text = compact(Array.from({ length }, (_, i) => tokens.peek(i - length)));
    tokens.expect("]");
    return { span: tokens.since(first), operator, structure, sense, threshold, path: text, ...path };
  }

  #stepBounds(): StepBound[] {
    const { tokens } = this;
    if (tokens.is("{", "^"))
      throw tokens.unsupported(
        "reward bounds are",
        "count the reward in a variable of the model, or bound the steps",
      );
    if (tokens.is(...RELATIONS, "="))
      return [{ relation: tokens.next().text as Relation, steps: this.#parser.sum() }];
    if (!tokens.accept("[")) return [];
    return (
      [
        [">=", ","],
        ["<=", "]"],
      ] as const
    ).map(([relation, after]) => {
      const steps = this.#parser.sum();
      tokens.expect(after, "write the steps as [FIRST,LAST]");
      return { relation, steps };
    });
  }

  #chance(): PathSyntax {
    const [{ tokens }, parser] = [this, this.#parser];
    if (tokens.accept("F")) return { form: "reach", bounds: this.#stepBounds(), goal: parser.expression() };
    if (tokens.accept("G")) return { form: "always", bounds: this.#stepBounds(), safe: parser.expression() };
    if (tokens.is("X")) {
      const steps = { kind: "literal", type: "int", value: 1, span: tokens.next() } as const;
      return { form: "reach", bounds: [{ relation: "=", steps }], goal: parser.expression() };
    }
    const safe = parser.expression();
    if (!tokens.is("U")) this.#refuseOperators();
    tokens.expect("U", "write F GOAL, G SAFE or SAFE U GOAL");
    return { form: "reach", safe, bounds: this.#stepBounds(), goal: parser.expression() };
  }

  #share(): PathSyntax {
    return { form: "share", goal: this.#parser.expression(), bounds: [] };
  }

  #reward(operator: "R" | "T"): PathSyntax {
    const { tokens } = this;
    const cure = operator === "T" ? "write T [F GOAL]" : "write C, C<=STEPS, F GOAL or S";
    if (operator === "R" && tokens.accept("S", "LRA")) return { form: "average", bounds: [] };
    if (tokens.is("I")) throw tokens.unsupported("instantaneous rewards are", cure);
    const letter = tokens.accept("F", ...(operator === "R" ? ["C"] : []))?.text;
    if (!letter)
      throw tokens.unexpected(operator === "T" ? "F" : "C, F or S", `${cure}, since LTL is not supported`);
    if (tokens.is("[", "=", ">", ">=", "<") || (letter === "F" && tokens.is("<=")))
      throw tokens.unsupported("this bound on a reward's steps is", cure);
    const bounds = this.#stepBounds();
    // The reward of step k is earned after k steps, so C<=k leaves it out.
    if (letter === "C")
      return { form: "total", bounds: bounds.map((bound) => ({ ...bound, relation: "<" })) };
    return { form: "until", bounds, goal: this.#parser.expression() };
  }
}

export function parseQuery(tokens: Tokens): QuerySyntax {
  return new QueryParser(tokens).query();
}
