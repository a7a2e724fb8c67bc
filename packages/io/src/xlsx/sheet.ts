import { type Cell, isFormula, type Table } from "../table/table.js";
import { decimalOf } from "../text/decimal.js";
import { damaged, RichText, walk } from "./xml.js";

/** What the sheets of a workbook have in common. */
export interface Shared {
  readonly strings: readonly string[];
  readonly styles: readonly ("date" | "percent" | undefined)[];
  readonly from1904: boolean;
  /** Whether it asks to be calculated when it is opened, as it does if a program without formulas of its own wrote it. */
  readonly recalculates: boolean;
}

const MOST_COLUMNS = 16_384;
const DAY_MS = 86_400_000;

/** The column, from 0, of a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let i = 0; reference.charCodeAt(i) >= 65; i++) column = 26 * column + (reference.charCodeAt(i) & 31);
  if (column < 1 || column > MOST_COLUMNS) throw damaged("a cell lies outside the sheet");
  return column - 1;
}

/** The last row of each range of merged cells, by its first row and column. They are listed after the cells. */
function mergedRanges(xml: Uint8Array): Map<number, number> {
  const ranges = new Map<number, number>();
  const decoder = new TextDecoder();
  // Each part overlaps the one after it, and the search ends with the part in which the cells end.
  for (let end = xml.length; end > 0; end -= 1 << 16) {
    const text = decoder.decode(xml.subarray(Math.max(0, end - (1 << 16)), end + 100));
    for (const [, column, first, last] of text.matchAll(
      /mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']/g,
    )) {
      ranges.set(Number(first) * MOST_COLUMNS + columnOf(column), Number(last));
    }
    if (text.includes("sheetData")) break;
  }
  return ranges;
}

function storedValue(text: string, type: string, style: number, shared: Shared): Cell {
  if (type === "s") {
    const string = shared.strings[Number(text)];
    if (string === undefined) throw damaged("a cell's text is missing");
    return string;
  }
  if (type === "b") return text === "1" ? "TRUE" : "FALSE";
  if (type === "d") return `date ${text}`;
  const value = decimalOf(text.trim());
  if (type !== "n" || !Number.isFinite(value)) return text;
  if (shared.styles[style] === "percent") return { share: value };
  if (shared.styles[style] !== "date") return value;
  const moment = new Date(Date.UTC(1899, 11, 30) + (value + (shared.from1904 ? 1462 : 0)) * DAY_MS).toJSON();
  return `date ${moment?.replace(/T00:00:00\.000Z|\.\d+Z/, "") ?? value}`;
}

/** Whether any formula has a value but the 0 that XlsxWriter stores for each. */
function hasResults(xml: Uint8Array): boolean {
  let [inFormula, found] = [false, false];
  walk(xml, {
    done: () => found,
    close(name, text) {
      found ||= inFormula && name === "v" && text !== "" && text !== "0";
      inFormula = name === "f";
    },
  });
  return found;
}

/** A worksheet as a table, whose lines are its row numbers. A merged cell counts in each of its rows. */
export function sheetTable(unpack: () => Uint8Array | null, shared: Shared): Table {
  let xml: Uint8Array | null = null;
  let calculated: boolean | undefined;
  /** Whether a formula's stored 0 is to be believed. */
  const isResult = (line: number): boolean => {
    if (!shared.recalculates) return true;
    calculated ??= hasResults(xml as Uint8Array);
    if (calculated) table.doubtfulLine ??= line;
    return calculated;
  };
  const each: Table["each"] = (visit) => {
    xml ??= unpack();
    if (xml === null) throw damaged("a worksheet is missing");
    const ranges = mergedRanges(xml);
    const spreading = new Map<number, { cell: Cell; last: number }>();
    const inline = new RichText();
    let cells: Cell[] = [];
    let [line, column, type, style, done] = [0, 0, "n", 0, false];
    walk(xml, {
      done: () => done,
      open(name, attributes) {
        inline.open(name);
        if (name === "row") [cells, line, column] = [[], Number(attributes().r) || line + 1, -1];
        if (name !== "c") return;
        const { r, t = "n", s } = attributes();
        [column, type, style] = [r === undefined ? column + 1 : columnOf(r), t, Number(s ?? 0)];
      },
      close(name, text) {
        inline.close(name, text);
        // A formula that was never calculated has no value to replace this, and must not pass as an empty cell.
        if (name === "f") cells[column] = { formula: text };
        else if (
          name === "v" &&
          (text !== "" || type === "str") &&
          !(text === "0" && isFormula(cells[column]) && !isResult(line))
        )
          cells[column] = storedValue(text, type, style, shared);
        else if (name === "is") cells[column] = inline.take();
        else if (name === "c" && ranges.size > 0) {
          const last = ranges.get(line * MOST_COLUMNS + column);
          if (last !== undefined) spreading.set(column, { cell: cells[column], last });
        } else if (name === "row" && !done) {
          for (const [merged, { cell, last }] of spreading) {
            if (line <= last) cells[merged] = cell;
            else spreading.delete(merged);
          }
          done = visit(cells, line) === true;
        }
      },
    });
  };
  const table: Table = { each };
  return table;
}
