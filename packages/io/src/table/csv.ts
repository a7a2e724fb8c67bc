import { FormatError } from "@momdp/core";
import Papa from "papaparse";
import { blocksOf, headOf } from "../text/lines.js";
import type { Cell, Table } from "./table.js";

type Visitor = Parameters<Table["each"]>[0];

const DELIMITERS = [",", ";", "\t", "|"];
const LONGEST_OPEN_QUOTE = 1 << 20;

function parse(text: string, delimiter: string): ReturnType<typeof Papa.parse> {
  // After "a, " the parser would take a quote as text. Quoted cells are matched first, to be left alone.
  const tidy = text.includes(' "')
    ? text.replace(new RegExp(`(^|[${delimiter}]) *("[^"]*(?:""[^"]*)*")`, "gm"), "$1$2")
    : text;
  return Papa.parse(tidy, { delimiter, newline: "\n" });
}

function linesOf(cells: readonly string[]): number {
  return cells.reduce((lines, cell) => lines + (cell.includes("\n") ? cell.split("\n").length - 1 : 0), 1);
}

/**
 * Visits the rows of a text without quotes, and tells whether `visit` has ended that. The parser would hold all its
 * rows at once, which triples the work of the garbage collector.
 */
function eachPlainRow(text: string, delimiter: string, first: number, visit: Visitor): boolean {
  let cut = text.indexOf(delimiter);
  for (let from = 0, line = first; from < text.length; line++) {
    const cells: string[] = [];
    for (const end = text.indexOf("\n", from); from <= end; ) {
      if (cut >= 0 && cut < from) cut = text.indexOf(delimiter, from);
      const to = cut >= 0 && cut < end ? cut : end;
      cells.push(text.slice(from, to));
      from = to + 1;
    }
    if (visit(cells, line) === true) return true;
  }
  return false;
}

function delimited(utf8: Uint8Array, delimiter: string): Table {
  const each: Table["each"] = (visit) => {
    // A block can end inside a quoted cell. That row is then carried over to the next block.
    let [carried, line] = ["", 1];
    for (const block of blocksOf(utf8)) {
      const text = carried + block.text;
      if (!text.includes('"')) {
        if (eachPlainRow(text, delimiter, block.line, visit)) return;
        continue;
      }
      if (carried === "") line = block.line;
      const first = line;
      const { data, errors } = parse(text, delimiter);
      const sound = errors.length > 0 ? errors[0].row : data.length - 1;
      for (let row = 0; row < sound; row++) {
        if (visit(data[row], line) === true) return;
        line += linesOf(data[row]);
      }
      carried =
        errors.length > 0
          ? text
              .split("\n")
              .slice(line - first)
              .join("\n")
          : "";
      if (errors[0]?.code === "InvalidQuotes" || carried.length > LONGEST_OPEN_QUOTE) break;
    }
    if (carried === "") return;
    throw new FormatError(
      'a quoted cell does not end in a quote; close it, and write a quote inside it as ""',
      { line },
    );
  };
  return { delimiter, each };
}

/** The start of the text under each delimiter, to look for a header in, and the whole text under the same. */
export function delimitedTables(utf8: Uint8Array): { head: Table; whole: Table }[] {
  const head = headOf(utf8);
  return DELIMITERS.map((delimiter) => {
    const whole = delimited(utf8, delimiter);
    // Line by line, because under a wrong delimiter one quote would swallow the header.
    const each: Table["each"] = (visit) => {
      head.split("\n").some((text, i) => visit(parse(text, delimiter).data[0] ?? [], i + 1) === true);
    };
    return { head: { delimiter, each }, whole };
  });
}

function field(cell: Cell): string {
  return typeof cell === "string" && /[",;|]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : String(cell);
}

/** One line for each row. Text must have been through `nameCell`, so it holds no tab or line break. */
export function* delimitedLines(rows: Iterable<readonly Cell[]>, delimiter = ","): Generator<string> {
  // Tabs say nothing of the decimal mark, so 1.234 gets a zero that no thousands separator could have.
  const plain = (cell: Cell): string =>
    typeof cell === "number" && /^-?[1-9]\d{0,2}\.\d{3}$/.test(`${cell}`) ? `${cell}0` : field(cell);
  for (const row of rows) yield `${row.map(delimiter === "," ? field : plain).join(delimiter)}\n`;
}
