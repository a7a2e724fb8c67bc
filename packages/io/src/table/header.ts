import { FormatError, type Sense } from "@momdp/core";
import { quote } from "@momdp/core/internal";
import { listed } from "../problems.js";
import { type Cell, nameCell, nameIn, type Table, textOf } from "./table.js";

/** The columns that a kind of table knows, each with the headings that name it, the usual one first. */
export interface Layout<Role extends string> {
  readonly headings: Readonly<Record<Role, readonly string[]>>;
  readonly required: readonly Role[];
}

export interface Header<Role extends string> {
  readonly line: number;
  readonly cells: readonly string[];
  /** The index of each column that is present. */
  readonly columns: Partial<Record<Role, number>>;
  /** The required columns that are not. */
  readonly missing: readonly Role[];
}

export const TRANSITIONS: Layout<"state" | "action" | "next" | "probability" | "step"> = {
  headings: {
    state: ["state", "fromstate", "statefrom", "currentstate", "sourcestate", "from", "source", "s"],
    action: ["action", "actionname", "choice", "decision", "a"],
    next: [
      "next",
      "nextstate",
      "tostate",
      "stateto",
      "targetstate",
      "newstate",
      "successor",
      "to",
      "target",
      "destination",
      "s'",
    ],
    probability: ["probability", "transitionprobability", "prob", "pr", "p", "chance"],
    step: ["step", "timestep", "epoch"],
  },
  required: ["state", "action", "next", "probability"],
};

const MOST_ROWS_ABOVE = 1000;
const SENSE =
  /[([（［]\s{0,9}(?:([^()[\]]{1,40})[,;]\s{0,9})?(min|max)(?:imi[sz]ed?|imum)?\.?\s{0,9}[)\]）］]$/i;
const NOTES = /^(notes?|comments?|remarks?|description|sources?|references?|id|unnamed:\d+)$/;

/** A heading without what people vary: letter case, spacing, and a percent sign. */
function keyOf(heading: string): string {
  return heading
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s_.-]|\(%\)|\[%\]|%/g, "");
}

function headerIn<Role extends string>(
  row: readonly (Cell | undefined)[],
  line: number,
  layout: Layout<Role>,
): Header<Role> {
  const cells = Array.from(row, textOf);
  const keys = cells.map(keyOf);
  const columns: Partial<Record<Role, number>> = {};
  for (const [role, headings] of Object.entries<readonly string[]>(layout.headings)) {
    const heading = headings.find((known) => keys.includes(known));
    if (heading !== undefined) columns[role as Role] = keys.indexOf(heading);
  }
  return { line, cells, columns, missing: layout.required.filter((role) => columns[role] === undefined) };
}

/** The first row that has every required column, or else the one that comes nearest. */
export function findHeader<Role extends string>(table: Table, layout: Layout<Role>): Header<Role> {
  let best: Header<Role> | undefined;
  let rows = 0;
  table.each((cells, line) => {
    const header = headerIn(cells, line, layout);
    if (header.cells.some(Boolean) && (!best || header.missing.length < best.missing.length)) best = header;
    return best?.missing.length === 0 || ++rows > MOST_ROWS_ABOVE;
  });
  return best ?? headerIn([], 1, layout);
}

export function requireHeader<Role extends string>(header: Header<Role>, layout: Layout<Role>): void {
  const { line, cells, missing } = header;
  const all = `name the columns ${layout.required.join(", ")}`;
  if (missing.length === layout.required.length) {
    throw new FormatError(`the format is not recognized, and no row is the header of a table; ${all}`, {
      line,
    });
  }
  if (missing.length > 0) {
    throw new FormatError(
      `the header has no column ${missing.map(quote).join(" or ")}, only ${listed(cells)}; ${all}`,
      { line },
    );
  }
  for (const [role, headings] of Object.entries<readonly string[]>(layout.headings)) {
    // A "source" beside a "state" is a citation. A one-letter heading beside a full one could be anything.
    const twins = cells.filter((cell) => headings.includes(keyOf(cell)) && !NOTES.test(keyOf(cell)));
    if (twins.length < 2) continue;
    const cure = "remove one, or add (max) or (min) to the one that is an objective";
    throw new FormatError(`the columns ${listed(twins)} all mean ${quote(role)}; ${cure}`, { line });
  }
}

/** What a heading says of its objective. A heading of notes has no name. */
export function objectiveIn(heading: string): { name?: string; sense?: Sense } {
  const mark = SENSE.exec(heading);
  const bare = mark ? heading.slice(0, mark.index).trim() : "";
  if (!mark || bare === "")
    return heading === "" || NOTES.test(keyOf(heading)) ? {} : { name: nameIn(heading) };
  return {
    name: nameIn(bare) + (mark[1] ? ` (${mark[1].trim()})` : ""),
    sense: mark[2].toLowerCase() as Sense,
  };
}

/** The heading that reads back as this objective. */
export function objectiveHeading(name: string, sense: Sense, typed: boolean): string {
  const cell = nameCell(name, typed);
  const taken = Object.values(TRANSITIONS.headings).some((headings) => headings.includes(keyOf(cell)));
  return sense === "min" || taken || objectiveIn(cell).name !== name ? `${cell} (${sense})` : cell;
}
