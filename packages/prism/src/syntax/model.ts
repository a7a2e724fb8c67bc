import { FormatError } from "@momdp/core";
import { type Definition, parseDefinition } from "./definitions.js";
import { type Expression, ExpressionParser } from "./expressions.js";
import { faultAt, type Source, type Span, shown } from "./source.js";
import { type Token, Tokens } from "./tokens.js";

export interface VariableSyntax {
  readonly name: Token;
  readonly type: "bool" | "int";
  readonly range?: readonly [Expression, Expression];
  readonly initial?: Expression;
}

export interface UpdateSyntax {
  readonly probability?: Expression;
  readonly assignments: readonly { readonly name: Token; readonly value: Expression; readonly span: Span }[];
}

export interface CommandSyntax {
  readonly span: Span;
  readonly action?: Token;
  readonly guard: Expression;
  readonly updates: readonly UpdateSyntax[];
}

export interface ModuleBody {
  readonly variables: VariableSyntax[];
  readonly commands: CommandSyntax[];
}

export type ModuleSyntax = { readonly name: Token } & (
  | ModuleBody
  | { readonly base: Token; readonly renamed: readonly (readonly [from: Token, to: Token])[] }
);

export interface RewardsSyntax {
  readonly name?: Token;
  /** `action` is empty for commands without a label, and undefined for a reward of states. */
  readonly items: { readonly action?: string; readonly guard: Expression; readonly value: Expression }[];
}

export interface ModelSyntax {
  type?: "mdp" | "dtmc";
  initial?: Expression;
  readonly definitions: Definition[];
  readonly globals: VariableSyntax[];
  readonly modules: ModuleSyntax[];
  readonly rewards: RewardsSyntax[];
}

const OTHER_TYPES = [
  "ctmc",
  "stochastic",
  "ctmdp",
  "ma",
  "pta",
  "pomdp",
  "popta",
  "smg",
  "lts",
  "imdp",
  "idtmc",
  "ipomdp",
];
const PLAIN_MODEL = "write an mdp or a dtmc";

class ModelParser {
  readonly #parser: ExpressionParser;
  readonly #model: ModelSyntax = { definitions: [], globals: [], modules: [], rewards: [] };

  constructor(private readonly tokens: Tokens) {
    this.#parser = new ExpressionParser(tokens);
  }

  model(): ModelSyntax {
    while (!this.tokens.done) this.#declaration();
    if (this.#model.modules.length > 0) return this.#model;
    throw this.tokens.unexpected("a module", "add module NAME ... endmodule");
  }

  #declaration(): void {
    const [{ tokens }, model] = [this, this.#model];
    const first = tokens.peek();
    const definition = parseDefinition(tokens, this.#parser);
    if (definition) model.definitions.push(definition);
    else if (tokens.accept("global")) model.globals.push(this.#variable());
    else if (tokens.accept("module")) model.modules.push(this.#module());
    else if (tokens.accept("rewards")) model.rewards.push(this.#rewards());
    else if (tokens.accept("mdp", "nondeterministic", "dtmc", "probabilistic")) {
      if (model.type)
        throw faultAt(first, `the model has a type before ${shown(first)}; keep one`, FormatError);
      model.type = first.text === "dtmc" || first.text === "probabilistic" ? "dtmc" : "mdp";
    } else if (tokens.accept("init")) {
      if (model.initial)
        throw faultAt(first, 'the model has an "init" block already; join the two with &', FormatError);
      model.initial = this.#parser.expression();
      tokens.expect("endinit");
    } else if (tokens.is("observable") && model.type) {
      // As in Storm, it means nothing in a model that is said to be fully observed.
      tokens.next();
      tokens.string("an observable");
      tokens.expect("=");
      this.#parser.expression();
      tokens.expect(";");
    } else if (tokens.is("system"))
      throw tokens.unsupported(
        "system ... endsystem is",
        "remove it, and rename the actions that are not to synchronise",
      );
    else if (tokens.is(...OTHER_TYPES, "observable", "observables", "player"))
      throw tokens.unsupported("this type of model is", PLAIN_MODEL);
    else
      throw tokens.unexpected(
        "a declaration",
        "begin it with mdp, dtmc, const, formula, label, global, module, rewards or init",
      );
  }

  #variable(): VariableSyntax {
    const { tokens } = this;
    const name = tokens.name("a variable");
    const cure = `write ${name.text} : [LOW..HIGH] or ${name.text} : bool, or begin a command with []`;
    tokens.expect(":", cure);
    if (tokens.is("clock")) throw tokens.unsupported("clocks are", PLAIN_MODEL);
    const type = tokens.accept("bool", "int")?.text as "bool" | "int" | undefined;
    const bound = (before: string): Expression => tokens.expect(before, cure) && this.#parser.expression();
    const range = type ? undefined : ([bound("["), bound("..")] as const);
    if (range) tokens.expect("]", cure);
    const initial = tokens.accept("init") && this.#parser.expression();
    tokens.expect(";", "end the variable with it");
    return { name, type: type ?? "int", range, initial };
  }

  #module(): ModuleSyntax {
    const { tokens } = this;
    const name = tokens.name("a module");
    if (tokens.accept("=")) return { name, ...this.#renaming() };
    const body: ModuleBody = { variables: [], commands: [] };
    while (!tokens.accept("endmodule")) {
      if (tokens.is("[")) body.commands.push(this.#command());
      else if (tokens.is("invariant")) throw tokens.unsupported("invariants are", PLAIN_MODEL);
      else if (tokens.atName) body.variables.push(this.#variable());
      else throw tokens.unexpected('a variable, a command or "endmodule"', `close the module ${shown(name)}`);
    }
    return { name, ...body };
  }

  #renaming(): { base: Token; renamed: [Token, Token][] } {
    const { tokens } = this;
    const cure = "write module NEW = OLD [ x=y, a=b ] endmodule";
    const base = tokens.name("a module");
    const renamed: [Token, Token][] = [];
    tokens.expect("[", cure);
    while (!tokens.accept("]")) {
      if (renamed.length > 0) tokens.expect(",", cure);
      renamed.push([
        tokens.name("what to rename"),
        tokens.expect("=", cure) && tokens.name("its replacement"),
      ]);
    }
    tokens.expect("endmodule", cure);
    return { base, renamed };
  }

  #action(): Token | undefined {
    const { tokens } = this;
    tokens.expect("[");
    const action = tokens.is("]") ? undefined : tokens.name("an action");
    tokens.expect("]", "write [] or [ACTION]");
    return action;
  }

  #command(): CommandSyntax {
    const { tokens } = this;
    const first = tokens.peek();
    const action = this.#action();
    const guard = this.#parser.expression();
    tokens.expect("->", "write [ACTION] GUARD -> UPDATES;");
    const updates = [this.#update()];
    while (tokens.accept("+")) updates.push(this.#update());
    tokens.expect(";", "end the command with it, or join its assignments with &");
    return { span: tokens.since(first), action, guard, updates };
  }

  #update(): UpdateSyntax {
    const { tokens } = this;
    const cure = "write an update as 0.5 : (x'=1) & (y'=2), or as true";
    if (tokens.is("[")) throw tokens.unsupported("intervals of probabilities are", "give one probability");
    const isBare =
      (tokens.is("(") && tokens.peek(2).text === "'") || (tokens.is("true") && tokens.peek(1).text !== "?");
    const probability = isBare ? undefined : this.#parser.expression();
    if (probability) tokens.expect(":", cure);
    const assignments: UpdateSyntax["assignments"][number][] = [];
    if (tokens.accept("true")) return { probability, assignments };
    do {
      const first = tokens.expect("(", cure);
      const name = tokens.name("a variable");
      for (const sign of ["'", "="]) tokens.expect(sign, cure);
      const value = this.#parser.expression();
      tokens.expect(")", cure);
      assignments.push({ name, value, span: tokens.since(first) });
    } while (tokens.accept("&"));
    return { probability, assignments };
  }

  #rewards(): RewardsSyntax {
    const { tokens } = this;
    const cure = 'write GUARD : REWARD; or [ACTION] GUARD : REWARD; and close the list with "endrewards"';
    const name = tokens.peek().kind === "string" ? tokens.string("a reward structure") : undefined;
    const items: RewardsSyntax["items"] = [];
    while (!tokens.accept("endrewards")) {
      if (tokens.done) tokens.expect("endrewards");
      const action = tokens.is("[") ? (this.#action()?.text ?? "") : undefined;
      const guard = this.#parser.expression();
      tokens.expect(":", cure);
      items.push({ action, guard, value: this.#parser.expression() });
      tokens.expect(";", cure);
    }
    return { name, items };
  }
}

export function parseModel(source: Source): ModelSyntax {
  return new ModelParser(new Tokens(source)).model();
}
