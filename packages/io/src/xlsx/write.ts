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

export interface SheetDraft {
  readonly name: string;
  /** In characters. */
  readonly widths: readonly number[];
  /** The first is the header. */
  readonly rows: Iterable<readonly Cell[]>;
  /** A column of explanations, which is set in grey. */
  readonly notes?: number;
}

const [TEXT, HEADING, NOTE] = [1, 2, 3];

/** Text is an inline string in the text format, so it is no formula even after it has been edited. */
function cellXml(cell: Cell, reference: string, style: number): string {
  if (typeof cell !== "string") return `<c r="${reference}"><v>${cell}</v></c>`;
  if (cell === "") return "";
  const text = cell
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")
    .replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);
  return `<c r="${reference}" s="${style}" t="inlineStr"><is><t>${text}</t></is></c>`;
}

function* sheetXml({ rows, widths, notes }: SheetDraft): Generator<string> {
  const frozen = '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>';
  const columns = widths.map(
    (width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`,
  );
  yield `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`;
  yield `<sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews><cols>${columns.join("")}</cols><sheetData>`;
  let line = 0;
  for (const row of rows) {
    line++;
    const cells = row.map((cell, column) =>
      cellXml(cell, columnName(column) + line, line === 1 ? HEADING : column === notes ? NOTE : TEXT),
    );
    yield `<row r="${line}">${cells.join("")}</row>`;
  }
  yield '</sheetData><pageSetup fitToHeight="0"/></worksheet>';
}

function links(...targets: [type: string, path: string][]): string[] {
  const each = targets.map(
    ([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${LINKS}/${type}" Target="${path}"/>`,
  );
  return [`<Relationships xmlns="${SCHEMAS}/package/2006/relationships">`, ...each, "</Relationships>"];
}

function members(sheets: readonly SheetDraft[]): Record<string, Iterable<string>> {
  const style = (format: number, font = 0, fill = 0): string =>
    `<xf numFmtId="${format}" fontId="${font}" fillId="${fill}" borderId="0" applyFont="1" applyFill="1"/>`;
  const font = (more: string): string => `<font>${more}<name val="Calibri"/></font>`;
  const paths = sheets.map((_, i) => `worksheets/sheet${i + 1}.xml`);
  return {
    "[Content_Types].xml": [
      `<Types xmlns="${SCHEMAS}/package/2006/content-types">`,
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
      '<Default Extension="xml" ContentType="application/xml"/>',
      `<Override PartName="/xl/workbook.xml" ContentType="${TYPE}.sheet.main+xml"/>`,
      `<Override PartName="/xl/styles.xml" ContentType="${TYPE}.styles+xml"/>`,
      ...paths.map((path) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.worksheet+xml"/>`),
      "</Types>",
    ],
    "_rels/.rels": links(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": links(...paths.map((path): [string, string] => ["worksheet", path]), [
      "styles",
      "styles.xml",
    ]),
    "xl/workbook.xml": [
      `<workbook ${MAIN} xmlns:r="${LINKS}"><bookViews><workbookView/></bookViews><sheets>`,
      ...sheets.map(({ name }, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`),
      "</sheets></workbook>",
    ],
    "xl/styles.xml": [
      `<styleSheet ${MAIN}><fonts count="3">`,
      ...['<sz val="11"/>', '<b/><sz val="11"/>', '<sz val="11"/><color rgb="FF666666"/>'].map(font),
      '</fonts><fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>',
      '<fill><patternFill patternType="solid"><fgColor rgb="FFE3EAF3"/></patternFill></fill></fills>',
      `<borders count="1"><border/></borders><cellStyleXfs count="1">${style(0)}</cellStyleXfs>`,
      `<cellXfs count="4">${style(0)}${style(49)}${style(49, 1, 2)}${style(49, 2)}</cellXfs>`,
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
    ],
    ...Object.fromEntries(sheets.map((sheet, i) => [`xl/${paths[i]}`, sheetXml(sheet)])),
  };
}

/** A workbook, packed as it is produced. The same rows give the same bytes. */
export function* workbookParts(sheets: readonly SheetDraft[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    ready.push(part);
  });
  for (const [path, pieces] of Object.entries(members(sheets))) {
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
