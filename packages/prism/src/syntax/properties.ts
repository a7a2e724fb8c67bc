// A file of properties. Only the one that is asked for is parsed, so the others may be of any kind.
import { OptionError } from "@momdp/core";
import { option, say, unknownName } from "@momdp/core/internal";
import { type Definition, parseDefinition } from "./definitions.js";
import { ExpressionParser } from "./expressions.js";
import { parseQuery, type QuerySyntax } from "./query.js";
import { faultAt, Source, shown } from "./source.js";
import { type Token, Tokens } from "./tokens.js";

interface Property {
  readonly name?: Token;
  readonly tokens: Tokens;
}

/** Old files have no semicolons. There a property ends with the bracket that ends its line. */
function nextProperty(tokens: Tokens): Property {
  const { source } = tokens.peek();
  const name =
    tokens.peek().kind === "string" && tokens.peek(1).text === ":" ? tokens.string("a property") : undefined;
  if (name) tokens.next();
  const own: Token[] = [];
  for (let depth = 0; !tokens.done && !tokens.accept(";"); ) {
    const token = tokens.next();
    own.push(token);
    depth += +/^[[({]$/.test(token.text) - +/^[\])}]$/.test(token.text);
    const endsLine =
      tokens.peek().kind !== "symbol" && /[\r\n]/.test(source.text.slice(token.to, tokens.peek().from));
    if (depth <= 0 && endsLine && /^[\])]$/.test(token.text)) break;
  }
  return { name, tokens: new Tokens(source, own) };
}

function pick(properties: readonly Property[], wanted: string | number | undefined): Property {
  const names = properties.map(({ name }, i) => name?.text ?? String(i + 1));
  if (wanted === undefined && properties.length !== 1) {
    const choice = names.length > 0 ? `, such as ${names.slice(0, 12).join(", ")}` : "";
    throw new OptionError(
      say`there are ${properties.length} properties; give ${option("property")} with the name or number of one${choice}`,
      { path: ["properties"] },
    );
  }
  const text = String(wanted ?? 1).trim();
  const key = text.replace(/^"([^"]*)"$/, "$1");
  const [found, twin] = properties.filter(({ name }) => name?.text === key);
  if (twin?.name) throw faultAt(twin.name, `two properties are called ${shown(twin.name)}; rename one`);
  const picked = found ?? (/^\d+$/.test(text) ? properties[Number(text) - 1] : undefined);
  if (picked) return picked;
  if (text.includes("[")) return { tokens: new Tokens(new Source(text, "property")) };
  throw new OptionError(unknownName("property", key, names), { path: ["property"] });
}

/** The query that the two options give, and what the file defines for it. */
export function chooseQuery(
  property: string | number | undefined,
  file: string | undefined,
): { query: QuerySyntax; definitions: Definition[] } {
  const definitions: Definition[] = [];
  if (file === undefined) {
    const tokens = new Tokens(new Source(String(property), "property"));
    if (tokens.peek().kind === "string" && tokens.peek(1).text === ":") tokens.next() && tokens.next();
    return { query: parseQuery(tokens), definitions };
  }
  const tokens = new Tokens(new Source(file, "properties"));
  const properties: Property[] = [];
  while (!tokens.done) {
    const definition = parseDefinition(tokens, new ExpressionParser(tokens));
    if (definition) definitions.push(definition);
    else if (!tokens.accept(";")) properties.push(nextProperty(tokens));
  }
  return { query: parseQuery(pick(properties, property).tokens), definitions };
}
