import { FormatError } from "@momdp/core";
import { quote } from "@momdp/core/internal";
import { Zip, ZipDeflate } from "fflate";
import type { Cell } from "../table/table.js";
import { chunked, encoded } from "../text/output.js";

const MOST_ROWS = 1_048_576;
const LONGEST_CELL = 32_767;
const SCHEMAS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const LINKS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** Refuses what a spreadsheet would cut off. */
export function requireSheetRoom(rows: number, texts: readonly string[]): void {
  if (rows > MOST_ROWS)
    throw new FormatError(`a worksheet holds ${MOST_ROWS} rows, and this table has ${rows}; use CSV`);
  const long = texts.find((text) => text.length > LONGEST_CELL);
  if (long)
    throw new FormatError(`a cell holds ${LONGEST_CELL} characters, and ${quote(long)} has more; use CSV`);
}

function columnName(column: number): string {
  return (
    (column >= 26 ? columnName(Math.floor(column / 26) - 1) : "") + String.fromCharCode(65 + (column % 26))
  );
}

/** Text is an inline string in the text format, so it is no formula even after it has been edited. */
function cellXml(cell: Cell, reference: string): string {
  if (typeof cell !== "string") return `<c r="${reference}"><v>${cell}</v></c>`;
  if (cell === "") return "";
  const text = cell
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")
    .replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);
  return `<c r="${reference}" s="1" t="inlineStr"><is><t>${text}</t></is></c>`;
}

function* sheetXml(rows: Iterable<readonly Cell[]>): Generator<string> {
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  yield `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><sheetData>`;
  let line = 0;
  for (const row of rows) {
    line++;
    yield `<row r="${line}">${row.map((cell, column) => cellXml(cell, columnName(column) + line)).join("")}</row>`;
  }
  yield "</sheetData></worksheet>";
}

function links(...targets: [type: string, path: string][]): string[] {
  const each = targets.map(
    ([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${LINKS}/${type}" Target="${path}"/>`,
  );
  return [`<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`, ...each, "</Relationships>"];
}

function members(sheet: string, rows: Iterable<readonly Cell[]>): Record<string, Iterable<string>> {
  const style = (format: number): string => `<xf numFmtId="${format}" fontId="0" fillId="0" borderId="0"/>`;
  return {
    "[Content_Types].xml": [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>`,
      `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>`,
      `<Override PartName="/xl/worksheets/sheet1.xml" ContentType="${TYPE}.worksheet+xml"/></Types>`,
    ],
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": links(["worksheet", "worksheets/sheet1.xml"], ["styles", "styles.xml"]),
    "xl/workbook.xml": [
      `<workbook ${MAIN} xmlns:r="${LINKS}"><bookViews><workbookView/></bookViews>`,
      `<sheets><sheet name="${sheet}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    ],
    "xl/styles.xml": [
      `<styleSheet ${MAIN}><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>`,
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
      `<borders count="1"><border/></borders><cellStyleXfs count="1">${style(0)}</cellStyleXfs>`,
      `<cellXfs count="2">${style(0)}${style(49)}</cellXfs>`,
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
    ],
    "xl/worksheets/sheet1.xml": sheetXml(rows),
  };
}

/** A workbook of one sheet, packed as it is produced. The same rows give the same bytes. */
export function* workbookParts(sheet: string, rows: Iterable<readonly Cell[]>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    ready.push(part);
  });
  for (const [path, pieces] of Object.entries(members(sheet, rows))) {
    const member = new ZipDeflate(path, { level: 3 });
    member.mtime = new Date(2000, 0, 1);
    zip.add(member);
    member.push(new TextEncoder().encode('<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'));
    for (const part of encoded(chunked(pieces))) {
      member.push(part);
      yield* ready.splice(0);
    }
    member.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
