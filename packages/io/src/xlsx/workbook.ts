/** The ready-made readers are asynchronous or hold every cell at once, so this walks the parts of a workbook itself. */

import { FormatError } from "@momdp/core";
import { FILE_LIMITS, pastLimit } from "../limits.js";
import type { Table } from "../table/table.js";
import { zipMember } from "../text/unpack.js";
import { type Shared, sheetTable } from "./sheet.js";
import { damaged, RichText, unescaped, walk } from "./xml.js";

interface Link {
  readonly id: string;
  readonly type: string;
  readonly path: string;
}

/** The parts that a part refers to. The empty path is the package itself. */
function linksOf(zip: Uint8Array, part: string): Link[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const links: Link[] = [];
  walk(zipMember(zip, `${folder}_rels/${part.slice(folder.length)}.rels`), {
    open(name, attributes) {
      if (name !== "Relationship") return;
      const { Id = "", Type = "", Target = "" } = attributes();
      const path = Target.startsWith("/") ? Target.slice(1) : folder + Target;
      links.push({
        id: Id,
        type: Type.slice(Type.lastIndexOf("/") + 1),
        path: path.replace(/[^/]+\/\.\.\/|^\.\//, ""),
      });
    },
  });
  return links;
}

function sharedStrings(xml: Uint8Array | null): string[] {
  const strings: string[] = [];
  const item = new RichText();
  walk(xml, {
    open: (name) => item.open(name),
    close(name, text) {
      item.close(name, text);
      if (name === "si" && strings.push(item.take()) > FILE_LIMITS.entries)
        throw pastLimit("entries", strings.length);
    },
  });
  return strings;
}

/** How each cell style shows a number. A date matters because a typed 1/2 becomes one, stored as about 45,000. */
function numberStyles(xml: Uint8Array | null): Shared["styles"] {
  const codes = new Map<number, string>([
    [9, "%"],
    [10, "%"],
  ]);
  const styles: Shared["styles"][number][] = [];
  let inCells = false;
  walk(xml, {
    open(name, attributes) {
      inCells ||= name === "cellXfs";
      if (name !== "numFmt" && !(name === "xf" && inCells)) return;
      const { numFmtId, formatCode = "" } = attributes();
      const id = Number(numFmtId);
      if (name === "numFmt")
        codes.set(id, unescaped(formatCode).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, ""));
      else {
        const builtIn =
          (id >= 14 && id <= 22) ||
          (id >= 27 && id <= 36) ||
          (id >= 45 && id <= 47) ||
          (id >= 50 && id <= 58);
        const code = codes.get(id) ?? (builtIn ? "d" : "");
        styles.push(/[dmyhs]/i.test(code) ? "date" : code.includes("%") ? "percent" : undefined);
      }
    },
    close(name) {
      inCells &&= name !== "cellXfs";
    },
  });
  return styles;
}

export interface Worksheet {
  readonly name: string;
  readonly hidden: boolean;
  readonly table: Table;
}

const notXlsx = (): FormatError =>
  new FormatError("this zip file is not an xlsx workbook; unpack it, or save the table as xlsx or CSV");

/** The worksheets of an xlsx file. Each is unpacked when it is first read. */
export function worksheets(zip: Uint8Array): Worksheet[] {
  const path = linksOf(zip, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  const book = /\.bin$/i.test(path) ? null : zipMember(zip, path);
  if (book === null) throw notXlsx();
  const links = linksOf(zip, path);
  const part = (wanted: string): Uint8Array | null => {
    const link = links.find(({ type }) => type === wanted);
    return link ? zipMember(zip, link.path) : null;
  };
  const shared = {
    strings: sharedStrings(part("sharedStrings")),
    styles: numberStyles(part("styles")),
    from1904: false,
    recalculates: false,
  };
  const sheets: Worksheet[] = [];
  let isWorkbook = false;
  walk(book, {
    open(tag, attributes) {
      if (tag === "workbookPr") shared.from1904 = /^(1|true)$/.test(attributes().date1904 ?? "");
      if (tag === "calcPr") shared.recalculates = /^(1|true)$/.test(attributes().fullCalcOnLoad ?? "");
      isWorkbook ||= tag === "workbook";
      if (tag !== "sheet") return;
      const { name = "", state = "visible", ...others } = attributes();
      const target = Object.entries(others).find(([key]) => key.endsWith(":id"))?.[1];
      const link = links.find(({ id, type }) => id === target && type === "worksheet");
      if (link === undefined) return;
      sheets.push({
        name: unescaped(name),
        hidden: state !== "visible",
        table: sheetTable(() => zipMember(zip, link.path), shared),
      });
    },
  });
  if (sheets.length === 0) throw isWorkbook ? damaged("it lists no worksheet") : notXlsx();
  return sheets;
}
