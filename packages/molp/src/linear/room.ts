import { LimitError } from "@momdp/core";

const MOST_BYTES = 4e9;

/** Throws unless the simplex method, and the search among edges, have room for a program of this size. */
export function requireRoom(rows: number, variables: number, objectives: number, entries: number): void {
  const needs = [8 * rows * rows, (300 + 70 * objectives) * variables, 30 * entries];
  const bytes = needs[0] + needs[1] + needs[2];
  if (bytes <= MOST_BYTES) return;
  const causes = [`${rows} constraints`, `${variables} variables`, `${entries} entries that are not 0`];
  const cause = causes[needs.indexOf(Math.max(...needs))];
  throw new LimitError(
    `a program with ${cause} needs about ${Math.ceil(bytes / 1e9)} GB of memory, past the limit of ${MOST_BYTES / 1e9} GB; use fewer`,
  );
}
