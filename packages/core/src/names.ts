import { OptionError, quote } from "./errors.js";
import { option, say } from "./message.js";

const MOST_LISTED = 12;
const MOST_COMPARED = 2000;

/** Edit distance, counting a swap of neighbours as one edit. */
function editDistance(a: string, b: string): number {
  const table = Array.from({ length: a.length + 1 }, (_, i) => [i]);
  for (let j = 1; j <= b.length; j++) table[0][j] = j;
  for (let i = 1; i <= a.length; i++) {
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      table[i][j] = Math.min(
        table[i - 1][j] + 1,
        table[i][j - 1] + 1,
        table[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? table[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return table[a.length][b.length];
}

function closest(name: string, valid: readonly string[]): string | undefined {
  if (name.length > 40 || valid.length > MOST_COMPARED) return undefined;
  const wanted = name.trim().toLowerCase();
  let best: string | undefined;
  let fewest = Math.floor(wanted.length / 3) + 1;
  for (const candidate of valid) {
    if (Math.abs(candidate.length - wanted.length) >= fewest) continue;
    const edits = editDistance(wanted, candidate.toLowerCase());
    if (edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** The reason for a name that is not among the valid ones, with the closest match and the choices. */
export function unknownName(kind: string, name: unknown, valid: readonly string[]): string {
  const guess = typeof name === "string" ? closest(name, valid) : undefined;
  const hint = guess === undefined ? "" : ` (did you mean ${quote(guess)}?)`;
  const rest = valid.length > MOST_LISTED ? ` and ${valid.length - MOST_LISTED} more` : "";
  const listed = valid.slice(0, MOST_LISTED).map(quote).join(", ");
  return `unknown ${kind} ${quote(name)}${hint}; ${valid.length > 0 ? `use one of ${listed}${rest}` : "there are none"}`;
}

/** True for an object of named entries: not a list, a map or null. */
export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** True for an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** Throws an {@link OptionError} when `options` has a key outside `valid`, so a misspelt option is never ignored. */
export function requireKnownOptions(options: object, valid: readonly string[]): void {
  if (!isRecord(options)) throw new OptionError(`the options must be an object, not ${quote(options)}`);
  for (const key of Object.keys(options)) {
    if (!valid.includes(key)) throw new OptionError(unknownName("option", key, valid));
  }
}

/** Throws an {@link OptionError} unless the option called `name` is a whole number of at least `least`. */
export function requireWholeNumber(name: string, value: number, least: number): void {
  if (!Number.isSafeInteger(value) || value < least) {
    throw new OptionError(
      say`${option(name)} must be a whole number of at least ${least}, not ${quote(value)}`,
    );
  }
}
