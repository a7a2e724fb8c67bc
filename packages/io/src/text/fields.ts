/** The fields of formats that programs write, which have no local spellings. */

import { FormatError } from "@momdp/core";
import { quote } from "@momdp/core/internal";
import { decimalOf } from "./decimal.js";

/** A finite decimal number or a fraction of two. */
export function numberField(text: string | undefined, what: string, line: number): number {
  const given = text ?? "";
  const slash = given.indexOf("/");
  const value = slash < 0 ? decimalOf(given) : decimalOf(given, 0, slash) / decimalOf(given, slash + 1);
  if (Number.isFinite(value)) return value;
  throw new FormatError(`${what} is ${shown(text)}; use a finite number, such as 0.25 or 1/4`, { line });
}

/** A whole number from `least` to `most`. */
export function wholeField(
  text: string | undefined,
  what: string,
  line: number,
  least = 0,
  most = Infinity,
): number {
  const value = text !== undefined && /^\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  const cure =
    most < least
      ? "the header allows none, so correct it"
      : `use a whole number from ${least}${most < Infinity ? ` to ${most}` : ""}`;
  throw new FormatError(`${what} is ${shown(text)}; ${cure}`, { line });
}

/** A count that a header promised is the only sign of a file that was cut short. */
export function requireCount(what: string, promised: number, found: number, line: number): void {
  if (promised === found) return;
  const cure = "correct it, or export the file again if it was cut short";
  throw new FormatError(`the header gives ${promised} ${what}, but the file has ${found}; ${cure}`, { line });
}

function shown(text: string | undefined): string {
  return text ? quote(text) : "missing";
}
