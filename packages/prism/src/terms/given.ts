import { OptionError } from "@momdp/core";
import { quote } from "@momdp/core/internal";
import type { Type } from "../syntax/expressions.js";
import type { Token } from "../syntax/tokens.js";
import { leaf, type Term } from "./term.js";

export type Constants = Readonly<Record<string, number | boolean | string>>;

const DECIMAL = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const WANTED = { bool: "true or false", int: "a whole number", double: "a number such as 0.25 or 1/4" };

function numberIn(text: string): number {
  const [top, bottom = "1", ...more] = text.split("/").map((part) => part.trim());
  return DECIMAL.test(top) && DECIMAL.test(bottom) && more.length === 0 ? Number(top) / Number(bottom) : NaN;
}

/** The value that the user gives an open constant. */
export function givenValue(name: Token, type: Type, given: unknown): Term {
  const text = typeof given === "object" ? "" : String(given).trim();
  const value = type === "bool" ? ["false", "true"].indexOf(text) : numberIn(text);
  const fits =
    type === "bool" ? value >= 0 : type === "int" ? Number.isSafeInteger(value) : Number.isFinite(value);
  if (fits) return leaf("constant", value, type, name);
  throw new OptionError(`${quote(name.text)} cannot be ${quote(given)}; give ${WANTED[type]}`, {
    path: ["constants"],
  });
}
