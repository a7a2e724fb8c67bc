import { FormatError, OptionError } from "@momdp/core";
import { inCommand, option, say, unknownName } from "@momdp/core/internal";
import { listed } from "../problems.js";
import { isZip } from "../text/unpack.js";
import { worksheets } from "../xlsx/workbook.js";
import { delimitedTables } from "./csv.js";
import { findHeader, type Header, type Layout } from "./header.js";
import type { Table } from "./table.js";

export interface HeadedTable<Role extends string> {
  readonly table: Table;
  /** The best header found, which may still lack columns. */
  readonly header: Header<Role>;
}

function nearest<T extends HeadedTable<string>>(candidates: readonly T[]): T {
  return candidates.reduce((best, next) =>
    next.header.missing.length < best.header.missing.length ? next : best,
  );
}

function openWorkbook<Role extends string>(
  zip: Uint8Array,
  layout: Layout<Role>,
  wanted?: string,
): HeadedTable<Role> {
  const sheets = worksheets(zip);
  const chosen = sheets.filter(({ name }) => wanted === undefined || name === wanted);
  if (chosen.length === 0)
    throw new OptionError(
      unknownName(
        "sheet",
        wanted,
        sheets.map(({ name }) => name),
      ),
    );
  const candidates = chosen.map(({ name, hidden, table }) => ({
    name,
    hidden,
    table,
    header: findHeader(table, layout),
  }));
  const complete = candidates.filter(({ header }) => header.missing.length === 0);
  const shown = complete.some(({ hidden }) => !hidden) ? complete.filter(({ hidden }) => !hidden) : complete;
  if (shown.length <= 1) return shown[0] ?? nearest(candidates);
  throw new FormatError(
    say`the sheets ${listed(shown.map(({ name }) => name))} each hold such a table; ${inCommand("name the sheet to read", say`choose one with ${option("sheet")}`)}`,
  );
}

/** Finds the table of a layout: the delimiter, or the sheet, under which its header appears. */
export function openTable<Role extends string>(
  content: Uint8Array,
  layout: Layout<Role>,
  sheet?: string,
): HeadedTable<Role> {
  if (isZip(content)) return openWorkbook(content, layout, sheet);
  if (sheet !== undefined)
    throw new OptionError("a sheet is named, but the file is not a workbook; leave it out");
  const candidates: HeadedTable<Role>[] = [];
  for (const { head, whole } of delimitedTables(content)) {
    const header = findHeader(head, layout);
    if (header.missing.length === 0) return { table: whole, header: findHeader(whole, layout) };
    candidates.push({ table: whole, header });
  }
  return nearest(candidates);
}
