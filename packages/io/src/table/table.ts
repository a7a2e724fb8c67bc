import { json } from "../json/stringify.js";

/**
 * A workbook holds numbers as such. A share is one that it shows as a percentage, and a formula one that was never
 * calculated. In CSV all is text.
 */
export type Cell = string | number | { readonly share: number } | { readonly formula: string };

/** A row may be short or have holes, which are empty. */
export type Row = readonly (Cell | undefined)[];

export const UNCALCULATED =
  "a formula that was never calculated; open the workbook in a spreadsheet, recalculate all of it and save it";

/** The rows of a CSV file or a worksheet. */
export interface Table {
  /** What separates the cells, which hints at the decimal mark. Absent in a workbook. */
  readonly delimiter?: string;
  /** Calls `visit` with each row until it returns true. */
  each(visit: (cells: Row, line: number) => unknown): void;
  /** The first line with a formula whose value of 0 may never have been calculated. It is known once the rows are read. */
  doubtfulLine?: number;
}

export function isFormula(cell: Cell | undefined): cell is { readonly formula: string } {
  return typeof cell === "object" && "formula" in cell;
}

function isVisible(code: number): boolean {
  return code > 32 && code < 127;
}

/** A cell's text without the space and padding around it. */
export function textOf(cell: Cell | undefined): string {
  if (typeof cell === "object") return isFormula(cell) ? `=${cell.formula}` : String(cell.share);
  if (typeof cell !== "string") return String(cell ?? "");
  let end = cell.length;
  if (end > 0 && isVisible(cell.charCodeAt(0)) && isVisible(cell.charCodeAt(end - 1))) return cell;
  while (end > 0 && cell.charCodeAt(end - 1) === 0) end--;
  return (end < cell.length ? cell.slice(0, end) : cell).trim();
}

const FORMULA = /^[=+\-@]/;
const GUARDED = /^'[=+\-@"]/;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029\ufffe\uffff]/u;

/** A name as an apostrophe and a JSON string, which {@link nameIn} gives back whatever it holds. */
export function literalCell(name: string): string {
  return `'${json(name).replace(/[\ufffe\uffff]/g, (c) => `\\u${c.charCodeAt(0).toString(16)}`)}`;
}

/** The cell that reads back as this name. Where cells have no type, one that would be a formula gets an apostrophe. */
export function nameCell(name: string, typed: boolean): string {
  const fragile = name === "" || name !== name.trim() || name !== name.normalize();
  if (fragile || GUARDED.test(name) || UNPRINTABLE.test(name)) return literalCell(name);
  return !typed && FORMULA.test(name) ? `'${name}` : name;
}

/** Whether a text is sure to stand for itself, which spares {@link nameIn}. */
export function isPlainName(text: string): boolean {
  for (let i = 0; i < text.length; i++) if (text.charCodeAt(i) > 127) return false;
  return text[0] !== "'";
}

/** The name that a cell's trimmed text stands for. */
export function nameIn(text: string): string {
  if (!GUARDED.test(text)) return text.normalize();
  if (text[1] !== '"') return text.slice(1).normalize();
  try {
    return JSON.parse(text.slice(1));
  } catch {
    return text;
  }
}
