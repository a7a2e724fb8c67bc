import { FormatError } from "@momdp/core";
import { claimHeap, startsWith } from "@momdp/core/internal";
import { Parser } from "saxen";
import { FILE_LIMITS, pastLimit } from "../limits.js";
import { decoded } from "../text/decode.js";

/** Names come without their namespace prefix, which writers choose freely. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Readonly<Record<string, string | undefined>>): void;
  /** Gets the text since the last tag opened. */
  close?(name: string, text: string): void;
  /** Ends the walk early. */
  done?(): boolean;
}

const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** saxen's own decoder cuts characters past U+FFFF. */
export function unescaped(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,7}|x[\da-fA-F]{1,6}));/g, (entity, name, code) => {
    const point = Number(`0${code}`);
    return name ? ENTITIES[name] : point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

export function damaged(what: string): FormatError {
  return new FormatError(`the workbook is damaged (${what}); open it in a spreadsheet and save it again`);
}

/** Walks a part of a workbook. Declared entities are never expanded. */
export function walk(xml: Uint8Array | null, visitor: XmlVisitor): void {
  if (xml === null) return;
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  const parser = new Parser();
  let text = "";
  let unbroken = 0;
  parser.on("openTag", (name, attributes) => {
    [text, unbroken] = ["", 0];
    visitor.open?.(local(name), attributes);
  });
  parser.on("text", (part) => {
    text += unescaped(part);
  });
  parser.on("cdata", (part) => {
    text += part;
  });
  parser.on("closeTag", (name) => visitor.close?.(local(name), text));
  parser.on("error", () => {
    throw damaged("its XML is not well formed");
  });
  const encoding = startsWith(xml, "\xff\xfe")
    ? "utf-16le"
    : startsWith(xml, "\xfe\xff")
      ? "utf-16be"
      : "utf-8";
  for (const part of decoded(xml, encoding)) {
    unbroken += part.length;
    if (unbroken > FILE_LIMITS.line) throw pastLimit("line", unbroken);
    claimHeap(part.length, "the cells of the workbook");
    parser.write(part);
    if (visitor.done?.()) return;
  }
  parser.end();
}

/** Gathers the text of a string item, whose runs are joined and whose phonetic guides are left out. */
export class RichText {
  #text = "";
  #beforeGuide = "";

  open(name: string): void {
    if (name === "rPh") this.#beforeGuide = this.#text;
  }

  close(name: string, text: string): void {
    if (name === "t") this.#text += text;
    if (name === "rPh") this.#text = this.#beforeGuide;
  }

  take(): string {
    const text = this.#text;
    this.#text = "";
    return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}
